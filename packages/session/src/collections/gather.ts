import {
  type CollectionState,
  CREATE_CONTENTS,
  holderOf,
  type Key,
  Reference,
  readAttribute,
  signatureOf,
  stateOf,
} from '@dormouse/core/internal';
import type { CollectionMapping, ToOneMapping, ValueMapping } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import { listOf } from '../context/list-of.js';
import type { Load } from '../loading/load.js';
import { keyOfTarget } from '../persister/dirty-check.js';
import type { State } from '../persister/persister.js';
import { linkToParent, type ReadValue, readReference, valueReader } from '../persister/read-value.js';
import type { Collection } from './instances.js';
import { noteRemovedElements } from './removed-elements.js';
import { needsSnapshot, type Snapshot, writesRows } from './snapshot.js';

type Contents = NonNullable<CollectionState['contents']>;

/** In a collection an association is the entity itself, so it is read as a reference and resolved before the fill. */
export function partReader(mapping: ValueMapping): ReadValue {
  if (mapping.kind !== 'to-one' && mapping.kind !== 'any') return valueReader(mapping);
  return (state, owner, load) => {
    const reference = readReference(mapping, state, owner);
    if (reference && !reference.isLoaded) load.need(reference);
    return reference;
  };
}

const resolved = (value: unknown): unknown => (value instanceof Reference ? value.get() : value);

/** The rows of one collection, as they are read. */
export class Gathering {
  readonly collection: Collection;
  readonly owner: Entry;
  readonly mapping: CollectionMapping;
  readonly elements: unknown[] = listOf();
  readonly indexes: unknown[] = listOf();
  readonly rows: State[] = listOf();
  #seen: Set<unknown> | undefined;
  /** How many elements came with a greater key than the one before. If all did, none is there twice. */
  #ascending = 0;
  #lastKey: Key | undefined;
  /** What `fill` found. */
  #snapshot: unknown;
  #contents: Contents | undefined;
  #queue: CollectionState['queue'];
  #dirty = false;

  constructor(collection: Collection) {
    const { owner, mapping } = stateOf(collection);
    this.collection = collection;
    this.owner = owner as Entry;
    this.mapping = mapping!;
  }

  addEntity({ entity, key }: Entry): void {
    if (this.#lastKey === undefined || key! > this.#lastKey) this.#ascending++;
    this.#lastKey = key;
    this.elements.push(entity);
  }

  /** For rows that a join may repeat. */
  isNew(element: unknown, row: State | undefined): boolean {
    this.#seen ??= new Set();
    return this.#seen.size < this.#seen.add(row ? signatureOf(row) : element).size;
  }

  /** Has the load bring the entities that are keys of the map. */
  requestKeys(load: Load): void {
    const { keyAttribute } = this.mapping;
    if (keyAttribute?.mapping.kind !== 'to-one') return;
    for (const element of this.elements) {
      const key = readAttribute(keyAttribute, element as object);
      if (key instanceof Reference && !key.isLoaded) load.need(key);
    }
  }

  /** Gives the collection its snapshot and, unless it was cleared or replaced, its contents. */
  fill(): void {
    const { collection, owner, mapping } = this;
    const state = stateOf(collection);
    this.#snapshot = state.snapshot;
    this.#contents = state.contents;
    this.#queue = state.queue;
    this.#dirty = state.dirty;
    const elements = mapping.element.kind === 'any' ? this.elements.map(resolved) : this.elements;
    if (needsSnapshot(mapping) && (!owner.readOnly || state.dirty))
      state.snapshot = { elements, rows: writesRows(mapping) ? this.rows : [] } satisfies Snapshot;
    if (!state.contents) this.#fillContents(state, elements, collection[CREATE_CONTENTS](state));
  }

  undo(): void {
    Object.assign(stateOf(this.collection), {
      snapshot: this.#snapshot,
      contents: this.#contents,
      queue: this.#queue,
      dirty: this.#dirty,
    });
  }

  #fillContents(state: CollectionState, elements: readonly unknown[], contents: Contents): void {
    const { mapping } = this;
    if (contents.startWith && this.#ascending === elements.length) contents.startWith(elements);
    else this.#putEach(elements, contents);
    if (state.queue) applyQueue(state, elements, contents);
    state.contents = contents;
    state.queue = undefined;
    noteRemovedElements(state, elements);
    if (mapping.semantics === 'array') this.#showAsArray(contents);
  }

  #showAsArray(contents: Contents): void {
    const { mapping, owner } = this;
    const attribute = owner.type.collections.find((candidate) => candidate.mapping === mapping)!;
    attribute.set(holderOf(attribute, owner.entity)!, [...contents.elements()]);
  }

  #putEach(elements: readonly unknown[], contents: Contents): void {
    const { mapping, owner } = this;
    const { keyAttribute, indexBase, semantics } = mapping;
    const ordered = semantics === 'list' || semantics === 'array';
    const unplaced: unknown[] = [];
    const taken = ordered && mapping.inverse ? new Set<number>() : undefined;
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      const index = this.indexes[i];
      linkToParent(mapping.element, element, owner.entity);
      if (!ordered) {
        contents.put(resolved(keyAttribute ? readAttribute(keyAttribute, element as object) : index), element);
        continue;
      }
      // A row that was written from the other side has no position yet, or the one it had with another owner.
      const position = index === null ? -1 : (index as number) - indexBase;
      if (position < 0 || taken?.has(position)) unplaced.push(element);
      else contents.put(position, element);
      taken?.add(position);
    }
    for (const element of unplaced) contents.put(undefined, element);
  }
}

/** Makes the changes that waited for the load. They may name an entity by a detached instance, as after `update`. */
function applyQueue({ queue, mapping, owner }: CollectionState, loaded: readonly unknown[], contents: Contents): void {
  const { context } = owner as Entry;
  const { element: elementMapping, index, keyAttribute, inverse, semantics } = mapping!;
  const managed = (held: ValueMapping | CollectionMapping | undefined, value: unknown): unknown => {
    const key = held?.kind === 'to-one' && !context.entryOf(value) ? keyOfTarget(held, value) : undefined;
    return key === undefined || key === null ? value : (context.peek(held as ToOneMapping, key) ?? value);
  };
  // The other side may have written an added element's row already.
  const present = inverse && semantics !== 'map' ? new Set(loaded) : undefined;
  for (const change of queue!) {
    const element = managed(elementMapping, change.element);
    if (change.kind === 'delete') present?.delete(element);
    if (change.kind !== 'add' || !present?.has(element))
      change.apply(contents, element, managed(index ?? keyAttribute?.mapping, change.key));
  }
}
