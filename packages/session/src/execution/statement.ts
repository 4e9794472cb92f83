import { LimitExceededError } from '@dormouse/core';
import type { Arguments, Binder, ResultColumn } from '@dormouse/query/internal';
import { renderHinted } from '@dormouse/sql/internal';
import { type Command, type Dialect, render, type SqlStatement } from '@dormouse/sql/spi';
import type { Runtime } from '../factory/runtime.js';
import { convert, copyingDecoder, rowDecoder } from './decode-rows.js';

export type Rows = unknown[][];

/** Turns the driver's rows into rows of column values, in place. Those before `from` are left. */
export type Decode = (rows: Rows, from?: number) => Rows;

/** A plan's SQL, with the conversions on its way in and out. */
export interface Statement {
  readonly sql: string;
  bind(args: Arguments): unknown[];
  readonly decode: Decode;
  /** Decodes one row and leaves it as it is. It may give the same row, where no value changes. Its errors do not name the column. */
  decodeApart(row: unknown[]): unknown[];
  /** What `decode` expects. */
  readonly kinds?: Command['kinds'];
  readonly single?: Command['single'];
  /** The SQL with hints that the dialect puts into the tree. Only a select takes them. Absent where there is no tree. */
  readonly hinted?: ((hints: readonly string[]) => string) | undefined;
}

export function prepareStatement(
  runtime: Runtime,
  tree: SqlStatement,
  columns: readonly ResultColumn[] = [],
  dialect: Dialect = runtime.dialect,
): Statement {
  const { driver } = runtime;
  const { sql, parameters } = render(tree, dialect);
  const { maxParameters } = dialect.capabilities;
  if (parameters.length > maxParameters) {
    throw new LimitExceededError(
      `The statement has ${parameters.length} parameters, and ${dialect.name} takes ${maxParameters}. Split it.`,
    );
  }
  runtime.plans.weigh(sql, parameters.length);
  const binders = parameters.map(({ source, type }): Binder => {
    const encode = driver.encoder(type);
    return encode ? (args) => convert((source as Binder)(args), encode) : (source as Binder);
  });
  let apart: Statement['decodeApart'] | undefined;
  return {
    sql,
    bind: (args) => binders.map((binder) => binder(args)),
    decode: rowDecoder(runtime, columns),
    decodeApart(row) {
      apart ??= copyingDecoder(runtime, columns);
      return apart(row);
    },
    kinds: columns.map(({ type }) => type?.kind),
    hinted: dialect.rewrites?.hints && hintedText(tree, sql, dialect),
  };
}

/** Remembers the last text, since a query mostly comes with the same hints. */
function hintedText(tree: SqlStatement, bare: string, dialect: Dialect): Statement['hinted'] {
  if (tree.kind !== 'select' && tree.kind !== 'set-operation') return () => bare;
  let last = { key: '', sql: bare };
  return (hints) => {
    const key = hints.join('\0');
    if (key !== last.key) last = { key, sql: renderHinted(tree, hints, dialect) };
    return last.sql;
  };
}
