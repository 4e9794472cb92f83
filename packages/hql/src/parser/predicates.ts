import type { Expression, Predicate } from '@dormouse/query/internal';
import { parseValue } from './expressions.js';
import { parseQuery, seesQuery } from './queries.js';
import type { Tokens } from './tokens.js';

/** Any expression: a condition, or a value. */
export function parseCondition(tokens: Tokens): Expression {
  return tokens.nested(() =>
    parseJunction(tokens, 'or', () => parseJunction(tokens, 'and', () => parseNegation(tokens))),
  );
}

function parseJunction(tokens: Tokens, kind: 'and' | 'or', operand: () => Expression): Expression {
  const { at } = tokens;
  const operands = [operand()];
  while (tokens.accept(kind)) operands.push(operand());
  return operands.length === 1 ? operands[0]! : { kind, operands, at };
}

function parseNegation(tokens: Tokens): Expression {
  const { at } = tokens;
  const following = tokens.peek(1);
  const isKeyword = following.kind !== 'symbol' || ['(', '-', '+', '{'].includes(following.match);
  if (isKeyword && tokens.accept('not'))
    return { kind: 'not', operand: tokens.nested(() => parseNegation(tokens)), at };
  if (isKeyword && tokens.accept('exists'))
    return { kind: 'exists', rows: tokens.nested(() => parseValue(tokens)), at };
  return parseComparison(tokens, parseValue(tokens));
}

const negate = (operand: Expression, negated: boolean): Expression =>
  negated ? { kind: 'not', operand, at: operand.at } : operand;

const COMPARISONS = {
  '=': '=',
  '<>': '<>',
  '!=': '<>',
  '^=': '<>',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
} as const;

function parseComparison(tokens: Tokens, operand: Expression): Expression {
  const { at } = tokens;
  const symbol = tokens.acceptOneOf(Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[]);
  if (symbol) {
    const operator = COMPARISONS[symbol];
    const following = tokens.peek(1).match;
    const quantifies =
      following === '('
        ? seesQuery(tokens, 2) || ['elements', 'indices', 'keys', 'values', '('].includes(tokens.peek(2).match)
        : tokens.peek(2).match === '(' && tokens.seesName(1) && !['and', 'or'].includes(following);
    const quantifier = quantifies ? tokens.acceptOneOf(['all', 'every', 'any', 'some']) : undefined;
    if (!quantifier) return { kind: 'compare', operator, left: operand, right: parseValue(tokens), at };
    return {
      kind: 'quantified',
      operator,
      quantifier: quantifier === 'all' || quantifier === 'every' ? 'all' : 'any',
      operand,
      rows: parseValue(tokens),
      at,
    };
  }
  if (tokens.accept('is')) return parseIs(tokens, operand, at);

  const negated = tokens.accept('not');
  const keywords = ['in', 'between', 'like', 'ilike', 'member of', 'member'] as const;
  const keyword = tokens.acceptOneOf(keywords);
  if (!keyword) return negated ? tokens.expected("'in', 'between', 'like' or 'member of'", keywords) : operand;
  return negate({ ...parseKeywordPredicate(tokens, keyword, operand), at }, negated);
}

function parseKeywordPredicate(tokens: Tokens, keyword: string, operand: Expression): Predicate {
  switch (keyword) {
    case 'in':
      return parseIn(tokens, operand);
    case 'between': {
      const low = parseValue(tokens);
      tokens.expect('and');
      return { kind: 'between', operand, low, high: parseValue(tokens) };
    }
    case 'like':
    case 'ilike':
      return {
        kind: 'like',
        operand,
        pattern: parseValue(tokens),
        escape: tokens.accept('escape') ? parseValue(tokens) : undefined,
        ignoreCase: keyword === 'ilike',
      };
    default:
      return { kind: 'in-rows', operand, rows: parseValue(tokens) };
  }
}

function parseIn(tokens: Tokens, operand: Expression): Predicate {
  const { at, kind } = tokens.peek();
  if (kind === 'parameter') return { kind: 'in', operand, values: [parseValue(tokens)] };
  if (!tokens.sees('(')) return { kind: 'in-rows', operand, rows: parseValue(tokens) };
  return tokens.parenthesized((): Predicate => {
    if (seesQuery(tokens))
      return { kind: 'in-rows', operand, rows: { kind: 'subquery', query: parseQuery(tokens), at } };
    const values = tokens.sees(')') ? [] : tokens.list(() => parseCondition(tokens));
    const [only] = values;
    const rows =
      values.length === 1 && only!.kind === 'call' && ['elements', 'indices', 'keys', 'values'].includes(only!.name);
    return rows ? { kind: 'in-rows', operand, rows: only! } : { kind: 'in', operand, values };
  });
}

function parseIs(tokens: Tokens, operand: Expression, at: number): Expression {
  const negated = tokens.accept('not');
  const keywords = ['null', 'empty', 'true', 'false', 'distinct from'] as const;
  const keyword =
    tokens.acceptOneOf(keywords) ?? tokens.expected("'null', 'empty', 'true', 'false' or 'distinct from'", keywords);
  if (keyword === 'null' || keyword === 'empty') return negate({ kind: `is-${keyword}`, operand, at }, negated);
  const distinct = keyword === 'distinct from';
  const right: Expression = distinct
    ? parseValue(tokens)
    : { kind: 'literal', type: 'boolean', value: keyword === 'true', at };
  return {
    kind: 'compare',
    operator: distinct === negated ? 'is not distinct from' : 'is distinct from',
    left: operand,
    right,
    at,
  };
}
