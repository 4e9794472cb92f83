import { TransactionError } from '@dormouse/core';
import { type Connection, type Cursor, type Dialect, forwardConnection } from '@dormouse/sql/spi';

/** One of the app's transactions, which is a savepoint of the test's. */
interface Part {
  readonly name: string;
  state: 'open' | 'committed' | 'undone';
}

/** One connection in one transaction, lent to any number of sessions at once. They take turns by the statement. */
export class SharedConnection {
  readonly #real: Connection;
  readonly #dialect: Dialect;
  readonly #onUndo: () => void;
  readonly #parts: Part[] = [];
  #count = 0;
  #turn: Promise<unknown> = Promise.resolve();
  /** The loan whose statement is running. */
  #running: object | undefined;
  #ended = false;

  /** `real` has begun its transaction. `onUndo` is told of each rollback. */
  constructor(real: Connection, dialect: Dialect, onUndo: () => void) {
    this.#real = real;
    this.#dialect = dialect;
    this.#onUndo = onUndo;
  }

  lend(): Connection {
    const real = this.#real;
    let part: Part | undefined;
    const run = <T>(action: () => Promise<T>): Promise<T> =>
      this.#inTurn(() => {
        checkNotUndone(part);
        this.#running = loan;
        return part ? action() : this.#onItsOwn(action);
      });
    const rollback = async (): Promise<void> => {
      const ending = part;
      part = undefined;
      if (ending && !this.#ended) await this.#inTurn(() => this.#rollBack(ending));
    };
    const inTurns = (cursor: Cursor): Cursor => ({
      read: (count) => this.#inTurn(() => cursor.read(count)),
      close: async () => (this.#ended ? undefined : this.#inTurn(() => cursor.close())),
    });
    const loan: Connection = forwardConnection(real, {
      execute: (command) => run(async () => real.execute(command)),
      openCursor: (command) => run(() => real.openCursor(command)).then(inTurns),
      cancel: real.cancel && (async () => this.#running === loan && real.cancel!()),
      begin: async () => {
        part = await this.#inTurn(() => this.#begin());
      },
      commit: async () => {
        await this.#inTurn(() => this.#commit(part!));
        part = undefined;
      },
      rollback,
      release: () => void rollback().catch(() => {}),
    });
    return loan;
  }

  /** Rolls everything back, and gives the real connection up. */
  async end(): Promise<void> {
    this.#ended = true;
    await this.#turn;
    // Closing a connection that cannot roll back has the same effect.
    await this.#real.rollback().then(
      () => this.#real.release(false),
      () => this.#real.release(true),
    );
    this.#onUndo();
  }

  async #inTurn<T>(action: () => Promise<T>): Promise<T> {
    if (this.#ended)
      throw new TransactionError("The test's transaction has ended. Await all work on the database within the test.");
    const result = this.#turn.then(action).finally(() => {
      this.#running = undefined;
    });
    this.#turn = result.catch(() => {});
    return result;
  }

  /** A statement outside the app's transactions must not take the test's with it when it fails. */
  async #onItsOwn<T>(action: () => Promise<T>): Promise<T> {
    if (!this.#dialect.capabilities.errorsAbortTransaction) return action();
    const part = await this.#begin();
    try {
      const result = await action();
      await this.#commit(part);
      return result;
    } catch (error) {
      await this.#rollBack(part);
      throw error;
    }
  }

  async #begin(): Promise<Part> {
    const part: Part = { name: `dormouse_test_${++this.#count}`, state: 'open' };
    await this.#savepoint('create', part);
    this.#parts.push(part);
    return part;
  }

  /** Releasing a savepoint releases the later ones too, so it waits for them. */
  async #commit(part: Part): Promise<void> {
    checkNotUndone(part);
    part.state = 'committed';
    while (this.#parts.at(-1)?.state === 'committed') await this.#savepoint('release', this.#parts.pop()!);
  }

  async #rollBack(part: Part): Promise<void> {
    if (part.state !== 'open') return;
    await this.#savepoint('rollback', part);
    for (const undone of this.#parts.splice(this.#parts.indexOf(part))) undone.state = 'undone';
    await this.#savepoint('release', part);
    this.#onUndo();
  }

  async #savepoint(action: 'create' | 'release' | 'rollback', { name }: Part): Promise<void> {
    const sql = this.#dialect.syntax.savepoint(action, name);
    if (sql) await this.#real.execute({ sql, params: [], reusable: false });
  }
}

function checkNotUndone(part: Part | undefined): void {
  if (part?.state === 'undone')
    throw new TransactionError(
      "An overlapping transaction rolled back, and within a test's transaction that undoes this one too. Test concurrent transactions without it.",
    );
}
