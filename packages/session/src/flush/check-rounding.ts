import { ValueError } from '@dormouse/core';
import { isStored } from '@dormouse/core/internal';
import { type Column, type EntityType, normalizeDecimal } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { loadColumns } from '../loading/load-entities.js';
import type { Action } from './actions.js';

const hasNominalScale = (column: Column): boolean => column.type.nominal?.scale !== undefined && isStored(column);

/** Whether an action wrote more decimal places than the column is sure to have. */
function mayBeRounded({ kind, row, changed }: Action, column: Column): boolean {
  const value = row[column.slot];
  const written = kind === 'insert' ? column.insertable : changed.includes(column);
  return written && typeof value === 'string' && (value.split('.')[1]?.length ?? 0) > column.type.nominal!.scale!;
}

/** A database rounds a decimal to its column without a word, so where that column's scale is not known, the value is read back. */
export function checkRounding(
  core: SessionCore,
  type: EntityType,
  actions: readonly Action[],
): Promise<void> | undefined {
  if (!type.columns.some(hasNominalScale)) return undefined;
  const columns = type.columns.filter(hasNominalScale);
  const doubtful = actions.filter((action) => columns.some((column) => mayBeRounded(action, column)));
  return doubtful.length > 0 ? readBack(core, type, columns, doubtful) : undefined;
}

async function readBack(
  core: SessionCore,
  type: EntityType,
  columns: readonly Column[],
  actions: readonly Action[],
): Promise<void> {
  const rows = await loadColumns(
    core,
    type,
    actions.map(({ entry }) => entry.key!),
    columns,
  );
  const plain = (value: unknown): string => normalizeDecimal(String(value ?? 0), 0);
  for (const action of actions) {
    const stored = rows.get(action.entry.key!);
    const rounded = columns.find(
      (column, i) => stored && mayBeRounded(action, column) && plain(stored[i]) !== plain(action.row[column.slot]),
    );
    if (rounded)
      throw new ValueError(
        `${rounded.path}: has more decimal places than its column; round it, or raise the column's scale.`,
      );
  }
}
