import { SessionError } from '@dormouse/core';
import {
  describeEntity,
  holderOf,
  type Key,
  keyOfEntity,
  PersistentCollection,
  stateOf,
  toColumnValue,
} from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import { checkReleased, trackedCollection } from '../collections/instances.js';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { checkChoice } from '../factory/check-options.js';
import { loadColumns } from '../loading/load-entities.js';
import { groupBy } from '../writing/write-rows.js';
import { addNew } from './persist.js';
import { attach, type Outsider, outsidersFrom } from './reattach.js';

/** What to do where the row exists: leave it, overwrite it, fail, or keep whichever has the later version. */
export type ReplicationMode = 'ignore' | 'overwrite' | 'exception' | 'latest-version';

/** Writes entities under the ids and versions that they have, as when copying them from another database. */
export function replicate(
  core: SessionCore,
  entity: object,
  named: EntityType | undefined,
  mode: ReplicationMode,
): Promise<void> {
  return core.run(async () => {
    checkChoice('mode', mode ?? 'undefined', ['ignore', 'overwrite', 'exception', 'latest-version']);
    const steps: (() => void)[] = [];
    for (const [type, group] of groupBy(
      outsidersFrom(core, [[entity, named]], 'replicate'),
      (outsider) => outsider.type,
    )) {
      const keys = group.map((outsider) => keyOfEntity(type, outsider.entity));
      if (keys.includes(undefined))
        throw new SessionError(`A ${type.name} without an id cannot be replicated. Persist it.`);
      const version = type.version?.mapping;
      const rows = await loadColumns(core, type, keys as never[], version ? [version.column] : [], true);
      for (const [i, outsider] of group.entries()) {
        const key = keys[i]!;
        const row = rows.get(key);
        if (row && mode === 'exception')
          throw new SessionError(
            `${describeEntity(type, key)} already exists, and the replication mode is 'exception'.`,
          );
        const own = version && toColumnValue(version.type, type.version!.get(outsider.entity), version.path);
        if (
          row &&
          (mode === 'ignore' || (mode === 'latest-version' && version && (own as number) < (row[0] as number)))
        )
          continue;
        if (core.events.on.reattach) await emit(core, 'reattach', outsider);
        steps.push(() => (row ? overwrite(core, outsider, key, row) : insert(core, outsider)));
      }
    }
    for (const step of steps) step();
  });
}

function insert(core: SessionCore, { type, entity }: Outsider): void {
  // What was never loaded from the source is copied as empty.
  for (const attribute of type.collections) {
    const holder = holderOf(attribute, entity);
    const collection = holder && attribute.get(holder);
    if (!(collection instanceof PersistentCollection)) continue;
    checkReleased(collection);
    if (!collection.isLoaded) attribute.set(holder!, undefined);
  }
  const entry = addNew(core, type, entity, true);
  if (entry) entry.extra.keepVersion = true;
}

function overwrite(core: SessionCore, outsider: Outsider, key: Key, [storedVersion]: readonly unknown[]): void {
  const entry = attach(core, outsider, key);
  const { version, collections } = outsider.type;
  entry.extra.keepVersion = true;
  if (version) entry.state![version.mapping.column.slot] = storedVersion;
  // Their snapshots describe the source's rows.
  for (const attribute of collections) {
    const collection = trackedCollection(entry, attribute);
    if (collection?.isLoaded) Object.assign(stateOf(collection), { snapshot: undefined, dirty: true });
  }
}
