import type { FlushMode } from '@dormouse/core';
import type { MetamodelOptions } from '@dormouse/core/internal';
import type { Class } from '@dormouse/core/spi';
import type { DatabaseSource, FunctionDefinition } from '@dormouse/sql/spi';
import type { CacheMode } from '../caching/cache.js';
import type { Listeners } from '../events/event-types.js';
import type { Interceptor } from '../events/interceptor.js';
import type { CurrentSessionContext } from '../transaction/current-session.js';
import type { Plugin } from './plugin.js';
import type { Tenancy, Tenant } from './routing.js';
import type { MonitorOptions } from './statistics.js';

export interface SessionOptions {
  /** `'auto'` by default. */
  readonly flushMode?: FlushMode | undefined;
  /** Entities are loaded without a snapshot, and changes to them are not written. Reads may go to a replica. */
  readonly readOnly?: boolean | undefined;
  readonly tenant?: Tenant | undefined;
  /** How the second-level cache is used; `'normal'` by default. */
  readonly cacheMode?: CacheMode | undefined;
  /** Replaces the factory's. */
  readonly interceptor?: Interceptor | undefined;
  /** By default a connection goes back after each transaction, and outside one after each call. */
  readonly connectionRelease?: 'after-transaction' | 'on-close' | undefined;
  /** Cancels the running statement, and fails all later ones. */
  readonly signal?: AbortSignal | undefined;
}

export interface SessionFactoryOptions
  extends MetamodelOptions,
    MonitorOptions,
    Pick<SessionOptions, 'flushMode' | 'interceptor' | 'connectionRelease'> {
  /** The database, such as `postgres(url)`. */
  readonly dialect: DatabaseSource;
  readonly plugins?: readonly Plugin[] | undefined;
  /** Databases that read-only work takes turns on. */
  readonly replicas?: readonly DatabaseSource[] | undefined;
  readonly tenancy?: Tenancy | undefined;
  /** Gives the tenant of a session that is opened without one. */
  readonly currentTenant?: (() => Tenant | undefined) | undefined;
  /** Where `getCurrentSession` looks; an `AsyncLocalStorage` by default. */
  readonly currentSessionContext?: CurrentSessionContext | undefined;
  readonly listeners?: Listeners | readonly Listeners[] | undefined;
  /** Functions of the database that queries may call, by their names in queries. */
  readonly functions?: Readonly<Record<string, FunctionDefinition>> | undefined;
  /** The classes that `select new` may name: a list, or an object by the names to use. */
  readonly resultClasses?: readonly Class[] | Readonly<Record<string, Class>> | undefined;
  /** How many to-one associations deep one statement joins; 3 by default. Deeper ones take further statements. */
  readonly maxFetchDepth?: number | undefined;
  /** How many entities' lazy attribute one statement loads by default; 1,000 unless set. */
  readonly batchSize?: number | undefined;
  /** How many queries are kept parsed and planned; 2,048 by default. Fewer are kept if they are large. */
  readonly planCacheSize?: number | undefined;
  /** `false` keeps Dormouse from calling `new Function`. It also does without where the runtime forbids that. */
  readonly generateCode?: boolean | undefined;
}

export const FACTORY_OPTIONS: readonly (keyof SessionFactoryOptions)[] = [
  'batchSize',
  'connectionRelease',
  'converters',
  'currentSessionContext',
  'currentTenant',
  'dialect',
  'entities',
  'entityGraphs',
  'fetchProfiles',
  'filters',
  'flushMode',
  'functions',
  'generateCode',
  'interceptor',
  'listeners',
  'maxFetchDepth',
  'namedQueries',
  'namedStoredProcedures',
  'naming',
  'onSlowQuery',
  'onStatement',
  'planCacheSize',
  'plugins',
  'replicas',
  'resultClasses',
  'resultSetMappings',
  'slowQueryMs',
  'tenancy',
];
