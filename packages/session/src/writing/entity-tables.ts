import { isStored, keyOf, keyOfValues, tableOf } from '@dormouse/core/internal';
import type { Column, EntityTable, EntityType } from '@dormouse/core/spi';
import type { RowChange } from '@dormouse/sql/internal';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import { type CustomWrite, entityWrite } from '../native/custom/custom-statements.js';
import type { State } from '../persister/persister.js';
import { matchPattern } from './match-pattern.js';
import { groupBy, rowWriter, slotsOf, type Written } from './write-rows.js';

/** One table of an entity, written from the states of its instances. */
export class TableWrites {
  readonly #core: SessionCore;
  readonly #type: EntityType;
  readonly #table: EntityTable;
  readonly #control: Control | undefined;

  constructor(core: SessionCore, type: EntityType, table: EntityTable, control?: Control) {
    [this.#core, this.#type, this.#table, this.#control] = [core, type, table, control];
  }

  /** Those of the columns that are here, apart from the id's. */
  among(columns: readonly Column[]): Column[] {
    const type = this.#type;
    return columns.filter(
      (column) => column.slot >= type.id.columns.length && isStored(column) && tableOf(type, column) === this.#table,
    );
  }

  /** Where the database gives the id, it is put in the states. */
  async insert(columns: readonly Column[], states: readonly State[]): Promise<void> {
    const [type, table] = [this.#type, this.#table];
    if (states.length === 0) return;
    const generated = states[0]![0] === undefined;
    const key = generated ? [] : table.key;
    const discriminator =
      table.role === 'primary' && type.discriminator?.column.insertable ? type.discriminator.column : undefined;
    const implied = discriminator && !columns.some(({ name }) => name === discriminator.name) ? [discriminator] : [];
    const slots = [...key.keys(), ...columns.map(({ slot }) => slot)];
    const rows = states.map((state) => {
      const row = new Array<unknown>(slots.length + implied.length);
      for (let i = 0; i < slots.length; i++) row[i] = state[slots[i]!] ?? null;
      if (implied.length > 0) row[slots.length] = type.discriminatorValue;
      return row;
    });
    const { returned } = await this.#write(
      'insert',
      `${generated} ${slotsOf(columns)}`,
      rows,
      () => ({
        set: [...key, ...columns, ...implied],
        match: [],
        read: generated ? table.key : undefined,
        setsIdentity: !generated && table.role === 'primary' && type.id.generator.strategy === 'identity',
      }),
      this.#custom('insert'),
    );
    if (generated) for (let i = 0; i < states.length; i++) states[i]![0] = returned[i]![0];
  }

  /** Gives how many rows matched. Beside the id, a row must still have what `before` has in the columns of `guard`. */
  update(
    columns: readonly Column[],
    rows: readonly { readonly row: State; readonly before: State }[],
    guard: readonly Column[] = [],
  ): Promise<number> {
    const custom = this.#custom('update');
    // The mapping's SQL knows nothing of the columns that no attribute maps.
    const apart = custom ? columns.filter((column) => !custom.set.includes(column)) : columns;
    if (apart.length === columns.length) return this.#guarded('update', columns, rows, guard);
    const own = (): Promise<number> => this.#guarded('update', columns, rows, guard, custom);
    return apart.length === 0 ? own() : this.#guarded('update', apart, rows, []).then(own);
  }

  delete(states: readonly State[], guard: readonly Column[] = []): Promise<number> {
    return this.#guarded(
      'delete',
      [],
      states.map((before) => ({ row: before, before })),
      guard,
      this.#custom('delete'),
    );
  }

  /** In an optional table, a row exists while it has a value. `before` tells that one does, where it has a value itself. */
  async merge(
    columns: readonly Column[],
    rows: readonly { readonly row: State; readonly before: State }[],
  ): Promise<void> {
    const type = this.#type;
    const all = this.among(type.columns);
    const hasValue = (state: State): boolean =>
      all.some(({ slot }) => state[slot] !== null && state[slot] !== undefined);
    const groups = groupBy(rows, ({ row, before }) =>
      all.every(({ slot }) => row[slot] === null) ? 'empty' : hasValue(before) ? 'present' : 'unknown',
    );
    const { empty = [], present = [], unknown = [] } = Object.fromEntries(groups);
    const existing = await this.existing(unknown.map(({ row }) => row));
    const exists = ({ row }: { readonly row: State }): boolean => existing.has(keyOf(type.id.columns, row));
    await this.delete(empty.map(({ row }) => row));
    await this.update(columns, [...present, ...unknown.filter(exists)]);
    const added = unknown.filter((each) => !exists(each) && hasValue(each.row)).map(({ row }) => row);
    await this.insert(
      all.filter(
        (column) =>
          columns.includes(column) || (column.insertable && added.every((row) => row[column.slot] !== undefined)),
      ),
      added,
    );
  }

  /** The keys of those that have a row here. */
  async existing(states: readonly State[], lock = false): Promise<Set<unknown>> {
    const { key } = this.#table;
    const rows = states.map((state) => state.slice(0, key.length));
    const { returned } = await this.#write('select', String(lock), rows, () => ({
      set: [],
      match: key,
      read: key,
      lock,
    }));
    return new Set(returned.map(keyOfValues));
  }

  async #guarded(
    kind: 'update' | 'delete',
    columns: readonly Column[],
    all: readonly { readonly row: State; readonly before: State }[],
    guard: readonly Column[],
    custom?: CustomWrite,
  ): Promise<number> {
    const { key } = this.#table;
    let count = 0;
    const variant = ({ before }: { readonly before: State }): string => matchPattern(this.#core.runtime, guard, before);
    for (const [pattern, group] of guard.length === 0 || all.length === 1
      ? all.length === 0
        ? []
        : [[variant(all[0]!), all] as const]
      : groupBy(all, variant)) {
      const match = guard.filter((_, i) => pattern[i] === 'v');
      const rows = group.map(({ row, before }) => {
        const values: unknown[] = columns.map(({ slot }) => row[slot] ?? null);
        for (let slot = 0; slot < key.length; slot++) values.push(before[slot]);
        for (const { slot } of match) values.push(before[slot]);
        return values;
      });
      const change = (): Omit<RowChange, 'kind' | 'table'> => ({
        set: columns,
        match: [...key, ...match],
        matchNull: guard.filter((_, i) => pattern[i] === 'n'),
      });
      count += (await this.#write(kind, `${slotsOf(columns)} ${slotsOf(guard)} ${pattern}`, rows, change, custom))
        .count;
    }
    return count;
  }

  #custom(kind: 'insert' | 'update' | 'delete'): CustomWrite | undefined {
    return this.generatedSqlOnly ? undefined : entityWrite(this.#core.runtime, this.#type, this.#table, kind);
  }

  #write(
    kind: RowChange['kind'],
    variant: string,
    rows: unknown[][],
    change: () => Omit<RowChange, 'kind' | 'table'>,
    custom?: CustomWrite,
  ): Promise<Written> {
    const { runtime, link } = this.#core;
    const table = this.#table;
    const key = `${this.#type.index} ${this.#type.tables.indexOf(table)} ${kind} ${!custom} ${variant}`;
    return rowWriter(runtime, key, () => ({ kind, table, ...change() }), custom).write(link, rows, this.#control);
  }

  /** Set for writes whose columns are not those that the mapping's custom SQL expects. */
  generatedSqlOnly = false;
}

export function writableTables(
  core: SessionCore,
  type: EntityType,
  options: { readonly generatedSqlOnly?: boolean; readonly control?: Control | undefined } = {},
): [EntityTable, TableWrites][] {
  return type.tables
    .filter((table) => table.writable)
    .map((table) => {
      const writes = new TableWrites(core, type, table, options.control);
      writes.generatedSqlOnly = options.generatedSqlOnly ?? false;
      return [table, writes];
    });
}

/** Inserts instances of one entity, all with values in the same columns, into each of its tables. */
export async function insertStates(
  tables: readonly [EntityTable, TableWrites][],
  columns: readonly Column[],
  states: readonly State[],
): Promise<void> {
  for (const [table, writes] of tables) {
    const here = writes.among(columns);
    await writes.insert(
      here,
      table.optional ? states.filter((state) => here.some(({ slot }) => state[slot] !== null)) : states,
    );
  }
}
