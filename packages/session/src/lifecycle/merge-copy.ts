import { EntityNotFoundError, lazy, ref } from '@dormouse/core';
import {
  assemble,
  describeEntity,
  fromColumnValue,
  type Key,
  LazyValue,
  PersistentCollection,
  partsOf,
  peekState,
  Reference,
  stateOf,
  toColumnValue,
} from '@dormouse/core/internal';
import type {
  AnyMapping,
  Attribute,
  CollectionMapping,
  EntityType,
  ToOneMapping,
  ValueMapping,
} from '@dormouse/core/spi';
import { checkPlainCollection, newCollection } from '../collections/instances.js';
import type { SessionCore } from '../context/session-core.js';
import { targetOf } from '../loading/references.js';
import { linkToParent } from '../persister/read-value.js';
import type { Outsider } from './reattach.js';
import { savedState } from './saved-state.js';

/** Whether a collection says anything that its rows do not. */
export function isTouched(value: unknown): boolean {
  return value instanceof PersistentCollection ? value.isLoaded || !!peekState(value)?.queue : value !== undefined;
}

function holdsEntities(mapping: Attribute['mapping']): boolean {
  if (mapping.kind === 'embedded') return mapping.attributes.some((part) => holdsEntities(part.mapping));
  if (mapping.kind !== 'collection') return mapping.kind !== 'basic';
  return holdsEntities(mapping.element) || (!!mapping.index && holdsEntities(mapping.index));
}

type Entries = readonly (readonly [unknown, unknown])[];

function entriesOf(value: unknown): Entries {
  if (value instanceof PersistentCollection) return [...(stateOf(value).contents?.entries() ?? [])];
  return value instanceof Map ? [...value] : [...((value as unknown[] | null) ?? [])].map((element, i) => [i, element]);
}

/** Copies the attributes of merged entities. Values are cloned, and associations lead to managed entities. */
export class Copier {
  readonly #core: SessionCore;
  readonly #copies: ReadonlyMap<object, object>;
  /** While set, associations are only noted here, and nothing is changed. */
  #needed: Map<EntityType, Set<Key>> | undefined;

  constructor(core: SessionCore, copies: ReadonlyMap<object, object>) {
    this.#core = core;
    this.#copies = copies;
  }

  /** What a new copy is constructed from. Its associations are set later. */
  plainValue(attribute: Attribute, source: object): unknown {
    return attribute.mapping.kind === 'basic'
      ? this.#value(attribute.mapping, attribute.get(source), undefined)
      : undefined;
  }

  /** The entities that must be in the session before the sources can be copied. */
  keysNeeded(sources: readonly Outsider[]): Map<EntityType, Set<Key>> {
    const needed = new Map<EntityType, Set<Key>>();
    this.#needed = needed;
    for (const source of sources) this.copy(source, false);
    this.#needed = undefined;
    return needed;
  }

  copy({ type, entity }: Outsider, isNew: boolean): void {
    const target = this.#copies.get(entity)!;
    for (const attribute of type.attributes) {
      const { mapping } = attribute;
      const fixed =
        type.id.attributes.includes(attribute as never) ||
        attribute === type.version ||
        (mapping.kind === 'basic' && (!!mapping.stamp || !!mapping.column.generated));
      const value = attribute.get(entity);
      // An attribute that the source lacks, or never loaded, says nothing.
      if (
        (fixed && !isNew) ||
        value === undefined ||
        (value instanceof LazyValue && !value.isLoaded) ||
        (target === entity && !holdsEntities(mapping))
      )
        continue;
      const copied = this.#value(mapping, value, attribute.get(target));
      if (this.#needed) continue;
      attribute.set(target, copied);
      if (mapping.kind === 'embedded') linkToParent(mapping, copied, target);
    }
  }

  /** `current` is what the managed instance holds. `inCollection` wants an entity itself instead of a reference. */
  #value(mapping: Attribute['mapping'], value: unknown, current: unknown, inCollection = false): unknown {
    if (mapping.kind === 'collection') return this.#collection(mapping, value, current);
    if (value === null || value === undefined) return value;
    if (mapping.kind === 'embedded') {
      const [holder, existing] = [partsOf(mapping, value), current ? partsOf(mapping, current) : undefined];
      const copy = assemble(
        mapping,
        mapping.attributes.map((part) => this.#value(part.mapping, part.get(holder), existing && part.get(existing))),
      );
      for (const part of mapping.userType ? [] : mapping.attributes)
        linkToParent(part.mapping as ValueMapping, part.get(copy as object), copy as object);
      return copy;
    }
    if (mapping.kind !== 'basic') return this.#association(mapping, value as object, inCollection || mapping.eager);
    if (value instanceof LazyValue)
      return value.isLoaded ? lazy(this.#value(mapping, value.contents, undefined)) : undefined;
    return typeof value === 'object'
      ? fromColumnValue(mapping.type, toColumnValue(mapping.type, value, mapping.path), mapping.path)
      : value;
  }

  #association(mapping: ToOneMapping | AnyMapping, value: object, plain: boolean): unknown {
    const core = this.#core;
    const entity = value instanceof Reference ? (value.isLoaded ? value.target : undefined) : value;
    const known = entity && (this.#copies.get(entity) ?? core.context.entryOf(entity)?.entity);
    if (known) return plain ? known : ref(known);
    const type = entity
      ? core.requireType(entity, mapping.kind === 'to-one' ? mapping.target : undefined)
      : targetOf(core, value as Reference);
    const { key, certain } = entity ? savedState(core, type, entity) : { key: (value as Reference).key, certain: true };
    const branch =
      mapping.kind === 'to-one'
        ? mapping
        : [...mapping.branches.values()].find(({ target }) => target.family.includes(type));
    if (key !== undefined && certain && branch && !plain) return new Reference(core.context, branch, key);
    if (key !== undefined) this.#needed?.set(type, (this.#needed.get(type) ?? new Set<Key>()).add(key));
    const found = key === undefined ? undefined : core.context.get(type, key)?.entity;
    if (!found && key !== undefined && certain && !this.#needed)
      throw new EntityNotFoundError(`${mapping.path} refers to ${describeEntity(type, key)}, which does not exist.`);
    // An unsaved object stays where it is, for the flush to persist or to report.
    return plain ? (found ?? entity) : ref(found ?? entity ?? value);
  }

  #collection(mapping: CollectionMapping, value: unknown, current: unknown): unknown {
    if (!isTouched(value)) return current;
    if (value !== null && !(value instanceof PersistentCollection)) checkPlainCollection(mapping, value);
    const keyMapping = (mapping.index ?? mapping.keyAttribute?.mapping) as ValueMapping;
    const convert = ([index, element]: Entries[number]): Entries[number] => [
      mapping.semantics === 'map' ? this.#value(keyMapping, index, undefined, true) : index,
      this.#value(mapping.element, element, undefined, true),
    ];
    const queue = (value instanceof PersistentCollection && value !== current && peekState(value)?.queue) || [];
    const queued = queue.map(({ key, element }) => convert([key, element]));
    const entries = entriesOf(value).map(convert);
    if (this.#needed) return current;
    if (mapping.semantics === 'array') return entries.map(([, element]) => element);

    const collection = current instanceof PersistentCollection ? current : newCollection(mapping);
    const state = stateOf(collection);
    const contents = state.contents!;
    if (queue.length > 0) {
      for (const [i, [key, element]] of queued.entries()) queue[i]!.apply(contents, element, key);
    } else {
      if (sameEntries(mapping, entriesOf(collection), entries)) return collection;
      contents.clear();
      for (const [index, element] of entries) contents.put(index, element);
    }
    if (mapping.orphanRemoval) state.owner?.noteGained(mapping, contents.elements());
    state.dirty = true;
    return collection;
  }
}

/** Values that are objects were cloned, so they count as different here; the flush compares them. */
function sameEntries({ semantics }: CollectionMapping, a: Entries, b: Entries): boolean {
  if (a.length !== b.length) return false;
  if (semantics !== 'set') return a.every(([index, element], i) => index === b[i]![0] && element === b[i]![1]);
  const members = new Set(a.map(([, element]) => element));
  return b.every(([, element]) => members.delete(element));
}
