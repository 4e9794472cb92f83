import type { Key } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType } from '@dormouse/core/spi';
import { type CollectionChange, type EntityChange, readStates, type SessionCache } from '@dormouse/session/internal';
import { storeKey } from '../regions/regions.js';
import type { Put } from '../store/cache-store.js';
import { Effects, readOnlyError } from '../writing/effects.js';
import { Invalidations } from '../writing/invalidations.js';
import { CacheReads } from './cache-reads.js';
import { entityEntry, stampOf } from './entries.js';

/** Keeps a transaction's invalidations to itself until the commit, since until then the cached state is the right one. */
export class CacheOfSession extends CacheReads implements SessionCache {
  /** The written entities whose new state goes into the cache with the commit. */
  #staged: Map<EntityType, Set<Key>> | undefined;

  evict(type: EntityType, key: Key): void {
    const { spaces, guard } = this.shared;
    const space = spaces.entities.get(type.root);
    if (space) void guard.settle(space.region, '', [storeKey(spaces.keyOf(space, key, this.core.tenant))]);
  }

  checkChangeable(mapping: CollectionMapping): void {
    if (this.shared.spaces.collections.get(mapping)?.usage === 'read-only') throw readOnlyError(mapping.path);
  }

  beforeWrite(): void {
    if (this.core.transaction) this.written ??= new Invalidations();
  }

  flushed(entities: readonly EntityChange[], collections: readonly CollectionChange[]): void {
    const effects = this.#effects(this.written!);
    const byType = new Map<EntityType, EntityChange[]>();
    for (const change of entities) if (!byType.get(change.type)?.push(change)) byType.set(change.type, [change]);
    for (const [type, changes] of byType) {
      effects.ofEntities(type, changes);
      if (this.shared.spaces.entities.get(type.root)?.usage !== 'transactional') continue;
      const staged = this.#staged?.get(type) ?? new Set<Key>();
      for (const { kind, key } of changes) if (kind !== 'delete') staged.add(key);
      this.#staged = (this.#staged ?? new Map()).set(type, staged);
    }
    for (const change of collections) effects.ofCollection(change);
  }

  write<T>(tables: ReadonlySet<string> | undefined, statement: () => Promise<T>): Promise<T> {
    this.beforeWrite();
    const invalidations = this.written ?? new Invalidations();
    this.#effects(invalidations).ofTables(tables);
    return this.written || invalidations.regions.size === 0
      ? statement()
      : this.shared.guard.around(invalidations, statement);
  }

  async commit(commit: () => Promise<void>): Promise<void> {
    const { written } = this;
    await (written?.regions.size
      ? this.shared.guard.around(written, commit, this.#staged && (() => this.#replacements()))
      : commit());
    this.rolledBack();
  }

  rolledBack(): void {
    this.written = undefined;
    this.#staged = undefined;
  }

  /** The rows are read again, since the database may have added to what the session wrote. */
  async #replacements(): Promise<Map<string, Put>> {
    const { spaces } = this.shared;
    const { tenant, view } = this.core;
    const puts = new Map<string, Put>();
    for (const [type, keys] of this.#staged!) {
      const space = spaces.entities.get(type.root)!;
      const ticket = this.tickets.get(space.region);
      if (
        !ticket ||
        keys.size === 0 ||
        this.isFiltered(space, { view, mode: 'normal' }) ||
        this.core.cacheMode === 'ignore' ||
        this.core.cacheMode === 'get'
      )
        continue;
      const entries = (await readStates(this.core, type, [...keys])).map((entity) => ({
        ...storeKey(spaces.keyOf(space, entity.key, tenant)),
        value: entityEntry(space, stampOf(space, entity.key, tenant), entity),
      }));
      puts.set(space.region, { ticket, entries: [...(puts.get(space.region)?.entries ?? []), ...entries] });
    }
    return puts;
  }

  #effects(into: Invalidations): Effects {
    return new Effects(this.shared.spaces, into, this.core.tenant, this.shared.queries);
  }
}
