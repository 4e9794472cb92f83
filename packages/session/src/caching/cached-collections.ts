import { type Key, keyOf, keyOfValues } from '@dormouse/core/internal';
import type { CollectionMapping, ToOneMapping } from '@dormouse/core/spi';
import type { FetchTree } from '@dormouse/query/internal';
import { type Gathering, partReader } from '../collections/gather.js';
import type { Load } from '../loading/load.js';
import { loadEntities } from '../loading/load-entities.js';
import { columnValues } from '../persister/assumed-state.js';
import type { State } from '../persister/persister.js';
import { accessOf } from './offer.js';

/**
 * Gathers the collections that the cache has, and takes their owners out of `owners`. Gives what to call once the others
 * are loaded.
 */
export async function gatherFromCache(
  load: Load,
  mapping: CollectionMapping,
  owners: Map<Key, { readonly gatherings: readonly Gathering[] }>,
  fetch: FetchTree | undefined,
): Promise<(() => void) | undefined> {
  const keys = [...owners.keys()];
  const lookup = await load.core.cache!.findCollections(mapping, keys, accessOf(load));
  if (!lookup) return undefined;
  const { element, index } = mapping;
  const [readElement, readIndex] = [partReader(element), index && partReader(index)];
  try {
    if (element.kind === 'to-one')
      await loadElements(
        load,
        element,
        lookup.found.flatMap((rows) => rows ?? []),
        fetch,
      );
    for (const [i, rows] of lookup.found.entries()) {
      const key = keys[i]!;
      const entities = element.kind === 'to-one' ? rows?.map((row) => elementOf(load, mapping, row, key)) : undefined;
      if (!rows || entities?.includes(undefined)) continue;
      for (const into of owners.get(key)!.gatherings) {
        for (const [n, row] of rows.entries()) {
          into.elements.push(entities ? entities[n] : readElement(row, into.owner, load));
          if (readIndex) into.indexes.push(readIndex(row, into.owner, load));
          into.rows.push(row);
        }
      }
      owners.delete(key);
    }
  } catch (error) {
    lookup.done?.();
    throw error;
  }
  return lookup.done;
}

async function loadElements(
  load: Load,
  { target, keyColumns }: ToOneMapping,
  rows: readonly State[],
  fetch: FetchTree | undefined,
): Promise<object[]> {
  const keys = new Set(rows.flatMap((row) => keyOf(keyColumns, row) ?? []));
  return loadEntities(
    load,
    target,
    [...keys].filter((key) => !load.context.get(target, key)),
    fetch,
  );
}

/** A write may not have known which collection an element left, so each must still exist and refer to this owner. */
function elementOf(
  { core, context }: Load,
  { element, table, key: keyColumns }: CollectionMapping,
  row: State,
  owner: Key,
): object | undefined {
  const { target, keyColumns: idColumns } = element as ToOneMapping;
  const key = keyOf(idColumns, row);
  const entry = key === undefined ? undefined : context.get(target, key);
  if (!entry || table) return entry?.entity;
  return keyOfValues(
    columnValues(
      core,
      entry,
      keyColumns.map(({ source }) => source!),
    ),
  ) === owner
    ? entry.entity
    : undefined;
}
