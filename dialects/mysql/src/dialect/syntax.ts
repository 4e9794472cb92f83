import { type ColumnType, isNumeric, isTemporal, isTextual } from '@dormouse/core/spi';
import { quoter, quoteString, type Syntax, standardLiteral, standardSyntax } from '@dormouse/sql/spi';
import { castType, columnType } from './types.js';

const quote = quoter('`');

/** The driver turns NO_BACKSLASH_ESCAPES off, so a backslash always escapes. */
const string = (text: string): string => quoteString(text.replaceAll('\\', '\\\\'));

/** A value that is compared with a decimal may have more places than that has, and must keep them. */
function roomy(type: ColumnType): ColumnType {
  const { kind, precision = 0, scale = 0 } = type;
  return kind === 'decimal' ? { kind, scale: Math.max(scale, Math.min(20, 65 - precision + scale)) } : type;
}

/** An offset needs a limit. */
const ALL_ROWS = '18446744073709551615';

/** MySQL reads a parameter that is cast to a time as a datetime, so that `03:04:05` is a day of 2003. */
const castTo = (sql: string, type: ColumnType): string =>
  `cast(${type.kind === 'time' ? `concat(${sql})` : sql} as ${castType(type)})`;

const needsCast = (type: ColumnType): boolean =>
  isNumeric(type) || isTemporal(type) || type.kind === 'boolean' || type.kind === 'bytes';

/** A parameter is sent as text or as a double. A cast would give text a collation of its own, which may clash with a column's. */
const typed = (sql: string, type: ColumnType): string => (needsCast(type) ? castTo(sql, roomy(type)) : sql);

function cast(sql: string, from: ColumnType, to: ColumnType): string {
  if (isTextual(to)) return asText(sql, from);
  if (to.kind === 'uuid') return `lower(${sql})`;
  if (from.kind === 'time' && to.kind !== 'time') return `timestamp('1970-01-01', ${sql})`;
  return isTextual(from) ? castTo(sql, to) : `cast(${sql} as ${castType(to)})`;
}

/** `concat` makes text that yields to a column's collation. */
function asText(sql: string, { kind, scale }: ColumnType): string {
  const text = `concat(${kind === 'decimal' || isTemporal({ kind }) ? `cast(${sql} as ${castType({ kind, scale })})` : sql})`;
  const padded = kind === 'decimal' ? scale === undefined : isTemporal({ kind }) && kind !== 'date';
  return padded ? `trim(trailing '.' from trim(trailing '0' from ${text}))` : text;
}

export const syntax: Syntax = {
  ...standardSyntax,
  quote,
  // A schema and a catalog are both a database.
  qualified: ({ catalog, schema = catalog, name }) => (schema ? `${quote(schema)}.${quote(name)}` : quote(name)),
  literal: (value, type) =>
    isTemporal(type) ? typed(standardLiteral(value, type, string), type) : standardLiteral(value, type, string),
  typed,
  cast,
  like: (operand, operator, pattern, escapeCharacter) =>
    escapeCharacter
      ? `${operand} ${operator} ${pattern} escape ${escapeCharacter}`
      : `${operand} ${operator} replace(${pattern}, '\\\\', '\\\\\\\\')`,
  paging: (limit = ALL_ROWS, offset) => standardSyntax.paging(limit, offset),
  // MySQL 9's default, the tree, has no plan for an update or a delete of one table.
  explain: (sql) => `explain format=traditional ${sql}`,
  defaultValues: '() values ()',
  inArray(operand, array, element) {
    const native = isNumeric(element) || isTemporal(element) || element.kind === 'boolean';
    // A JSON null would be the text 'null'.
    const text = "if(json_type(j.v) = 'NULL', null, json_unquote(j.v))";
    const item = native ? 'j.v' : element.kind === 'bytes' ? `unhex(${text})` : text;
    const column = native ? columnType({ kind: element.kind }) : 'json';
    return `${operand} in (select ${item} from json_table(${array}, '$[*]' columns (v ${column} path '$')) j)`;
  },
  rows({ alias, table, columns }, rows) {
    // An empty first operand gives each value the type and the collation of its column.
    // A union of Hibernate's `bit` with a number would be text, which no `bit` takes.
    const names = columns
      .map(({ name, type }, i) => `${type.kind === 'boolean' ? 0 : quote(name)} as c${i}`)
      .join(', ');
    // A double holds these integers exactly, and a cast for each would cost the server time.
    const item = (placeholder: string, type: ColumnType): string =>
      type.kind === 'int' || type.kind === 'smallint' ? placeholder : typed(placeholder, type);
    const values = rows.map(
      (row) => `select ${row.map((placeholder, i) => item(placeholder, columns[i]!.type)).join(', ')}`,
    );
    return `(select ${names} from ${syntax.qualified(table)} where false union all ${values.join(' union all ')}) ${alias}`;
  },
  nextValues: (sequence, count) =>
    Array.from({ length: count }, () => `select nextval(${syntax.qualified(sequence)})`).join(' union all '),
};
