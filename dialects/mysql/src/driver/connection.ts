import { TransactionError } from '@dormouse/core';
import {
  BoundedCache,
  type Command,
  type Connection,
  type Cursor,
  type Result,
  type TransactionMode,
} from '@dormouse/sql/spi';
import type { PoolConnection, QueryOptions, ResultSetHeader } from 'mysql2';
import { syntax } from '../dialect/syntax.js';
import { SocketCursor } from './cursor.js';
import { isConnectionFailure, mayHaveRolledBack } from './errors.js';
import { type Fields, toResult } from './results.js';
import { RowTap } from './row-tap.js';
import { READ_SETTINGS, settingsFrom } from './settings.js';
import { destroy } from './sockets.js';

/** How values must arrive, whatever the pool was told. */
const FORMS = {
  dateStrings: true,
  supportBigNumbers: true,
  bigNumberStrings: false,
  decimalNumbers: false,
  jsonStrings: true,
  namedPlaceholders: false,
  typeCast: true,
  queryFormat: undefined,
};

/** The bit of the server's status that is set within a transaction. */
const IN_TRANSACTION = 1;

export interface ConnectionOptions {
  /** The pool is the app's, so each setting is put back on release. */
  readonly borrowed: boolean;
  readonly preparedStatements: number;
  cancel(threadId: number): Promise<unknown>;
}

/** Lives as long as the driver's connection, over many loans. */
export class MysqlConnection implements Connection {
  readonly raw: PoolConnection;
  /** Whether it can be used without `prepare`. */
  ready = false;
  readonly #options: ConnectionOptions;
  readonly #config: PoolConnection['config'];
  /** Statements that put settings back on release. */
  #restore: string[] = [];
  /** A prepared statement stays tied to the database it was prepared in, so each database has its own text. */
  #suffix = '';
  #cursor: SocketCursor | undefined;
  #tap: RowTap | undefined;
  #inTransaction = false;
  /** An error has come that ends the transaction on some servers. */
  #inDoubt = false;
  #lost = false;
  /** It works, but cannot be put back as it was. */
  #spent = false;
  /** The driver's own cache holds 16,000, about all that a default server allows over all connections. */
  readonly #prepared: BoundedCache<string, QueryOptions>;

  constructor(connection: PoolConnection, options: ConnectionOptions) {
    this.raw = connection;
    this.#options = options;
    this.#config = connection.config;
    this.#prepared = new BoundedCache(options.preparedStatements, (statement) => this.#unprepare(statement));
    connection.on('error', () => {
      this.#lost = true;
    });
  }

  async prepare(): Promise<this> {
    this.raw.config = Object.assign(Object.create(this.#config), FORMS);
    try {
      const { change, restore } = settingsFrom((await this.#run(READ_SETTINGS)).rows[0]!);
      await this.#run(change);
      this.#tap ??= RowTap.install(this.raw);
      if (this.#options.borrowed) this.#restore.push(restore);
    } catch (error) {
      this.release(true);
      throw error;
    }
    this.ready = !this.#options.borrowed;
    return this;
  }

  execute(command: Command): Promise<Result> {
    if (this.#cursor) return this.#freeConnection().then(() => this.execute(command));
    if (this.#inDoubt) return this.checkTransaction().then(() => this.execute(command));
    const options = this.#queryOptions(command);
    const kept = command.reusable && this.#options.preparedStatements > 0;
    const prepared = command.reusable || command.params.length > 0;
    if (kept && !this.#prepared.get(options.sql)) this.#prepared.set(options.sql, options);
    return new Promise((resolve, reject) => {
      const done = (error: unknown, outcome: unknown, fields?: Fields): void => {
        this.#tap?.stopWatching();
        if (error && isConnectionFailure(error)) this.#lost = true;
        else if (error && this.#inTransaction) this.#inDoubt = mayHaveRolledBack(error);
        if (prepared && !kept) this.#unprepare(options);
        if (error) reject(error);
        else resolve(toResult(outcome, fields, command.describe));
      };
      const query = prepared
        ? this.raw.execute(options, command.params as never[], done)
        : this.raw.query(options, done);
      if (prepared && command.kinds) this.#tap?.watch(query, command.listener);
    });
  }

  async openCursor(command: Command): Promise<Cursor> {
    await this.#freeConnection();
    if (this.#inDoubt) await this.checkTransaction();
    const options = this.#queryOptions(command);
    const query = this.raw.execute(options, command.params as never[]);
    this.#cursor = new SocketCursor(this.raw, query, () => this.cancel());
    query.once('end', () => this.#unprepare(options));
    return this.#cursor;
  }

  async begin({ isolation, readOnly }: TransactionMode): Promise<void> {
    this.#inTransaction = true;
    if (isolation) await this.#run(`set transaction isolation level ${isolation.replace('-', ' ')}`);
    await this.#run(readOnly ? 'start transaction read only' : 'start transaction');
  }

  /** After a deadlock, or DDL, each statement would commit on its own. */
  async checkTransaction(): Promise<void> {
    await this.#freeConnection();
    const { serverStatus } = await new Promise<ResultSetHeader>((resolve, reject) => {
      this.raw.query<ResultSetHeader>('do 0', (error, header) => (error ? reject(error) : resolve(header)));
    });
    if (!(serverStatus & IN_TRANSACTION))
      throw new TransactionError('The database has ended the transaction, after an error or at DDL. Roll back.');
    this.#inDoubt = false;
  }

  commit(): Promise<void> {
    return this.#end('commit');
  }

  rollback(): Promise<void> {
    this.#inDoubt = false;
    return this.#end('rollback');
  }

  cancel(): Promise<unknown> {
    return this.#options.cancel(this.raw.threadId);
  }

  async useSchema(schema: string): Promise<void> {
    const { database } = this.#config;
    // A connection cannot go back to having no database.
    if (database) this.#restore.push(`use ${syntax.quote(database)}`);
    else this.#spent = true;
    await this.#run(`use ${syntax.quote(schema)}`);
    this.#suffix = `\n/* ${Buffer.from(schema).toString('hex')} */`;
  }

  release(broken: boolean): void {
    const statement = this.#restore.pop();
    this.#suffix = '';
    if (broken || this.#lost || this.#spent || this.#inTransaction) destroy(this.raw);
    else if (statement) this.raw.query(statement, (error) => this.release(error !== null));
    else {
      if (this.#options.borrowed) this.raw.config = this.#config;
      this.raw.release();
    }
  }

  #queryOptions({ sql }: Command): QueryOptions {
    return { sql: sql + this.#suffix, rowsAsArray: true, nestTables: false };
  }

  #unprepare(statement: QueryOptions): void {
    if (!this.#lost && !this.#prepared.get(statement.sql)) this.raw.unprepare(statement as never);
  }

  async #freeConnection(): Promise<void> {
    await this.#cursor?.drain();
    this.#cursor = undefined;
  }

  #run(sql: string): Promise<Result> {
    return this.execute({ sql, params: [], reusable: false });
  }

  async #end(sql: string): Promise<void> {
    await this.#run(sql);
    this.#inTransaction = false;
  }
}
