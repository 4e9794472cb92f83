import type {
  EntityToken,
  FlushMode,
  IdOf,
  Loaded,
  LockMode,
  PersistentList,
  PersistentMap,
  PersistentSet,
  Ref,
} from '@dormouse/core';
import { idOfEntity, Reference } from '@dormouse/core/internal';
import type { SessionCore } from './context/session-core.js';
import { checkSingle, type Named, singleEntity, splitNamed } from './entity-arguments.js';
import { checkChoice, FLUSH_MODES } from './factory/check-options.js';
import { flush } from './flush/flush.js';
import { hasChanges } from './flush/has-changes.js';
import { clear } from './lifecycle/clear.js';
import { detach } from './lifecycle/detach.js';
import { merge } from './lifecycle/merge.js';
import { persistAll } from './lifecycle/persist.js';
import { setReadOnly } from './lifecycle/read-only.js';
import { lock, saveOrUpdateAll } from './lifecycle/reattach.js';
import { refresh } from './lifecycle/refresh.js';
import { remove } from './lifecycle/remove.js';
import { type ReplicationMode, replicate } from './lifecycle/replicate.js';
import { save } from './lifecycle/save.js';
import { find, findMultiple } from './loading/find.js';
import { findByNaturalId } from './loading/find-by-natural-id.js';
import type { FindOptions } from './loading/find-options.js';
import { getReference } from './loading/references.js';
import type { LockRequest } from './locking/locking.js';
import { createFilter } from './query/collection-filter.js';
import type { Query } from './query/query.js';
import { coreOf } from './query/query-producer.js';
import { SharedSession } from './shared-session.js';

export type PlainEntity = Record<string, unknown>;

/**
 * A unit of work. It keeps one object for each row, finds what has changed in them, and writes that at flush. Calls may
 * overlap, as in `Promise.all`; they run in the order in which they were made.
 */
export class Session extends SharedSession {
  #flushes = 0;

  /** @internal */
  constructor(core: SessionCore) {
    super(core);
    core.session = this;
  }

  /**
   * The entity with this id, or `null`. One that the session holds takes no statement.
   *
   * @example
   * const album = await session.find(Album, 1, { fetch: ['artist', 'tracks.genre'] });
   */
  find<T extends object = PlainEntity, P extends string = never>(
    entity: EntityToken<T>,
    id: unknown,
    options?: FindOptions<T, P>,
  ): Promise<Loaded<T, P> | null> {
    return find(coreOf(this), entity, id, options) as never;
  }

  /** For each id, in order, its entity or `null`. */
  findMultiple<T extends object = PlainEntity, P extends string = never>(
    entity: EntityToken<T>,
    ids: readonly unknown[],
    options?: FindOptions<T, P>,
  ): Promise<(Loaded<T, P> | null)[]> {
    return findMultiple(coreOf(this), entity, ids, options) as never;
  }

  /** `id` is the value of a natural id of one attribute, or an object with the values of all. */
  findByNaturalId<T extends object = PlainEntity, P extends string = never>(
    entity: EntityToken<T>,
    id: unknown,
    options?: FindOptions<T, P>,
  ): Promise<Loaded<T, P> | null> {
    return findByNaturalId(coreOf(this), entity, id, options) as never;
  }

  /** A reference to the entity with this id, with no statement. */
  getReference<T extends object = PlainEntity>(entity: EntityToken<T>, id: unknown): Ref<T> {
    return getReference(coreOf(this), entity, id) as never;
  }

  /** Makes a new entity managed. It is inserted at flush, which also gives it an id that the database generates. */
  persist(...args: Named<object>): void {
    const core = coreOf(this);
    core.check();
    persistAll(core, [singleEntity(core, args)]);
  }

  /** Persists an entity and resolves to its id. If only an insert can give the id, the new entities are inserted now. */
  async save<T extends object>(...args: Named<T>): Promise<IdOf<T>> {
    const core = coreOf(this);
    return save(core, ...singleEntity(core, args)) as never;
  }

  /** Marks an entity, or the target of a reference, to be deleted at flush. */
  remove(entity: object): void;
  remove(entity: object, further?: unknown): void {
    const core = coreOf(this);
    checkSingle(core, entity, further);
    remove(core, entity);
  }

  /** Copies an entity's state onto the managed instance, which it gives. The argument stays as it is. */
  async merge<T extends object>(...args: Named<T>): Promise<T> {
    const core = coreOf(this);
    return merge(core, ...singleEntity(core, args)) as Promise<T>;
  }

  /** Makes a detached entity managed again, to be written whole at flush. */
  async update(...args: Named<object>): Promise<void> {
    const core = coreOf(this);
    const start = singleEntity(core, args);
    return core.run(() => saveOrUpdateAll(core, [start], 'saved'));
  }

  /** `update` for an entity that has a row, and `persist` for one that has not. */
  async saveOrUpdate(...args: Named<object>): Promise<void> {
    const core = coreOf(this);
    const start = singleEntity(core, args);
    return core.run(() => saveOrUpdateAll(core, [start]));
  }

  /** Locks an entity. A detached one becomes managed again, and is taken to be unchanged; `'none'` does only that. */
  async lock(...args: Named<object, [lock?: LockRequest]>): Promise<void> {
    const core = coreOf(this);
    const [entity, type, request = 'none'] = splitNamed(core, args);
    return lock(core, entity, type, request);
  }

  /** The lock that the running transaction holds on a managed entity. */
  getLockMode(entity: object): LockMode {
    return coreOf(this).requireEntry(entity, 'get the lock mode of').extras?.lockMode ?? 'none';
  }

  /** Has an entity from elsewhere written at flush, under the id and the version that it has. */
  async replicate(...args: Named<object, [mode: ReplicationMode]>): Promise<void> {
    const core = coreOf(this);
    return replicate(core, ...splitNamed(core, args));
  }

  /** Overwrites a managed entity with its row, dropping its unflushed changes. */
  refresh(entity: object, options?: { readonly lock?: LockRequest | undefined }): Promise<void> {
    return refresh(coreOf(this), entity, options?.lock);
  }

  /** Stops managing an entity. Its unflushed changes are not written. */
  detach(entity: object): void;
  detach(entity: object, further?: unknown): void {
    const core = coreOf(this);
    checkSingle(core, entity, further);
    detach(core, entity);
  }

  /** Detaches all entities. */
  clear(): void {
    clear(coreOf(this), this.#flushes);
  }

  /** Whether the entity is managed and not removed. */
  contains(entity: object): boolean {
    const core = coreOf(this);
    core.check();
    return (
      core.context.entryOf(entity instanceof Reference && entity.isLoaded ? entity.target : entity)?.status ===
      'managed'
    );
  }

  /** Writes all pending changes. Outside a transaction it is atomic, and commits. */
  async flush(): Promise<void> {
    const core = coreOf(this);
    this.#flushes++;
    try {
      await core.run(() => flush(core));
    } finally {
      this.#flushes--;
    }
  }

  /** Whether a flush may have something to write. */
  isDirty(): boolean {
    const core = coreOf(this);
    core.check();
    return hasChanges(core);
  }

  get flushMode(): FlushMode {
    return coreOf(this).flushMode;
  }

  set flushMode(mode: FlushMode) {
    checkChoice('flushMode', mode, FLUSH_MODES);
    coreOf(this).flushMode = mode;
  }

  /** Changes to a read-only entity's attributes are never written, not even once it is modifiable again. */
  setReadOnly(entity: object, readOnly = true): void {
    setReadOnly(coreOf(this), entity, readOnly);
  }

  isReadOnly(entity: object): boolean {
    const entry = coreOf(this).requireEntry(entity, 'ask about');
    return entry.readOnly || entry.type.immutable;
  }

  getEntityName(entity: object): string {
    return coreOf(this).requireEntry(entity, 'name').type.name;
  }

  /** The id of a managed entity; `undefined` while it is yet to be generated. */
  getIdentifier<T extends object>(entity: T): IdOf<T> {
    const entry = coreOf(this).requireEntry(entity, 'identify');
    return (idOfEntity(entry.type, entry.entity) ?? undefined) as IdOf<T>;
  }

  /**
   * A query over a collection's elements, which it calls `this`. The collection stays unloaded.
   *
   * @example
   * await session.createFilter(album.tracks, 'order by this.name').setMaxResults(10).getResultList();
   */
  createFilter<E, R = E>(
    collection: PersistentSet<E> | PersistentList<E> | Pick<PersistentMap<never, E>, 'at'>,
    query = '',
  ): Query<R> {
    return createFilter(coreOf(this), collection, query) as Query<R>;
  }
}
