import { EntityNotFoundError } from '@dormouse/core';
import { LazyValue } from '@dormouse/core/internal';
import type { BasicMapping, Column } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { readBasic } from '../persister/read-value.js';
import { loadColumns } from './load-entities.js';

export function unloadedValue(entry: Entry, column: Column): LazyValue | undefined {
  const value = entry.persister.basics.find(({ mapping }) => mapping.column === column)?.get(entry.entity);
  return value instanceof LazyValue && !value.isLoaded ? value : undefined;
}

/** Gives an entity those of its lazy attributes that it still lacks. */
export function fillLazyValues(entry: Entry, values: readonly (readonly [Column, unknown])[]): void {
  for (const [column, stored] of values) {
    const lazy = unloadedValue(entry, column);
    if (!lazy) continue;
    lazy.contents = readBasic(entry.persister.basics.find(({ mapping }) => mapping.column === column)!.mapping, stored);
    if (entry.state) entry.state[column.slot] = stored;
  }
}

/** Loads one lazy attribute of several entities, and gives the first one's value. */
export async function loadLazyValues(
  core: SessionCore,
  mapping: BasicMapping,
  entries: readonly Entry[],
): Promise<unknown> {
  const [first] = entries as [Entry];
  const declaring = first.type.root.family.find((member) => member.columns.includes(mapping.column))!;
  const found = await loadColumns(
    core,
    declaring,
    entries.map(({ key }) => key!),
    [mapping.column],
  );
  for (const entry of entries)
    if (found.has(entry.key!)) fillLazyValues(entry, [[mapping.column, found.get(entry.key!)![0]]]);
  if (!found.has(first.key!))
    throw new EntityNotFoundError(`${mapping.path} cannot be loaded, because the row of ${first} is gone.`);
  return readBasic(mapping, found.get(first.key!)![0]);
}
