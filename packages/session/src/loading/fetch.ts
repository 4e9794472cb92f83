import {
  flattenAttributes,
  type Key,
  LazyValue,
  PersistentCollection,
  Reference,
  readAttribute,
  referencesIn,
  stateOf,
} from '@dormouse/core/internal';
import type {
  Attribute,
  BasicMapping,
  Class,
  CollectionMapping,
  EmbeddedMapping,
  EntityType,
} from '@dormouse/core/spi';
import { type FetchTree, inProfile, NOTHING, pathWithin } from '@dormouse/query/internal';
import { type Collection, trackedCollection } from '../collections/instances.js';
import type { Entry } from '../context/entry.js';
import type { View } from '../context/view.js';
import { loadLazyValues } from './lazy-values.js';
import type { Load } from './load.js';
import { loadCollections } from './load-collections.js';
import { loadEntities } from './load-entities.js';

/** What is loaded with every instance of an entity, beside its eager to-ones. */
export function implicitFetches(type: EntityType, { profiles }: View, mappedJoins: boolean): FetchTree | undefined {
  let tree: Map<string, FetchTree> | undefined;
  for (const attributes of [type.collections, type.references]) {
    for (const attribute of attributes) {
      const { kind, eager, fetch } = attribute.mapping;
      const wanted = eager
        ? kind === 'collection'
        : (mappedJoins && fetch === 'join') || (profiles.length > 0 && inProfile(profiles, type, attribute));
      if (wanted) tree = (tree ?? new Map()).set(pathWithin(attribute), NOTHING);
    }
  }
  return tree;
}

/** Loads what is not yet loaded along a tree's paths, with one statement for each association and all of its owners. */
export async function fetchPaths(
  load: Load,
  holder: EntityType | EmbeddedMapping,
  tree: FetchTree,
  objects: readonly object[],
): Promise<void> {
  const declared = new Map<Attribute, Class | undefined>();
  for (const member of 'family' in holder ? holder.family : [holder]) {
    for (const attribute of flattenAttributes(member.attributes))
      if (!declared.has(attribute)) declared.set(attribute, member === holder ? undefined : member.class);
  }
  for (const [attribute, subclass] of declared) {
    const below = tree.get(pathWithin(attribute));
    if (!below) continue;
    const { mapping } = attribute;
    const holders = subclass ? objects.filter((object) => object instanceof subclass) : objects;
    const values = holders.map((object) =>
      mapping.kind === 'collection' && mapping.semantics === 'array'
        ? listBehind(load, object, attribute)
        : readAttribute(attribute, object),
    );
    await initialize(load, values, below);
    if (below.size === 0) continue;

    const reached = values.flatMap((value) =>
      value instanceof PersistentCollection
        ? stateOf(value).contents!.elements()
        : value instanceof Reference
          ? (value.target ?? [])
          : (value ?? []),
    );
    const held = mapping.kind === 'collection' ? mapping.element : mapping;
    const targets = [...new Set(reached)].filter((target) => target !== null) as object[];
    if (held.kind === 'embedded') await fetchPaths(load, held, below, targets);
    else
      for (const { target } of referencesIn(held))
        await fetchPaths(
          load,
          target,
          below,
          held.kind === 'any' ? targets.filter((object) => load.core.typeOf(object)?.root === target.root) : targets,
        );
  }
}

function listBehind({ context }: Load, entity: object, attribute: Attribute): Collection | undefined {
  const entry = context.entryOf(entity);
  return entry?.type.collections.includes(attribute as never)
    ? trackedCollection(entry, attribute as Attribute<CollectionMapping>)
    : undefined;
}

function add<K, V>(groups: Map<K, Set<V>>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.add(value);
  else groups.set(key, new Set([value]));
}

/** Loads those of the references, collections and lazy values that are not loaded. Their to-ones in `below` are joined. */
export async function initialize(load: Load, values: readonly unknown[], below?: FetchTree): Promise<void> {
  const keys = new Map<EntityType, Set<Key>>();
  const collections = new Map<CollectionMapping, Set<Collection>>();
  const lazyValues = new Map<BasicMapping, Set<Entry>>();
  const references: Reference[] = [];
  for (const value of values) {
    if (value instanceof Reference && !value.isLoaded) {
      const mapping = Reference.mappingOf(value)!;
      references.push(value);
      if (!load.context.peek(mapping, value.key!)) add(keys, mapping.target, value.key!);
    } else if (value instanceof PersistentCollection && !value.isLoaded)
      add(collections, stateOf(value).mapping!, value as Collection);
    else if (value instanceof LazyValue && !value.isLoaded)
      add(lazyValues, LazyValue.mappingOf(value)!, LazyValue.ownerOf(value) as Entry);
  }
  // The walk goes on from here by itself, so the loads are told only what to join.
  for (const [type, wanted] of keys) await loadEntities(load, type, [...wanted], below?.size ? below : undefined);
  for (const reference of references)
    reference.target = load.context.peek(Reference.mappingOf(reference)!, reference.key!);
  for (const [mapping, each] of collections)
    await loadCollections(load, mapping, each, below?.size ? below : undefined);
  for (const [mapping, entries] of lazyValues) await loadLazyValues(load.core, mapping, [...entries]);
  await load.settle();
}
