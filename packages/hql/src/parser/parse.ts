import type { FromItem, Statement } from '@dormouse/query/internal';
import { parseDelete, parseInsert, parseUpdate } from './mutations.js';
import { parseQuery } from './queries.js';
import { Tokens } from './tokens.js';

const CLAUSES = [
  'from',
  'where',
  'join',
  'left',
  'group',
  'having',
  'order',
  'limit',
  'offset',
  'union',
  'and',
  'between',
  'like',
];

/** Turns HQL into a query tree. `implied` is the root of a query that has no from clause. */
export function parseHql(text: string, implied?: FromItem): Statement {
  const tokens = new Tokens(text);
  const statement = parseStatement(tokens, implied);
  if (tokens.peek().kind !== 'end') tokens.expected('the end of the query', CLAUSES);
  return statement;
}

function parseStatement(tokens: Tokens, implied: FromItem | undefined): Statement {
  if (tokens.sees('update')) return parseUpdate(tokens);
  if (tokens.sees('delete')) return parseDelete(tokens);
  return tokens.sees('insert') ? parseInsert(tokens) : parseQuery(tokens, implied);
}
