import { type Key, LazyValue, Reference, readAttribute, referencesIn, stateOf } from '@dormouse/core/internal';
import type { Attribute, BasicMapping, Fetching, ToOneMapping } from '@dormouse/core/spi';
import { type Collection, trackedCollection } from '../collections/instances.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { scanResult, scanSession } from './batches.js';
import { loadLazyValues, unloadedValue } from './lazy-values.js';
import { loading, resolveAlone } from './load.js';
import { loadCollections } from './load-collections.js';
import { loadEntities } from './load-entities.js';

/** How many of the owner's result are loaded together, where the mapping gives no batch size. */
function resultBatch({ runtime }: SessionCore, { fetch }: Pick<Fetching, 'fetch'>): number {
  return fetch === 'select'
    ? 1
    : fetch === 'subselect'
      ? Number.POSITIVE_INFINITY
      : (runtime.options.batchSize ?? 1000);
}

/** An operation that was queued before may have closed or cleared the session. */
function whenOpen<T>(core: SessionCore, owner: Entry | undefined, path: string, task: () => Promise<T>): Promise<T> {
  const { context } = owner ?? core;
  return core.run(() => {
    if (context !== core.context) context.requireOpen(path);
    return task();
  });
}

export function loadLazyReference(
  core: SessionCore,
  owner: Entry | undefined,
  mapping: ToOneMapping,
  key: Key,
): Promise<object> {
  return whenOpen(core, owner, mapping.path, async () => {
    const reference = new Reference(core.context, mapping, key);
    if (reference.isLoaded) return reference.target!;
    const keys = [...keysToLoad(core, owner, mapping, key)];
    await loading(core, { readOnly: owner?.readOnly || undefined }, async (load) => {
      if (keys.length > 1) await loadEntities(load, mapping.target, keys);
      if (!reference.isLoaded) await resolveAlone(load, reference);
    });
    return reference.target!;
  });
}

function keysToLoad(core: SessionCore, owner: Entry | undefined, mapping: ToOneMapping, key: Key): Set<Key> {
  const { context } = core;
  const { target } = mapping;
  const sessionWide = mapping.batchSize ?? target.options.batchSize ?? target.root.options.batchSize;
  const size = sessionWide ?? resultBatch(core, mapping);
  const keys = new Set([key]);
  const collector =
    (attribute: Attribute) =>
    (entry: Entry): boolean => {
      const value = entry.type.references.includes(attribute as never)
        ? readAttribute(attribute, entry.entity)
        : undefined;
      if (value instanceof Reference && !value.isLoaded && Reference.mappingOf(value)!.target === target)
        keys.add(value.key!);
      return keys.size >= size;
    };
  const own = owner?.type.references.find((attribute) => referencesIn(attribute.mapping).includes(mapping));
  if (size === 1) return keys;
  if ((own && scanResult(owner!, own, collector(own))) || sessionWide === undefined) return keys;

  const wanted = context.wanted?.get(target) ?? new Set();
  for (const other of wanted) {
    if (keys.size >= size) return keys;
    wanted.delete(other);
    if (!context.get(target, other)) keys.add(other);
  }
  for (const { root } of context.hierarchies) {
    for (const attribute of new Set(root.family.flatMap((member) => member.references))) {
      const leadsThere = mapping.batchSize
        ? attribute === own
        : referencesIn(attribute.mapping).some((to) => to.target === target);
      if (keys.size >= size || (leadsThere && scanSession(context, root, attribute, size, collector(attribute))))
        return keys;
    }
  }
  return keys;
}

export function loadLazyCollection(core: SessionCore, owner: Entry, collection: Collection): Promise<void> {
  const mapping = stateOf(collection).mapping!;
  return whenOpen(core, owner, mapping.path, async () => {
    if (collection.isLoaded) return;
    const attribute = owner.type.collections.find((candidate) => candidate.mapping === mapping)!;
    const size = mapping.batchSize ?? resultBatch(core, mapping);
    const batch = new Set([collection]);
    const collect = (entry: Entry): boolean => {
      const other = entry.type.collections.includes(attribute) ? trackedCollection(entry, attribute) : undefined;
      if (other && !other.isLoaded) batch.add(other);
      return batch.size >= size;
    };
    // An extra-lazy collection is expected to be large, so by default it is loaded only for the owner that asks.
    const full = size === 1 || (mapping.extraLazy && !mapping.batchSize) || scanResult(owner, mapping, collect);
    if (!full && mapping.batchSize) scanSession(core.context, owner.type, mapping, size, collect);
    await loading(core, { readOnly: owner.readOnly || undefined }, (load) => loadCollections(load, mapping, batch));
  });
}

export function loadLazyValue(core: SessionCore, owner: Entry, mapping: BasicMapping): Promise<unknown> {
  return whenOpen(core, owner, mapping.path, async () => {
    const held = owner.persister.basics.find((attribute) => attribute.mapping === mapping)!.get(owner.entity);
    if (held instanceof LazyValue && held.isLoaded && LazyValue.ownerOf(held) === owner) return held.contents;
    // Lazy values tend to be large.
    const size = Math.min(resultBatch(core, { fetch: 'batch' }), 100);
    const batch = [owner];
    if (size > 1)
      scanResult(owner, mapping, (entry) => !!unloadedValue(entry, mapping.column) && batch.push(entry) >= size);
    return loadLazyValues(core, mapping, batch);
  });
}
