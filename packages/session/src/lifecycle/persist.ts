import { SessionError, ValueError } from '@dormouse/core';
import {
  describeEntity,
  fromColumnValue,
  isPlainOnEagerCycle,
  isUnchanged,
  type Key,
  keyOfEntity,
  makePrintable,
  Reference,
  readAttribute,
  toColumnValue,
} from '@dormouse/core/internal';
import type { BasicMapping, CascadeOperation, EntityType } from '@dormouse/core/spi';
import { adoptCollection } from '../collections/instances.js';
import { Entry } from '../context/entry.js';
import type { PersistenceContext } from '../context/persistence-context.js';
import type { SessionCore } from '../context/session-core.js';
import { emitNow, isObserved } from '../events/emit.js';
import { newUuid } from '../ids/uuids.js';
import { cascadeFrom } from './cascade.js';

export function checkKeyIsFree(context: PersistenceContext, type: EntityType, key: Key): void {
  if (context.get(type, key)?.status !== 'managed') return;
  throw new SessionError(
    `The session already holds another object for ${describeEntity(type, key)}. Change that one, or merge this one onto it.`,
  );
}

/** A new entity takes the session's tenant, and may not name another. */
export function claimForTenant(core: SessionCore, type: EntityType, entity: object): void {
  const { tenant } = type;
  if (!tenant) return;
  const own = core.requireTenant(type);
  const given = tenant.get(entity);
  if (given === null || given === undefined) tenant.set(entity, own);
  else if (!isUnchanged(tenant.mapping.type, given, toColumnValue(tenant.mapping.type, own, tenant.mapping.path))) {
    throw new SessionError(`${tenant.mapping.path} names another tenant than the session's.`);
  }
}

const hasDerivedId = (type: EntityType): boolean =>
  type.foreignKeys.some(({ foreignKey }) => type.id.columns.includes(foreignKey[0]!));

/** Makes an entity managed and due for insert. With `keepId`, it is inserted under the id that it has, generated or not. */
export function addNew(core: SessionCore, type: EntityType, entity: object, keepId = false): Entry | undefined {
  const { context, runtime } = core;
  const { generator, mapping, attributes } = type.id;
  if (type.abstract || !type.tables[0]!.writable)
    throw new SessionError(
      `${type.name} is ${type.abstract ? 'abstract' : 'read from a subselect'}, so it cannot be persisted.`,
    );
  const generated = generator.strategy !== 'assigned' && !keepId;
  const given = generated ? keyOfEntity(type, entity) : undefined;
  if (given !== undefined) {
    throw new SessionError(
      `${describeEntity(type, given)} already has its generated id, so it counts as detached and cannot be persisted. Merge it, refer to it with getReference(), or leave its id unset.`,
    );
  }
  claimForTenant(core, type, entity);
  if (isObserved(core, 'persist', type) && !emitNow(core, 'persist', { type, entity })) return undefined;
  if (generated && generator.strategy === 'uuid')
    attributes[0]!.set(entity, fromColumnValue((mapping as BasicMapping).type, newUuid(generator.form), mapping.path));

  const key = generated && generator.strategy !== 'uuid' ? undefined : keyOfEntity(type, entity);
  if (key !== undefined) checkKeyIsFree(context, type, key);
  else if (!generated && !hasDerivedId(type))
    throw new ValueError(`${mapping.path} is not set. Assign the id before persist(), or map it with a generator.`);
  const entry = new Entry(context, runtime.persister(type), key, undefined, false);
  entry.entity = entity;
  noteAssociations(entry);
  if (entry.persister.needsName) runtime.knownTypes.set(entity, type);
  if (!type.class && isPlainOnEagerCycle(type)) makePrintable(entity);
  context.add(entry);
  context.added.push(entry);
  return entry;
}

/** Adopts a new entity's collections. What it loses between now and its insert is an orphan too, so that is noted. */
function noteAssociations(entry: Entry): void {
  for (const attribute of entry.type.collections) {
    const state = adoptCollection(entry, attribute);
    if (attribute.mapping.orphanRemoval && state?.contents)
      entry.noteGained(attribute.mapping, state.contents.elements());
  }
  for (const attribute of entry.type.references) {
    const { mapping } = attribute;
    if (!mapping.orphanRemoval || mapping.kind !== 'to-one') continue;
    const value = readAttribute(attribute, entry.entity);
    const target = value instanceof Reference ? value.target : value;
    if (target) entry.noteGained(mapping, [target]);
  }
}

/** Takes back the removal of an entity whose row is still there. */
export function revive(entry: Entry): void {
  if (entry.key !== undefined) checkKeyIsFree(entry.context, entry.type, entry.key);
  entry.status = 'managed';
  entry.context.add(entry);
}

/** Persists entities and all that it cascades to. If one is refused, none is left in the session. */
export function persistAll(
  core: SessionCore,
  starts: Iterable<readonly [object, EntityType | undefined]>,
  operation: CascadeOperation = 'persist',
): void {
  const { context } = core;
  const before = context.added.length;
  try {
    cascadeFrom(starts, operation, (entity, expected) => {
      const entry = context.entryOf(entity) ?? addNew(core, core.requireType(entity, expected), entity);
      const wasRemoved = entry?.status === 'removed';
      if (wasRemoved) revive(entry);
      // What hangs on an entity that was managed before is reached by the flush.
      return entry && !core.stateless && (wasRemoved || entry === context.added.at(-1) || !expected)
        ? entry.persister
        : undefined;
    });
  } catch (error) {
    for (const entry of context.added.splice(before)) forgetNew(entry);
    throw error;
  }
}

/** Lets go of an entity that never got its row. It can be persisted again. */
export function forgetNew(entry: Entry): void {
  entry.context.evict(entry);
  const { generator, attributes } = entry.type.id;
  if (generator.strategy !== 'assigned' && entry.key !== undefined && !entry.extras?.keepVersion)
    attributes[0]!.set(entry.entity, undefined);
}
