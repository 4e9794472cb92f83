import { scalarType } from '@dormouse/core/internal';
import {
  allOf,
  arithmetic,
  call,
  cast,
  choose,
  compare,
  type DateField,
  isNull,
  literal,
  type Operand,
  operandOf,
  type SqlExpression,
  STRING,
  word,
} from '@dormouse/sql/spi';
import type { Block } from '../from/site.js';
import { quotient } from '../lower/date-arithmetic.js';
import { constant } from '../lower/literals.js';
import { describeTerm, type Scalar, scalar } from '../lower/terms.js';
import type { Located } from '../tree/expressions.js';
import { extract, FIELDS, type Field, hasHalf } from './date-fields.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const text = (value: string): SqlExpression => literal(value, STRING);
const apply = (name: string, ...args: Operand[]): SqlExpression => call(name, args.map(operandOf), STRING);
const remainder = (value: SqlExpression, divisor: number): SqlExpression =>
  call('remainder', [value, literal(divisor)], { kind: 'int' });

/** With zeros before it, up to `count` digits. `most` is how many the number can have. */
function digits(value: SqlExpression, count: number, most = 2): SqlExpression {
  if (count === 1) return cast(value, STRING);
  if (count >= most) return apply('substr', cast(arithmetic(value, '+', 10 ** count), STRING), 2);
  return choose([[compare(value, '<', literal(10 ** count)), digits(value, count, count)]], cast(value, STRING));
}

/** The name at a position from 1: whole for four letters, and else its first three characters. */
function named(names: readonly string[], position: SqlExpression, count: number): SqlExpression {
  const width = count > 3 ? 9 : 3;
  const all = text(names.map((name) => name.slice(0, width).padEnd(width)).join(''));
  const name = apply('substr', all, arithmetic(arithmetic(position, '*', width), '-', width - 1), width);
  return count > 3 ? apply('trim', word('trailing'), text(' '), name) : name;
}

const year = (value: SqlExpression, count: number): SqlExpression =>
  count === 2 ? digits(remainder(value, 100), 2) : digits(value, count, 4);

/** The year that an ISO week belongs to. */
function weekYear(value: SqlExpression): SqlExpression {
  const [month, week] = [extract('month', value), extract('week', value)];
  const shift = choose(
    [
      [allOf([compare(month, '=', literal(1)), compare(week, '>', literal(50))]), -1],
      [allOf([compare(month, '=', literal(12)), compare(week, '=', literal(1))]), 1],
    ],
    0,
  );
  return arithmetic(extract('year', value), '+', shift);
}

const numberOrName =
  (field: DateField, names: readonly string[]) =>
  (value: SqlExpression, count: number): SqlExpression =>
    count > 2 ? named(names, extract(field, value), count) : digits(extract(field, value), count);

type Letter = readonly [of: Field['of'], most: number, write: (value: SqlExpression, count: number) => SqlExpression];

const LETTERS: Readonly<Record<string, Letter>> = {
  G: ['date', 3, () => text('AD')],
  y: ['date', 4, (value, count) => year(extract('year', value), count)],
  Y: ['date', 4, (value, count) => year(weekYear(value), count)],
  M: ['date', 4, numberOrName('month', MONTHS)],
  w: ['date', 2, (value, count) => digits(extract('week', value), count)],
  W: ['date', 1, (value, count) => digits(FIELDS.week_of_month.read(value), count)],
  E: ['date', 4, (value, count) => named(DAYS, extract('day_of_week', value), count)],
  e: ['date', 4, numberOrName('day_of_week', DAYS)],
  d: ['date', 2, (value, count) => digits(extract('day', value), count)],
  D: ['date', 3, (value, count) => digits(extract('day_of_year', value), count, 3)],
  a: ['time', 1, (value) => choose([[compare(extract('hour', value), '<', literal(12)), text('AM')]], text('PM'))],
  H: ['time', 2, (value, count) => digits(extract('hour', value), count)],
  h: [
    'time',
    2,
    (value, count) => digits(arithmetic(remainder(arithmetic(extract('hour', value), '+', 11), 12), '+', 1), count),
  ],
  m: ['time', 2, (value, count) => digits(extract('minute', value), count)],
  s: ['time', 2, (value, count) => digits(quotient(extract('microsecond', value), 1e6), count)],
  S: ['time', 6, (value, count) => apply('substr', digits(extract('microsecond', value), 8), 3, count)],
  z: ['time', 3, () => text('UTC')],
  Z: ['time', 3, () => text('+0000')],
  x: ['time', 3, (_value, count) => text(['+00', '+0000', '+00:00'][count - 1]!)],
};

/** Built from `extract`, since the databases' own patterns differ in their letters, padding and language. */
export function formatTime(block: Block, at: Located, value: Scalar, pattern: string): Scalar {
  const { lowering } = block;
  const verbatim = (piece: string): SqlExpression => constant(lowering, piece, scalarType('string'), false).sql;
  const pieces = [...pattern.matchAll(/'((?:[^']|'')*)'|([a-zA-Z])\2*|[^a-zA-Z']+|'/g)].map(
    ([piece, quoted, letter]) => {
      if (piece === "'") lowering.fail(at, 'A quote in this pattern is never closed');
      if (!letter) return verbatim(quoted === undefined ? piece : quoted.replaceAll("''", "'") || "'");
      const [half, most, write] =
        LETTERS[letter] ?? lowering.fail(at, `'${letter}' is not a letter of a pattern. Put text in single quotes`);
      if (piece.length > most) lowering.fail(at, `'${letter}' stands at most ${most} time(s) in a row`);
      if (!hasHalf(value.type.column, half))
        lowering.fail(at, `'${letter}' needs a ${half}, and got ${describeTerm(value)}`);
      return write(value.sql, piece.length);
    },
  );
  return scalar(
    choose([[isNull(value.sql, true), pieces.length > 0 ? apply('concat', ...pieces) : text('')]]),
    'string',
  );
}
