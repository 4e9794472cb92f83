import { MappingError, ValueError } from '@dormouse/core';
import type { FactoryCache, Runtime } from '@dormouse/session/internal';
import { enginePlugin } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import { cacheFront, mappedRegions } from './cache-front.js';
import { Flights } from './regions/flights.js';
import { Regions } from './regions/regions.js';
import { CacheOfSession } from './session/cache-of-session.js';
import type { Shared } from './session/shared.js';
import { Spaces } from './spaces/spaces.js';
import type { CacheStore } from './store/cache-store.js';
import { memoryStore } from './store/memory-store.js';
import { Guard } from './writing/guard.js';

export interface CachePluginOptions {
  /** A `memoryStore()` of the factory's own by default. */
  readonly store?: CacheStore | undefined;
  /** With `false`, `setCacheable` has no effect, and a write tells the store only of cached entities and collections. */
  readonly queryCache?: boolean | undefined;
  /** Told of each failure of the store that was worked around. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/**
 * The second-level cache, for what is mapped with `cache`, and the query cache.
 *
 * @example
 * await createSessionFactory({ dialect, entities, plugins: [cachePlugin()] });
 */
export function cachePlugin(options: CachePluginOptions = {}): Plugin {
  const unknown = Object.keys(options).find((name) => !['store', 'queryCache', 'onError'].includes(name));
  if (unknown) throw new ValueError(`cachePlugin has no option '${unknown}'. It takes store, queryCache and onError.`);
  return enginePlugin({ name: 'cache', cache: (runtime) => createCache(runtime, options) });
}

function createCache(
  runtime: Runtime,
  { store = memoryStore(), queryCache = true, onError = () => {} }: CachePluginOptions,
): FactoryCache {
  const spaces = new Spaces(runtime.metamodel, runtime.options.tenancy !== undefined);
  const unfit = store.transactional ? undefined : spaces.all.find(({ usage }) => usage === 'transactional');
  if (unfit)
    throw new MappingError(
      `${unfit.name}: the cache's store cannot take part in a transaction. Use cache: 'read-write', or memoryStore().`,
    );
  const regions = new Regions(store, onError);
  const shared: Shared = { spaces, regions, flights: new Flights(), guard: new Guard(regions), queries: queryCache };
  // V8 drops the optimized code of a class that has no instance, so one is kept.
  const blank = { blank: new CacheOfSession(shared, undefined as never) };
  return {
    ...blank,
    front: cacheFront(runtime, shared),
    forSession: (core) => new CacheOfSession(shared, core),
    async start() {
      await store.open?.();
      // A put needs a ticket from before its rows were read.
      await Promise.all(mappedRegions(spaces).map((region) => regions.get(region, [])));
    },
    async close() {
      shared.guard.close();
      await store.close?.();
    },
  };
}
