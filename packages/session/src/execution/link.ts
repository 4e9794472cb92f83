import type { Command, Connection, Cursor, Result, TransactionMode } from '@dormouse/sql/spi';
import type { Route } from '../factory/routing.js';
import type { Runtime } from '../factory/runtime.js';
import { Channel } from './channel.js';
import { DatabaseTransaction } from './database-transaction.js';
import { commit, rollBack } from './end-transaction.js';
import { checkLimits, type Limits } from './interruption.js';
import { type Action, performStep } from './step.js';

/** How one statement is to be run. */
export interface Control {
  readonly limits?: Limits | undefined;
  /** Outside a transaction, it may go to a replica. */
  readonly readOnly?: boolean | undefined;
  /** The milliseconds that the transaction may wait for its lock, if this statement begins it. */
  readonly lockTimeout?: number | undefined;
}

export interface LinkOptions {
  readonly limits?: Limits | undefined;
  readonly readOnly?: boolean | undefined;
  /** Keeps the connection until `close`. */
  readonly hold?: boolean | undefined;
  readonly inspect?: ((sql: string) => string | undefined) | undefined;
  /** Told when the link, or a sibling, asks for a connection and when it lets go of it. */
  readonly onConnection?: ((held: boolean) => void) | undefined;
}

/** A session's way to the database. It takes a connection, and begins the transaction, at the first statement. */
export class Link {
  readonly route: Route;
  readonly #runtime: Runtime;
  readonly #options: LinkOptions;
  readonly #channel: Channel;
  #siblings: Link[] | undefined;
  #closed = false;

  constructor(runtime: Runtime, route: Route, options: LinkOptions) {
    this.#runtime = runtime;
    this.route = route;
    this.#options = options;
    this.#channel = new Channel(runtime, route, options.onConnection);
  }

  /** Whether the last statement went to a replica. */
  get onReplica(): boolean {
    return this.#channel.lease.onReplica;
  }

  get isConnected(): boolean {
    return this.#channel.lease.connection !== undefined;
  }

  async execute(command: Command, control?: Control): Promise<Result> {
    return await this.send(command, control);
  }

  /** As `execute`, but where the driver answers at once, the result or the error comes without a promise. */
  send(command: Command, control?: Control): Result | Promise<Result> {
    return this.#perform(undefined, control, this.#inspected(command));
  }

  /** Runs something on the connection, within the transaction and its limits. `command` is what to report it as. */
  async use<T>(action: Action<T>, control?: Control, command?: Command): Promise<T> {
    return await this.#perform(action, control, command);
  }

  /** Lends the driver's own connection. Errors of `work` are the app's, and pass as they are. */
  async lend<T>(work: (raw: unknown) => Promise<T>): Promise<T> {
    const channel = this.#channel;
    const connection = await this.use(async (taken) => taken, { readOnly: false });
    try {
      return await work(connection.raw);
    } finally {
      if (channel.transaction && channel.lease.connection === connection)
        await channel
          .answer(this.#limits(), connection.checkTransaction?.())
          .catch((e) => channel.transaction?.fail(e));
    }
  }

  /** Another link to the same database, which this one's `close` ends too. */
  sibling(): Link {
    const link = new Link(this.#runtime, this.route, { ...this.#options, hold: false });
    this.#siblings = [...(this.#siblings ?? []).filter((other) => !other.#closed), link];
    return link;
  }

  /** A cursor ends with the transaction that it was opened in. One from before a transaction outlives it. */
  async openCursor(command: Command, control?: Control): Promise<Cursor> {
    const inspected = this.#inspected(command);
    const cursors = this.#channel.openCursors();
    const open = async (connection: Connection): Promise<Cursor> => {
      const opened = await connection.openCursor(inspected);
      cursors.add(opened, this.#channel.transaction);
      return opened;
    };
    const cursor = await this.use(open, control, inspected);
    return {
      read: async (count) => {
        cursors.check(cursor);
        return this.use(() => cursor.read(count), control);
      },
      close: () => this.#channel.answer(this.#limits(control), cursors.close(cursor)),
    };
  }

  begin(mode: TransactionMode, limits: Limits | undefined): void {
    if (this.#channel.lease.onReplica) this.#channel.release(false);
    this.#channel.transaction = new DatabaseTransaction(mode, limits);
  }

  /** If it throws, the caller rolls back. */
  commit(): void | Promise<void> {
    const committing = commit(this.#channel, this.#limits());
    return committing ? committing.then(() => this.#end()) : this.#end();
  }

  /** Never fails. */
  async rollback(): Promise<void> {
    await rollBack(this.#channel, this.#limits());
    this.#end();
  }

  async savepoint(action: 'create' | 'release' | 'rollback', name: string): Promise<void> {
    const transaction = this.#channel.transaction!;
    const { failure } = transaction;
    const sql = this.#runtime.dialect.syntax.savepoint(action, name);
    if (action === 'rollback' && this.#channel.lease.connection) transaction.failure = undefined;
    try {
      if (sql) await this.use((connection) => connection.execute({ sql, params: [], reusable: false }));
    } catch (error) {
      // Where a deadlock has ended the whole transaction, it is the error to report, and not the missing savepoint.
      transaction.failure = failure ?? { cause: error };
      throw transaction.failure.cause;
    }
  }

  /** Gives the connection back, unless something still needs it. */
  idle(): void {
    const { lease, transaction, cursors } = this.#channel;
    if (lease.connection && !transaction && (cursors?.isEmpty ?? true) && (!this.#options.hold || lease.onReplica))
      lease.release(false);
  }

  async close(): Promise<void> {
    const channel = this.#channel;
    this.#closed = true;
    for (const link of this.#siblings ?? []) await link.close();
    if (channel.transaction) await this.rollback();
    await channel.answer(this.#limits(), channel.cursors?.closeAll()).then(
      () => channel.release(false),
      () => channel.release(true),
    );
  }

  /** Without `action`, it runs `command`. */
  #perform<T>(
    action: Action<T> | undefined,
    control: Control | undefined,
    command: Command | undefined,
  ): T | Promise<T> {
    const { transaction, lease } = this.#channel;
    transaction?.check();
    const limits = this.#limits(control);
    checkLimits(limits);
    const readOnly = !!(control?.readOnly ?? this.#options.readOnly);
    if (lease.onReplica && !transaction && !readOnly) this.idle();
    const step = { action, command, limits, lockTimeout: control?.lockTimeout };
    const connection = lease.connection ?? lease.take(transaction ? transaction.suitsReplica : readOnly, limits);
    return connection instanceof Promise
      ? connection.then(() => performStep(this.#channel, step))
      : performStep(this.#channel, step);
  }

  #inspected(command: Command): Command {
    const { inspect } = this.#options;
    return inspect ? { ...command, sql: inspect(command.sql) ?? command.sql } : command;
  }

  #limits(control?: Control): Limits[] | undefined {
    const own = this.#options.limits;
    const shared = this.#channel.transaction?.limits;
    return (control?.limits ?? shared ?? own) && [control?.limits, shared, own].filter((each) => each !== undefined);
  }

  #end(): void {
    this.#channel.transaction = undefined;
    this.idle();
  }
}
