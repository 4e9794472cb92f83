import { type Key, keyOf } from '@dormouse/core/internal';
import type { ForeignKey } from '@dormouse/core/spi';
import { entriesOf } from '../context/entries-of.js';
import type { SessionCore } from '../context/session-core.js';
import { groupBy } from '../writing/write-rows.js';
import { Action } from './actions.js';
import { admitsNull, type Patches } from './dependencies.js';
import type { FlushPlan } from './plan.js';

/**
 * Where a row is deleted and another inserted under its id, the keys that refer to it do not change, yet they block
 * the delete. Those of managed entities are cleared for the length of the flush, if they are nullable.
 */
export function bridgeReplacedRows(core: SessionCore, { updates, deletes }: FlushPlan, patches: Patches): void {
  const replaced = deletes
    .map(({ entry }) => entry)
    .filter(({ type, key }) => !type.softDelete && core.context.get(type, key!)?.stored === false);
  if (replaced.length === 0) return;
  const replacedKeys = new Map(
    [...groupBy(replaced, ({ type }) => type.root)].map(([root, entries]) => [
      root,
      new Set<Key | undefined>(entries.map(({ key }) => key)),
    ]),
  );
  const leadsThere = ({ target, targetColumns, constraint }: ForeignKey): boolean =>
    !!constraint &&
    replacedKeys.has(target.root) &&
    targetColumns.every((column, i) => column === target.id.columns[i]);
  const updateOf = new Map(updates.map((action) => [action.entry, action]));

  for (const entry of entriesOf(core, (type) => type.foreignKeys.some(leadsThere))) {
    const { type, state } = entry;
    if (!state) continue;
    for (const { target, foreignKey: columns } of type.foreignKeys.filter(leadsThere)) {
      const key = keyOf(columns, state);
      if (!replacedKeys.get(target.root)!.has(key) || !columns.every((column) => admitsNull(type, column))) continue;
      const action = updateOf.get(entry) ?? new Action('update', entry, state, state);
      if (columns.some((column) => action.changed.includes(column))) continue;
      patches.before.push({ action, columns, values: columns.map(() => null) });
      patches.after.push({ action, columns, values: columns.map(({ slot }) => state[slot]) });
      for (const column of columns) action.override(column, null);
    }
  }
}
