import { readAttribute } from '@dormouse/core/internal';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { cascade } from '../lifecycle/cascade.js';
import { removeAll } from '../lifecycle/remove.js';
import { initialize } from '../loading/fetch.js';
import { loading } from '../loading/load.js';
import { loadByKeys } from '../loading/load-by-keys.js';
import { groupBy } from '../writing/write-rows.js';

/** Loads the entities that were removed by key, so that they cascade and are ordered as any other. */
export async function removeByKeys(core: SessionCore): Promise<void> {
  const { context } = core;
  for (const [type, group] of groupBy(context.takeRemovedKeys(), (removed) => removed.type)) {
    const keys = group.map(({ key }) => key);
    // A new entity may have taken the id since. It steps aside while the row that it replaces is read.
    const successors = keys.flatMap((key) => context.get(type, key) ?? []).filter((entry) => !entry.stored);
    for (const { key } of successors) context.identityMap(type).delete(key!);
    const found = await loadByKeys(core, type, keys, undefined, { readOnly: false });
    removeAll(
      core,
      found.filter((entity) => entity !== null),
    );
    for (const entry of successors) context.identify(entry, entry.key!);
  }
}

/** Loads and removes what removals cascade to, one level at a time. `expanded` lists those that this was done for. */
export async function expandRemovals(core: SessionCore, expanded: Set<Entry>): Promise<void> {
  const { removed } = core.context;
  for (let done = 0; done < removed.length; ) {
    const level = removed.slice(done).filter((entry) => entry.status === 'removed' && !expanded.has(entry));
    done = removed.length;
    const associations: unknown[] = [];
    for (const entry of level) {
      expanded.add(entry);
      for (const attribute of entry.stored ? entry.persister.cascading('remove') : [])
        associations.push(readAttribute(attribute, entry.entity));
    }
    await loading(core, { readOnly: false }, (load) => initialize(load, associations));
    const targets: object[] = [];
    for (const { persister, entity } of level) cascade(persister, entity, 'remove', (target) => targets.push(target));
    removeAll(core, targets);
  }
}
