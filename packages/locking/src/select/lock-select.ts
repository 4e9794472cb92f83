import type { LockMode } from '@dormouse/core';
import type { Column } from '@dormouse/core/spi';
import { ownedTables } from '@dormouse/query/internal';
import {
  type Entry,
  type LockedSelect,
  type Rows,
  type SessionCore,
  staleError,
  watchReads,
} from '@dormouse/session/internal';
import { fetchedWith } from '../entities/fetched.js';
import { grant, heldMode } from '../entities/held-locks.js';
import { checkVersions, lockEntries } from '../entities/lock-entries.js';
import { differs, possibleMode, versionColumns } from '../entities/versions.js';
import { greater, raisesVersion, rowLockOf } from '../options/modes.js';
import { lockCollections } from '../rows/lock-rows.js';
import type { Locker } from '../rows/locker.js';
import { keyIn, lockedRows } from './follow-on.js';
import { type PlannedTarget, planLocks } from './plan-locks.js';

/** Runs a select under its lock. Rows become entities only once they are locked and known to be current. */
export async function lockSelect<T>(
  request: Locker,
  select: LockedSelect,
  read: (rows: Rows) => Promise<T>,
): Promise<T> {
  const { core, options } = request;
  const { purpose, args, annotate } = select;
  request.requireTransaction();
  const locker = (purpose === 'refresh' ? request.insteadOfSkipping('no-wait') : request).under(select.control);
  const plan = planLocks(locker, select.plan, purpose !== 'query');
  const rows = await locker.withTimeout(async () => {
    const locked = await lockedRows(locker, plan, annotate?.(plan.statement) ?? plan.statement, args);
    for (const target of plan.targets) if (target.collections) await lockCollectionsOf(locker, target, locked);
    return locked;
  });

  const selected = plan.targets.filter(({ shape, mode }) => shape && mode !== 'none');
  // The rows may come from a snapshot that is as old as the entities.
  const toCheck = selected.filter(({ mode }) => mode === 'read' && locker.readsSnapshot);
  const known = toCheck.flatMap((target) => [...entriesIn(core, target, rows).keys()]);
  const justRead = options.scope === 'fetched' ? watchReads(core) : undefined;
  const results = await read(rows);
  await checkVersions(locker, known);

  const modes = new Map<Entry, LockMode>();
  for (const target of selected) {
    for (const [entry, row] of entriesIn(core, target, rows)) {
      const current = (column: Column): unknown => row[target.positions.get(column)!];
      if (!rowLockOf(heldMode(entry)) && differs(locker, entry, versionColumns(entry.type), current))
        throw staleError(core, String(entry), [entry]);
      modes.set(entry, greater(modes.get(entry) ?? 'none', possibleMode(entry.type, grantedMode(target))));
    }
  }
  await grant(locker, modes);

  for (const target of justRead ? selected.filter(({ mode }) => rowLockOf(mode)) : []) {
    const owners = [...entriesIn(core, target, rows).keys()];
    const fetched = fetchedWith(core, owners, target.shape!.fetch).filter((entry) => !modes.has(entry));
    await lockEntries(locker.insteadOfSkipping(undefined), fetched, target.mode, justRead);
  }
  return results;
}

/** An entity is not said to be locked unless all of its rows are. */
function grantedMode({ mode, complete }: PlannedTarget): LockMode {
  if (complete) return mode;
  return raisesVersion(mode) ? 'optimistic-force-increment' : 'read';
}

function entriesIn({ context }: SessionCore, target: PlannedTarget, rows: Rows): Map<Entry, Rows[number]> {
  const entries = new Map<Entry, Rows[number]>();
  for (const row of rows) {
    const key = keyIn(target, row);
    const entry = key === undefined ? undefined : context.get(target.type, key);
    if (entry?.stored) entries.set(entry, row);
  }
  return entries;
}

function lockCollectionsOf(locker: Locker, { type, positions, mode }: PlannedTarget, rows: Rows): Promise<void> {
  const owners = rows.map((row) => (columns: readonly Column[]) => columns.map((each) => row[positions.get(each)!]));
  return lockCollections(locker, ownedTables(type), owners, rowLockOf(mode)!);
}
