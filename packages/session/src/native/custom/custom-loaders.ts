import { NonUniqueResultError } from '@dormouse/core';
import { describeEntity, flattenValue, type Key, valuesOfKey } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType } from '@dormouse/core/spi';
import type { CollectionShape, FetchTree } from '@dormouse/query/internal';
import type { Gathering } from '../../collections/gather.js';
import type { Rows } from '../../execution/statement.js';
import { collectionRowReader } from '../../loading/entity-reader.js';
import type { Load } from '../../loading/load.js';
import { annotated, argumentsOf } from '../../query/request.js';
import { prepareSelect } from '../../query/run-select.js';
import type { NativePlan } from '../native-plan.js';
import type { CollectionResult } from '../results/mapped-results.js';
import { resultsReader, rowsReader, wholeRows } from '../results/read-results.js';
import { runNative } from '../run-native.js';
import { collectionLoaderQuery, entityLoaderQuery, type LoaderQuery } from './loader-queries.js';

/** Reads the loader's results for one key, as part of `load`. Like any load, it flushes nothing. */
async function resultsOf(load: Load, loader: LoaderQuery, key: readonly unknown[]): Promise<unknown[]> {
  const { core, options } = load;
  const request = loader.request(key);
  if ('hql' in loader) {
    const { statement, reader } = prepareSelect(core, loader.hql, request);
    const rows = await core.rows(annotated(core, statement, request), argumentsOf(core, request), options.control);
    return load.read(() => rows.map(reader.read(load)));
  }
  core.beforeRead();
  const { rows: raw, columns } = await runNative(core, loader.native, request, options.control);
  if (!columns) return [];
  const prepared = resultsReader(core.runtime, loader.native.model, columns);
  const rows = await wholeRows(load, prepared, raw);
  return load.read(() => rows.map(prepared.reader.read(load)));
}

/** Loads entities through the named query that their mapping gives as its loader, one at a time. */
export async function loadEntitiesByQuery(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
): Promise<object[]> {
  const loader = entityLoaderQuery(load.core.runtime, type);
  const entities: object[] = [];
  for (const key of keys) {
    const found = new Set(await resultsOf(load, loader, valuesOfKey(type.id.columns, key)));
    found.delete(null);
    if (found.size > 1)
      throw new NonUniqueResultError(
        `The loader of ${type.name} gave ${found.size} entities for ${describeEntity(type, key)}. Restrict it to the id.`,
      );
    entities.push(...(found as Set<object>));
  }
  if (fetch) load.fetch(type, fetch, entities.slice());
  return entities;
}

interface CollectionRows {
  readonly rows: Rows;
  readonly shape: CollectionShape;
  readonly reader: ReturnType<typeof collectionRowReader>;
}

/** Reads into each owner's gatherings the rows that the mapping's loader gives for the `values` of its key. */
export async function loadCollectionsByQuery(
  load: Load,
  mapping: CollectionMapping,
  owners: readonly { readonly values: unknown[]; readonly gatherings: Gathering[] }[],
): Promise<void> {
  const loader = collectionLoaderQuery(load.core.runtime, mapping);
  const givesRows = 'native' in loader && loader.native.model.items[0]?.kind === 'collection';
  for (const { values, gatherings } of owners) {
    const found = givesRows
      ? await selectedRows(load, loader.native, loader, values)
      : rowsOfElements(load, mapping, await resultsOf(load, loader, values));
    if (!found) continue;
    const { rows, shape, reader } = found;
    load.read(() => {
      const read = reader(load);
      for (const row of rows) {
        for (const [i, column] of mapping.key.entries()) row[shape.positions.get(column)!] = values[i];
        for (const gathering of gatherings) read(row, gathering);
      }
    });
  }
}

async function selectedRows(
  load: Load,
  plan: NativePlan,
  loader: LoaderQuery,
  key: readonly unknown[],
): Promise<CollectionRows | undefined> {
  const { core, options } = load;
  const { model } = plan;
  core.beforeRead();
  const { rows, columns } = await runNative(core, plan, loader.request(key), options.control);
  if (!columns) return undefined;
  const prepared = rowsReader(
    core.runtime,
    model,
    columns,
    (shapes) => {
      const shape = shapes.collection(model.items[0] as CollectionResult);
      return { shape, reader: collectionRowReader(core.runtime, shape, model.repeats) };
    },
    'rows',
  );
  return { ...prepared.reader, rows: await wholeRows(load, prepared, rows) };
}

/** The rows that a collection without an index has for these elements: a blank key, then the element's columns. */
function rowsOfElements({ core }: Load, mapping: CollectionMapping, results: readonly unknown[]): CollectionRows {
  const { element, key } = mapping;
  const prepared = core.runtime.cached(`loader rows ${mapping.path}`, () => {
    const after = (columns: CollectionShape['mapping']['columns']) =>
      columns.map((column, i) => [column, key.length + i] as const);
    const inKey = key.map((column, i) => [column, i] as const);
    const shape: CollectionShape =
      element.kind === 'to-one'
        ? {
            kind: 'collection',
            mapping,
            positions: new Map([...inKey, ...after(element.foreignKey), ...after(element.keyColumns)]),
            joined: [
              {
                kind: 'entity',
                type: element.target,
                positions: new Map(after(element.target.id.columns)),
                discriminator: undefined,
                joined: [],
                fetch: undefined,
              },
            ],
          }
        : { kind: 'collection', mapping, positions: new Map([...inKey, ...after(element.columns)]), joined: [] };
    return { shape, reader: collectionRowReader(core.runtime, shape, false) };
  });
  const elements =
    element.kind === 'to-one' && (mapping.semantics !== 'bag' || !mapping.table) ? [...new Set(results)] : results;
  const rows = elements
    .filter((each) => each !== null)
    .map((each) =>
      flattenValue(
        element,
        each,
        key.map(() => null),
      ),
    );
  return { ...prepared, rows };
}
