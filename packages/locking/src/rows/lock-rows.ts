import { UnsupportedFeatureError } from '@dormouse/core';
import { compareKeys, isStored, type Key, keyOfValues, tableOf, valuesOfKey } from '@dormouse/core/internal';
import type { CollectionMapping, Column, EntityTable, EntityType, QualifiedName } from '@dormouse/core/spi';
import { type KeyCount, matchKeys } from '@dormouse/query/internal';
import { keyChunks, type Rows, type Statement } from '@dormouse/session/internal';
import { columnOf } from '@dormouse/sql/spi';
import type { RowLock } from '../options/modes.js';
import type { Locker } from './locker.js';

/** What the rows of one entity hold. A column of a table in which it has no row is absent. */
export type Values = Map<Column, unknown>;

interface KeyedRead {
  readonly table: QualifiedName;
  readonly key: readonly Column[];
  readonly columns: readonly Column[];
  /** Without one, the rows are only read. */
  readonly lock: RowLock | undefined;
}

/** Every table that may hold a row of an instance of these entities, in the order in which they are locked. */
export function tablesOf(types: readonly EntityType[]): EntityTable[] {
  const [first] = types as [EntityType];
  const stored = types.filter((type) => !(type.abstract && type.inheritance === 'table-per-class'));
  const wanted = new Set(stored.flatMap((type) => type.tables));
  return [...new Set(first.root.family.flatMap((type) => type.tables))].filter((table) => wanted.has(table));
}

export function isIn(table: EntityTable, column: Column): boolean {
  return (
    isStored(column) &&
    table.owner.family.some((type) => type.columns[column.slot] === column && tableOf(type, column) === table)
  );
}

export function checkLockable({ owner, subselect }: EntityTable): void {
  if (subselect !== undefined)
    throw new UnsupportedFeatureError(
      `${owner.name} is read from a subselect, which has no rows to lock. Lock the entities that it is made from.`,
    );
}

/**
 * Locks entities' rows by id, a table at a time, and gives what `columns` hold now. An entity is left out if its
 * primary table is among `tables`, and its row there is gone or was skipped.
 */
export async function lockRows(
  locker: Locker,
  tables: readonly EntityTable[],
  keys: readonly Key[],
  columns: readonly Column[],
  lock: RowLock | undefined,
): Promise<Map<Key, Values>> {
  const found = new Map<Key, Values>();
  const read = async (by: Locker, table: EntityTable, wanted: readonly Key[]): Promise<void> => {
    checkLockable(table);
    const { key } = table;
    const here = columns.filter((column) => column.slot >= key.length && isIn(table, column));
    for (const row of await readByKeys(by, { table, key, columns: here, lock }, wanted)) {
      // The database may match a key that is spelt differently, as in a `char` column.
      const id = wanted.length === 1 ? wanted[0]! : keyOfValues(row.slice(0, key.length))!;
      const values: Values = found.get(id) ?? new Map();
      for (const [i, column] of here.entries()) values.set(column, row[key.length + i]);
      found.set(id, values);
    }
  };
  const primary = tables.filter(({ role }) => role === 'primary');
  for (const table of primary) await read(locker, table, keys);
  if (primary.length === 0) for (const key of keys) found.set(key, new Map());
  // In any other table, a row that was skipped could not be told from one that does not exist.
  const waiting = locker.insteadOfSkipping(undefined);
  for (const table of tables) if (table.role !== 'primary') await read(waiting, table, [...found.keys()]);
  return found;
}

/** Locks the rows of some owners' collections, which have tables of their own. An owner gives the values of its columns. */
export async function lockCollections(
  locker: Locker,
  collections: readonly CollectionMapping[],
  owners: readonly ((columns: readonly Column[]) => unknown[])[],
  lock: RowLock,
): Promise<void> {
  for (const { table, key, ownerColumns } of collections) {
    const keys = new Set(owners.flatMap((valuesOf) => keyOfValues(valuesOf(ownerColumns)) ?? []));
    await readByKeys(locker.insteadOfSkipping(undefined), { table: table!, key, columns: [], lock }, [...keys]);
  }
}

/** Rows of the key's columns and then the others. They are locked in the order of their keys, as a flush writes them. */
async function readByKeys(locker: Locker, read: KeyedRead, keys: readonly Key[]): Promise<Rows> {
  const { core } = locker;
  let rows: Rows = [];
  for (const chunk of keyChunks(core.runtime.dialect.capabilities, read.key, keys.toSorted(compareKeys))) {
    const args = { context: core, keys: chunk.keys.map((key) => valuesOfKey(read.key, key)) };
    rows = rows.concat(await locker.rows(statementFor(locker, read, chunk.count), args));
  }
  return rows;
}

function statementFor(locker: Locker, { table, key, columns, lock }: KeyedRead, count: KeyCount): Statement {
  const { timeout } = locker;
  const all = [...key, ...columns];
  const names = [table.catalog, table.schema, table.name, key.length, all.map(({ name, path }) => [name, path])];
  return locker.core.runtime.cached(`lock ${lock} ${timeout} ${count} ${JSON.stringify(names)}`, () => {
    const keyColumns = key.map((column) => columnOf('t', column));
    return locker.prepare(
      {
        kind: 'select',
        items: all.map((column) => ({ expression: columnOf('t', column) })),
        from: { source: { kind: 'table', table, alias: 't' }, joins: [] },
        where: matchKeys(keyColumns, count),
        orderBy: count === 1 ? [] : keyColumns.map((expression) => ({ expression, descending: false })),
        lock: lock && { tables: [{ alias: 't', mode: lock, column: key[0]!.name }], timeout },
      },
      all.map(({ type, path }) => ({ type, subject: path })),
    );
  });
}
