import { SessionError } from '@dormouse/core';
import { Reference } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { emitNow, isObserved } from '../events/emit.js';
import { targetOf } from '../loading/references.js';
import { cascadeFrom } from './cascade.js';
import { savedState } from './saved-state.js';

/** Marks managed entities as removed, with those at hand that it cascades to. The flush loads and removes the rest. */
export function removeAll(core: SessionCore, entities: Iterable<object>): void {
  const { context } = core;
  cascadeFrom(
    [...entities].map((entity) => [entity, undefined]),
    'remove',
    (entity, expected) => {
      const entry = context.entryOf(entity);
      if (!entry) removeDetached(core, core.requireType(entity, expected), entity);
      if (entry?.status !== 'managed') return undefined;
      if (isObserved(core, 'remove', entry.type) && !emitNow(core, 'remove', entry)) return undefined;
      if (!entry.type.tables[0]!.writable)
        throw new SessionError(`${entry.type.name} is read from a subselect, so it cannot be removed.`);
      entry.status = 'removed';
      context.removed.push(entry);
      return entry.persister;
    },
  );
}

/** A cascade or an orphan can lead to a detached entity. Its row is removed, if it has one. */
function removeDetached(core: SessionCore, type: EntityType, entity: object): void {
  const { key } = savedState(core, type, entity);
  if (key !== undefined) core.context.removeByKey(type, key);
}

export function remove(core: SessionCore, target: unknown): void {
  core.check();
  if (
    target instanceof Reference &&
    !(target.isLoaded && core.context.entryOf(target.target)) &&
    target.key !== undefined
  ) {
    const type = targetOf(core, target);
    const held = core.context.get(type, target.key);
    if (held) removeAll(core, [held.entity]);
    else core.context.removeByKey(type, target.key);
    return;
  }
  const entity = target instanceof Reference ? target.target : target;
  if (core.context.entryOf(entity)) removeAll(core, [entity as object]);
  else if (savedState(core, core.requireType(entity), entity as object).key !== undefined)
    core.requireEntry(entity, 'remove');
}
