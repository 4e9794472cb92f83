import type { CollectionState } from '@dormouse/core/internal';
import type { Attribute, CollectionMapping } from '@dormouse/core/spi';
import { ownedTables } from '@dormouse/query/internal';
import { EMPTY_SNAPSHOT, type Snapshot, snapshotOf, writesRows } from '../collections/snapshot.js';
import { awaitsDelete, awaitsInsert, type Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { columnValues } from '../persister/assumed-state.js';
import type { Action } from './actions.js';
import { releasesElements } from './changed-collections.js';
import { type CollectionDiff, diffCollection, isEmptyDiff } from './collection-diff.js';
import { CustomPlacements } from './custom-placements.js';
import { FlushTargets } from './flush-targets.js';
import { Placements } from './placements.js';
import { planDelete, planInsert, planUpdate } from './plan-entity.js';
import type { Preparation } from './prepare.js';

const NONE: readonly never[] = [];

/** All that one flush writes. Making it takes no `await`, so it is a picture of one moment. */
export class FlushPlan {
  readonly inserts: Action[] = [];
  readonly updates: Action[] = [];
  readonly deletes: Action[] = [];
  /** Changes to collections in tables of their own. */
  readonly diffs: CollectionDiff[] = [];
  readonly customPlacements: CustomPlacements[] = [];
  readonly changedCollections: CollectionState[] = [];
  /** New snapshots that take no statement. */
  readonly silent: Action[] = [];
  /** Rows of collections' snapshots that may hold stand-ins. */
  readonly snapshots: Snapshot[] = [];
  readonly targets: FlushTargets;
  readonly #core: SessionCore;
  readonly #placements: Placements;
  /** For each owner, the changed collections that raise its version. */
  #touched: Map<Entry, Attribute<CollectionMapping>[]> | undefined;
  /** The changes that collections held without being loaded. */
  readonly #queues: Map<CollectionState, Queue> | undefined;

  constructor(core: SessionCore, { collections, scope, announcements: { vetoed } }: Preparation) {
    const { context } = core;
    this.#core = core;
    this.targets = new FlushTargets(core);
    this.#placements = new Placements(core);
    // Planning takes the collections for written, and may itself fail.
    if (collections.length > 0) {
      this.#queues = new Map();
      core.transaction!.onRollback(markUnwritten(this.changedCollections, this.#queues));
    }
    for (const state of collections) if (!vetoed?.has(state.owner as Entry)) this.#planCollection(state);

    for (const entry of context.added) if (awaitsInsert(entry)) this.#planInsert(entry);
    const special = !this.#placements.isEmpty || this.#touched !== undefined;
    for (const entries of scope === 'all' ? context.hierarchies : []) {
      for (const entry of entries.values()) {
        if (entry.status !== 'managed' || !entry.stored) continue;
        const { state, persister } = entry;
        const dirty = state !== undefined && !persister.type.immutable && persister.isDirty(entry.entity, state);
        const marked =
          entry.extras?.forceUpdate || (special && (this.#placements.has(entry) || this.#touched?.has(entry)));
        if ((dirty || marked) && !vetoed?.has(entry)) this.#planUpdate(entry, dirty);
      }
    }
    for (const entry of this.#placements.standIns) this.#planUpdate(entry, false);
    for (const entry of context.removed.length > 1 ? new Set(context.removed) : context.removed)
      if (awaitsDelete(entry)) this.#planDelete(entry);
    context.added = [];
    context.removed = [];
  }

  get isEmpty(): boolean {
    return (
      this.inserts.length +
        this.updates.length +
        this.deletes.length +
        this.diffs.length +
        this.customPlacements.length ===
      0
    );
  }

  #planInsert(entry: Entry): void {
    const action = planInsert(entry, this.targets);
    if (!this.#placements.isEmpty) this.#placements.applyTo(action);
    this.inserts.push(action);
  }

  #planUpdate(entry: Entry, dirty: boolean): void {
    const action = planUpdate(this.#core, entry, dirty ? this.targets : undefined, this.#touched?.get(entry) ?? NONE);
    this.#placements.applyTo(action);
    (action.changed.length > 0 || action.raisesVersion ? this.updates : this.silent).push(action);
  }

  #planDelete(entry: Entry): void {
    this.deletes.push(planDelete(this.#core, entry));
    for (const mapping of entry.type.softDelete ? [] : ownedTables(entry.type)) {
      if (
        mapping.constraint?.onDelete === 'cascade' ||
        !entry.type.collections.some((attribute) => attribute.mapping === mapping)
      )
        continue;
      const cleared = columnValues(this.#core, entry, mapping.ownerColumns);
      this.diffs.push({ mapping, cleared, removed: [], changed: [], added: [], snapshot: EMPTY_SNAPSHOT });
    }
  }

  #place(diff: CollectionDiff, ownerIsRemoved: boolean): void {
    const { sql, inverse } = diff.mapping;
    const custom = sql && !inverse ? new CustomPlacements(this.#core, diff, ownerIsRemoved) : undefined;
    if (custom && !custom.isEmpty) this.customPlacements.push(custom);
    this.#placements.add(custom?.generated ?? diff);
  }

  #planCollection(state: CollectionState): void {
    const mapping = state.mapping!;
    const owner = state.owner as Entry;
    const gone = owner.status === 'removed';
    if (owner.status === 'detached' || (gone && !releasesElements(owner, mapping))) return;
    const before = snapshotOf(state);
    let changed = owner.stored || state.contents?.elements().length !== 0;
    if (writesRows(mapping) && (state.contents || gone)) {
      const diff = diffCollection(state, this.targets, gone);
      changed = !isEmptyDiff(diff);
      if (changed && owner.stored && !gone) this.#core.cache?.checkChangeable(mapping);
      state.snapshot = diff.snapshot;
      this.snapshots.push(diff.snapshot);
      if (!gone && mapping.semantics === 'set') dropDuplicates(state, diff.snapshot);
      if (changed && mapping.table) this.diffs.push(diff);
      else if (changed) this.#place(diff, gone);
    } else if (mapping.orphanRemoval && state.contents)
      state.snapshot = { elements: state.contents.elements(), rows: [] } satisfies Snapshot;
    owner.extras?.gained?.delete(mapping);
    if (state.queue) this.#queues!.set(state, state.queue);
    state.dirty = false;
    state.queue = undefined;
    if (!changed || gone) return;
    this.changedCollections.push(state);
    if (!mapping.versioned || !owner.stored || !owner.type.version || (!before && owner.extras?.keepVersion)) return;
    this.#touched ??= new Map();
    this.#touched.set(owner, [
      ...(this.#touched.get(owner) ?? []),
      owner.type.collections.find((attribute) => attribute.mapping === mapping)!,
    ]);
  }
}

type Queue = NonNullable<CollectionState['queue']>;

/** After a rollback, collections still have their changes to write, should their owners be reattached or merged. */
function markUnwritten(changed: readonly CollectionState[], queues: ReadonlyMap<CollectionState, Queue>): () => void {
  return () => {
    for (const state of changed) {
      if (state.contents) Object.assign(state, { dirty: true, snapshot: undefined });
      else Object.assign(state, { dirty: true, queue: [...(queues.get(state) ?? []), ...(state.queue ?? [])] });
    }
  };
}

/** A set may hold equal values that were added before it had a mapping to compare them by. They share one row. */
function dropDuplicates({ contents }: CollectionState, { elements }: Snapshot): void {
  if (!contents || contents.size === elements.length) return;
  contents.clear();
  for (const element of elements) contents.put(undefined, element);
}
