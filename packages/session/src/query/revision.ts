import { QueryError } from '@dormouse/core';
import type { Metamodel } from '@dormouse/core/spi';
import { isQuery, type Statement } from '@dormouse/query/internal';
import { type ParsedQuery, queryOfStatement } from './parsed-query.js';
import type { QueryState } from './query-state.js';
import { TreeEngine } from './tree-engine.js';

export const REVISE = Symbol.for('dormouse.revise');
export const READ_PAGE = Symbol.for('dormouse.readPage');

/** A query, as the packages that revise it see it. */
export interface Revisable {
  readonly metamodel: Metamodel;
  readonly statement: Statement;
  /** The names that are taken. */
  readonly parameters: readonly string[];
}

/** A change to a query's tree. On one query, revisions with equal keys must be equal, since they share their plans. */
export interface Revision {
  readonly key: string;
  /** The values of the parameters that it adds. */
  readonly values?: ReadonlyMap<string, unknown> | undefined;
  apply(statement: Statement): Statement;
}

/** For the compiler alone. */
export declare const ROLE: unique symbol;

/** What revises queries over `T`. `@dormouse/criteria` has `Restriction` and `Order`. */
export interface Reviser<T, Role extends 'restriction' | 'order'> {
  readonly [ROLE]?: (entity: T) => Role;
  [REVISE](query: Revisable, role: 'restriction' | 'order'): Revision;
}

/** What a keyed page needs of the query that it is read from. */
export interface PagedQuery extends Revisable {
  /** The results of a revised query, before any transformer. The query itself stays as it is. */
  list(revision: Revision, firstResult: number | undefined, maxResults: number): Promise<unknown[]>;
  /** Runs the query's transformers. */
  transform(results: unknown[]): unknown[];
}

/** One page of results, with the pages beside it; `null` at the ends. */
export interface KeyedResultList<T, Page> {
  readonly results: T[];
  readonly nextPage: Page | null;
  readonly previousPage: Page | null;
  /** The cursor of the result at this index. */
  cursorAt(index: number): string;
}

/** A page that is found by key, which `Page.keyedBy` of `@dormouse/criteria` makes. */
export interface KeyedPaging {
  [READ_PAGE](query: PagedQuery): Promise<KeyedResultList<unknown, unknown>>;
}

const UNORDERED: Revision = {
  key: 'unordered',
  apply(statement) {
    if (!isQuery(statement)) throw new QueryError('Only a select has an order, and this is a mutation.');
    return { ...statement, orderBy: undefined };
  },
};

function treeOf({ engine }: QueryState): ParsedQuery {
  if (engine instanceof TreeEngine) return engine.query;
  throw new QueryError('Native SQL cannot be restricted, ordered or paged by key. Write that into the SQL.');
}

function revisable(state: QueryState): Revisable {
  const { statement, parameters } = treeOf(state);
  return { metamodel: state.core.runtime.metamodel, statement, parameters };
}

function revisedEngine(state: QueryState, revisions: readonly Revision[]): TreeEngine {
  const { key, statement, text } = treeOf(state);
  const revised = queryOfStatement(
    state.core.runtime,
    `revised ${key.length} ${key} ${revisions.map((revision) => revision.key).join(' ')}`,
    () => revisions.reduce((before, revision) => revision.apply(before), statement),
    text,
  );
  return new TreeEngine(state.core, revised);
}

function revisionOf(
  state: QueryState,
  reviser: Reviser<never, 'restriction' | 'order'>,
  role: 'restriction' | 'order',
): Revision {
  if (typeof reviser?.[REVISE] === 'function') return reviser[REVISE](revisable(state), role);
  throw new QueryError(
    role === 'order'
      ? 'setOrder() takes values of Order. For text, use Order.parse().'
      : 'addRestriction() takes a Restriction.',
  );
}

export function restrictQuery(state: QueryState, restriction: Reviser<never, 'restriction'>): void {
  const revision = revisionOf(state, restriction, 'restriction');
  state.engine = revisedEngine(state, [revision]);
  for (const [name, value] of revision.values ?? []) state.request.values.set(name, value);
}

export function orderQuery(state: QueryState, orders: readonly Reviser<never, 'order'>[]): void {
  state.engine = revisedEngine(state, [UNORDERED, ...orders.map((order) => revisionOf(state, order, 'order'))]);
}

export async function readKeyedPage(live: QueryState, page: KeyedPaging): Promise<KeyedResultList<unknown, unknown>> {
  if (typeof page?.[READ_PAGE] !== 'function')
    throw new QueryError('getKeyedResultList() takes a keyed page, such as Page.first(20).keyedBy(orders).');
  const state = { ...live, request: { ...live.request, values: new Map(live.request.values) } };
  const { core, request, transform, transformList } = state;
  return page[READ_PAGE]({
    ...revisable(state),
    list(revision, firstResult, maxResults) {
      const engine = revisedEngine(state, [revision]);
      const values = new Map([...request.values, ...(revision.values ?? [])]);
      return core.run(() => engine.list({ ...request, values, firstResult, maxResults }));
    },
    transform(results) {
      const transformed = transform ? results.map((result) => transform(result, request)) : results;
      return transformList ? transformList(transformed) : transformed;
    },
  });
}
