import type { EntityToken } from '@dormouse/core';
import { type Key, keyOfId, LazyValue, PersistentCollection, Reference } from '@dormouse/core/internal';
import type { EntityType, ToOneMapping } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';

const MAPPINGS = new WeakMap<EntityType, ToOneMapping>();

/** The entity that a reference with a key leads to. One from another factory knows that factory's. */
export const targetOf = ({ runtime }: SessionCore, reference: Reference): EntityType =>
  runtime.metamodel.entity(Reference.mappingOf(reference)!.target.name);

/** A reference's mapping, or one that stands for it where that is another factory's. */
export function mappingHere(core: SessionCore, reference: Reference): ToOneMapping {
  const [mapping, type] = [Reference.mappingOf(reference)!, targetOf(core, reference)];
  return mapping.target === type ? mapping : mappingTo(type);
}

function mappingTo(type: EntityType): ToOneMapping {
  let mapping = MAPPINGS.get(type);
  if (!mapping) {
    mapping = { kind: 'to-one', path: `A reference to ${type.name}`, target: type, fetch: 'select' } as ToOneMapping;
    MAPPINGS.set(type, mapping);
  }
  return mapping;
}

/** A reference that belongs to no attribute. */
export function referenceTo(core: SessionCore, type: EntityType, key: Key): Reference {
  const { context } = core;
  if (type.options.batchSize ?? type.root.options.batchSize) {
    context.wanted ??= new Map();
    context.wanted.set(type, (context.wanted.get(type) ?? new Set<Key>()).add(key));
  }
  return new Reference(context, mappingTo(type), key);
}

export function getReference(core: SessionCore, token: EntityToken, id: unknown): Reference {
  core.check();
  const type = core.runtime.metamodel.entity(token);
  return referenceTo(core, type, keyOfId(type, id));
}

const isLoadable = (value: unknown): value is Reference | LazyValue | PersistentCollection<unknown> =>
  value instanceof Reference || value instanceof PersistentCollection || value instanceof LazyValue;

/** Whether a reference, collection or lazy value is loaded. Anything else is. */
export function isInitialized(value: unknown): boolean {
  return !isLoadable(value) || value.isLoaded;
}

/** Loads references, collections and lazy values. Anything else, `null` included, is passed over. */
export async function initialize(...values: readonly unknown[]): Promise<void> {
  for (const value of values) if (isLoadable(value)) await value.load();
}
