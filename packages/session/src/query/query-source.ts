import type { EntityType, NamedQueryOptions } from '@dormouse/core/spi';
import type { Statement } from '@dormouse/query/internal';
import type { Runtime } from '../factory/runtime.js';
import { type ParsedQuery, queryOfStatement, queryOfText } from './parsed-query.js';

export const QUERY_SOURCE = Symbol.for('dormouse.querySource');

/** A query as text, or as a tree. Trees with equal keys must be equal, since they share their plans. */
export type DescribedQuery = ({ readonly text: string } | { readonly key: string; statement(): Statement }) & {
  /** The values of parameters that come with the query. */
  readonly values?: ReadonlyMap<string, unknown> | undefined;
  /** Turns each result into what the query gives. */
  readonly transform?: ((result: unknown) => unknown) | undefined;
  /** Paths to load with the selected entity. */
  readonly fetch?: readonly string[] | undefined;
  /** The settings of the named query that it was made from. */
  readonly options?: NamedQueryOptions | undefined;
};

/** For the compiler alone. */
export declare const RESULT: unique symbol;

/** What `createQuery` takes beside a string: the `hql` tag's value, or a criteria query. `T` is the type of a result. */
export interface QuerySource<T = unknown> {
  readonly [RESULT]?: T;
  [QUERY_SOURCE](runtime: Runtime): DescribedQuery;
}

export function describeQuery(runtime: Runtime, source: string | QuerySource): DescribedQuery {
  return typeof source === 'object' && source?.[QUERY_SOURCE]
    ? source[QUERY_SOURCE](runtime)
    : { text: source as string };
}

/** The query, checked against the mapping. `result` is the entity that text selects. */
export function checkedQuery(runtime: Runtime, described: DescribedQuery, result?: EntityType): ParsedQuery {
  return 'text' in described
    ? queryOfText(runtime, described.text, result)
    : queryOfStatement(runtime, `tree ${described.key}`, () => described.statement());
}
