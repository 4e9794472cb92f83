import { type Key, keyOf, sameColumnValue } from '@dormouse/core/internal';
import type { Column, EntityType, ForeignKey } from '@dormouse/core/spi';
import type { State } from '../persister/persister.js';
import { type Action, type Patch, Pending } from './actions.js';
import type { FlushPlan } from './plan.js';

/** The updates that break cycles: those that go before all actions, and those that go after. */
export interface Patches {
  readonly before: Patch[];
  readonly after: Patch[];
}

/** Finds actions by what some columns hold in their rows. */
class RowIndex {
  readonly #actions: readonly Action[];
  readonly #stateOf: (action: Action) => State;
  readonly #indexes = new Map<readonly Column[], Map<Key, Action>>();

  constructor(actions: readonly Action[], stateOf: (action: Action) => State) {
    this.#actions = actions;
    this.#stateOf = stateOf;
  }

  find(columns: readonly Column[], key: Key | undefined): Action | undefined {
    if (key === undefined || this.#actions.length === 0) return undefined;
    let index = this.#indexes.get(columns);
    if (!index) {
      index = new Map();
      for (const action of this.#actions) {
        const applies =
          columns.every((column) => action.entry.type.columns[column.slot] === column) &&
          (action.kind !== 'update' || changes(action, columns));
        const held = applies ? knownKey(columns, this.#stateOf(action)) : undefined;
        if (held !== undefined) index.set(held, action);
      }
      this.#indexes.set(columns, index);
    }
    return index.get(key);
  }
}

function knownKey(columns: readonly Column[], state: State): Key | undefined {
  for (const { slot } of columns) if (state[slot] instanceof Pending) return undefined;
  return keyOf(columns, state);
}

const changes = ({ row, before }: Action, columns: readonly Column[]): boolean =>
  columns.some(({ slot }) => !sameColumnValue(row[slot], before[slot]));

/** Under a single table, a subclass's columns admit null whatever its mapping says. */
export function admitsNull(type: EntityType, column: Column): boolean {
  return (
    column.nullable ||
    column.table!.optional ||
    (type.inheritance === 'single-table' && column.table!.role === 'primary' && !type.root.columns.includes(column))
  );
}

export function uniqueKeys(type: EntityType): (readonly Column[])[] {
  const indexes = type.tables
    .flatMap((table) => table.indexes)
    .filter(({ kind, columns }) => kind !== 'index' && columns.every((column) => type.columns.includes(column)));
  return [type.id.columns, ...indexes.map(({ columns }) => columns)];
}

/** Gives each action the edges that foreign and unique keys call for. */
export function addDependencies({ inserts, updates, deletes }: FlushPlan): Patches {
  const patches: Patches = { before: [], after: [] };
  const [writes, frees] = [
    [...inserts, ...updates],
    [...deletes.filter(({ entry }) => !entry.type.softDelete), ...updates],
  ];
  const written = new RowIndex(writes, (action) => action.row);
  const freed = new RowIndex(frees, (action) => action.before);
  let byEntry: Map<unknown, Action> | undefined;

  const setLater = (action: Action, columns: readonly Column[]) => (): void => {
    patches.after.push({ action, columns, values: columns.map(({ slot }) => action.row[slot]) });
    for (const column of columns) action.override(column, null);
  };
  const clearFirst = (action: Action, columns: readonly Column[]) => (): void => {
    patches.before.push({ action, columns, values: columns.map(() => null) });
  };
  const nullable = ({ entry }: Action, columns: readonly Column[]): readonly Column[] =>
    columns.filter((column) => admitsNull(entry.type, column));
  // Where the mapping declares no constraint, the order is only a precaution.
  const relaxing = (
    key: ForeignKey,
    action: Action,
    patch: typeof setLater,
    needsValue: boolean,
  ): (() => void) | undefined => {
    const columns = nullable(action, key.foreignKey);
    if (columns.length === key.foreignKey.length || (columns.length > 0 && !needsValue)) return patch(action, columns);
    return key.constraint || needsValue ? undefined : () => {};
  };

  for (const action of writes) {
    for (const key of action.entry.type.foreignKeys) {
      if (action.kind === 'update' && !changes(action, key.foreignKey)) continue;
      const pending = key.foreignKey.find(({ slot }) => action.row[slot] instanceof Pending);
      if (pending) byEntry ??= new Map(writes.map((each) => [each.entry, each]));
      const after = pending
        ? byEntry!.get((action.row[pending.slot] as Pending).source)
        : written.find(key.targetColumns, keyOf(key.foreignKey, action.row));
      if (after && (after !== action || (pending && action.kind === 'insert')))
        action.waitFor({
          after,
          reason: key.path,
          needsValue: !!pending,
          relax: relaxing(key, action, setLater, !!pending),
        });
    }
  }
  for (const action of frees) {
    for (const key of action.entry.type.foreignKeys) {
      if (action.kind === 'update' && !changes(action, key.foreignKey)) continue;
      const target = freed.find(key.targetColumns, keyOf(key.foreignKey, action.before));
      const relax = target && relaxing(key, action, clearFirst, false);
      // Some databases refuse to delete a row that refers to itself.
      if (target && (target !== action || (relax && action.kind === 'delete')))
        target.waitFor({ after: action, reason: key.path, needsValue: true, relax });
    }
  }
  const keysByType = new Map<EntityType, (readonly Column[])[]>();
  for (const action of frees.length > 0 ? writes : []) {
    const { type } = action.entry;
    if (!keysByType.has(type)) keysByType.set(type, uniqueKeys(type));
    for (const columns of keysByType.get(type)!) {
      const holder =
        action.kind === 'insert' || changes(action, columns)
          ? freed.find(columns, knownKey(columns, action.row))
          : undefined;
      if (!holder || holder === action) continue;
      const spare = nullable(holder, columns)
        .filter((column) => holder.kind === 'delete' || holder.changed.includes(column))
        .slice(0, 1);
      action.waitFor({
        after: holder,
        reason: `the unique key on ${columns.map(({ path }) => path).join(', ')}`,
        needsValue: true,
        relax: spare.length > 0 ? clearFirst(holder, spare) : undefined,
      });
    }
  }
  return patches;
}
