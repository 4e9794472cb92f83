import type { CollectionState } from '@dormouse/core/internal';
import { pathWithin } from '@dormouse/query/internal';
import { entriesOf, type FlushScope } from '../context/entries-of.js';
import { awaitsInsert, type Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { describeChanges } from '../events/changes.js';
import { emit, isObserved } from '../events/emit.js';
import { forgetNew, revive } from '../lifecycle/persist.js';
import { assumedTargets } from '../persister/assumed-state.js';
import { groupBy } from '../writing/write-rows.js';
import type { Action } from './actions.js';

/** Tells callbacks and listeners, once for each entity, what a flush is about to write. */
export class Announcements {
  /** The entities whose update was vetoed. They stay changed. */
  vetoed: Set<Entry> | undefined;
  readonly #core: SessionCore;
  #told: Set<Entry> | undefined;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  next(collections: readonly CollectionState[], scope: FlushScope): Promise<void> | undefined {
    const core = this.#core;
    const { context, events } = core;
    if (!core.runtime.hasCallbacks && !(events.on.preInsert ?? events.on.preUpdate ?? events.on.preDelete))
      return undefined;
    const untold = (entry: Entry): boolean => !this.#told?.has(entry);
    const inserts = events.on.preInsert ? context.added.filter((entry) => awaitsInsert(entry) && untold(entry)) : [];
    const deletes = events.on.preDelete
      ? context.removed.filter((entry) => entry.status === 'removed' && untold(entry))
      : [];
    const watched = entriesOf(core, (type) => isObserved(core, 'preUpdate', type), scope).filter(
      (entry) => entry.state && !entry.type.immutable && untold(entry),
    );
    const changedCollections = groupBy(
      watched.length > 0 ? collections.filter((state) => state.dirty && state.mapping!.versioned) : [],
      (state) => state.owner,
    );
    const updates = watched.flatMap((entry) => {
      const { persister, entity, type } = entry;
      const dirty = changedCollections.get(entry) ?? [];
      if (dirty.length === 0 && !persister.isDirty(entity, entry.state!)) return [];
      const attributes = type.collections.filter(({ mapping }) => dirty.some((state) => state.mapping === mapping));
      const changes = describeChanges(
        entry,
        entry.state!,
        persister.extract(entity, entry.state, assumedTargets(core)),
        attributes,
      );
      return changes.changed.length > 0 ? [[entry, changes] as const] : [];
    });
    if (inserts.length + updates.length + deletes.length === 0) return undefined;

    return (async () => {
      this.#told ??= new Set();
      for (const entry of inserts)
        if (this.#told.add(entry) && !(await emit(core, 'preInsert', entry))) forgetNew(entry);
      for (const [entry, changes] of updates)
        if (this.#told.add(entry) && !(await emit(core, 'preUpdate', entry, changes)))
          this.vetoed = (this.vetoed ?? new Set<Entry>()).add(entry);
      for (const entry of new Set(deletes))
        if (this.#told.add(entry) && !(await emit(core, 'preDelete', entry))) revive(entry);
    })();
  }
}

const AFTER = {
  insert: ['postInsert', 'postCommitInsert'],
  update: ['postUpdate', 'postCommitUpdate'],
  delete: ['postDelete', 'postCommitDelete'],
} as const;

export function mayBeWatched({ runtime, events: { on } }: SessionCore): boolean {
  return (
    runtime.hasCallbacks ||
    !!(
      on.postInsert ??
      on.postUpdate ??
      on.postDelete ??
      on.postCommitInsert ??
      on.postCommitUpdate ??
      on.postCommitDelete
    )
  );
}

export function isWatched(core: SessionCore, { kind, entry }: Action): boolean {
  return isObserved(core, AFTER[kind][0], entry.type) || core.events.on[AFTER[kind][1]] !== undefined;
}

/** Tells them what it has written, now and once more after the commit. */
export async function announceWritten(
  core: SessionCore,
  actions: readonly Action[],
  collections: readonly CollectionState[],
): Promise<void> {
  for (const { kind, entry, before, state, collections: changed } of actions) {
    const [now, later] = AFTER[kind];
    const details = kind === 'update' ? describeChanges(entry, before, state, changed) : undefined;
    await emit(core, now, entry, details);
    if (core.events.on[later])
      core.transaction!.afterEnd((committed) => committed && emit(core, later, entry, details), 'savepoint');
  }
  for (const { owner, mapping } of core.events.on.postCollectionUpdate ? collections : []) {
    const attribute = (owner as Entry).type.collections.find((candidate) => candidate.mapping === mapping)!;
    await emit(core, 'postCollectionUpdate', owner as Entry, { attribute: pathWithin(attribute) });
  }
}
