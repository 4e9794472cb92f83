import { SessionError, ValueError } from '../errors/errors.js';
import type { CollectionMapping } from '../metamodel/attributes.js';
import type { Contents } from './contents.js';
import { type CollectionProbe, INSPECT, inspectionDepth, type LazyOwner, notLoaded } from './lazy-owner.js';
import { Reference } from './ref.js';
import { toPlain } from './to-plain.js';

/** A change made to a collection before it was loaded, kept to be applied to its contents. */
export interface QueuedChange {
  /** `'add'` appends `element` and needs no knowledge of the other elements. */
  readonly kind: 'add' | 'delete' | 'other';
  readonly element?: unknown;
  /** Its key in a map. */
  readonly key?: unknown;
  /** It is given `element` and `key`, or the managed instances that stand for them. */
  apply(contents: Contents, element: unknown, key: unknown): void;
}

/**
 * The inside of a collection, which only the session sees. V8 would come to make an object literal in its old generation,
 * where it would keep the whole session alive until a full collection.
 */
export class CollectionState {
  owner: LazyOwner | undefined;
  mapping: CollectionMapping | undefined;
  /** Absent until loaded. */
  contents: Contents | undefined;
  queue: QueuedChange[] | undefined;
  /** Changed since the last flush. */
  dirty = false;
  /** The session's record of the rows in the database. Absent where it has not read them. */
  snapshot: unknown;

  constructor(owner: LazyOwner | undefined, mapping: CollectionMapping | undefined) {
    this.owner = owner;
    this.mapping = mapping;
  }
}

/** The members of a collection that subclasses in this package and the session use, hidden from users. */
export const CREATE_CONTENTS = Symbol('createContents');

export let stateOf: (collection: PersistentCollection<unknown>) => CollectionState;
/** The state, unless the collection has not been touched since it was made. */
export let peekState: (collection: PersistentCollection<unknown>) => CollectionState | undefined;
export let belongsTo: (
  collection: PersistentCollection<unknown>,
  owner: LazyOwner,
  mapping: CollectionMapping,
) => boolean;
/** Turns a collection that was just made into one that is yet to be loaded. */
export let bindUnloaded: (
  collection: PersistentCollection<unknown>,
  owner: LazyOwner,
  mapping: CollectionMapping,
) => void;

/** What sets, lists and maps share. `View` is what `load` and `get` give. */
export abstract class PersistentCollection<View> {
  // Most collections of a large result are never touched, so the state is made on first use.
  #owner: LazyOwner | undefined;
  #mapping: CollectionMapping | undefined;
  #state: CollectionState | undefined;

  static {
    stateOf = (collection) => {
      if (collection.#state) return collection.#state;
      const state = new CollectionState(collection.#owner, collection.#mapping);
      if (!state.owner) state.contents = collection[CREATE_CONTENTS](state);
      collection.#state = state;
      return state;
    };
    peekState = (collection) => collection.#state;
    belongsTo = (collection, owner, mapping) => {
      const state = collection.#state;
      return state
        ? state.owner === owner && state.mapping === mapping
        : collection.#owner === owner && collection.#mapping === mapping;
    };
    bindUnloaded = (collection, owner, mapping) => {
      collection.#owner = owner;
      collection.#mapping = mapping;
      collection.#state = undefined;
    };
  }

  abstract [CREATE_CONTENTS](state: CollectionState): Contents;

  get isLoaded(): boolean {
    return this.#state ? this.#state.contents !== undefined : this.#owner === undefined;
  }

  /** Loads the elements, and with them those of the other entities in the same result. */
  async load(): Promise<View> {
    const { contents, owner, mapping } = stateOf(this);
    if (!contents) await owner!.loadCollection(mapping!, this);
    return this.get();
  }

  /** The elements. Throws a `LazyInitializationError` if they are not loaded. */
  get(): View {
    const { contents, mapping } = stateOf(this);
    if (!contents) throw notLoaded(mapping!.path);
    return contents.view() as View;
  }

  /** The number of elements. With `extraLazy`, the database counts them. */
  async size(): Promise<number> {
    return (await ask(this, { kind: 'size' }, (contents) => contents.size)) as number;
  }

  /** Removes every element, without loading them. */
  clear(): void {
    const state = mutableState(this);
    state.contents ??= this[CREATE_CONTENTS](state);
    state.contents.clear();
    state.queue = undefined;
  }

  toJSON(): unknown {
    return toPlain(this, this.#state?.owner ?? this.#owner);
  }

  [INSPECT](asked: number | null, options: object, inspect: (value: unknown, options: object) => string): string {
    const depth = inspectionDepth(asked);
    const { name } = this.constructor;
    if (!this.isLoaded) return `${name}(not loaded)`;
    return depth < 0 ? `[${name}]` : `${name} ${inspect(this.get(), { ...options, depth })}`;
  }
}

// The compiler knows `value` only on what a query fetched, so the class does not declare it.
Object.defineProperty(PersistentCollection.prototype, 'value', {
  get(this: PersistentCollection<unknown>) {
    return this.get();
  },
});

function mutableState(collection: PersistentCollection<unknown>): CollectionState {
  const state = stateOf(collection);
  if (state.mapping?.immutable) throw new SessionError(`${state.mapping.path} is immutable, so it cannot be changed.`);
  state.dirty = true;
  return state;
}

export function change(collection: PersistentCollection<unknown>, queued: QueuedChange): void {
  const state = mutableState(collection);
  if (state.mapping?.orphanRemoval && queued.kind !== 'delete' && queued.element)
    state.owner!.noteGained(state.mapping, [queued.element]);
  if (state.contents) queued.apply(state.contents, queued.element, queued.key);
  else if (state.queue) state.queue.push(queued);
  else state.queue = [queued];
}

/** Answers from the contents, loading them first, unless the mapping has the database answer instead. */
export async function ask(
  collection: PersistentCollection<unknown>,
  probe: CollectionProbe,
  answer: (contents: Contents) => unknown,
): Promise<unknown> {
  const state = stateOf(collection);
  if (!state.contents && state.mapping!.extraLazy && !state.queue)
    return state.owner!.probeCollection(state.mapping!, probe);
  await collection.load();
  return answer(state.contents!);
}

/** Collections hold entities themselves, so a loaded reference is taken for its entity. */
export function asElement(value: unknown): unknown {
  if (value === undefined) throw new ValueError('A collection cannot hold undefined.');
  return value instanceof Reference ? value.get() : value;
}
