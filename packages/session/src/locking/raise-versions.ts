import { compareKeys } from '@dormouse/core/internal';
import { reportFlush } from '../caching/report-flush.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { Action } from '../flush/actions.js';
import { announceWritten, isWatched } from '../flush/announcements.js';
import { updateGroups } from '../flush/entity-groups.js';
import { databaseTime, stamp, usesDatabaseClock } from '../flush/stamps.js';
import { updateEntities } from '../flush/write-entities.js';
import { assumedState } from '../persister/assumed-state.js';

/** Raises the versions of stored entities now, within a transaction. Their other changes wait for the flush. */
export async function raiseVersions(core: SessionCore, entries: readonly Entry[]): Promise<void> {
  const ordered = entries.toSorted((a, b) => a.type.root.index - b.type.root.index || compareKeys(a.key!, b.key!));
  const actions = ordered.map((entry) => {
    const before = entry.state ?? assumedState(core, entry);
    const action = new Action('update', entry, before, before.slice(0, entry.type.columns.length));
    action.changed = [];
    action.raisesVersion = true;
    entry.extra.forceUpdate = false;
    return action;
  });
  const clocks = { process: Date.now(), database: actions.some(usesDatabaseClock) ? await databaseTime(core) : 0 };
  for (const action of actions) stamp(action, clocks);
  core.cache?.beforeWrite();
  for (const group of updateGroups(actions)) await updateEntities(core, group, group.actions);
  if (core.cache) reportFlush(core.cache, { inserts: [], updates: actions, deletes: [], diffs: [] });
  const watched = actions.filter((action) => isWatched(core, action));
  if (watched.length > 0) await announceWritten(core, watched, []);
}
