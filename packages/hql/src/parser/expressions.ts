import type { Expression } from '@dormouse/query/internal';
import { parseCall, parseKeywordCall } from './calls.js';
import { parseLiteral } from './literals.js';
import { parseCondition } from './predicates.js';
import { parseQuery, seesQuery } from './queries.js';
import { UNITS } from './special-arguments.js';
import type { Tokens } from './tokens.js';

/** A value, with no comparison or logic outside parentheses. */
export function parseValue(tokens: Tokens): Expression {
  const { at } = tokens;
  const args = [parseArithmetic(tokens, 0)];
  while (tokens.accept('||')) args.push(parseArithmetic(tokens, 0));
  return args.length === 1 ? args[0]! : { kind: 'call', name: 'concat', args, at };
}

const OPERATORS = [
  ['+', '-'],
  ['*', '/', '%'],
] as const;

function parseArithmetic(tokens: Tokens, level: 0 | 1): Expression {
  const operand = (): Expression => (level === 0 ? parseArithmetic(tokens, 1) : parseDuration(tokens));
  let left = operand();
  if (!OPERATORS[level].some((operator) => tokens.sees(operator))) return left;
  return tokens.nested(() => {
    for (
      let { at } = tokens, operator = tokens.acceptOneOf(OPERATORS[level]);
      operator;
      at = tokens.at, operator = tokens.acceptOneOf(OPERATORS[level])
    ) {
      tokens.deepen();
      left = { kind: 'arithmetic', operator, left, right: operand(), at };
    }
    return left;
  });
}

/** `3 day` is `duration(day, 3)`, and `d by day` is `duration_by(day, d)`. */
function parseDuration(tokens: Tokens): Expression {
  const startsItem = ['select', 'distinct', ','].includes(tokens.previous());
  const value = parseSigned(tokens);
  const { at } = tokens;
  const by = tokens.sees('by') && UNITS.includes(tokens.peek(1).match) && tokens.accept('by');
  // In `select t.created day`, the word is an alias.
  const isAlias =
    !by &&
    startsItem &&
    (value.kind === 'member' || value.kind === 'name' || value.kind === 'call') &&
    [',', 'from'].includes(tokens.peek(1).match);
  const unit = isAlias ? undefined : tokens.acceptOneOf(UNITS);
  return unit
    ? { kind: 'call', name: by ? 'duration_by' : 'duration', args: [{ kind: 'word', word: unit, at }, value], at }
    : value;
}

function parseSigned(tokens: Tokens): Expression {
  const { at } = tokens;
  const sign = tokens.acceptOneOf(['-', '+']);
  if (!sign) return parseMembers(tokens, parsePrimary(tokens));
  const operand = tokens.nested(() => parseSigned(tokens));
  if (sign === '+') return operand;
  if (operand.kind === 'literal' && operand.type === 'decimal')
    return { ...operand, value: `-${operand.value}`.replace('--', ''), at };
  return operand.kind === 'literal' && typeof operand.value === 'number'
    ? { ...operand, value: 0 - operand.value, at }
    : { kind: 'negate', operand, at };
}

export function parseMembers(tokens: Tokens, start: Expression): Expression {
  if (!tokens.sees('.') && !tokens.sees('[')) return start;
  return tokens.nested(() => {
    let of = start;
    for (let step = tokens.acceptOneOf(['.', '[']); step; step = tokens.acceptOneOf(['.', '['])) {
      const { at } = tokens;
      tokens.deepen();
      if (step === '.') of = { kind: 'member', of, name: tokens.name('an attribute'), at };
      else {
        of = { kind: 'indexed', of, index: parseCondition(tokens), at };
        tokens.expect(']');
      }
    }
    return of;
  });
}

/** These start a clause, so a missing value is reported there and not at the word after. */
const CLAUSES = ['from', 'where', 'select', 'having', 'and', 'or', 'then', 'when', 'else'];

function parsePrimary(tokens: Tokens): Expression {
  const { at, kind, match } = tokens.peek();
  if (kind === 'parameter') return { kind: 'parameter', name: tokens.next().text, at };
  if (match === '(') return parseParenthesized(tokens);
  const special = parseLiteral(tokens) ?? parseKeywordCall(tokens);
  if (special) return special;
  const following = tokens.peek(1);
  if (
    match === 'case' &&
    following.match !== '.' &&
    (following.kind !== 'symbol' || ['(', '-', '{'].includes(following.match))
  )
    return parseCase(tokens);
  if (kind === 'word' && following.match === '(' && !CLAUSES.includes(match)) return parseCall(tokens);
  const startsClause =
    (CLAUSES.includes(match) && following.kind !== 'symbol') ||
    tokens.sees('order', 'by') ||
    tokens.sees('group', 'by');
  return startsClause ? tokens.expected('a value') : { kind: 'name', name: tokens.name('a value'), at };
}

function parseParenthesized(tokens: Tokens): Expression {
  const { at } = tokens;
  return tokens.parenthesized(() => {
    if (seesQuery(tokens)) return { kind: 'subquery', query: parseQuery(tokens), at };
    const items = tokens.list(() => parseCondition(tokens));
    return items.length === 1 ? items[0]! : { kind: 'tuple', items, at };
  });
}

function parseCase(tokens: Tokens): Expression {
  const { at } = tokens.next();
  const operand = tokens.sees('when') ? undefined : parseCondition(tokens);
  const branches: { when: Expression; result: Expression }[] = [];
  do {
    tokens.expect('when');
    const when = parseCondition(tokens);
    tokens.expect('then');
    branches.push({ when, result: parseCondition(tokens) });
  } while (tokens.sees('when'));
  const otherwise = tokens.accept('else') ? parseCondition(tokens) : undefined;
  tokens.expect('end');
  return { kind: 'case', operand, branches, otherwise, at };
}
