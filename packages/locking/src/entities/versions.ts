import { type LockMode, UnsupportedFeatureError } from '@dormouse/core';
import { isStored, sameColumnValue } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import { assumedState, type Entry, groupBy, type JustRead, staleError } from '@dormouse/session/internal';
import { type RowLock, raisesVersion } from '../options/modes.js';
import { isIn, lockRows, tablesOf } from '../rows/lock-rows.js';
import type { Locker } from '../rows/locker.js';

/** The columns that tell whether an entity has changed: its version, or those that stand in for one. */
export function versionColumns({ optimisticLock, version, columns }: EntityType): readonly Column[] {
  if (version) return version.mapping.columns;
  return optimisticLock === 'none' ? [] : columns.filter((each) => isStored(each) && each.updatable && each.versioned);
}

/** As much of a mode as an entity's mapping allows. */
export function possibleMode(type: EntityType, mode: LockMode): LockMode {
  if (raisesVersion(mode) && !type.version)
    return mode === 'pessimistic-force-increment' ? 'pessimistic-write' : possibleMode(type, 'optimistic');
  return mode === 'optimistic' && versionColumns(type).length === 0 ? 'read' : mode;
}

export function checkPossible(type: EntityType, mode: LockMode): void {
  if (possibleMode(type, mode) !== mode)
    throw new UnsupportedFeatureError(
      `A lock of mode '${mode}' needs a version, and ${type.name} has none. Map one, or use 'pessimistic-write'.`,
    );
}

/** Whether a row differs from what the session read. Columns that either side does not know are passed over. */
export function differs(
  { core }: Locker,
  entry: Entry,
  columns: readonly Column[],
  current: (column: Column) => unknown,
): boolean {
  if (columns.length === 0) return false;
  const state = entry.state ?? assumedState(core, entry);
  return columns.some((column) => {
    const [known, now] = [state[column.slot], current(column)];
    return known !== undefined && now !== undefined && !sameColumnValue(known, now);
  });
}

/**
 * Reads entities' rows, under `lock` if there is one, and rejects if any has changed or gone. Those that were `justRead`
 * are compared in every column, which needs no version.
 */
export async function verify(
  locker: Locker,
  entries: readonly Entry[],
  lock: RowLock | undefined,
  justRead?: JustRead,
): Promise<void> {
  const hierarchies = [...groupBy(entries, ({ type }) => type.root)].sort(([a], [b]) => a.index - b.index);
  for (const [root, group] of hierarchies) {
    const { softDelete, tenant } = root;
    const comparedOf = (entry: Entry): readonly Column[] =>
      justRead?.(entry) && !root.version
        ? entry.type.columns.filter((each) => isStored(each) && !each.lazy && each.slot >= root.id.columns.length)
        : [...versionColumns(entry.type), ...(tenant?.mapping.columns ?? [])];
    const columns = [...new Set([...group.flatMap(comparedOf), ...(softDelete ? [softDelete.column] : [])])];
    const tables = tablesOf([...new Set(group.map(({ type }) => type))]).filter(
      (table) => lock || table.role === 'primary' || columns.some((column) => isIn(table, column)),
    );
    const found = await lockRows(
      locker,
      tables,
      group.map(({ key }) => key!),
      columns,
      lock,
    );
    for (const entry of group) {
      const values = found.get(entry.key!);
      const gone = !values || (softDelete && values.get(softDelete.column) !== softDelete.live);
      if (gone || differs(locker, entry, comparedOf(entry), (column) => values.get(column) ?? null))
        throw staleError(locker.core, String(entry), [entry]);
    }
  }
}
