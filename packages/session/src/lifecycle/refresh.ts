import { EntityNotFoundError } from '@dormouse/core';
import type { Key } from '@dormouse/core/internal';
import { trackedCollection } from '../collections/instances.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { initialize } from '../loading/fetch.js';
import { loading } from '../loading/load.js';
import { loadLocked } from '../loading/load-by-keys.js';
import { loadEntities } from '../loading/load-entities.js';
import { asksForLock, type LockRequest } from '../locking/locking.js';
import { groupBy } from '../writing/write-rows.js';
import { cascadeFrom } from './cascade.js';

export function refresh(core: SessionCore, entity: unknown, lock: LockRequest | undefined): Promise<void> {
  return core.run(async () => {
    const root = core.requireEntry(entity, 'refresh');
    if (!root.stored) throw new EntityNotFoundError(`${root} has no row yet, so it cannot be refreshed. Flush first.`);
    const reached: Entry[] = [];
    cascadeFrom([[root.entity, undefined]], 'refresh', (each) => {
      const entry = core.context.entryOf(each);
      return entry?.stored && reached.push(entry) ? entry.persister : undefined;
    });
    const entries: Entry[] = [];
    for (const entry of reached)
      if (!core.events.on.refresh || (await emit(core, 'refresh', entry))) entries.push(entry);
    // The lock is for the entity that is named, and does not go along with the refresh.
    const locked = asksForLock(lock) && entries[0] === root;
    if (locked) await reread(core, [root], lock);
    await reread(core, locked ? entries.slice(1) : entries);
    if (entries[0] === root && root.status === 'detached')
      throw new EntityNotFoundError(`${root} cannot be refreshed, because its row is gone.`);
  });
}

/** Overwrites entities with their rows. One whose row is gone is detached. Collections that were loaded are loaded again. */
export async function reread(core: SessionCore, entries: readonly Entry[], lock?: LockRequest): Promise<void> {
  const refreshing = new Set(entries);
  const wasLoaded = entries.flatMap((entry) =>
    entry.type.collections
      .filter((attribute) => attribute.mapping.cascade.has('refresh') && trackedCollection(entry, attribute)?.isLoaded)
      .map((attribute) => [entry, attribute] as const),
  );
  const options = { refreshing, control: { readOnly: false } };
  for (const [type, group] of groupBy(entries, (entry) => entry.type.root)) {
    const keys = group.filter((entry) => refreshing.has(entry)).map(({ key }) => key as Key);
    await (asksForLock(lock)
      ? loadLocked(core, type, keys, undefined, options, lock)
      : loading(core, options, (load) => loadEntities(load, type, keys)));
  }
  for (const entry of refreshing) core.context.evict(entry);
  const collections = wasLoaded.flatMap(
    ([entry, attribute]) => (entry.status !== 'detached' && trackedCollection(entry, attribute)) || [],
  );
  if (collections.length > 0) await loading(core, {}, (load) => initialize(load, collections));
}
