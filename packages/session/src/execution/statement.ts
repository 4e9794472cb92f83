import { LimitExceededError } from '@dormouse/core';
import { nameMisfit } from '@dormouse/core/internal';
import type { ColumnType } from '@dormouse/core/spi';
import type { Arguments, Binder, ResultColumn } from '@dormouse/query/internal';
import { renderHinted } from '@dormouse/sql/internal';
import { type Codec, type Command, type Dialect, type Driver, render, type SqlStatement } from '@dormouse/sql/spi';
import type { Runtime } from '../factory/runtime.js';

export type Rows = unknown[][];

/** Turns the driver's rows into rows of column values, in place. Those before `from` are left. */
export type Decode = (rows: Rows, from?: number) => Rows;

/** A plan's SQL, with the conversions on its way in and out. */
export interface Statement {
  readonly sql: string;
  bind(args: Arguments): unknown[];
  readonly decode: Decode;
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
  return {
    sql,
    bind: (args) => binders.map((binder) => binder(args)),
    decode: rowDecoder(runtime, columns),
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

export const convert = (value: unknown, codec: Codec | undefined): unknown =>
  value === null || !codec ? value : codec(value as never);

/** For a column that has no type but that of each value. */
function decoderByValue(driver: Driver): Codec {
  const [long, bytes] = [driver.decoder({ kind: 'long' }), driver.decoder({ kind: 'bytes' })];
  return (value: unknown) =>
    convert(value, typeof value === 'bigint' ? long : typeof value === 'object' ? bytes : undefined);
}

export function rowDecoder(
  { driver, generate }: Runtime,
  columns: readonly { readonly type: ColumnType | undefined; readonly subject: string }[],
): Decode {
  const codecs = columns.map(({ type }) => (type ? driver.decoder(type) : decoderByValue(driver)));
  const positions = codecs.flatMap((codec, position) => (codec ? position : []));
  if (positions.length === 0) return (rows) => rows;
  const failed = (error: unknown, position: number): unknown => nameMisfit(error, columns[position]!.subject);
  const generated = generate<Decode>(
    { codecs, failed },
    `const ${positions.map((p) => `d${p} = codecs[${p}]`).join(', ')};
    return (rows, from = 0) => {
      let at = 0;
      try {
        for (let i = from; i < rows.length; i++) {
          const row = rows[i];
          ${positions.map((p) => `if (row[${p}] !== null) row[at = ${p}] = d${p}(row[${p}]);`).join('\n')}
        }
      } catch (error) { throw failed(error, at); }
      return rows;
    };`,
  );
  return (
    generated ??
    ((rows, from = 0) => {
      for (const position of positions) {
        try {
          for (let i = from; i < rows.length; i++) rows[i]![position] = convert(rows[i]![position], codecs[position]);
        } catch (error) {
          throw failed(error, position);
        }
      }
      return rows;
    })
  );
}
