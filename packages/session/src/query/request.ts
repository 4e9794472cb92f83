import { type FlushMode, QueryError } from '@dormouse/core';
import type { BasicType } from '@dormouse/core/spi';
import { type Arguments, type PlanOptions, parameterLabel, signatureOfValue } from '@dormouse/query/internal';
import { annotate } from '@dormouse/sql/internal';
import type { CacheMode } from '../caching/cache.js';
import type { SessionCore } from '../context/session-core.js';
import { type View, withProfile } from '../context/view.js';
import { limitsOf } from '../execution/interruption.js';
import type { Control } from '../execution/link.js';
import type { Statement } from '../execution/statement.js';
import type { LoadOptions } from '../loading/load.js';
import type { LockRequest } from '../locking/locking.js';
import type { ParsedQuery } from './parsed-query.js';

/** All that is said about one run of a query. */
export interface QueryRequest {
  values: ReadonlyMap<string, unknown>;
  /** Parameters that were given a type, with a name for each type. */
  types?: ReadonlyMap<string, { readonly type: BasicType; readonly id: number }> | undefined;
  /** The key of the collection that the query is over. */
  keys?: (() => Arguments['keys']) | undefined;
  firstResult?: number | undefined;
  maxResults?: number | undefined;
  /** An entity that comes in several rows is listed for each. */
  everyRow?: boolean | undefined;
  fetch?: readonly string[] | undefined;
  /** The fetch profiles that are enabled or disabled for this query alone. */
  profiles?: Readonly<Record<string, boolean>> | undefined;
  readOnly?: boolean | undefined;
  lock?: LockRequest | undefined;
  flushMode?: FlushMode | undefined;
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  fetchSize?: number | undefined;
  comment?: string | undefined;
  cacheable?: boolean | undefined;
  cacheRegion?: string | undefined;
  cacheMode?: CacheMode | undefined;
  hints?: readonly string[] | undefined;
}

export function viewFor({ runtime, view }: SessionCore, { profiles }: QueryRequest): View {
  return profiles
    ? Object.entries(profiles).reduce((before, [name, enabled]) => withProfile(runtime, before, name, enabled), view)
    : view;
}

/** The plan of a query for a request. `variant` names what else it depends on. */
export function planFor<T>(
  core: SessionCore,
  query: ParsedQuery,
  request: QueryRequest,
  variant: string,
  make: (options: PlanOptions) => T,
): T {
  const { values, types } = request;
  const view = viewFor(core, request);
  let key = `${query.number} ${variant} ${view.signature}`;
  for (const name of query.parameters) {
    if (!values.has(name))
      throw new QueryError(`The parameter ${parameterLabel(name)} has no value. Bind it with setParameter().`);
    key += ` ${signatureOfValue(values.get(name))}${types?.get(name)?.id ?? ''}`;
  }
  const { statistics, plans } = core.runtime;
  const known = plans.get<T>(key);
  if (known) {
    statistics.planCacheHits++;
    return known;
  }
  statistics.planCacheMisses++;
  const parameterTypes = types && new Map([...types].map(([name, { type }]) => [name, type]));
  return plans.add(key, () =>
    make({ filters: view.filters, profiles: view.profiles, text: query.text, values, parameterTypes }),
  );
}

export function argumentsOf(core: SessionCore, { values, keys, firstResult, maxResults }: QueryRequest): Arguments {
  return { context: core, values, keys: keys?.(), firstResult, maxResults };
}

export function controlOf(request: Pick<QueryRequest, 'timeout' | 'signal' | 'readOnly'>): Control | undefined {
  const limits = limitsOf(request);
  return limits || request.readOnly !== undefined ? { limits, readOnly: request.readOnly } : undefined;
}

/** How the entities of a query's rows are loaded. */
export function loadOptionsOf(core: SessionCore, request: QueryRequest): LoadOptions {
  const { readOnly, cacheMode } = request;
  return { readOnly, cacheMode, view: viewFor(core, request), control: controlOf(request), mappedJoins: false };
}

/** The statement with the request's comment and hints. */
export function annotated({ runtime }: SessionCore, statement: Statement, request: QueryRequest): Statement {
  const { dialect } = runtime;
  const { comment, hints } = request;
  const placed = statement.hinted && hints?.filter((hint) => dialect.rewrites!.hints!.takes(hint));
  const sql = placed?.length
    ? annotate(statement.hinted!(placed), { comment, hints: hints!.filter((hint) => !placed.includes(hint)) }, dialect)
    : annotate(statement.sql, request, dialect);
  return sql === statement.sql ? statement : { ...statement, sql };
}
