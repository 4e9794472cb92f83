import { TransactionError } from '@dormouse/core';
import { compareKeys } from '@dormouse/core/internal';
import { reportFlush } from '../caching/report-flush.js';
import type { FlushScope } from '../context/entries-of.js';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { atomically } from '../transaction/transaction-state.js';
import { groupBy } from '../writing/write-rows.js';
import { type Action, resolvePending } from './actions.js';
import { announceWritten, isWatched, mayBeWatched } from './announcements.js';
import { breakCycles } from './break-cycles.js';
import { addDependencies, type Patches } from './dependencies.js';
import { deleteGroups, insertGroups, updateGroups } from './entity-groups.js';
import { forgetIdsOnRollback, insertEntities } from './insert-entities.js';
import { readOldKeys } from './old-keys.js';
import { FlushPlan } from './plan.js';
import { Preparation } from './prepare.js';
import { bridgeReplacedRows } from './replaced-rows.js';
import { schedule } from './schedule.js';
import { databaseTime, isStamped, stamp, usesDatabaseClock } from './stamps.js';
import { inTableOrder, movesKeys, type Phases } from './table-order.js';
import { CollectionWrites } from './write-collections.js';
import { deleteEntities, updateEntities } from './write-entities.js';
import { writePatches } from './write-patches.js';

/**
 * Writes all pending changes, from within an operation. Outside a transaction it has one of its own. With the scope `'new'`
 * it leaves the stored entities for later, if the inserts can do without them.
 */
export async function flush(core: SessionCore, scope: FlushScope = 'all'): Promise<void> {
  // A listener's query or flush finds one under way.
  if (core.flushing) return;
  if (!core.transaction) return atomically(core, () => flush(core, scope));
  core.flushing = true;
  try {
    if (core.events.on.preFlush) await emit(core, 'preFlush');
    const preparation = new Preparation(core, scope);
    let plan: FlushPlan | undefined;
    const prepare = async (): Promise<void> => {
      for (let step = preparation.next(); step; step = preparation.next()) await step;
      plan = new FlushPlan(core, preparation);
    };
    // It calls, or waits for, the listeners of synchronous calls, which may use the session.
    const { on } = core.events;
    await (core.runtime.hasCallHooks || on.persist || on.remove || on.detach ? core.queue.callOut(prepare) : prepare());
    await execute(core, plan!);
    core.runtime.statistics.flushes++;
    if (core.events.on.postFlush) await emit(core, 'postFlush');
  } catch (error) {
    if (core.stateless) core.transaction?.setRollbackOnly(error);
    else core.failure = { error };
    throw error;
  } finally {
    core.flushing = false;
  }
}

const WRITERS = { insert: insertEntities, update: updateEntities, delete: deleteEntities };

/** Every session updates and deletes rows in this order, so that two do not wait for each other. */
const stableOrder = ({ entry: a }: Action, { entry: b }: Action): number =>
  a.type.root.index - b.type.root.index || compareKeys(a.key!, b.key!);

async function execute(core: SessionCore, plan: FlushPlan): Promise<void> {
  const { inserts, updates, deletes, silent, snapshots, changedCollections } = plan;
  const transaction = core.transaction!;
  const { writeObservers } = core.runtime;
  if (!plan.isEmpty) {
    if (transaction.readOnly)
      throw new TransactionError('The transaction is read-only, and the session has changes to write.');
    for (const observer of writeObservers) await observer.beforeWrite?.(core, plan);
    forgetIdsOnRollback(core, inserts);
    if (plan.targets.hasLookups) await plan.targets.runLookups();
    core.cache?.beforeWrite();
    await write(core, plan);
  }
  for (const actions of [inserts, updates, silent]) for (let i = 0; i < actions.length; i++) actions[i]!.resolve();
  for (const { entry, state } of silent) if (entry.state) entry.state = state;
  for (const { rows } of snapshots) for (const row of rows) resolvePending(row);
  if (core.cache && !plan.isEmpty) reportFlush(core.cache, plan);
  if (!plan.isEmpty) for (const observer of writeObservers) await observer.afterWrite?.(core, plan);
  const watched = mayBeWatched(core)
    ? inserts.concat(updates, deletes).filter((action) => isWatched(core, action))
    : [];
  if (watched.length > 0 || core.events.on.postCollectionUpdate)
    await announceWritten(core, watched, changedCollections);
}

async function write(core: SessionCore, plan: FlushPlan): Promise<void> {
  const { inserts, updates, deletes, diffs } = plan;
  if (updates.length > 1) updates.sort(stableOrder);
  if (deletes.length > 1) deletes.sort(stableOrder);
  const writes = inserts.length === 0 ? updates : inserts.concat(updates);
  const stamped = writes.filter(isStamped);
  if (stamped.length > 0) {
    const clocks = { process: Date.now(), database: stamped.some(usesDatabaseClock) ? await databaseTime(core) : 0 };
    for (const action of stamped) stamp(action, clocks);
  }
  const phases = (): Phases => [insertGroups(inserts), updateGroups(updates), deleteGroups(deletes)];
  const ordered = movesKeys(plan) ? undefined : inTableOrder(phases());
  const patches = ordered ? undefined : await orderRows(core, plan);
  const collections =
    diffs.length === 0
      ? plan.customPlacements
      : [
          ...[...groupBy(diffs, (diff) => diff.mapping)].map(
            ([mapping, group]) => new CollectionWrites(core, mapping, group, deletes.length > 0),
          ),
          ...plan.customPlacements,
        ];

  for (const collection of collections) await collection.before();
  if (patches?.before.length) await writePatches(core, patches.before, 'before');
  for (const [group, actions] of ordered?.map((each) => [each, each.actions] as const) ?? schedule(phases()))
    await WRITERS[actions[0]!.kind](core, group, actions);
  if (patches?.after.length) await writePatches(core, patches.after, 'after');
  for (const collection of collections) await collection.after();
}

/** Gives the actions edges that have no cycle. */
async function orderRows(core: SessionCore, plan: FlushPlan): Promise<Patches> {
  const { inserts, updates, deletes } = plan;
  const actions = inserts.concat(updates, deletes);
  if (actions.length > 1) await readOldKeys(core, plan);
  const patches = addDependencies(plan);
  breakCycles(actions);
  if (inserts.length > 0 && deletes.length > 0) bridgeReplacedRows(core, plan, patches);
  return patches;
}
