import { type LockMode, QueryError } from '@dormouse/core';
import { isSubtype } from '@dormouse/core/internal';
import type { Column } from '@dormouse/core/spi';
import { ownedTables } from '@dormouse/query/internal';
import { columnValues, type Entry, groupBy, type JustRead, type LockOrigin } from '@dormouse/session/internal';
import { rowLockOf } from '../options/modes.js';
import { lockCollections } from '../rows/lock-rows.js';
import type { Locker } from '../rows/locker.js';
import { fetchedWith } from './fetched.js';
import { grant, heldMode } from './held-locks.js';
import { checkPossible, possibleMode, verify } from './versions.js';

/** Locks entities that the app names, and those that the lock reaches from them. */
export async function lockGiven(
  locker: Locker,
  entries: readonly Entry[],
  { cascaded = [], justRead, fetch }: LockOrigin = {},
): Promise<void> {
  const { mode, scope, aliases } = locker.options;
  if (aliases)
    throw new QueryError("Only an HQL or criteria query has aliases to lock. Give the lock a 'mode' instead.");
  locker.requireTransaction();
  for (const { type } of entries) checkPossible(type, mode);
  const all = [...entries, ...cascaded];
  const fetched = scope === 'fetched' && rowLockOf(mode) ? fetchedWith(locker.core, all, fetch) : [];
  await lockEntries(locker.insteadOfSkipping('no-wait'), [...all, ...fetched], mode, justRead);
}

/** Locks managed entities by id, each with as much of the mode as its mapping allows. */
export async function lockEntries(
  locker: Locker,
  entries: readonly Entry[],
  mode: LockMode,
  justRead?: JustRead,
): Promise<void> {
  if (mode === 'none') return;
  const { core, options } = locker;
  const lock = rowLockOf(mode);
  // The insert of a new entity will lock its row.
  const stored = [...new Set(entries)].filter((entry) => entry.stored);
  if (mode === 'read')
    await checkVersions(
      locker,
      stored.filter((entry) => !justRead?.(entry)),
    );
  const weaker = stored.filter((entry) => lock && ![lock, 'exclusive'].includes(rowLockOf(heldMode(entry))!));
  const owners = options.scope === 'collections' || options.scope === 'fetched' ? stored : [];
  if (lock && weaker.length + owners.length > 0) {
    await locker.withTimeout(async () => {
      await verify(locker, weaker, lock, justRead);
      for (const [type, group] of groupBy(owners, (entry) => entry.type)) {
        const values = group.map((entry) => (columns: readonly Column[]) => columnValues(core, entry, columns));
        await lockCollections(
          locker,
          ownedTables(type).filter((owned) => isSubtype(type, owned.owner)),
          values,
          lock,
        );
      }
    });
  }
  await grant(locker, new Map(entries.map((entry) => [entry, possibleMode(entry.type, mode)])));
}

/** Rejects if an entity's row has changed since the session read it. Only a locking read sees past a snapshot. */
export function checkVersions(locker: Locker, entries: readonly Entry[]): Promise<void> {
  const lock = locker.readsSnapshot && !locker.core.transaction!.readOnly ? 'shared' : undefined;
  const unlocked = entries.filter((entry) => !rowLockOf(heldMode(entry)));
  return verify(locker.insteadOfSkipping(undefined), unlocked, lock);
}
