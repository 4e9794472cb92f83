import type { DormouseError } from '@dormouse/core';
import type { ColumnType } from '@dormouse/core/spi';

/** Converts a value that is not null, between the driver's form and the column value. */
export type Codec = (value: never) => unknown;

export interface Command {
  readonly sql: string;
  /** In the driver's form. */
  readonly params: readonly unknown[];
  /**
   * Each of `params` is a list of parameters, and the statement runs once for each. The result has the rows of all runs, in
   * their order, and the sum of their counts. Only with the capability `parameterBatches`.
   */
  readonly batch?: boolean | undefined;
  /** The text is likely to come again, so it is worth keeping prepared. */
  readonly reusable: boolean;
  /** Asks for the result's `columns`. */
  readonly describe?: boolean | undefined;
  /** The kinds whose decoders the result's columns will go through. A driver may use this to read them more cheaply. */
  readonly kinds?: readonly (ColumnType['kind'] | undefined)[] | undefined;
  /** It is a select by key, whose rows after the first need not be read. */
  readonly single?: boolean | undefined;
  /** A driver may show it rows as they arrive, so that the caller can begin on them. */
  readonly listener?: RowListener | undefined;
}

export interface RowListener {
  /**
   * Takes the array that is to be the result's `rows`, with those that have come so far. It changes nothing and never throws.
   * What it has made of them is used if the result has that same array, so they must then be as they were.
   */
  onRows(rows: unknown[][]): void;
}

export interface ResultColumn {
  readonly name: string;
  /** The nearest type to the database's own. Absent where only each value tells, or where there is none. */
  readonly type: ColumnType | undefined;
}

export interface Result {
  /** Fresh arrays, in the driver's form, which the caller may keep and change. */
  readonly rows: unknown[][];
  /** The rows that a write matched, whether or not it changed them. */
  readonly rowCount: number;
  /** In the driver's form. Needed with `generatedIds: 'insert-id'`. */
  readonly insertId?: unknown;
  readonly columns?: readonly ResultColumn[] | undefined;
  /** The result sets after the first, as a procedure may give. */
  readonly further?: readonly Result[] | undefined;
}

/** The rows of a query, which stay in the database until they are read. */
export interface Cursor {
  /** The next `count` rows; fewer at the end. */
  read(count: number): Promise<Result>;
  close(): Promise<void>;
}

export type Isolation = 'read-uncommitted' | 'read-committed' | 'repeatable-read' | 'serializable';

export interface TransactionMode {
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** The past time whose data it reads. Only with `readOnly`, and with the capability `historicalReads`. */
  readonly asOf?: Date | 'follower-read' | undefined;
  /** Where beginning a transaction takes a lock, the milliseconds to wait for it. */
  readonly lockTimeout?: number | undefined;
}

/**
 * One connection, lent by the driver. It is given one command at a time. Where a type allows it, as here and in `acquire`, an
 * embedded database may answer or throw without a promise, so `await` the outcome and do not call `then` on it.
 */
export interface Connection {
  /** The driver's own connection. */
  readonly raw: unknown;
  execute(command: Command): Result | Promise<Result>;
  /** Other commands may come while the cursor is open. */
  openCursor(command: Command): Promise<Cursor>;
  /** Stops, in the database, the command that is running. Absent where that cannot be done. */
  cancel?(): Promise<unknown>;
  /** Has unqualified names refer to a schema, until the connection is released. */
  useSchema?(schema: string): Promise<unknown>;
  begin(mode: TransactionMode): Promise<unknown> | undefined;
  /** `begin` and `execute` in one trip. The command must not run if the transaction could not begin. */
  beginWith?(mode: TransactionMode, command: Command): Promise<Result>;
  /** Rejects if the transaction has ended behind Dormouse's back. Needed where the next statement would not tell. */
  checkTransaction?(): Promise<unknown>;
  commit(): Promise<unknown> | undefined;
  rollback(): Promise<unknown>;
  /** Gives it back. A `broken` one is closed instead of being lent again. */
  release(broken: boolean): void;
}

/** What a driver tells monitoring, without asking the database. It holds no credentials. */
export interface DriverTelemetry {
  /** OpenTelemetry's `db.system.name`, such as `'postgresql'`. */
  readonly system: string;
  readonly host?: string | undefined;
  readonly port?: number | undefined;
  readonly database?: string | undefined;
  /** `max` is absent where the pool has no limit. */
  pool(): { readonly idle: number; readonly max?: number | undefined };
  /** The database's own code in an error that the driver threw. */
  statusCode(error: unknown): string | undefined;
}

/** The wire and the pool. */
export interface Driver {
  readonly telemetry?: DriverTelemetry;
  acquire(): Connection | Promise<Connection>;
  /** Absent where the driver's form is the column value. A decoder throws `Misfit` for what the type cannot hold. */
  decoder(type: ColumnType): Codec | undefined;
  encoder(type: ColumnType): Codec | undefined;
  /** The error to throw in place of one that the driver threw, which becomes its `cause`. */
  translateError(error: unknown): DormouseError;
  /** Waits for lent connections to come back, and closes what the driver opened itself. */
  close(): Promise<void>;
}
