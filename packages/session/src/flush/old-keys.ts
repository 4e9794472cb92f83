import { isStored } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { loadColumns } from '../loading/load-entities.js';
import { groupBy } from '../writing/write-rows.js';
import type { Action } from './actions.js';
import { uniqueKeys } from './dependencies.js';
import type { FlushPlan } from './plan.js';

/**
 * The order of statements depends on the keys that rows give up, which are not known for an entity that is reattached
 * or read-only. Reads those that another action of this flush could be waiting for.
 */
export async function readOldKeys(core: SessionCore, { inserts, updates, deletes }: FlushPlan): Promise<void> {
  const partlyKnown = [...updates, ...deletes].filter(({ before }) => before.includes(undefined));
  if (partlyKnown.length === 0) return;
  const rootOf = ({ entry }: Action): EntityType => entry.type.root;
  const written = groupBy([...inserts, ...updates], rootOf);
  const deleted = new Set(deletes.map(rootOf));

  for (const [type, group] of groupBy(partlyKnown, ({ entry }) => entry.type)) {
    const contested = written.get(type.root)?.some((other) => group.length > 1 || other !== group[0]);
    const keys = new Set<Column>([
      ...(contested ? uniqueKeys(type).flat() : []),
      ...type.foreignKeys.flatMap(({ target, foreignKey }) => (deleted.has(target.root) ? foreignKey : [])),
    ]);
    const lacks = ({ before }: Action, { slot }: Column): boolean => before[slot] === undefined;
    const columns = [...keys].filter((column) => isStored(column) && group.some((action) => lacks(action, column)));
    if (columns.length === 0) continue;
    const rows = await loadColumns(
      core,
      type,
      group.map(({ entry }) => entry.key!),
      columns,
    );
    for (const action of group) {
      const row = rows.get(action.entry.key!);
      for (const [i, column] of columns.entries()) {
        if (!row || !lacks(action, column)) continue;
        action.before[column.slot] = row[i];
        if (action.row[column.slot] === undefined) action.set(column, row[i]);
      }
    }
  }
}
