import type { Assignment, Conflict, Delete, Expression, Insert, Target, Update } from '@dormouse/query/internal';
import { parseMembers } from './expressions.js';
import { parseAlias, parseJoins } from './from-clause.js';
import { parseCondition } from './predicates.js';
import { parseQuery } from './queries.js';
import type { Tokens } from './tokens.js';

function parseTarget(tokens: Tokens): Target {
  const { at } = tokens;
  return { entity: tokens.dottedName('an entity'), alias: parseAlias(tokens), at };
}

function parseAttribute(tokens: Tokens): Expression {
  const { at } = tokens;
  return parseMembers(tokens, { kind: 'name', name: tokens.name('an attribute'), at });
}

const parseAttributes = (tokens: Tokens): Expression[] =>
  tokens.parenthesized(() => tokens.list(() => parseAttribute(tokens)));

function parseAssignment(tokens: Tokens): Assignment {
  const path = parseAttribute(tokens);
  tokens.expect('=');
  return { path, value: parseCondition(tokens) };
}

const parseWhere = (tokens: Tokens): Expression | undefined =>
  tokens.accept('where') ? parseCondition(tokens) : undefined;

export function parseUpdate(tokens: Tokens): Update {
  const { at } = tokens.next();
  const versioned = tokens.peek(1).match !== 'set' && tokens.accept('versioned');
  tokens.accept('from');
  const [target, joins] = [parseTarget(tokens), parseJoins(tokens)];
  tokens.expect('set');
  return {
    kind: 'update',
    versioned,
    target,
    joins,
    assignments: tokens.list(() => parseAssignment(tokens)),
    where: parseWhere(tokens),
    at,
  };
}

export function parseDelete(tokens: Tokens): Delete {
  const { at } = tokens.next();
  tokens.accept('from');
  return { kind: 'delete', target: parseTarget(tokens), joins: parseJoins(tokens), where: parseWhere(tokens), at };
}

export function parseInsert(tokens: Tokens): Insert {
  const { at } = tokens.next();
  tokens.accept('into');
  const target = parseTarget(tokens);
  const paths = parseAttributes(tokens);
  const row = (): Expression[] => tokens.parenthesized(() => tokens.list(() => parseCondition(tokens)));
  return {
    kind: 'insert',
    target,
    paths,
    source: tokens.accept('values') ? { kind: 'values', rows: tokens.list(row) } : parseQuery(tokens),
    conflict: tokens.sees('on', 'conflict') ? parseConflict(tokens) : undefined,
    at,
  };
}

function parseConflict(tokens: Tokens): Conflict {
  const { at } = tokens;
  tokens.expect('on', 'conflict');
  const constraint = tokens.accept('on', 'constraint') ? tokens.name('a constraint') : undefined;
  const paths = constraint === undefined && tokens.sees('(') ? parseAttributes(tokens) : undefined;
  tokens.expect('do');
  if (tokens.accept('nothing')) return { constraint, paths, at };
  if (!tokens.accept('update', 'set')) tokens.expected("'nothing' or 'update set'", ['nothing', 'update']);
  return { constraint, paths, assignments: tokens.list(() => parseAssignment(tokens)), where: parseWhere(tokens), at };
}
