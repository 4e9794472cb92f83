import { tableOf } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import { customSqlOf } from '../native/custom/custom-statements.js';
import { slotsOf } from '../writing/write-rows.js';
import type { Action } from './actions.js';
import type { Group } from './schedule.js';

/** Actions of one kind on one entity, that write the same columns. */
export interface EntityGroup extends Group {
  readonly type: EntityType;
  readonly columns: readonly Column[];
}

const option = (type: EntityType, name: 'dynamicInsert' | 'dynamicUpdate'): boolean =>
  !!(type.options[name] ?? type.root.options[name]);

/** Whether two actions on one entity are sure to write the same columns, which is quicker to tell than what those are. */
function isAlike(a: Action, b: Action): boolean {
  if (a.kind === 'delete') return true;
  if (a.standsIn !== b.standsIn || a.entry.readOnly !== b.entry.readOnly || a.changed.length !== b.changed.length)
    return false;
  for (let i = 0; i < a.changed.length; i++) if (a.changed[i] !== b.changed[i]) return false;
  const omitsNulls = a.kind === 'insert' && option(a.entry.type, 'dynamicInsert');
  for (let slot = 0; slot < a.row.length; slot++) {
    const [one, other] = [a.row[slot], b.row[slot]];
    if ((one === undefined) !== (other === undefined) || (omitsNulls && (one === null) !== (other === null)))
      return false;
  }
  return true;
}

function groups(actions: readonly Action[], columnsOf: (action: Action) => readonly Column[]): EntityGroup[] {
  const groupOf = (first: Action, columns: readonly Column[]): EntityGroup & { actions: Action[] } => {
    const { type } = first.entry;
    const ordered = first.kind === 'insert' && first.row[0] === undefined;
    const chains = first.kind === 'insert' && !ordered && type.tables.length === 1;
    return { type, actions: [first], columns, ordered, chains };
  };
  if (actions.length <= 1) return actions.map((only) => groupOf(only, columnsOf(only)));
  const byColumns = new Map<string, ReturnType<typeof groupOf>>();
  /** By the entity's index, the members of the group that its last action joined. */
  const latest: Action[][] = [];
  for (const action of actions) {
    const { index } = action.entry.type;
    const members = latest[index];
    if (members && isAlike(action, members[members.length - 1]!)) {
      members.push(action);
      continue;
    }
    const columns = columnsOf(action);
    const key = `${index} ${action.standsIn} ${slotsOf(columns)}`;
    if (!byColumns.get(key)?.actions.push(action)) byColumns.set(key, groupOf(action, columns));
    latest[index] = byColumns.get(key)!.actions;
  }
  return [...byColumns.values()];
}

export function insertGroups(actions: readonly Action[]): EntityGroup[] {
  const omits = ({ entry: { type }, row }: Action, column: Column): boolean =>
    !customSqlOf(type, tableOf(type, column))?.insert &&
    (row[column.slot] === undefined || (row[column.slot] === null && option(type, 'dynamicInsert')));
  return groups(actions, (action) =>
    action.entry.type.columns.filter((column) => column.insertable && !omits(action, column)),
  );
}

/** Without `dynamicUpdate`, a table with any change is written whole, so that one statement serves all its rows. */
export function updateGroups(actions: readonly Action[]): EntityGroup[] {
  const columnsOf = ({ entry: { type, persister, readOnly }, changed, row }: Action): readonly Column[] => {
    const tables = changed.map((column) => tableOf(type, column));
    // What a read-only entity holds must not be written, and a mere move between collections need not be.
    const dynamic =
      option(type, 'dynamicUpdate') ||
      type.optimisticLock === 'dirty' ||
      readOnly ||
      changed.every((column) => persister.hidden.has(column));
    const whole = (column: Column): boolean => {
      const table = tableOf(type, column);
      // The mapping's own update takes every column, once it is needed for one.
      const custom =
        !!customSqlOf(type, table)?.update &&
        changed.some((each) => !persister.hidden.has(each) && tableOf(type, each) === table);
      // Another session may have moved the row to another collection, which does not raise its version.
      const fixed =
        persister.hidden.has(column) ||
        column === type.tenant?.mapping.column ||
        (column === type.version?.mapping.column && !custom);
      return (
        column.updatable &&
        !fixed &&
        !column.lazy &&
        row[column.slot] !== undefined &&
        tables.includes(table) &&
        (!dynamic || custom)
      );
    };
    return type.columns.filter((column) => changed.includes(column) || whole(column));
  };
  return groups(actions, columnsOf);
}

export function deleteGroups(actions: readonly Action[]): EntityGroup[] {
  return groups(actions, () => []);
}
