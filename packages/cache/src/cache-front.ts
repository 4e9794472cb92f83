import { ConnectionError, type EntityToken, MappingError, SessionError } from '@dormouse/core';
import { attributeAt, type Key, keyOfId } from '@dormouse/core/internal';
import { didYouMean } from '@dormouse/core/spi';
import type { Cache, CacheKeyOptions } from '@dormouse/session';
import type { Runtime } from '@dormouse/session/internal';
import { storeKey } from './regions/regions.js';
import { QUERY_REGION } from './session/cache-reads.js';
import { stampOfAnyTenant } from './session/entries.js';
import type { Shared } from './session/shared.js';
import type { Space } from './spaces/space.js';
import type { Scope } from './store/cache-store.js';
import { TABLES_REGION } from './writing/invalidations.js';

/** A space, if the mapping has it cached, and how to make a key of an id. */
type Located = readonly [space: Space | undefined, keyOf: (id: unknown) => Key];

export function cacheFront({ metamodel, options: factory }: Runtime, { spaces, regions }: Shared): Cache {
  function entity(token: EntityToken): Located {
    const type = metamodel.entity(token);
    return [spaces.entities.get(type.root), (id) => keyOfId(type, id)];
  }

  function collection(token: EntityToken, attribute: string): Located {
    const type = metamodel.entity(token);
    const { mapping } = attributeAt(type.attributes, attribute) ?? {};
    if (mapping?.kind !== 'collection') {
      throw new MappingError(
        `${type.name} has no collection '${attribute}'.${didYouMean(
          attribute,
          type.collections.map(({ name }) => name),
        )}`,
      );
    }
    const byId = mapping.ownerColumns === type.id.columns;
    return [spaces.collections.get(mapping), (id) => (byId ? keyOfId(type, id) : (id as Key))];
  }

  function keyIn(space: Space, key: Key, options: CacheKeyOptions | undefined): string {
    const tenant = options?.tenant ?? factory.currentTenant?.();
    if (factory.tenancy && tenant === undefined)
      throw new SessionError("This factory keeps tenants apart, so a cache key needs one. Give the option 'tenant'.");
    return spaces.keyOf(space, key, tenant);
  }

  async function contains(
    [space, keyOf]: Located,
    id: unknown,
    options: CacheKeyOptions | undefined,
  ): Promise<boolean> {
    if (!space) return false;
    const key = keyOf(id);
    const [entry] = await regions.get(space.region, [keyIn(space, key, options)]);
    return Array.isArray(entry) && String(entry[0]).startsWith(stampOfAnyTenant(space, key));
  }

  async function invalidate(region: string, scope: Scope): Promise<void> {
    try {
      regions.learn(region, await regions.store.unlock(region, '', scope));
    } catch (cause) {
      throw new ConnectionError(`The cache region '${region}' could not be evicted: ${(cause as Error)?.message}`, {
        cause,
      });
    }
  }

  async function evict([space, keyOf]: Located, id: unknown, options: CacheKeyOptions | undefined): Promise<void> {
    if (space) await invalidate(space.region, id === undefined ? 'all' : [storeKey(keyIn(space, keyOf(id), options))]);
  }

  return {
    contains: async (token, id, options) => contains(entity(token), id, options),
    containsCollection: async (token, attribute, id, options) => contains(collection(token, attribute), id, options),
    evict: async (token, id, options) => evict(entity(token), id, options),
    evictCollection: async (token, attribute, id, options) => evict(collection(token, attribute), id, options),
    evictRegion: (region) => invalidate(region, 'all'),
    async evictAll() {
      await Promise.all(mappedRegions(spaces).map((region) => invalidate(region, 'all')));
    },
    get statistics() {
      const names = new Set([...mappedRegions(spaces), ...regions.counts.keys()]);
      names.delete(TABLES_REGION);
      return Object.fromEntries([...names].map((region) => [region, { ...regions.countsOf(region) }]));
    },
  };
}

/** The regions that are known from the start. Invalidating all tables also voids the results in other query regions. */
export function mappedRegions({ all, naturalIds }: Shared['spaces']): string[] {
  return [...new Set([...all.map(({ region }) => region), ...naturalIds.values(), QUERY_REGION, TABLES_REGION])];
}
