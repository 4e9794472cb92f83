import type { Key } from '@dormouse/core/internal';
import type { CollectionMapping, Column, EntityType } from '@dormouse/core/spi';
import type { ResultColumn } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import type { View } from '../context/view.js';
import type { Rows } from '../execution/statement.js';
import type { Runtime } from '../factory/runtime.js';
import type { State } from '../persister/persister.js';
import type { Cache, CacheMode } from './cache.js';

/** Who is reading, and how. */
export interface CacheAccess {
  readonly view: View;
  readonly mode: CacheMode;
}

export interface EntityState {
  readonly type: EntityType;
  readonly key: Key;
  readonly state: State;
}

export interface CollectionRows {
  readonly mapping: CollectionMapping;
  /** The key of the values that the rows refer to their owner by. */
  readonly key: Key;
  readonly rows: readonly State[];
}

export interface Lookup<T> {
  /** For each key, a copy of what the cache has. */
  readonly found: readonly (T | undefined)[];
  /** Lets sessions that missed the same keys look again. Call it once those are loaded and put. */
  readonly done?: (() => void) | undefined;
}

export interface CacheableQuery {
  readonly sql: string;
  readonly params: readonly unknown[];
  readonly columns: readonly ResultColumn[];
  /** The keys of the tables that it reads. Absent where they are not known. */
  readonly tables: ReadonlySet<string> | undefined;
  readonly region: string | undefined;
}

export interface EntityChange {
  readonly kind: 'insert' | 'update' | 'delete';
  readonly type: EntityType;
  readonly key: Key;
  readonly before: State;
  readonly after: State;
  readonly changed: readonly Column[];
}

export interface CollectionChange {
  readonly mapping: CollectionMapping;
  /** The values of the owner's key, if all of its rows were deleted unseen. */
  readonly cleared: readonly unknown[] | undefined;
  /** The rows that went, and those that came. */
  readonly rows: readonly State[];
}

/** One session's use of the second-level cache. Reading never fails: a cache that cannot answer misses. */
export interface SessionCache {
  /** The database is about to take the snapshot that the next rows will come from. */
  beforeSnapshot(): void;
  /** Nothing, where the entity is not cached or the cache must be passed by. */
  findEntities(
    type: EntityType,
    keys: readonly Key[],
    access: CacheAccess,
  ): Lookup<EntityState> | Promise<Lookup<EntityState>> | undefined;
  findCollections(
    mapping: CollectionMapping,
    keys: readonly Key[],
    access: CacheAccess,
  ): Lookup<State[]> | Promise<Lookup<State[]>> | undefined;
  /** Offers what the session's last statement read. */
  put(entities: readonly EntityState[], collections: readonly CollectionRows[], access: CacheAccess): Promise<unknown>;
  /** The id that had this natural id. The caller checks that it still has. */
  findNaturalId(type: EntityType, values: readonly unknown[], access: CacheAccess): Promise<Key | undefined>;
  /** The rows of a query, as column values. `run` asks the database. */
  queryRows(query: CacheableQuery, access: CacheAccess, run: () => Promise<Rows>): Promise<Rows>;
  /** Drops an entity that is known to be out of date, without waiting for the store. */
  evict(type: EntityType, key: Key): void;
  /** Throws if the collection is cached as one that never changes. */
  checkChangeable(mapping: CollectionMapping): void;
  /** From here on, what the transaction reads may not be committed. */
  beforeWrite(): void;
  flushed(entities: readonly EntityChange[], collections: readonly CollectionChange[]): void;
  /** Runs a statement that may change any row of these tables, or of all. */
  write<T>(tables: ReadonlySet<string> | undefined, statement: () => Promise<T>): Promise<T>;
  /** Runs the commit so that no older state outlives it. It fails beforehand if that cannot be made sure. */
  commit(commit: () => Promise<void>): Promise<void>;
  rolledBack(): void;
}

/** What the cache plugin gives a factory. */
export interface FactoryCache {
  readonly front: Cache;
  forSession(core: SessionCore): SessionCache;
  start(): Promise<unknown>;
  close(): Promise<unknown>;
}

export type CreateCache = (runtime: Runtime) => FactoryCache;
