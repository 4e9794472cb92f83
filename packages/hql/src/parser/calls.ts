import { SCALAR_KINDS } from '@dormouse/core/internal';
import { type ColumnType, didYouMean, type ScalarKind } from '@dormouse/core/spi';
import type { Call, Expression, FrameBound, Window } from '@dormouse/query/internal';
import { parseValue } from './expressions.js';
import { parseCondition } from './predicates.js';
import { parseOrderBy, parseQuery, seesQuery } from './queries.js';
import { SPECIAL_ARGUMENTS } from './special-arguments.js';
import type { Tokens } from './tokens.js';

const WITHOUT_PARENTHESES = [
  'current date',
  'current time',
  'current timestamp',
  'local date',
  'local time',
  'local datetime',
  'offset datetime',
];

const KEYWORD_CALLS = WITHOUT_PARENTHESES.flatMap((name) => [name, name.replace(' ', '_')]);

/** A function that is written as one or two bare words. */
export function parseKeywordCall(tokens: Tokens): Expression | undefined {
  const { at } = tokens;
  const name = tokens.peek(1).match === '(' ? undefined : tokens.acceptOneOf(KEYWORD_CALLS);
  return name ? { kind: 'call', name: name.replace(' ', '_'), args: [], at } : undefined;
}

export function parseCall(tokens: Tokens): Expression {
  const { match: name, at } = tokens.next();
  tokens.expect('(');
  if (name === 'cast' || name === 'treat') {
    const operand = parseCondition(tokens);
    tokens.expect('as');
    const node: Expression =
      name === 'cast'
        ? { kind: 'cast', operand, type: parseType(tokens), at }
        : { kind: 'treat', of: operand, entity: tokens.dottedName('an entity'), at };
    tokens.expect(')');
    return node;
  }
  if (name === 'function') return parseDatabaseCall(tokens, at);
  const distinct = tokens.peek(1).match !== ')' && tokens.accept('distinct');
  const args = parseArguments(tokens, name);
  const type = name === 'json_value' && tokens.accept('returning') ? parseType(tokens) : undefined;
  tokens.expect(')');
  const call: Call = { kind: 'call', name, args, distinct, at, ...parseCallClauses(tokens) };
  return type ? { kind: 'cast', operand: call, type, at } : call;
}

/** `function('name' as Type, …)`. Without a type, its result is read as text. */
function parseDatabaseCall(tokens: Tokens, at: number): Expression {
  const { kind, at: nameAt } = tokens.peek();
  const value = kind === 'string' ? tokens.next().text : tokens.dottedName("the function's name");
  const returns = tokens.accept('as') ? parseType(tokens) : undefined;
  const args = tokens.accept(',') ? tokens.list(() => parseCondition(tokens)) : [];
  tokens.expect(')');
  const name: Expression = { kind: 'literal', type: 'string', value, at: nameAt };
  return { kind: 'call', name: 'function', args: [name, ...args], returns, at };
}

function parseArguments(tokens: Tokens, name: string): Expression[] {
  if (tokens.sees(')')) return [];
  if (tokens.accept('*')) return [{ kind: 'word', word: '*' }];
  const special = SPECIAL_ARGUMENTS.get(name);
  if (special) return tokens.nested(() => special(tokens));
  if (seesQuery(tokens)) return [{ kind: 'subquery', at: tokens.at, query: parseQuery(tokens) }];
  return tokens.list(() => parseCondition(tokens));
}

const TYPE_NAMES: Readonly<Record<string, ScalarKind>> = {
  integer: 'int',
  short: 'smallint',
  bigdecimal: 'decimal',
  big_decimal: 'decimal',
  numeric: 'decimal',
  biginteger: 'bigint',
  big_integer: 'bigint',
  byte: 'smallint',
  character: 'string',
  varchar: 'string',
  localdate: 'date',
  localtime: 'time',
  localdatetime: 'datetime',
  instant: 'timestamp',
  offsetdatetime: 'timestamp',
  zoneddatetime: 'timestamp',
};

function parseType(tokens: Tokens): ColumnType {
  const { at } = tokens;
  const name = tokens.dottedName('a type').split('.').at(-1)!.toLowerCase();
  const kind =
    SCALAR_KINDS.find((known) => known === name) ?? (Object.hasOwn(TYPE_NAMES, name) ? TYPE_NAMES[name] : undefined);
  if (!kind)
    return tokens.fail(
      `There is no type '${name}'.${didYouMean(name, [...SCALAR_KINDS, ...Object.keys(TYPE_NAMES)])}`,
      at,
    );
  const size = (): number =>
    /^\d{1,6}$/.test(tokens.peek().text) ? Number(tokens.next().text) : tokens.expected('a size');
  const [first, scale = 0] = tokens.sees('(') ? tokens.parenthesized(() => tokens.list(size)) : [];
  if (first === undefined) return { kind };
  if (kind === 'decimal' && (first < 1 || first > 65 || scale > Math.min(first, 30)))
    tokens.fail('A decimal has 1 to 65 digits, of which up to 30 follow the point.', at);
  return kind === 'decimal'
    ? { kind, precision: first, scale }
    : kind === 'string'
      ? { kind, length: first }
      : { kind };
}

function parseCallClauses(tokens: Tokens): Pick<Call, 'withinGroup' | 'filter' | 'over'> {
  const clause = <T>(opening: readonly string[], inside: () => T): T | undefined => {
    if (!tokens.accept(...opening)) return undefined;
    const result = inside();
    tokens.expect(')');
    return result;
  };
  return {
    withinGroup: clause(['within', 'group', '('], () => parseOrderBy(tokens) ?? tokens.expected("'order by'")),
    filter: clause(['filter', '(', 'where'], () => parseCondition(tokens)),
    over: clause(['over', '('], () => parseWindow(tokens)),
  };
}

function parseWindow(tokens: Tokens): Window {
  const partitionBy = tokens.accept('partition', 'by') ? tokens.list(() => parseCondition(tokens)) : [];
  const orderBy = parseOrderBy(tokens) ?? [];
  const unit = tokens.acceptOneOf(['rows', 'range', 'groups']);
  if (!unit) return { partitionBy, orderBy };
  const bound = (): FrameBound => {
    const kind = tokens.acceptOneOf(['unbounded preceding', 'unbounded following', 'current row']);
    const offset = kind ? undefined : parseValue(tokens);
    return {
      offset,
      kind: kind ?? tokens.acceptOneOf(['preceding', 'following']) ?? tokens.expected("'preceding' or 'following'"),
    };
  };
  const between = tokens.accept('between');
  const start = bound();
  if (between) tokens.expect('and');
  return { partitionBy, orderBy, frame: { unit, start, end: between ? bound() : { kind: 'current row' } } };
}
