import type { Expression, FromItem, Source } from '@dormouse/query/internal';
import { parseCall } from './calls.js';
import { parseMembers } from './expressions.js';
import { parseCondition } from './predicates.js';
import { parseQuery } from './queries.js';
import type { Tokens } from './tokens.js';

/** Without `as` before it, none of these is an alias. */
const NOT_ALIASES = new Set(
  'select from where having union intersect except limit offset fetch join inner left right full cross outer on with set values'.split(
    ' ',
  ),
);

export function parseAlias(tokens: Tokens): string | undefined {
  if (tokens.accept('as')) return tokens.name('an alias');
  const isClause = NOT_ALIASES.has(tokens.peek().match) || tokens.sees('order', 'by') || tokens.sees('group', 'by');
  return tokens.seesName() && !isClause ? tokens.next().text : undefined;
}

export function parseFrom(tokens: Tokens): FromItem[] {
  return tokens.list(() => [parseRoot(tokens), ...parseJoins(tokens)]).flat();
}

function parsePath(tokens: Tokens): Expression {
  const { at } = tokens;
  return parseMembers(
    tokens,
    tokens.sees('treat', '(')
      ? parseCall(tokens)
      : { kind: 'name', name: tokens.name('an entity or an association'), at },
  );
}

function parseSource(tokens: Tokens): Source {
  const { at } = tokens;
  const lateral = tokens.sees('lateral', '(') && tokens.accept('lateral');
  return tokens.sees('(')
    ? { kind: 'derived', query: tokens.parenthesized(() => parseQuery(tokens)), lateral, at }
    : { kind: 'path', path: parsePath(tokens), at };
}

function parseRoot(tokens: Tokens): FromItem {
  const { at } = tokens;
  const joined = (alias: () => string | undefined): FromItem => ({
    type: 'inner',
    source: { kind: 'path', path: tokens.parenthesized(() => parsePath(tokens)), at },
    alias: alias(),
    at,
  });
  // The older forms: `in(a.tracks) t`, `t in elements(a.tracks)` and `t in class Track`.
  if (tokens.sees('in', '(') && tokens.accept('in')) return joined(() => parseAlias(tokens));
  if (tokens.peek(1).match === 'in' && ['class', 'elements'].includes(tokens.peek(2).match)) {
    const alias = tokens.name('an alias');
    return tokens.accept('in', 'elements')
      ? joined(() => alias)
      : {
          type: 'root',
          source: tokens.accept('in', 'class') ? parseSource(tokens) : tokens.expected("'class'"),
          alias,
          at,
        };
  }
  return {
    type: 'root',
    source: parseSource(tokens),
    alias: parseAlias(tokens),
    fetchAllProperties: tokens.accept('fetch', 'all', 'properties'),
    at,
  };
}

const endsAtConflict = (tokens: Tokens): boolean =>
  tokens.sees('on', 'conflict') && ['do', 'on', '('].includes(tokens.peek(2).match);

export function parseJoins(tokens: Tokens): FromItem[] {
  const joins: FromItem[] = [];
  for (;;) {
    const { at } = tokens;
    const type = tokens.acceptOneOf([
      'inner',
      'cross',
      'left outer',
      'left',
      'right outer',
      'right',
      'full outer',
      'full',
    ]);
    if (!type && !tokens.sees('join')) return joins;
    tokens.expect('join');
    const fetch = tokens.peek(1).match !== '.' && tokens.accept('fetch');
    const [source, alias, fetchAllProperties] = [
      parseSource(tokens),
      parseAlias(tokens),
      tokens.accept('fetch', 'all', 'properties'),
    ];
    const on =
      type !== 'cross' && !endsAtConflict(tokens) && tokens.acceptOneOf(['on', 'with'])
        ? parseCondition(tokens)
        : undefined;
    joins.push({
      type: (type?.split(' ')[0] ?? 'inner') as FromItem['type'],
      source,
      alias,
      fetch,
      fetchAllProperties,
      on,
      at,
    });
  }
}
