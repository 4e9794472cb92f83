import { PersistentCollection, partsOf, peekState, Reference, readAttribute } from '@dormouse/core/internal';
import type { CascadeOperation, EntityType, ValueMapping } from '@dormouse/core/spi';
import type { AssociationAttribute, Persister } from '../persister/persister.js';

/** `expected` is the entity that the association leads to, unless it is an `any`. */
export type Visit = (target: object, expected: EntityType | undefined) => void;

/** The elements that are at hand: those of a loaded collection, or those added to one that is not. */
export function elementsAtHand(value: unknown): Iterable<unknown> {
  if (!(value instanceof PersistentCollection))
    return value instanceof Map ? value.values() : Array.isArray(value) || value instanceof Set ? value : [];
  const state = peekState(value);
  if (state?.contents) return state.contents.elements();
  if (!state?.queue) return [];
  const added = new Set<unknown>();
  for (const { kind, element } of state.queue) {
    if (kind === 'delete') added.delete(element);
    else if (element !== undefined) added.add(element);
  }
  return added;
}

function visitValue(
  mapping: ValueMapping,
  value: unknown,
  follows: (mapping: ValueMapping) => boolean,
  visit: Visit,
): void {
  if (typeof value !== 'object' || value === null) return;
  if (mapping.kind === 'embedded') {
    const holder = partsOf(mapping, value);
    for (const part of mapping.attributes)
      if (part.mapping.kind !== 'collection') visitValue(part.mapping, part.get(holder), follows, visit);
  } else if (mapping.kind !== 'basic' && follows(mapping)) {
    const target = value instanceof Reference ? (value.isLoaded ? value.target : undefined) : value;
    if (target) visit(target, mapping.kind === 'to-one' ? mapping.target : undefined);
  }
}

export function visitTargets(
  attribute: AssociationAttribute,
  entity: object,
  operation: CascadeOperation,
  visit: Visit,
): void {
  const { mapping } = attribute;
  const value = readAttribute(attribute, entity);
  if (mapping.kind !== 'collection') {
    visitValue(mapping, value, always, visit);
    return;
  }
  if (value instanceof PersistentCollection && !peekState(value)) return;
  const follows = mapping.cascade.has(operation)
    ? always
    : (part: ValueMapping): boolean => 'cascade' in part && part.cascade.has(operation);
  for (const element of elementsAtHand(value)) visitValue(mapping.element, element, follows, visit);
}

/** So many entities are searched sooner than they are hashed. */
const FEW = 32;

const always = (): boolean => true;

/** Visits the entities, among those at hand, that an operation goes on to from one entity. */
export function cascade(persister: Persister, entity: object, operation: CascadeOperation, visit: Visit): void {
  for (const attribute of persister.cascading(operation)) visitTargets(attribute, entity, operation, visit);
}

/**
 * Applies an operation to entities and to all that it cascades to, each once and with no recursion. `apply` gives the
 * entity's persister to go on from it.
 */
export function cascadeFrom(
  starts: Iterable<readonly [object, EntityType | undefined]>,
  operation: CascadeOperation,
  apply: (entity: object, expected: EntityType | undefined) => Persister | undefined,
): void {
  const entities: object[] = [];
  const types: (EntityType | undefined)[] = [];
  let many: Set<object> | undefined;
  const visit: Visit = (target, expected) => {
    if (entities.length === FEW) many ??= new Set(entities);
    if (many ? many.size === many.add(target).size : entities.includes(target)) return;
    entities.push(target);
    types.push(expected);
  };
  for (const [entity, expected] of starts) visit(entity, expected);
  for (let i = 0; i < entities.length; i++) {
    const persister = apply(entities[i]!, types[i]);
    if (persister) cascade(persister, entities[i]!, operation, visit);
  }
}
