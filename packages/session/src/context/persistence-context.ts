import { LazyInitializationError } from '@dormouse/core';
import type { CollectionState, Key, ReferenceOwner } from '@dormouse/core/internal';
import type { EntityType, ToOneMapping } from '@dormouse/core/spi';
import { loadLazyReference } from '../loading/lazy-loads.js';
import { awaitsDelete, awaitsInsert, type Entry, EntryGroup } from './entry.js';
import { IdentityMap } from './identity-map.js';
import { listOf } from './list-of.js';
import type { SessionCore } from './session-core.js';

export interface EntityKey {
  readonly type: EntityType;
  readonly key: Key;
}

const NONE: readonly never[] = [];

/** So many hierarchies are searched sooner than they are hashed. */
const FEW = 8;

/**
 * The entities that a session manages. To clear the session is to give it a new context, so what was loaded stays
 * reachable from the entities that came from the old one.
 */
export class PersistenceContext implements ReferenceOwner {
  /** Absent once the session is cleared or closed, so that entities which outlive it keep little of it. */
  core: SessionCore | undefined;
  /** The group of the entries that are in no result. */
  readonly ungrouped: EntryGroup = new EntryGroup(this, NONE as never[]);
  /** Persisted and not yet inserted, in the order of the calls. It may still list one that has left the context. */
  added: Entry[] = [];
  /** Removed and not yet deleted, with the same proviso. */
  removed: Entry[] = [];
  /** Removed by reference, without being loaded. */
  removedKeys: readonly EntityKey[] = NONE;
  /** The removed entities that each collection was loaded with. */
  loadedWhileRemoved: Map<CollectionState, readonly Entry[]> | undefined;
  /** Keys that are likely to be asked for next, by the entity. */
  wanted: Map<EntityType, Set<Key>> | undefined;
  /** How far batch loading has looked through the session, for each association. */
  scans: Map<object, Iterator<Entry>> | undefined;
  /** The identity map of each hierarchy. The list is replaced and never changed. */
  hierarchies: readonly IdentityMap[] = NONE;
  #byRoot: Map<EntityType, IdentityMap> | undefined;
  // A loaded entity is mostly found by its id, so those are indexed by object only once that fails.
  #byObject: Map<object, Entry> | undefined;
  #unindexed: (readonly Entry[])[] | undefined;
  #removedKeysByRoot: Map<EntityType, Set<Key>> | undefined;

  constructor(core: SessionCore) {
    this.core = core;
  }

  identityMap({ root }: EntityType): IdentityMap {
    let map = this.#mapOf(root);
    if (!map) {
      map = new IdentityMap(root);
      this.hierarchies = this.hierarchies === NONE ? listOf(map) : this.hierarchies.concat(map);
      this.#byRoot?.set(root, map);
    }
    return map;
  }

  get({ root }: EntityType, key: Key): Entry | undefined {
    return this.#mapOf(root)?.get(key);
  }

  /** All that have a key. */
  entries(): Entry[] {
    return this.hierarchies.flatMap((map) => [...map.values()]);
  }

  entryOf(entity: unknown): Entry | undefined {
    const indexed = this.#byObject?.get(entity as object);
    if (indexed || !this.#unindexed || typeof entity !== 'object' || entity === null) return indexed;
    return this.#entryById(entity) ?? this.#index().get(entity);
  }

  /** Notes entries that a load has put in their identity maps. */
  noteLoaded(entries: readonly Entry[]): void {
    if (this.#unindexed) this.#unindexed.push(entries);
    else this.#unindexed = listOf(entries);
  }

  add(entry: Entry): void {
    this.#byObject ??= new Map();
    this.#byObject.set(entry.entity, entry);
    if (entry.key !== undefined) this.identityMap(entry.type).set(entry.key, entry);
  }

  identify(entry: Entry, key: Key): void {
    entry.key = key;
    if (entry.status !== 'detached') this.identityMap(entry.type).set(key, entry);
  }

  evict(entry: Entry): void {
    const index = this.#index();
    if (index.get(entry.entity) === entry) index.delete(entry.entity);
    if (entry.key !== undefined && this.get(entry.type, entry.key) === entry)
      this.identityMap(entry.type).delete(entry.key);
    entry.status = 'detached';
    entry.group = entry.context.ungrouped;
  }

  removeByKey(type: EntityType, key: Key): void {
    if (this.removedKeys === NONE) this.removedKeys = [];
    (this.removedKeys as EntityKey[]).push({ type, key });
    this.#removedKeysByRoot ??= new Map();
    this.#removedKeysByRoot.set(type.root, (this.#removedKeysByRoot.get(type.root) ?? new Set<Key>()).add(key));
  }

  isRemovedByKey({ root }: EntityType, key: Key): boolean {
    return this.#removedKeysByRoot?.get(root)?.has(key) ?? false;
  }

  takeRemovedKeys(): readonly EntityKey[] {
    const keys = this.removedKeys;
    this.removedKeys = NONE;
    this.#removedKeysByRoot = undefined;
    return keys;
  }

  /** Whether a `persist` or `remove` has yet to reach the database. */
  get hasUnflushedCalls(): boolean {
    return this.removedKeys.length > 0 || this.added.some(awaitsInsert) || this.removed.some(awaitsDelete);
  }

  peek({ target }: ToOneMapping, key: Key): object | undefined {
    const entry = this.get(target, key);
    return entry && (entry.persister.type === target || target.family.includes(entry.type)) ? entry.entity : undefined;
  }

  async loadReference(mapping: ToOneMapping, key: Key): Promise<object> {
    return loadLazyReference(this.requireOpen(mapping.path), undefined, mapping, key);
  }

  requireOpen(path: string): SessionCore {
    if (this.core && !this.core.closed) return this.core;
    throw new LazyInitializationError(
      `${path} cannot be loaded, because its session is closed, cleared or stateless. Fetch it with the query, or load it before.`,
    );
  }

  #mapOf(root: EntityType): IdentityMap | undefined {
    const maps = this.hierarchies;
    if (maps.length > FEW) {
      this.#byRoot ??= new Map(maps.map((map) => [map.root, map]));
      return this.#byRoot.get(root);
    }
    for (let i = 0; i < maps.length; i++) if (maps[i]!.root === root) return maps[i];
    return undefined;
  }

  #entryById(entity: object): Entry | undefined {
    const type = this.core?.runtime.metamodel.find(entity.constructor as never);
    const property = type?.id.attributes[0]?.property;
    const entry = property === undefined ? undefined : this.get(type!, Reflect.get(entity, property));
    return entry?.entity === entity ? entry : undefined;
  }

  #index(): Map<object, Entry> {
    this.#byObject ??= new Map();
    if (this.#unindexed) {
      for (const entries of this.#unindexed) for (const entry of entries) this.#byObject.set(entry.entity, entry);
      this.#unindexed = undefined;
    }
    return this.#byObject;
  }
}
