import { LazyInitializationError, type LockMode } from '@dormouse/core';
import {
  type CollectionProbe,
  describeEntity,
  type Key,
  type LazyOwner,
  type PersistentCollection,
} from '@dormouse/core/internal';
import type { Association, BasicMapping, CollectionMapping, EntityType, ToOneMapping } from '@dormouse/core/spi';
import { probeCollection } from '../collections/probe.js';
import { loadLazyCollection, loadLazyReference, loadLazyValue } from '../loading/lazy-loads.js';
import type { Persister, State } from '../persister/persister.js';
import type { PersistenceContext } from './persistence-context.js';
import type { SessionCore } from './session-core.js';

/** What few entries need, kept apart so that the others stay small. */
export interface EntryExtras {
  /** The collections that took another's place, and those behind arrays. */
  collections?: Map<CollectionMapping, PersistentCollection<unknown>>;
  /** What its associations with `orphanRemoval` have gained since the last flush, which no snapshot shows. */
  gained?: Map<Association, (readonly unknown[])[]> | undefined;
  lockMode?: LockMode;
  /** The next flush writes the row and raises its version, even if nothing changed. */
  forceUpdate?: boolean;
  /** The version is written as the entity has it, as in replication. */
  keepVersion?: boolean;
}

/** The entries of one result, for which lazy attributes are loaded together. */
export class EntryGroup {
  readonly context: PersistenceContext;
  readonly entries: Entry[];

  constructor(context: PersistenceContext, entries: Entry[]) {
    this.context = context;
    this.entries = entries;
  }
}

const STATUSES = ['managed', 'removed', 'detached'] as const;
type Status = (typeof STATUSES)[number];
const [STATUS, STORED, HAS_EXTRAS] = [0b11, 0b100, 0b1000];

const EXTRAS = new WeakMap<Entry, EntryExtras>();

/** The session's record of one entity. There is one for every row that is loaded, so it has as few fields as it can. */
export class Entry implements LazyOwner {
  readonly persister: Persister;
  entity!: object;
  /** Absent until the id is known. */
  key: Key | undefined;
  /** What its rows hold. Absent for an entity that is new or read-only. */
  state: State | undefined;
  /** The latest result that it was in, or else its context's `ungrouped`. */
  group: EntryGroup;
  #flags: number;

  constructor(
    context: PersistenceContext,
    persister: Persister,
    key: Key | undefined,
    state: State | undefined,
    stored: boolean,
  ) {
    this.persister = persister;
    this.key = key;
    this.state = state;
    this.group = context.ungrouped;
    this.#flags = stored ? STORED : 0;
  }

  get context(): PersistenceContext {
    return this.group.context;
  }

  get status(): Status {
    const code = this.#flags & STATUS;
    return code === 0 ? 'managed' : STATUSES[code]!;
  }

  set status(status: Status) {
    this.#flags = (this.#flags & ~STATUS) | STATUSES.indexOf(status);
  }

  /** Whether it has a row. */
  get stored(): boolean {
    return (this.#flags & STORED) !== 0;
  }

  set stored(stored: boolean) {
    this.#flags = stored ? this.#flags | STORED : this.#flags & ~STORED;
  }

  get extras(): EntryExtras | undefined {
    return this.#flags & HAS_EXTRAS ? EXTRAS.get(this) : undefined;
  }

  get type(): EntityType {
    return this.persister.type;
  }

  get readOnly(): boolean {
    return this.stored && !this.state;
  }

  get extra(): EntryExtras {
    if (!(this.#flags & HAS_EXTRAS)) EXTRAS.set(this, {});
    this.#flags |= HAS_EXTRAS;
    return EXTRAS.get(this)!;
  }

  toString(): string {
    return describeEntity(this.type, this.key);
  }

  peek(mapping: ToOneMapping, key: Key): object | undefined {
    return this.context.peek(mapping, key);
  }

  async loadReference(mapping: ToOneMapping, key: Key): Promise<object> {
    return loadLazyReference(this.context.requireOpen(mapping.path), this, mapping, key);
  }

  async loadCollection(mapping: CollectionMapping, collection: object): Promise<void> {
    return loadLazyCollection(sessionOf(this, mapping.path), this, collection as PersistentCollection<unknown>);
  }

  noteGained(mapping: Association, targets: readonly unknown[]): void {
    this.extra.gained ??= new Map();
    const { gained } = this.extra;
    if (!gained.get(mapping)?.push(targets)) gained.set(mapping, [targets]);
  }

  async probeCollection(mapping: CollectionMapping, probe: CollectionProbe): Promise<unknown> {
    return probeCollection(sessionOf(this, mapping.path), this, mapping, probe);
  }

  async loadValue(mapping: BasicMapping): Promise<unknown> {
    return loadLazyValue(sessionOf(this, mapping.path), this, mapping);
  }
}

export const awaitsInsert = (entry: Entry): boolean => entry.status === 'managed' && !entry.stored;
export const awaitsDelete = (entry: Entry): boolean => entry.status === 'removed' && entry.stored;

// As a private method, this would add a word to every entry.
function sessionOf(entry: Entry, path: string): SessionCore {
  const core = entry.context.requireOpen(path);
  if (entry.status !== 'detached') return core;
  throw new LazyInitializationError(
    `${path} cannot be loaded, because ${entry} is detached. Load it before, or merge the entity.`,
  );
}
