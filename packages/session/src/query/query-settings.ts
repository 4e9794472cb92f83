import { type FlushMode, QueryError, type TypeSpec } from '@dormouse/core';
import { didYouMean, type NamedQueryOptions } from '@dormouse/core/spi';
import { parameterLabel } from '@dormouse/query/internal';
import { CACHE_MODES, type CacheMode } from '../caching/cache.js';
import type { SessionCore } from '../context/session-core.js';
import { checkChoice, checkCount, FLUSH_MODES } from '../factory/check-options.js';
import type { AnyParameters } from './checked-queries.js';
import { declareType } from './declared-types.js';
import type { QueryEngine } from './query-engine.js';
import type { QueryState } from './query-state.js';

export let stateOfQuery: <Params>(query: QuerySettings<Params>) => QueryState;

/** The parameters and settings that all queries have. Setters change the query and return it. */
export abstract class QuerySettings<Params = AnyParameters> {
  readonly #state: QueryState;

  static {
    stateOfQuery = (query) => query.#state;
  }

  /** @internal */
  constructor(core: SessionCore, engine: QueryEngine, values?: ReadonlyMap<string, unknown>) {
    this.#state = { core, engine, request: { values: new Map() }, transform: undefined, transformList: undefined };
    for (const [name, value] of values ?? []) {
      if (name.startsWith('$') && !engine.parameters.includes(name))
        throw new QueryError('An interpolation is within quotes or a comment. It is bound, so leave the quotes out.');
      this.#bind(name, value);
    }
  }

  /** Binds `:name`, or `?1` by its number. An array binds a list. `type` is for where the query does not reveal it. */
  setParameter(name: keyof Params, value: unknown, type: TypeSpec | undefined): this;
  setParameter<K extends keyof Params>(name: K, value: Params[K]): this;
  setParameter(name: keyof Params, value: unknown, type?: TypeSpec): this {
    return this.#bind(String(name), value, type);
  }

  #bind(key: string, value: unknown, type?: TypeSpec): this {
    const { core, engine, request } = this.#state;
    if (!engine.parameters.includes(key))
      throw new QueryError(`The query has no parameter ${parameterLabel(key)}.${didYouMean(key, engine.parameters)}`);
    if (value === undefined)
      throw new QueryError(`The parameter ${parameterLabel(key)} is undefined. Bind null to mean no value.`);
    if (type !== undefined) declareType(core, request, key, type);
    request.values.set(key, value);
    return this;
  }

  setParameters(values: Partial<Params>): this {
    for (const [name, value] of Object.entries(values)) this.#bind(name, value);
    return this;
  }

  /** Binds each parameter that the object has a property for, and ignores its other properties. */
  setProperties(source: object): this {
    for (const name of this.#state.engine.parameters) if (name in source) this.#bind(name, Reflect.get(source, name));
    return this;
  }

  setFirstResult(position: number): this {
    checkCount('firstResult', position ?? null, 0);
    this.#state.request.firstResult = position;
    return this;
  }

  setMaxResults(count: number): this {
    checkCount('maxResults', count ?? null, 0);
    this.#state.request.maxResults = count;
    return this;
  }

  /** The milliseconds after which the database cancels the query. */
  setTimeout(milliseconds: number): this {
    checkCount('timeout', milliseconds, 0);
    this.#state.request.timeout = milliseconds;
    return this;
  }

  /** When it aborts, the database cancels the query, which rejects with the signal's reason. */
  setSignal(signal: AbortSignal): this {
    this.#state.request.signal = signal;
    return this;
  }

  /** How many rows a stream reads at a time; 1,000 by default. */
  setFetchSize(rows: number): this {
    checkCount('fetchSize', rows, 1);
    this.#state.request.fetchSize = rows;
    return this;
  }

  setFlushMode(mode: FlushMode): this {
    checkChoice('flushMode', mode, FLUSH_MODES);
    this.#state.request.flushMode = mode;
    return this;
  }

  /** Entities that the query brings into the session keep no snapshot. Outside a transaction it may go to a replica. */
  setReadOnly(readOnly = true): this {
    this.#state.request.readOnly = readOnly;
    return this;
  }

  /** Lets the query cache keep the query's rows until one of its tables changes. It has effect with the cache plugin. */
  setCacheable(cacheable = true): this {
    this.#state.request.cacheable = cacheable;
    return this;
  }

  /** The region of the query cache that keeps them; `'queries'` by default. */
  setCacheRegion(region: string): this {
    this.#state.request.cacheRegion = String(region);
    return this;
  }

  /** How this query uses the second-level and query caches, in place of the session's mode. */
  setCacheMode(mode: CacheMode): this {
    checkChoice('cacheMode', mode, CACHE_MODES);
    this.#state.request.cacheMode = mode;
    return this;
  }

  /** Puts a comment before the SQL. */
  setComment(comment: string): this {
    this.#state.request.comment = String(comment);
    return this;
  }

  /**
   * Adds a hint for the database's optimizer, such as `use index (by_name)`. It is SQL, so it must never come from a user.
   */
  addQueryHint(hint: string): this {
    checkHint(hint);
    const { request } = this.#state;
    request.hints = [...(request.hints ?? []), hint.trim()];
    return this;
  }
}

export function checkHint(hint: string): void {
  if (typeof hint !== 'string' || /^\s*$|\/\*|\*\/|--|[;#?\0]/.test(hint))
    throw new QueryError('A hint is text without comment marks, semicolons or parameters.');
}

/** Gives a named query the settings of its definition. */
export function applyNamedOptions(query: QuerySettings, options: NamedQueryOptions): void {
  const { timeout, fetchSize, flushMode, readOnly, comment, hints, cacheable, cacheRegion, cacheMode } = options;
  const { core, request } = stateOfQuery(query);
  Object.assign(request, {
    lock: options.lock,
    timeout,
    fetchSize,
    flushMode,
    readOnly,
    comment,
    hints,
    cacheable,
    cacheRegion,
    cacheMode,
  });
  for (const [name, spec] of Object.entries(options.parameters ?? {})) declareType(core, request, name, spec);
}
