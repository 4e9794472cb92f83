import { isStored, tableOf } from '@dormouse/core/internal';
import type { Column, EntityTable, EntityType } from '@dormouse/core/spi';
import { isRestricted } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import { staleError } from '../lifecycle/stale.js';
import { loadColumns } from '../loading/load-entities.js';
import { writableTables } from '../writing/entity-tables.js';
import type { Action } from './actions.js';
import { checkRounding } from './check-rounding.js';
import type { EntityGroup } from './entity-groups.js';
import { showGenerated } from './show-generated.js';

/** The columns in which a row must still hold what the session read. */
function guardOf(type: EntityType, table: EntityTable, written: readonly Column[] | undefined): Column[] {
  const { optimisticLock, version, softDelete } = type;
  const compared =
    optimisticLock === 'version'
      ? version!.mapping.columns
      : optimisticLock === 'none'
        ? []
        : optimisticLock === 'dirty' && written
          ? written
          : type.columns.filter((column) => column.updatable && column.versioned);
  // A row that was deleted softly is gone for writes too.
  return [...compared, ...(softDelete && !table.sql ? [softDelete.column] : [])].filter(
    (column) => isStored(column) && tableOf(type, column) === table,
  );
}

function checkCount(core: SessionCore, actions: readonly Action[], count: number): void {
  if (count >= actions.length) return;
  const names = actions.slice(0, 5).map(({ entry }) => String(entry));
  throw staleError(
    core,
    actions.length === 1
      ? names[0]!
      : `At least one of ${names.join(', ')}${actions.length > 5 ? ` and ${actions.length - 5} more` : ''}`,
    actions.map(({ entry }) => entry),
  );
}

/**
 * A detached element was never read, so its row may be one that the session must not touch, such as another tenant's.
 * Such a row cannot join a collection, and is left as it is when it leaves one.
 */
async function visibleAmong(core: SessionCore, type: EntityType, actions: readonly Action[]): Promise<Action[]> {
  const found = await loadColumns(
    core,
    type,
    actions.map(({ entry }) => entry.key!),
    [],
    true,
  );
  const visible = ({ entry }: Action): boolean => found.has(entry.key!);
  const joining = actions.filter(
    (action) => !visible(action) && action.changed.some(({ slot }) => action.row[slot] !== null),
  );
  checkCount(core, joining, 0);
  return actions.filter(visible);
}

export async function updateEntities(
  core: SessionCore,
  { type, columns }: EntityGroup,
  actions: readonly Action[],
): Promise<void> {
  for (const action of actions) action.resolve();
  const { standsIn } = actions[0]!;
  const rows = standsIn && isRestricted(core.view, type) ? await visibleAmong(core, type, actions) : actions;
  for (const [table, writes] of writableTables(core, type)) {
    const here = writes.among(columns);
    // The version is checked even where the change is in another table, or does not raise it.
    const checked = !standsIn && type.optimisticLock === 'version' && table.role === 'primary' && here.length === 0;
    if (here.length === 0 && !checked) continue;
    if (table.optional) await writes.merge(here, rows);
    else if (standsIn) await writes.update(here, rows);
    else {
      writes.generatedSqlOnly = checked;
      checkCount(
        core,
        actions,
        await writes.update(checked ? type.version!.mapping.columns : here, actions, guardOf(type, table, here)),
      );
    }
  }
  for (const { entry, state } of actions) if (entry.state) entry.state = state;
  const rounding = checkRounding(core, type, actions);
  if (rounding) await rounding;
  await showGenerated(core, type, actions, (column) => column.generated === 'always');
  core.runtime.statistics.entityUpdates += actions.length;
}

export async function deleteEntities(
  core: SessionCore,
  { type }: EntityGroup,
  actions: readonly Action[],
): Promise<void> {
  const { softDelete } = type;
  const tables = writableTables(core, type);
  if (softDelete) {
    const [table, writes] = tables[0]!;
    for (const action of actions)
      action.set(softDelete.column, softDelete.live === null ? Date.now() : !softDelete.live);
    writes.generatedSqlOnly = true;
    checkCount(core, actions, await writes.update([softDelete.column], actions, guardOf(type, table, undefined)));
  }
  // The database may already have deleted a row along with the one that it refers to.
  const mayBeGone =
    type.optimisticLock === 'none' && type.foreignKeys.some(({ constraint }) => constraint?.onDelete === 'cascade');
  for (const [table, writes] of softDelete ? [] : tables.reverse()) {
    const count = await writes.delete(
      actions.map(({ before }) => before),
      table.optional ? [] : guardOf(type, table, undefined),
    );
    if (!table.optional && !mayBeGone) checkCount(core, actions, count);
  }
  for (const { entry } of actions) {
    entry.stored = false;
    // It may have been persisted again while the flush was running.
    if (entry.status === 'managed') entry.context.added.push(entry);
    else entry.context.evict(entry);
  }
  core.runtime.statistics.entityDeletes += actions.length;
}
