import type { CollectionState } from '@dormouse/core/internal';
import { entriesOf, type FlushScope } from '../context/entries-of.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { assignIds, awaitsId } from '../ids/assign-ids.js';
import { forgetNew } from '../lifecycle/persist.js';
import { saveOrUpdateAll } from '../lifecycle/reattach.js';
import { Announcements } from './announcements.js';
import { cascadeOnFlush, cascadesOnFlush } from './cascade-on-flush.js';
import { findChangedCollections, readCollections } from './changed-collections.js';
import { canInsertAlone } from './insert-alone.js';
import { removeOrphans } from './orphans.js';
import { expandRemovals, removeByKeys } from './removals.js';

/**
 * Brings the session to where its changes can be planned with no further wait. Each step may call for earlier ones
 * again, and the app may go on changing entities meanwhile, so `next` is asked until it has nothing left to do.
 */
export class Preparation {
  /** The collections that may differ from their rows. Complete once `next` has given nothing. */
  collections: CollectionState[] = [];
  /** It widens to `'all'` once the new entities turn out to depend on others. */
  scope: FlushScope;
  readonly announcements: Announcements;
  readonly #core: SessionCore;
  #expanded: Set<Entry> | undefined;
  readonly #orphans = new Set<unknown>();
  #saved: Set<object> | undefined;

  constructor(core: SessionCore, scope: FlushScope) {
    this.scope = scope;
    this.#core = core;
    this.announcements = new Announcements(core);
  }

  next(): Promise<unknown> | undefined {
    const core = this.#core;
    const { context } = core;
    if (core.unfinishedHooks) return this.#finishHooks();
    if (context.removedKeys.length > 0) return removeByKeys(core);
    if (!core.stateless && context.removed.some((entry) => entry.status === 'removed' && !this.#expanded?.has(entry))) {
      this.#expanded ??= new Set();
      return expandRemovals(core, this.#expanded);
    }

    if (!core.stateless) {
      const toSave = cascadeOnFlush(
        core,
        entriesOf(core, (type) => cascadesOnFlush(core, type), this.scope),
      ).filter(([entity]) => !this.#saved?.has(entity));
      for (const [entity] of toSave) this.#saved = (this.#saved ?? new Set<object>()).add(entity);
      if (toSave.length > 0) return saveOrUpdateAll(core, toSave);
    }
    if (this.scope === 'new' && !canInsertAlone(core)) {
      this.scope = 'all';
      return Promise.resolve();
    }
    const { changed, unread } = findChangedCollections(core, this.scope);
    this.collections = changed;
    if (unread.length > 0) return readCollections(core, unread);
    if ((!core.stateless && removeOrphans(core, this.collections, this.#orphans, this.scope)) || core.unfinishedHooks)
      return Promise.resolve();

    for (const entry of context.removed) if (entry.status === 'removed' && !entry.stored) forgetNew(entry);
    const waiting = context.added.filter(awaitsId);
    return waiting.length > 0 ? assignIds(core, waiting) : this.announcements.next(this.collections, this.scope);
  }

  async #finishHooks(): Promise<void> {
    const hooks = this.#core.unfinishedHooks!;
    this.#core.unfinishedHooks = undefined;
    await Promise.all(hooks);
  }
}
