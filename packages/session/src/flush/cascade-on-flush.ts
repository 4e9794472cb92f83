import type { EntityType } from '@dormouse/core/spi';
import { dropRemovedElements } from '../collections/removed-elements.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { cascade } from '../lifecycle/cascade.js';
import { persistAll } from '../lifecycle/persist.js';

/** Persists what managed entities have come to refer to. Gives what `save-update` reaches, which may need the database. */
export function cascadeOnFlush(core: SessionCore, entries: readonly Entry[]): [object, EntityType | undefined][] {
  dropRemovedElements(core.context);
  if (entries.length === 0) return [];
  const toPersist: [object, EntityType | undefined][] = [];
  const toSave: [object, EntityType | undefined][] = [];
  const collect =
    (into: typeof toPersist) =>
    (target: object, expected: EntityType | undefined): void => {
      if (core.context.entryOf(target)?.status !== 'managed') into.push([target, expected]);
    };
  const [persist, save] = [collect(toPersist), collect(toSave)];
  for (const { persister, entity } of entries) cascade(persister, entity, 'persist', persist);
  if (toPersist.length > 0) persistAll(core, toPersist);
  for (const { persister, entity } of entries)
    if (persister.savesWithoutPersisting) cascade(persister, entity, 'save-update', save);
  return toSave;
}

export const cascadesOnFlush = ({ runtime }: SessionCore, type: EntityType): boolean =>
  runtime.persister(type).cascading('persist').length + runtime.persister(type).cascading('save-update').length > 0;
