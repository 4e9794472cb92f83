import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { TransactionError } from '@dormouse/core';
import {
  BoundedCache,
  type Command,
  type Connection,
  type Cursor,
  type Result,
  type TransactionMode,
} from '@dormouse/sql/spi';
import { toEngine } from './codecs.js';
import type { EngineDatabase, EngineStatement } from './engine.js';
import { busyError, isBusy } from './errors.js';
import type { Turns } from './turns.js';

export interface ConnectionOptions {
  readonly busyTimeout: number;
  /** Orders this process's write transactions, which would otherwise poll for the file's lock and could starve. */
  readonly writers: Turns;
  release(connection: SqliteConnection, broken: boolean): void;
}

/**
 * The memory of a dropped statement or a finished result is freed only between turns of the event loop, and a loop of
 * awaited statements would never let it turn.
 */
const STATEMENTS_PER_TURN = 1000;

export class SqliteConnection implements Connection {
  readonly #database: EngineDatabase;
  readonly #options: ConnectionOptions;
  readonly #statements = new BoundedCache<string, EngineStatement>(256);
  #transaction: 'read' | 'write' | undefined;
  #statementCount = 0;
  #stopWaiting: (() => void) | undefined;

  constructor(database: EngineDatabase, options: ConnectionOptions) {
    this.#database = database;
    this.#options = options;
  }

  get raw(): unknown {
    return this.#database.raw;
  }

  execute(command: Command): Result | Promise<Result> {
    return this.#whenUnlocked(() => this.#run(command));
  }

  async openCursor({ sql, params }: Command): Promise<Cursor> {
    const [statement, iterator, first] = await this.#whenUnlocked(() => {
      this.#checkTransaction();
      const prepared = this.#database.prepare(sql);
      const rows = prepared.iterate(params.map(toEngine));
      return [prepared, rows, rows.next()] as const;
    });
    let next = first;
    return {
      async read(count) {
        const rows: unknown[][] = [];
        for (; !next.done && rows.length < count; next = iterator.next()) rows.push(next.value);
        return { rows, rowCount: 0, columns: columnsOf(statement) };
      },
      close: async () => iterator.close(),
    };
  }

  /** A writer takes the lock at once: one that had only read so far could not wait for it, only fail. */
  begin({ readOnly, lockTimeout = this.#options.busyTimeout }: TransactionMode): Promise<void> | undefined {
    const { writers } = this.#options;
    if (readOnly || writers.takeNow()) return this.#begin(readOnly ? 'read' : 'write', lockTimeout);
    const onWait = (giveUp: () => void): void => {
      this.#stopWaiting = giveUp;
    };
    return writers.take(lockTimeout, onWait).then((taken) => {
      if (!taken) throw busyError();
      return this.#begin('write', lockTimeout);
    });
  }

  /** A statement runs to its end before any timer can fire, so there is only a wait for a lock to stop. */
  async cancel(): Promise<void> {
    this.#stopWaiting?.();
  }

  commit(): Promise<void> | undefined {
    this.#checkTransaction();
    return this.#whenUnlocked<undefined>(() => {
      this.#database.exec('commit');
      this.#end();
    });
  }

  async rollback(): Promise<void> {
    this.#end();
  }

  release(broken: boolean): void {
    try {
      this.#end();
    } finally {
      this.#options.release(this, broken);
    }
  }

  close(): void {
    this.#database.close();
  }

  #begin(kind: 'read' | 'write', timeout: number): Promise<void> | undefined {
    const fail = (error: unknown): never => {
      this.#end();
      throw error;
    };
    this.#transaction = kind;
    try {
      return this.#whenUnlocked<undefined>(() => {
        this.#database.exec(kind === 'read' ? 'pragma query_only = on; begin' : 'begin immediate');
      }, timeout)?.catch(fail);
    } catch (error) {
      return fail(error);
    }
  }

  #run({ sql, params, reusable, describe, kinds, single = false }: Command): Result {
    this.#checkTransaction();
    const statement = reusable
      ? (this.#statements.get(sql) ?? this.#statements.set(sql, this.#database.prepare(sql)))
      : this.#database.prepare(sql);
    const values = params.map(toEngine);
    if (!statement.givesRows) return { rows: [], rowCount: Number(statement.run(values).changes), columns: undefined };
    const rows = statement.all(values, !!kinds && kinds.every(isReadFromNumbers), single);
    return { rows, rowCount: rows.length, columns: describe ? columnsOf(statement) : undefined };
  }

  /** A full disk or a trigger can end the transaction; what followed would then commit on its own. */
  #checkTransaction(): void {
    if (this.#transaction && !this.#database.inTransaction)
      throw new TransactionError('SQLite has rolled the transaction back.');
  }

  #end(): void {
    const ended = this.#transaction;
    this.#transaction = undefined;
    try {
      if (ended && this.#database.inTransaction) this.#database.exec('rollback');
      if (ended === 'read') this.#database.exec('pragma query_only = off');
    } finally {
      if (ended === 'write') this.#options.writers.give();
    }
  }

  /** SQLite's own wait would block the event loop, and with it the transaction that holds the lock. */
  #whenUnlocked<T>(action: () => T, timeout = this.#options.busyTimeout): T | Promise<T> {
    if (++this.#statementCount % STATEMENTS_PER_TURN === 0)
      return nextTurn().then(() => this.#keepTrying(action, timeout));
    try {
      return action();
    } catch (error) {
      if (!isBusy(error)) throw error;
    }
    return this.#keepTrying(action, timeout);
  }

  async #keepTrying<T>(action: () => T, timeout: number): Promise<T> {
    let cancelled = false;
    for (let waited = 0, pause = 1; ; waited += pause, pause = Math.min(pause * 2, 20)) {
      try {
        return action();
      } catch (error) {
        if (!isBusy(error) || waited >= timeout || cancelled) throw error;
      }
      this.#stopWaiting = () => {
        cancelled = true;
      };
      await sleep(pause);
    }
  }
}

const isReadFromNumbers = (kind: string | undefined): boolean => kind !== undefined && kind !== 'bigint';

function columnsOf(statement: EngineStatement): Result['columns'] {
  return statement.columns().map(({ name }) => ({ name, type: undefined }));
}
