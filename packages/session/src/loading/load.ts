import { EntityNotFoundError } from '@dormouse/core';
import { describeEntity, type Key, Reference } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { FetchTree } from '@dormouse/query/internal';
import type { CacheMode } from '../caching/cache.js';
import type { EntityState } from '../caching/session-cache.js';
import type { Gathering } from '../collections/gather.js';
import type { Collection } from '../collections/instances.js';
import { type Entry, EntryGroup } from '../context/entry.js';
import { listOf } from '../context/list-of.js';
import type { PersistenceContext } from '../context/persistence-context.js';
import type { SessionCore } from '../context/session-core.js';
import type { View } from '../context/view.js';
import { emit, isObserved } from '../events/emit.js';
import type { Control } from '../execution/link.js';
import type { Persister } from '../persister/persister.js';
import { fetchPaths, implicitFetches } from './fetch.js';
import type { HeadStart } from './head-start.js';
import { loadEntities } from './load-entities.js';

export interface LoadOptions {
  readonly readOnly?: boolean | undefined;
  /** In place of the session's. */
  readonly view?: View | undefined;
  readonly control?: Control | undefined;
  /** In place of the session's. */
  readonly cacheMode?: CacheMode | undefined;
  /** Whether associations mapped with `fetch: 'join'` come along. They do by id, and not with a query. */
  readonly mappedJoins?: boolean | undefined;
  /** Callbacks and listeners are not told. */
  readonly silent?: boolean | undefined;
  /** Entries whose entities are overwritten by their rows. Each leaves the set as it is read. */
  readonly refreshing?: Set<Entry> | undefined;
}

const NONE: readonly Entry[] = [];

interface Need {
  readonly reference: Reference;
  readonly deliver: ((target: object) => void) | undefined;
}

/**
 * One load, with all the statements that eager and fetched associations add. It works through lists and never
 * recurses, so a chain may be of any length. If it fails, nothing half-loaded stays in the session.
 */
export class Load {
  readonly core: SessionCore;
  readonly context: PersistenceContext;
  readonly view: View;
  readonly options: LoadOptions;
  readonly readOnly: boolean;
  /** The entries that the rows being read have named. */
  #group: EntryGroup | undefined;
  /** The entries that those rows have hydrated, unless they are the same. */
  #hydrated: Entry[] | undefined;
  /** Their states, where the second-level cache is to be offered them. */
  fresh: EntityState[] | undefined;
  /** The entities that were made of those rows as they arrived. */
  headStart: HeadStart | undefined;
  /** The collections whose rows have been read, and that are yet to be filled. */
  gatherings: Map<Collection, Gathering> | undefined;
  /** Entities to fetch paths from. */
  fetches: { readonly type: EntityType; readonly tree: FetchTree; readonly entities: object[] }[] | undefined;
  #batches: (readonly Entry[])[] | undefined;
  #needs: Need[] | undefined;
  #filled: Gathering[] | undefined;
  #observed = false;
  /** Whether an entry so far has a persister with `followsLoadUp`. */
  #followsUp = false;

  constructor(core: SessionCore, options: LoadOptions) {
    this.core = core;
    this.context = core.context;
    this.view = options.view ?? core.view;
    this.options = options;
    this.readOnly = options.readOnly ?? core.loadsReadOnly;
  }

  /** Puts an entry into the result of the rows being read. */
  include(entry: Entry, hydrated: boolean): void {
    const group = this.#group;
    if (entry.group === group) return;
    this.#followsUp ||= entry.persister.followsLoadUp;
    if (!hydrated) this.#hydrated ??= group?.entries.slice() ?? listOf();
    else if (this.#hydrated) this.#hydrated.push(entry);
    if (group) group.entries.push(entry);
    else this.#group = new EntryGroup(this.context, listOf(entry));
    entry.group = this.#group!;
  }

  /** For an entry that was overwritten without being in a result. */
  noteHydrated(entry: Entry): void {
    this.#followsUp ||= entry.persister.followsLoadUp;
    this.#hydrated ??= this.#group?.entries.slice() ?? listOf();
    this.#hydrated.push(entry);
  }

  /** Has a reference's target loaded before the load ends. */
  need(reference: Reference, deliver?: (target: object) => void): void {
    this.#needs ??= [];
    this.#needs.push({ reference, deliver });
  }

  fetch(type: EntityType, tree: FetchTree, entities: object[]): void {
    this.fetches ??= [];
    this.fetches.push({ type, tree, entities });
  }

  /** Reads the rows of one statement. */
  read<T>(rows: () => T, headStart?: HeadStart): T {
    this.headStart = headStart;
    try {
      return rows();
    } finally {
      this.headStart = undefined;
      this.#endStatement();
    }
  }

  /** Whether `finish` has anything to do. */
  get unfinished(): boolean {
    return !!(this.#needs || this.gatherings || this.fetches || this.#filled || this.#observed);
  }

  async finish(): Promise<void> {
    try {
      do {
        await this.settle();
        const { fetches = [] } = this;
        this.fetches = undefined;
        for (const { type, tree, entities } of fetches) await fetchPaths(this, type, tree, entities);
      } while (this.fetches || this.#needs || this.gatherings);
      if (!this.options.silent && (this.#observed || this.core.events.on.postCollectionLoad)) await this.#announce();
    } catch (error) {
      this.abandon();
      throw error;
    }
  }

  /** Loads what is needed and fills what is gathered, so that entities can be walked. */
  async settle(): Promise<void> {
    while (this.#needs || this.gatherings) {
      while (this.#needs) await this.#meetNeeds();
      const gatherings = [...(this.gatherings?.values() ?? [])];
      this.gatherings = undefined;
      for (const gathering of gatherings) gathering.requestKeys(this);
      while (this.#needs) await this.#meetNeeds();
      this.#filled ??= [];
      for (const gathering of gatherings) {
        gathering.fill();
        this.#filled.push(gathering);
      }
      this.core.runtime.statistics.collectionLoads += gatherings.length;
    }
  }

  abandon(): void {
    for (const gathering of this.#filled?.reverse() ?? []) gathering.undo();
    this.#filled = undefined;
    this.evictLoaded();
  }

  evictLoaded(keeps?: (entry: Entry) => boolean): void {
    for (const entries of this.#batches ?? [])
      for (const entry of entries) if (!keeps?.(entry)) this.context.evict(entry);
  }

  #endStatement(): void {
    const group = this.#group?.entries ?? NONE;
    const hydrated = this.#hydrated ?? group;
    this.#group = undefined;
    this.#hydrated = undefined;
    if (hydrated.length > 0) {
      if (this.#batches) this.#batches.push(hydrated);
      else this.#batches = [hydrated];
      this.context.noteLoaded(hydrated);
      this.core.runtime.statistics.entityLoads += hydrated.length;
    }
    const profiled = this.view.profiles.length > 0;
    if (!this.#followsUp && !profiled && !this.core.events.on.postLoad) return;
    // A profile holds for all of a result, whether or not the session had its entities before.
    const entries = profiled ? group : hydrated;

    let lists: Map<Persister, object[] | undefined> | undefined;
    let last: Persister | undefined;
    let list: object[] | undefined;
    for (let i = 0; i < entries.length; i++) {
      const { persister, entity } = entries[i]!;
      if (persister !== last) {
        if (last) lists = (lists ?? new Map()).set(last, list);
        last = persister;
        list = lists?.has(persister) ? lists.get(persister) : this.#watch(persister);
      }
      list?.push(entity);
    }
  }

  /** The list to put an entity's new instances in, if it has eager collections or the like. */
  #watch({ type, fetchesByMapping }: Persister): object[] | undefined {
    this.#observed ||= isObserved(this.core, 'postLoad', type);
    if (!fetchesByMapping && this.view.profiles.length === 0) return undefined;
    const tree = implicitFetches(type, this.view, this.options.mappedJoins ?? true);
    if (!tree) return undefined;
    const entities: object[] = [];
    this.fetch(type, tree, entities);
    return entities;
  }

  async #meetNeeds(): Promise<void> {
    const needs = this.#needs!;
    this.#needs = undefined;
    const keys = new Map<EntityType, Set<Key>>();
    for (const { reference } of needs) {
      const { target } = Reference.mappingOf(reference)!;
      if (!reference.isLoaded) keys.set(target, (keys.get(target) ?? new Set<Key>()).add(reference.key!));
    }
    for (const [type, wanted] of keys)
      await loadEntities(
        this,
        type,
        [...wanted].filter((key) => !this.context.get(type, key)),
      );
    for (const { reference, deliver } of needs) {
      if (!reference.isLoaded) await resolveAlone(this, reference);
      deliver?.(reference.target!);
    }
  }

  async #announce(): Promise<void> {
    const { core } = this;
    for (const entry of this.#batches?.flat() ?? [])
      if (isObserved(core, 'postLoad', entry.type)) await emit(core, 'postLoad', entry);
    for (const { owner, mapping } of (core.events.on.postCollectionLoad && this.#filled) || []) {
      await emit(core, 'postCollectionLoad', owner, { attribute: mapping.path.slice(mapping.owner.name.length + 1) });
    }
  }
}

/** The database may match a key that is spelt differently, as under a case-insensitive collation; only a load of one tells. */
export async function resolveAlone(load: Load, reference: Reference): Promise<void> {
  const { target, path } = Reference.mappingOf(reference)!;
  const [entity] = await loadEntities(load, target, [reference.key!]);
  if (!entity)
    throw new EntityNotFoundError(
      `${path} refers to ${describeEntity(target, reference.key)}, which does not exist or which the session may not see.`,
    );
  reference.target = entity;
}

/** Runs the statements of a load, and then finishes it. */
export function loading<T>(core: SessionCore, options: LoadOptions, work: (load: Load) => T | Promise<T>): Promise<T> {
  return Promise.resolve(loadingAtOnce(core, options, work, (result) => result));
}

/** The same, but with no promise where there was nothing to wait for. It gives what `pick` takes from the result. */
export function loadingAtOnce<T, R>(
  core: SessionCore,
  options: LoadOptions,
  work: (load: Load) => T | Promise<T>,
  pick: (result: T) => R,
): R | Promise<R> {
  const load = new Load(core, options);
  let outcome: T | Promise<T>;
  try {
    outcome = work(load);
  } catch (error) {
    outcome = Promise.reject(error);
  }
  if (!(outcome instanceof Promise)) return finished(load, pick(outcome));
  return outcome.then(
    (result) => finished(load, pick(result)),
    (error) => {
      load.abandon();
      throw error;
    },
  );
}

const finished = <R>(load: Load, result: R): R | Promise<R> =>
  load.unfinished ? load.finish().then(() => result) : result;
