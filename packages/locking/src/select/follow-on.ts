import { describeEntity, type Key, keyOfValues, sameColumnValue } from '@dormouse/core/internal';
import type { Arguments } from '@dormouse/query/internal';
import { type Rows, type Statement, staleError } from '@dormouse/session/internal';
import { rowLockOf } from '../options/modes.js';
import { isIn, lockRows, type Values } from '../rows/lock-rows.js';
import type { Locker } from '../rows/locker.js';
import type { LockPlan, PlannedTarget } from './plan-locks.js';

type Row = Rows[number];

export function keyIn({ type, positions }: PlannedTarget, row: Row): Key | undefined {
  return keyOfValues(type.id.columns.map((column) => row[positions.get(column)!]));
}

/** What follow-on locking has found out about one target. */
class FollowOn {
  readonly #target: PlannedTarget;
  /** What each locked entity's rows hold, or nothing for one that is gone. */
  readonly #locked = new Map<Key, Values | undefined>();
  readonly #skipped = new Set<Key>();

  constructor(target: PlannedTarget) {
    this.#target = target;
  }

  skips(row: Row): boolean {
    return this.#skipped.has(keyIn(this.#target, row)!);
  }

  /** Locks the entities of some rows. Tells whether one of them changed between the query and its lock. */
  async lock(locker: Locker, rows: Rows): Promise<boolean> {
    const target = this.#target;
    const { type, positions, followOn, mode } = target;
    const columns = [...positions.keys()].filter(
      (column) => column.slot >= type.id.columns.length && followOn.some((table) => isIn(table, column)),
    );
    const byKey = new Map(rows.map((row) => [keyIn(target, row), row]));
    const keys = [...byKey.keys()].filter((key) => key !== undefined);
    const fresh = new Set(keys.filter((key) => !this.#locked.has(key)));
    const found = await lockRows(locker, followOn, [...fresh], columns, rowLockOf(mode));
    for (const key of fresh) this.#locked.set(key, found.get(key));

    let changed = false;
    for (const key of keys) {
      const [row, values] = [byKey.get(key)!, this.#locked.get(key)];
      if (values && columns.every((each) => sameColumnValue(values.get(each) ?? null, row[positions.get(each)!])))
        continue;
      if (target.replaceable) {
        if (!values) this.#skipped.add(key);
        else for (const column of columns) row[positions.get(column)!] = values.get(column) ?? null;
        continue;
      }
      // A row that still differs once it is locked is read from a snapshot, so running the query again cannot help.
      if (fresh.has(key) && (values || !locker.skips)) changed = true;
      else if (locker.skips) this.#skipped.add(key);
      else throw staleError(locker.core, describeEntity(type, key), [{ type, key }]);
    }
    return changed;
  }
}

/**
 * Runs a select and locks by id what it could not. If a row changed in between, the select runs again. Each further run
 * locks or skips at least one more row.
 */
export async function lockedRows(locker: Locker, plan: LockPlan, statement: Statement, args: Arguments): Promise<Rows> {
  const followOns = plan.targets
    .filter(({ followOn }) => followOn.length > 0)
    .sort((a, b) => a.type.root.index - b.type.root.index)
    .map((target) => new FollowOn(target));
  if (followOns.length === 0 && !plan.runsTwice) return locker.rows(statement, args);

  const { maxResults } = args;
  const kept = (rows: Rows): Rows => rows.filter((row) => !followOns.some((followOn) => followOn.skips(row)));
  let limit = maxResults;
  for (let again = plan.runsTwice; ; again = false) {
    const all = await locker.rows(statement, { ...args, maxResults: limit });
    let rows = kept(all).slice(0, maxResults);
    for (const followOn of followOns) {
      if (await followOn.lock(locker, rows)) again = true;
      rows = kept(rows);
    }
    // Skipped rows have used up the page's places, so it is widened by their number.
    const short = maxResults !== undefined && rows.length < maxResults;
    const more = short && (all.length === limit || kept(all).length > rows.length);
    if (more) limit = maxResults + all.length - kept(all).length;
    if (!more && !(again && all.length > 0)) return rows;
  }
}
