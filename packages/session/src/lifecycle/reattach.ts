import { SessionError } from '@dormouse/core';
import {
  describeEntity,
  holderOf,
  isUnchanged,
  type Key,
  keyOfEntity,
  LazyValue,
  Reference,
  readAttribute,
} from '@dormouse/core/internal';
import type { CascadeOperation, EntityType } from '@dormouse/core/spi';
import { isRestricted } from '@dormouse/query/internal';
import { rebindCollection } from '../collections/instances.js';
import { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { loadColumns } from '../loading/load-entities.js';
import { mappingHere } from '../loading/references.js';
import { asksForLock, type LockRequest, lockingOf } from '../locking/locking.js';
import { assumedState, unknownState } from '../persister/assumed-state.js';
import { groupBy } from '../writing/write-rows.js';
import { cascadeFrom, elementsAtHand } from './cascade.js';
import { addNew, checkKeyIsFree, claimForTenant, revive } from './persist.js';
import { savedState } from './saved-state.js';
import { staleError } from './stale.js';

export interface Outsider {
  readonly type: EntityType;
  readonly entity: object;
}

/** The objects that an operation reaches and that the session does not hold. Removed ones that it reaches come back. */
export function outsidersFrom(
  core: SessionCore,
  starts: readonly (readonly [object, EntityType | undefined])[],
  operation: CascadeOperation,
  managed: Entry[] = [],
): Outsider[] {
  const outsiders: Outsider[] = [];
  cascadeFrom(starts, operation, (entity, expected) => {
    const entry = core.context.entryOf(entity);
    const type = entry?.type ?? core.requireType(entity, expected);
    if (!entry) outsiders.push({ type, entity });
    else managed.push(entry);
    if (entry?.status === 'removed' && operation === 'save-update') revive(entry);
    return core.stateless ? undefined : core.runtime.persister(type);
  });
  return outsiders;
}

/** Makes a detached entity managed again. Nothing is known of its row but the id and the version. */
export function attach(core: SessionCore, { type, entity }: Outsider, key: Key): Entry {
  const { context } = core;
  checkKeyIsFree(context, type, key);
  if (context.get(type, key) || context.isRemovedByKey(type, key))
    throw new SessionError(`${describeEntity(type, key)} is removed, so another object cannot be reattached for it.`);
  claimForTenant(core, type, entity);
  const entry = new Entry(context, core.runtime.persister(type), key, undefined, true);
  entry.entity = entity;
  entry.state = unknownState(entry);
  for (const attribute of type.collections) {
    rebindCollection(entry, attribute);
    if (attribute.mapping.orphanRemoval)
      entry.noteGained(attribute.mapping, [...elementsAtHand(readAttribute(attribute, entity))]);
  }
  // Lazy state that belongs to the old session is given to this one.
  for (const attribute of [...type.references, ...entry.persister.basics]) {
    const holder = holderOf(attribute, entity);
    const value = holder && attribute.get(holder);
    const { mapping } = attribute;
    if (value instanceof Reference && !value.isLoaded)
      attribute.set(holder!, new Reference(entry, mappingHere(core, value), value.key));
    // As with a collection, a lazy value that is missing was never loaded.
    const unread = value === undefined || (value instanceof LazyValue && !value.isLoaded);
    if (holder && unread && mapping.kind === 'basic' && mapping.column.lazy)
      attribute.set(holder, new LazyValue(entry, mapping));
  }
  context.add(entry);
  return entry;
}

/** A blind update would miss a restriction, or could not check what optimistic locking checks. */
function mustRead(core: SessionCore, type: EntityType): boolean {
  const comparesValues =
    type.optimisticLock === 'all' ||
    type.optimisticLock === 'dirty' ||
    type.version?.mapping.column.type.kind === 'timestamp';
  const guarded =
    type.naturalId.some(({ naturalId }) => naturalId === 'immutable') ||
    type.references.some(({ mapping }) => mapping.orphanRemoval);
  return (
    comparesValues ||
    guarded ||
    !!(type.options.selectBeforeUpdate ?? type.root.options.selectBeforeUpdate) ||
    isRestricted(core.view, type)
  );
}

/** Attaches entities that have rows. With `'unchanged'` they are taken to match those rows; with `'changed'` they are written. */
export async function attachAll(
  core: SessionCore,
  outsiders: readonly Outsider[],
  assume: 'changed' | 'unchanged',
): Promise<Entry[]> {
  const entries: Entry[] = [];
  try {
    for (const outsider of outsiders) {
      const key = keyOfEntity(outsider.type, outsider.entity);
      if (key === undefined)
        throw new SessionError(
          `This ${outsider.type.name} has no id, so it is new and cannot be reattached. Persist it.`,
        );
      if (core.events.on.reattach) await emit(core, 'reattach', outsider);
      entries.push(attach(core, outsider, key));
    }
    for (const [type, group] of groupBy(entries, (entry) => entry.type)) {
      if (mustRead(core, type)) await readStates(core, type, group);
      else if (assume === 'unchanged') for (const entry of group) entry.state = assumedState(core, entry);
    }
    return entries;
  } catch (error) {
    for (const entry of entries) core.context.evict(entry);
    throw error;
  }
}

async function readStates(core: SessionCore, type: EntityType, entries: readonly Entry[]): Promise<void> {
  const columns = type.columns.filter((column) => !column.lazy);
  const rows = await loadColumns(
    core,
    type,
    entries.map(({ key }) => key!),
    columns,
    true,
  );
  for (const entry of entries) {
    const row = rows.get(entry.key!);
    const { version } = type;
    if (
      !row ||
      (version &&
        !isUnchanged(version.mapping.type, version.get(entry.entity), row[columns.indexOf(version.mapping.column)]))
    )
      throw staleError(core, String(entry), [entry]);
    for (const [i, { slot }] of columns.entries()) if (slot >= type.id.columns.length) entry.state![slot] = row[i];
  }
}

/** Tells the outsiders that have rows from those that do not, asking the database where they do not say. */
export async function splitBySaved(
  core: SessionCore,
  outsiders: readonly Outsider[],
): Promise<{ saved: Outsider[]; unsaved: Outsider[] }> {
  const states = new Map(outsiders.map((outsider) => [outsider, savedState(core, outsider.type, outsider.entity)]));
  const absent = new Set<Outsider>();
  for (const [root, group] of groupBy(
    outsiders.filter((outsider) => !states.get(outsider)!.certain),
    ({ type }) => type.root,
  )) {
    const found = await loadColumns(
      core,
      root,
      group.map((outsider) => states.get(outsider)!.key!),
      [],
    );
    for (const outsider of group) if (!found.has(states.get(outsider)!.key!)) absent.add(outsider);
  }
  const isNew = (outsider: Outsider): boolean => absent.has(outsider) || states.get(outsider)!.key === undefined;
  return { saved: outsiders.filter((outsider) => !isNew(outsider)), unsaved: outsiders.filter(isNew) };
}

/** `first` says what the first entity is, where the caller knows. The others are saved or updated as each needs. */
export async function saveOrUpdateAll(
  core: SessionCore,
  starts: readonly (readonly [object, EntityType | undefined])[],
  first?: 'saved',
): Promise<void> {
  const outsiders = outsidersFrom(core, starts, 'save-update');
  const known = first && outsiders[0]?.entity === starts[0]![0] ? outsiders.splice(0, 1) : [];
  const { saved, unsaved } = await splitBySaved(core, outsiders);
  await attachAll(core, [...known, ...saved], 'changed');
  for (const { type, entity } of unsaved) addNew(core, type, entity);
}

export function lock(
  core: SessionCore,
  entity: object,
  type: EntityType | undefined,
  request: LockRequest,
): Promise<void> {
  return core.run(async () => {
    const locking = asksForLock(request) ? lockingOf(core) : undefined;
    const entries: Entry[] = [];
    const outsiders = outsidersFrom(core, [[entity, type]], 'lock', entries);
    const detached = outsiders.filter(
      (outsider) => outsider.entity === entity || savedState(core, outsider.type, outsider.entity).key !== undefined,
    );
    const attached = await attachAll(core, detached, 'unchanged');
    if (!locking) return;
    const reached = [...entries, ...attached];
    const named = reached.filter((entry) => entry.entity === entity);
    await locking.lock(core, named, request, { cascaded: reached.filter((entry) => entry.entity !== entity) });
  });
}
