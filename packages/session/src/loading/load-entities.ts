import { type Key, keyOfValues, valuesOfKey } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import {
  type EntityShape,
  type FetchTree,
  type KeyCount,
  planColumnsLoad,
  planEntityLoad,
  type SelectPlan,
  treeKey,
} from '@dormouse/query/internal';
import { loadWithLookup } from '../caching/cached-entities.js';
import { accessOf, readAndOffer } from '../caching/offer.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import type { View } from '../context/view.js';
import { prepareStatement, type Rows, type Statement } from '../execution/statement.js';
import type { Runtime } from '../factory/runtime.js';
import { loadEntitiesByQuery } from '../native/custom/custom-loaders.js';
import { entityReader, type Reader, type Row } from './entity-reader.js';
import { keyChunks } from './key-chunks.js';
import type { Load } from './load.js';
import { selectRows } from './select-rows.js';

export interface EntityLoader {
  readonly plan: SelectPlan;
  readonly statement: Statement;
  readonly reader: Reader<Entry | undefined>;
}

export function entityLoader(
  runtime: Runtime,
  view: View,
  type: EntityType,
  count: KeyCount,
  fetch: FetchTree | undefined,
  mappedJoins = true,
): EntityLoader {
  const persister = runtime.persister(type);
  const plain = count === 1 && !fetch && mappedJoins && view.signature === '';
  if (plain && persister.plainLoader) return persister.plainLoader;
  const loader = runtime.cached(
    `load ${type.index} ${count} ${mappedJoins} ${treeKey(fetch)} ${view.signature}`,
    () => {
      const plan = planEntityLoad(runtime.environment, { type, count, fetch, mappedJoins }, view);
      return {
        plan,
        statement: {
          ...prepareStatement(runtime, plan.query, plan.columns),
          single: count === 1 && !joinsCollection(plan.shape),
        },
        reader: entityReader(runtime, plan.shape),
      };
    },
  );
  if (plain) persister.plainLoader = loader;
  return loader;
}

const joinsCollection = ({ joined }: EntityShape): boolean =>
  joined.some((shape) => shape.kind === 'collection' || joinsCollection(shape));

export function readEntities(load: Load, { reader }: EntityLoader, rows: Rows): object[] {
  return load.read(() => {
    const read = reader(load);
    return rows.map((row) => read(row)!.entity);
  });
}

/** Loads the entities that exist, in no order, from the second-level cache or else from the database. */
export function loadEntities(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch?: FetchTree,
): object[] | Promise<object[]> {
  const lookup = keys.length > 0 ? load.core.cache?.findEntities(type, keys, accessOf(load)) : undefined;
  if (!lookup) return selectEntities(load, type, keys, fetch, []);
  if (lookup instanceof Promise) return lookup.then((given) => loadWithLookup(load, type, keys, fetch, given));
  return loadWithLookup(load, type, keys, fetch, lookup);
}

/** Adds to `entities` those that the database has. */
export function selectEntities(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
  entities: object[],
): object[] | Promise<object[]> {
  if (type.options.sql?.loader)
    return loadEntitiesByQuery(load, type, keys, fetch).then((loaded) => entities.concat(loaded));
  if (keys.length > 1) return selectInChunks(load, type, keys, fetch, entities);
  const reading = keys.length === 1 ? selectChunk(load, type, keys, 1, fetch, entities) : undefined;
  return reading ? reading.then(() => entities) : entities;
}

async function selectInChunks(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
  entities: object[],
): Promise<object[]> {
  for (const chunk of keyChunks(load.core.runtime.dialect.capabilities, type.id.columns, keys))
    await selectChunk(load, type, chunk.keys, chunk.count, fetch, entities);
  return entities;
}

function selectChunk(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  count: KeyCount,
  fetch: FetchTree | undefined,
  entities: object[],
): void | Promise<void> {
  const { core, options } = load;
  const { statement, reader } = entityLoader(core.runtime, load.view, type, count, fetch, options.mappedJoins);
  const values = new Array<unknown[]>(keys.length);
  for (let i = 0; i < keys.length; i++) values[i] = valuesOfKey(type.id.columns, keys[i]!);
  const args = { context: core, keys: values };
  const read = reader(load);
  const collect = (row: Row): unknown => entities.push(read(row)!.entity);
  return core.cache
    ? readAndOffer(load, selectRows.bind(undefined, load, statement, args, options.control, collect))
    : selectRows(load, statement, args, options.control, collect);
}

/** The values of some columns, for each key that has a row. With `restricted`, only rows that the session may see. */
export async function loadColumns(
  core: SessionCore,
  type: EntityType,
  keys: readonly Key[],
  columns: readonly Column[],
  restricted = false,
): Promise<Map<Key, unknown[]>> {
  const { runtime, view } = core;
  const idColumns = type.id.columns;
  const found = new Map<Key, unknown[]>();
  for (const chunk of keyChunks(runtime.dialect.capabilities, idColumns, keys)) {
    const statement = runtime.cached(
      `columns ${type.index} ${chunk.count} ${columns.map(({ slot }) => slot)} ${restricted} ${view.signature}`,
      () => {
        const plan = planColumnsLoad(runtime.environment, { type, count: chunk.count, columns, restricted }, view);
        return prepareStatement(runtime, plan.query, plan.columns);
      },
    );
    const rows = await core.rows(
      statement,
      { context: core, keys: chunk.keys.map((key) => valuesOfKey(idColumns, key)) },
      { readOnly: false },
    );
    for (const row of rows)
      found.set(
        keys.length === 1 ? keys[0]! : keyOfValues(row.slice(0, idColumns.length))!,
        row.slice(idColumns.length),
      );
  }
  return found;
}
