import { PersistentList, PersistentMap, PersistentSet, SessionError, ValueError } from '@dormouse/core';
import {
  belongsTo,
  bindUnloaded,
  type CollectionState,
  describeValue,
  holderOf,
  PersistentCollection,
  peekState,
  readAttribute,
  stateOf,
} from '@dormouse/core/internal';
import type { Attribute, CollectionMapping } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import { EMPTY_SNAPSHOT, writesRows } from './snapshot.js';

export type Collection = PersistentCollection<unknown>;

function baseClass({ semantics }: CollectionMapping): new (elements?: never) => Collection {
  return semantics === 'set' ? PersistentSet : semantics === 'map' ? PersistentMap : PersistentList;
}

export const newCollection = (mapping: CollectionMapping): Collection =>
  new (mapping.collectionType ?? baseClass(mapping))() as Collection;

function keep(entry: Entry, mapping: CollectionMapping, collection: Collection): Collection {
  entry.extra.collections ??= new Map();
  entry.extra.collections.set(mapping, collection);
  return collection;
}

/** The value of a collection attribute of an entity that is being loaded. An array has a list behind it. */
export function unloadedCollection(entry: Entry, mapping: CollectionMapping): unknown {
  const collection = newCollection(mapping);
  bindUnloaded(collection, entry, mapping);
  if (mapping.semantics === 'array' || entry.entity) keep(entry, mapping, collection);
  return mapping.semantics === 'array' ? [] : collection;
}

/** The collection whose rows the session knows of, which the attribute may no longer hold. */
export function trackedCollection(entry: Entry, attribute: Attribute<CollectionMapping>): Collection | undefined {
  const { mapping } = attribute;
  const collection = entry.extras?.collections?.get(mapping) ?? readAttribute(attribute, entry.entity);
  return collection instanceof PersistentCollection && belongsTo(collection, entry, mapping) ? collection : undefined;
}

/** Throws unless a plain array, `Set` or `Map` can stand for the collection. */
export function checkPlainCollection(mapping: CollectionMapping, value: unknown): void {
  const fits = mapping.semantics === 'map' ? value instanceof Map : Array.isArray(value) || value instanceof Set;
  if (!fits)
    throw new ValueError(
      `${mapping.path}: expected ${mapping.semantics === 'array' ? 'an array' : `a ${baseClass(mapping).name}`}, got ${describeValue(value)}.`,
    );
}

function fill({ contents }: CollectionState, mapping: CollectionMapping, value: unknown): void {
  checkPlainCollection(mapping, value);
  contents!.clear();
  if (value instanceof Map) for (const [key, element] of value) contents!.put(key, element);
  else for (const element of value as unknown[]) contents!.put(undefined, element ?? null);
}

/**
 * Brings the session's view of a collection attribute up to date with what it holds now, and gives that collection's
 * state; nothing for one that has not been touched since its owner was loaded.
 */
export function adoptCollection(entry: Entry, attribute: Attribute<CollectionMapping>): CollectionState | undefined {
  const { mapping } = attribute;
  const holder = holderOf(attribute, entry.entity);
  const value = holder && attribute.get(holder);
  const kept = entry.extras?.collections?.get(mapping);
  if (value instanceof PersistentCollection && (kept ?? value) === value && belongsTo(value, entry, mapping))
    return peekState(value);

  const standsIn = kept && (mapping.semantics === 'array' || (!holder && stateOf(kept).contents?.size === 0));
  if (standsIn) {
    const state = stateOf(kept);
    if (state.contents && holder) fill(state, mapping, value ?? []);
    return state;
  }
  const collection =
    value instanceof PersistentCollection && mapping.semantics !== 'array'
      ? (value as Collection)
      : newCollection(mapping);
  const state = stateOf(collection);
  if (collection === value) checkAdoptable(entry, mapping, collection);
  else if (value !== null && value !== undefined) fill(state, mapping, value);
  // An array is new to the session only when its owner is reattached.
  const frozenArray = mapping.immutable && entry.stored && mapping.semantics === 'array';
  if (mapping.immutable && entry.stored && !frozenArray)
    throw new SessionError(`${mapping.path} is immutable, so it cannot be replaced.`);

  const before = kept && peekState(kept);
  state.owner = entry;
  state.mapping = mapping;
  state.dirty = !frozenArray;
  state.snapshot = entry.stored ? before?.snapshot : state.contents && EMPTY_SNAPSHOT;
  if (holder && collection !== value && mapping.semantics !== 'array') attribute.set(holder, collection);
  if (entry.stored || collection !== value) keep(entry, mapping, collection);
  return state;
}

function checkAdoptable(entry: Entry, mapping: CollectionMapping, collection: Collection): void {
  const base = baseClass(mapping);
  if (!(collection instanceof base)) {
    throw new ValueError(
      `${mapping.path}: expected a ${base.name}, got ${describeValue(collection)}. Use that class, or give the mapping the right 'kind'.`,
    );
  }
  const { owner, mapping: role, contents } = stateOf(collection);
  const other = owner as Entry | undefined;
  const stillHeld = other?.type.collections.some(
    (held) => held.mapping === role && readAttribute(held, other.entity) === collection,
  );
  // Another factory has a mapping of its own for the same attribute.
  const isOwn = other?.entity === entry.entity && role!.path === mapping.path;
  if (isOwn && other !== entry) checkReleased(collection);
  if (stillHeld && !isOwn) {
    throw new SessionError(
      `${mapping.path} of ${entry} is the same collection as ${role!.path} of ${other}. A collection has one owner: give each its own, as in new ${base.name}(elements).`,
    );
  }
  if (!contents && !(isOwn && !entry.stored && !writesRows(mapping)))
    throw new SessionError(`${mapping.path} of ${entry} was given a collection that is not loaded. Load it first.`);
}

/** Throws if an open session still watches the collection's owner, and would write what another does to it. */
export function checkReleased(collection: Collection): void {
  const owner = stateOf(collection).owner as Entry | undefined;
  const core = owner?.context.core;
  if (core && !core.closed && owner.status !== 'detached')
    throw new SessionError(`${owner} is managed by another open session. Detach it there first, or merge it.`);
}

/** Leaves a collection's rows to be read when they are needed. */
export function unloadCollection(entry: Entry, attribute: Attribute<CollectionMapping>): void {
  const holder = holderOf(attribute, entry.entity);
  if (holder) attribute.set(holder, unloadedCollection(entry, attribute.mapping));
}

/** Makes a detached entity's collection the new entry's. It keeps what it knows of its rows. */
export function rebindCollection(entry: Entry, attribute: Attribute<CollectionMapping>): void {
  const collection = readAttribute(attribute, entry.entity);
  // JSON leaves out what is not loaded, so a missing collection does not stand for an empty one.
  if (collection === undefined && attribute.mapping.semantics !== 'array') unloadCollection(entry, attribute);
  if (!(collection instanceof PersistentCollection)) return;
  const state = stateOf(collection);
  if (state.owner?.entity !== entry.entity || state.mapping?.path !== attribute.mapping.path) return;
  checkReleased(collection);
  const { key } = state.owner as Entry;
  // Under another id, what it knows is of other rows, and the flush takes it for a replacement.
  if (key !== undefined && key !== entry.key) return;
  state.owner = entry;
  state.mapping = attribute.mapping;
}
