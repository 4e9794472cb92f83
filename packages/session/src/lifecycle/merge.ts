import { SessionError } from '@dormouse/core';
import { build, describeEntity, isUnchanged, type Key, readAttribute } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { initialize } from '../loading/fetch.js';
import { loading } from '../loading/load.js';
import { loadByKeys } from '../loading/load-by-keys.js';
import { columnValues } from '../persister/assumed-state.js';
import { groupBy } from '../writing/write-rows.js';
import { cascadeFrom } from './cascade.js';
import { Copier, isTouched } from './merge-copy.js';
import { addNew } from './persist.js';
import type { Outsider } from './reattach.js';
import { savedState } from './saved-state.js';
import { staleError } from './stale.js';

/** Copies an entity, and all that it cascades to, onto the managed instances. Those without a row get new ones. */
export function merge(core: SessionCore, entity: object, named: EntityType | undefined): Promise<object> {
  return core.run(async () => {
    const sources: Outsider[] = [];
    cascadeFrom([[entity, named]], 'merge', (each, expected) => {
      const entry = core.context.entryOf(each);
      if (entry?.status === 'removed')
        throw new SessionError(`${entry} is removed, so it cannot be merged. Persist it to take the removal back.`);
      const type = entry?.type ?? core.requireType(each, expected);
      sources.push({ type, entity: each });
      return core.runtime.persister(type);
    });
    if (core.events.on.merge) for (const source of sources) await emit(core, 'merge', source);

    const copies = await findCopies(core, sources);
    const created = sources.filter((source) => !copies.has(source.entity));
    const copier = new Copier(core, copies);
    for (const source of created)
      copies.set(
        source.entity,
        build(
          source.type,
          source.type.attributes.map((attribute) => copier.plainValue(attribute, source.entity)),
        ),
      );

    // All that the copying needs is loaded first, so that it happens at once or not at all.
    const collections = sources.flatMap(({ type, entity: source }) =>
      type.collections
        .filter((attribute) => isTouched(readAttribute(attribute, source)))
        .map((attribute) => readAttribute(attribute, copies.get(source)!)),
    );
    await loading(core, { readOnly: false }, (load) => initialize(load, collections));
    for (const [type, keys] of copier.keysNeeded(sources)) await loadByKeys(core, type, [...keys]);
    const isNew = new Set(created);
    for (const source of sources) copier.copy(source, isNew.has(source));
    for (const { type, entity: source } of created) addNew(core, type, copies.get(source)!);
    return copies.get(entity)!;
  });
}

/** The managed instance for each source that has a row. */
async function findCopies(core: SessionCore, sources: readonly Outsider[]): Promise<Map<object, object>> {
  const { context } = core;
  const copies = new Map<object, object>();
  for (const [root, group] of groupBy(sources, ({ type }) => type.root)) {
    const detached = group.filter(({ entity }) => !context.entryOf(entity) || !copies.set(entity, entity));
    const states = detached.map(({ type, entity }) => savedState(core, type, entity));
    const found = await loadByKeys(
      core,
      root,
      states.map(({ key }) => key),
      undefined,
      { readOnly: false, control: { readOnly: false } },
    );
    const seen = new Map<Key, object>();
    for (const [i, { type, entity }] of detached.entries()) {
      const { key, certain } = states[i]!;
      if (key === undefined) continue;
      const subject = describeEntity(type, key);
      const entry = context.entryOf(found[i]);
      if (seen.has(key)) throw new SessionError(`Two objects stand for ${subject} in what is being merged. Keep one.`);
      seen.set(key, entity);
      if (context.get(root, key)?.status === 'removed')
        throw new SessionError(`${subject} is removed, so it cannot be merged.`);
      if (!entry && certain) throw staleError(core, subject);
      if (!entry) continue;
      if (entry.type !== type)
        throw new SessionError(`${subject} is stored as a ${entry.type.name}, and an entity cannot change its class.`);
      const { version } = type;
      if (
        version &&
        entry.stored &&
        !isUnchanged(version.mapping.type, version.get(entity), columnValues(core, entry, version.mapping.columns)[0])
      )
        throw staleError(core, subject, [entry]);
      copies.set(entity, entry.entity);
    }
  }
  return copies;
}
