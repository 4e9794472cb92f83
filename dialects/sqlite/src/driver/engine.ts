import { importDriver } from '@dormouse/sql/spi';

/** What is needed of a statement, which `node:sqlite` and `libsql` offer in slightly different ways. */
export interface EngineStatement {
  readonly givesRows: boolean;
  /** Ask after a run, which prepares the statement anew if the schema has changed. */
  columns(): readonly { readonly name: string }[];
  /**
   * Rows are arrays, and integers are bigints. With `numbers` they may be numbers, if all of them fit. With `single`, the
   * first row is enough.
   */
  all(params: unknown[], numbers: boolean, single: boolean): unknown[][];
  run(params: unknown[]): { readonly changes: number | bigint };
  iterate(params: unknown[]): { next(): IteratorResult<unknown[]>; close(): void };
}

export interface EngineDatabase {
  readonly raw: unknown;
  readonly inTransaction: boolean;
  prepare(sql: string): EngineStatement;
  exec(sql: string): void;
  close(): void;
}

export type Engine = (path: string) => EngineDatabase;

interface NodeStatement {
  setReturnArrays(enabled: boolean): void;
  setReadBigInts(enabled: boolean): void;
  columns(): { name: string }[];
  all(...params: unknown[]): unknown[][];
  get(...params: unknown[]): unknown[] | undefined;
  run(...params: unknown[]): { changes: number | bigint };
  iterate(...params: unknown[]): Iterator<unknown[]>;
}

interface NodeSqlite {
  readonly StatementSync?: { readonly prototype: Partial<NodeStatement> };
  readonly DatabaseSync: new (
    path: string,
  ) => { isTransaction: boolean; prepare(sql: string): NodeStatement } & Pick<EngineDatabase, 'exec' | 'close'>;
}

export async function loadEngine(): Promise<Engine> {
  const builtIn = process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  return builtIn?.StatementSync?.prototype.setReturnArrays ? nodeEngine(builtIn) : libsqlEngine();
}

function nodeEngine({ DatabaseSync }: NodeSqlite): Engine {
  return (path) => {
    const database = new DatabaseSync(path);
    return {
      raw: database,
      get inTransaction() {
        return database.isTransaction;
      },
      exec: (sql) => database.exec(sql),
      close: () => database.close(),
      prepare(sql) {
        const statement = database.prepare(sql);
        statement.setReturnArrays(true);
        statement.setReadBigInts(true);
        // Numbers are much quicker to make. Only a select can be run again when one does not fit.
        let mayGiveNumbers = sql.startsWith('select ');
        let givesNumbers = false;
        function all(params: unknown[], wanted: boolean, single: boolean): unknown[][] {
          const numbers = wanted && mayGiveNumbers;
          if (numbers !== givesNumbers) statement.setReadBigInts(!numbers);
          givesNumbers = numbers;
          try {
            if (!single) return statement.all(...params);
            const row = statement.get(...params);
            return row ? [row] : [];
          } catch (error) {
            if (!numbers || (error as { code?: string }).code !== 'ERR_OUT_OF_RANGE') throw error;
            mayGiveNumbers = false;
            return all(params, false, single);
          }
        }
        return {
          givesRows: statement.columns().length > 0,
          columns: () => statement.columns(),
          all,
          run: (params) => statement.run(...params),
          iterate(params) {
            const rows = statement.iterate(...params);
            return { next: () => rows.next(), close: () => rows.return?.() };
          },
        };
      },
    };
  };
}

async function libsqlEngine(): Promise<Engine> {
  const { default: Database } = await importDriver('libsql', () => import('libsql'));
  return (path) => {
    const database = new Database(path);
    return {
      raw: database,
      get inTransaction() {
        return database.inTransaction;
      },
      exec: (sql) => database.exec(sql),
      close: () => database.close(),
      prepare(sql) {
        const statement = database.prepare(sql).safeIntegers(true);
        const givesRows = statement.reader;
        if (givesRows) statement.raw(true);
        return {
          givesRows,
          columns: () => statement.columns(),
          all: (params) => statement.all(params) as unknown[][],
          run: (params) => statement.run(params),
          iterate(params) {
            const rows = statement.iterate(params) as Iterator<unknown[]>;
            let done = false;
            const next = (): IteratorResult<unknown[]> => {
              const result = rows.next();
              done = !!result.done;
              return result;
            };
            // A statement keeps its lock until it ends or is reset. Only `get` resets it, and that runs it again, which a
            // write must not be.
            const close = (): void => {
              if (/\breturning\b/i.test(sql)) while (!done) next();
              else if (!done) statement.get(params);
            };
            return { next, close };
          },
        };
      },
    };
  };
}
