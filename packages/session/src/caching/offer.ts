import { type Key, keyOfValues } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { Gathering } from '../collections/gather.js';
import type { SessionCore } from '../context/session-core.js';
import type { Load } from '../loading/load.js';
import { loadColumns } from '../loading/load-entities.js';
import { columnValues } from '../persister/assumed-state.js';
import type { CacheAccess, EntityState } from './session-cache.js';

export function accessOf({ core, view, options }: Load): CacheAccess {
  const mode = core.cacheModeFor(options);
  if (!options.refreshing) return { view, mode };
  return { view, mode: mode === 'get' || mode === 'ignore' ? 'ignore' : 'refresh' };
}

/**
 * Reads the rows of the session's last statement, and offers the cache the entities that they brought. `gatherings` gives
 * the collections that they made whole.
 */
export async function readAndOffer<T>(
  load: Load,
  read: () => T,
  gatherings: () => Iterable<Gathering> = () => [],
): Promise<T> {
  const { core } = load;
  const entities: EntityState[] = [];
  load.fresh = entities;
  let result: T;
  try {
    result = read();
  } finally {
    load.fresh = undefined;
  }
  const collections = [...gatherings()].flatMap(({ mapping, owner, rows }) => {
    const key = mapping.cache ? keyOfValues(columnValues(core, owner, mapping.ownerColumns)) : undefined;
    return key === undefined ? [] : { mapping, key, rows };
  });
  await core.cache!.put(entities, collections, accessOf(load));
  return result;
}

/** What the rows of instances of exactly `type` hold now, without their lazy columns. */
export async function readStates(core: SessionCore, type: EntityType, keys: readonly Key[]): Promise<EntityState[]> {
  const columns = type.columns.filter((column) => !column.lazy);
  const rows = await loadColumns(core, type, keys, columns, true);
  return [...rows].map(([key, row]) => ({
    type,
    key,
    state: type.columns.map((column) => row[columns.indexOf(column)]),
  }));
}
