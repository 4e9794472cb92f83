import { ConnectionError } from '@dormouse/core';
import type { Route } from '../factory/routing.js';
import type { Runtime } from '../factory/runtime.js';
import type { Monitor } from '../factory/statistics.js';
import { type DatabaseTransaction, endsTransaction } from './database-transaction.js';
import { awaitAnswer, checkLimits, endsWithin, interrupt, type Limits, reasonOf, silence } from './interruption.js';
import { Lease } from './lease.js';
import { OpenCursors } from './open-cursors.js';

/** A link's connection with all that lives on it, and what each kind of failure does to them. */
export class Channel {
  readonly lease: Lease;
  transaction: DatabaseTransaction | undefined;
  cursors: OpenCursors | undefined;
  readonly #runtime: Runtime;

  constructor(runtime: Runtime, route: Route, onConnection: ((held: boolean) => void) | undefined) {
    this.#runtime = runtime;
    this.lease = new Lease(route, onConnection);
  }

  get monitor(): Monitor {
    return this.#runtime.monitor;
  }

  openCursors(): OpenCursors {
    this.cursors ??= new OpenCursors();
    return this.cursors;
  }

  /** Begins the transaction on the connection, with a statement of its own. */
  begin(limits: readonly Limits[] | undefined, lockTimeout: number | undefined): Promise<void> | undefined {
    const [connection, transaction] = [this.lease.connection!, this.transaction!];
    const mode = lockTimeout === undefined ? transaction.mode : { ...transaction.mode, lockTimeout };
    let beginning: Promise<unknown> | undefined;
    try {
      beginning = limits ? this.cancellable(limits, async () => connection.begin(mode)) : connection.begin(mode);
    } catch (cause) {
      beginning = Promise.reject(cause);
    }
    if (!beginning) {
      transaction.begun = true;
      return undefined;
    }
    return Promise.resolve(beginning).then(
      () => {
        transaction.begun = true;
      },
      (cause) => {
        const error = limits ? cause : this.#runtime.driver.translateError(cause);
        // After a wait for a lock the next statement may try again. A lost connection ends it, as at any statement.
        transaction.failure = error instanceof ConnectionError ? { cause: error } : undefined;
        this.release(true);
        throw error;
      },
    );
  }

  /** Runs a statement, which the database cancels once a limit is reached. */
  async cancellable<T>(limits: readonly Limits[], run: () => Promise<T>): Promise<T> {
    checkLimits(limits);
    const connection = this.lease.connection!;
    const statement = run();
    if (await endsWithin(limits, statement)) return statement.catch((cause) => Promise.reject(this.failed(cause)));
    // A cancelled statement may also end early without an error, so its result is void.
    const answered = await interrupt(statement, () => connection.cancel?.());
    const cause = answered ? await statement.then(() => undefined, this.#runtime.driver.translateError) : silence();
    const reason = reasonOf(limits, cause);
    this.transaction?.fail(reason);
    if (cause instanceof ConnectionError) this.release(true);
    throw reason;
  }

  /** Awaits what must not be cancelled. */
  async answer(limits: readonly Limits[] | undefined, work: Promise<unknown> | undefined): Promise<void> {
    try {
      await (limits && work ? awaitAnswer(limits, work) : work);
    } catch (cause) {
      throw this.failed(cause);
    }
  }

  /** Notes what an error of the driver means for the transaction and the connection, and gives the error to throw. */
  failed(cause: unknown): unknown {
    const { driver, dialect } = this.#runtime;
    const error = driver.translateError(cause);
    const lost = error instanceof ConnectionError;
    if (lost || endsTransaction(error, dialect.capabilities)) this.transaction?.fail(error);
    if (lost) this.release(true);
    return error;
  }

  release(broken: boolean): void {
    this.cursors?.forget();
    this.lease.release(broken);
  }
}
