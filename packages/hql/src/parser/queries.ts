import type { CommonTable, Expression, FromItem, QueryNode, Select, SelectItem, Sort } from '@dormouse/query/internal';
import { parseValue } from './expressions.js';
import { parseAlias, parseFrom, parseJoins } from './from-clause.js';
import { parseCondition } from './predicates.js';
import type { Tokens } from './tokens.js';

export function seesQuery(tokens: Tokens, ahead = 0): boolean {
  const following = tokens.peek(ahead + 1);
  return (
    ['select', 'from', 'with'].includes(tokens.peek(ahead).match) &&
    (following.kind !== 'symbol' || ['(', '-', '+', '{'].includes(following.match))
  );
}

/** `implied` stands in for a missing from clause. */
export function parseQuery(tokens: Tokens, implied?: FromItem): QueryNode {
  return tokens.nested(() => {
    const ctes =
      tokens.accept('with', 'recursive') || tokens.accept('with')
        ? tokens.list(() => parseCommonTable(tokens))
        : undefined;
    const body = parseSetOperation(tokens, ['union', 'except'], () =>
      parseSetOperation(tokens, ['intersect'], () => parseOperand(tokens, implied)),
    );
    const { at } = tokens;
    const orderBy = parseOrderBy(tokens) ?? body.orderBy;
    const { limit = body.limit, offset = body.offset } = parsePaging(tokens);
    if ((body.limit || body.offset) && tokens.at !== at)
      tokens.fail('The query in parentheses has a limit of its own. Select from it to sort or limit it again.', at);
    return { ...body, ctes: ctes ? [...ctes, ...(body.ctes ?? [])] : body.ctes, orderBy, limit, offset };
  });
}

function parseCommonTable(tokens: Tokens): CommonTable {
  const { at } = tokens;
  const name = tokens.name('a name');
  tokens.expect('as');
  tokens.acceptOneOf(['not materialized', 'materialized']);
  return { name, query: tokens.parenthesized(() => parseQuery(tokens)), at };
}

function parseSetOperation(
  tokens: Tokens,
  operators: readonly ('union' | 'except' | 'intersect')[],
  operand: () => QueryNode,
): QueryNode {
  let left = operand();
  for (
    let { at } = tokens, operator = tokens.acceptOneOf(operators);
    operator;
    at = tokens.at, operator = tokens.acceptOneOf(operators)
  ) {
    tokens.deepen();
    left = { kind: 'set-operation', operator, all: tokens.accept('all'), left, right: operand(), at };
  }
  return left;
}

function parseOperand(tokens: Tokens, implied: FromItem | undefined): QueryNode {
  if (tokens.sees('(')) return tokens.parenthesized(() => parseQuery(tokens));
  const { at } = tokens;
  const leading = parseSelectClause(tokens);
  const from = tokens.accept('from') ? parseFrom(tokens) : implied ? [implied, ...parseJoins(tokens)] : [];
  if (!leading && from.length === 0 && ['update', 'delete', 'insert'].some((verb) => tokens.sees(verb)))
    tokens.fail("Only a select can stand here. In a mutation, write 'with' within a subquery.", at);
  if (!leading && from.length === 0)
    tokens.expected("'select', 'from', 'update', 'delete' or 'insert'", [
      'select',
      'from',
      'update',
      'delete',
      'insert',
    ]);
  const where = tokens.accept('where') ? parseCondition(tokens) : undefined;
  const groupBy = tokens.accept('group', 'by') ? tokens.list(() => parseCondition(tokens)) : undefined;
  const having = tokens.accept('having') ? parseCondition(tokens) : undefined;
  return { kind: 'select', ...(leading ?? parseSelectClause(tokens)), from, where, groupBy, having, at };
}

function parseSelectClause(tokens: Tokens): Pick<Select, 'distinct' | 'items'> | undefined {
  if (!tokens.accept('select')) return undefined;
  const distinct = !['.', ',', 'from'].includes(tokens.peek(1).match) && tokens.accept('distinct');
  return { distinct, items: tokens.list(() => parseSelectItem(tokens)) };
}

function parseSelectItem(tokens: Tokens): SelectItem {
  const { at } = tokens;
  if (tokens.sees('*')) tokens.fail("HQL has no 'select *'. Leave the select clause out, or select an entity's alias.");
  if (tokens.sees('object', '(') && tokens.accept('object'))
    return { expression: tokens.parenthesized(() => parseValue(tokens)), alias: parseAlias(tokens) };
  if (!tokens.sees('new') || !tokens.seesName(1) || tokens.peek(1).match === 'from')
    return { expression: parseCondition(tokens), alias: parseAlias(tokens) };
  tokens.next();
  const plain = tokens.peek(1).match === '(' ? tokens.acceptOneOf(['map', 'list']) : undefined;
  const target = plain ?? { name: tokens.dottedName('a class') };
  const items = tokens.nested(() => tokens.parenthesized(() => tokens.list(() => parseSelectItem(tokens))));
  return { expression: { kind: 'new', target, items, at }, alias: parseAlias(tokens) };
}

export function parseOrderBy(tokens: Tokens): Sort[] | undefined {
  if (!tokens.accept('order', 'by')) return undefined;
  return tokens.list(() => ({
    expression: parseCondition(tokens),
    descending: tokens.acceptOneOf(['asc', 'ascending', 'desc', 'descending'])?.startsWith('d') ?? false,
    nulls: tokens.accept('nulls')
      ? (tokens.acceptOneOf(['first', 'last']) ?? tokens.expected("'first' or 'last'"))
      : undefined,
  }));
}

function parsePaging(tokens: Tokens): { limit: Expression | undefined; offset: Expression | undefined } {
  let limit = tokens.accept('limit') ? parseValue(tokens) : undefined;
  const offset = tokens.accept('offset') ? parseValue(tokens) : undefined;
  if (offset) tokens.acceptOneOf(['rows', 'row']);
  if (!limit && tokens.acceptOneOf(['fetch first', 'fetch next'])) {
    limit = parseValue(tokens);
    if (!tokens.acceptOneOf(['rows only', 'row only'])) tokens.expected("'rows only'");
  }
  return { limit, offset };
}
