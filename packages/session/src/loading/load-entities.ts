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
import type { Result } from '@dormouse/sql/spi';
import { loadWithLookup } from '../caching/cached-entities.js';
import { accessOf, readAndOffer } from '../caching/offer.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import type { View } from '../context/view.js';
import { prepareStatement, type Rows, type Statement } from '../execution/statement.js';
import type { Runtime } from '../factory/runtime.js';
import { loadEntitiesByQuery } from '../native/custom/custom-loaders.js';
import { entityReader, entryMaker, type Reader } from './entity-reader.js';
import { decodedRows, HeadStart, type MakeEntry } from './head-start.js';
import { keyChunks } from './key-chunks.js';
import type { Load } from './load.js';

export interface EntityLoader {
  readonly plan: SelectPlan;
  readonly statement: Statement;
  readonly reader: Reader<Entry | undefined>;
  readonly make: MakeEntry | undefined;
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
        make: count === 1 ? undefined : entryMaker(runtime, plan.shape),
      };
    },
  );
  if (plain) persister.plainLoader = loader;
  return loader;
}

const joinsCollection = ({ joined }: EntityShape): boolean =>
  joined.some((shape) => shape.kind === 'collection' || joinsCollection(shape));

export function readEntities(load: Load, { reader }: EntityLoader, rows: Rows, headStart?: HeadStart): object[] {
  return load.read(() => {
    const read = reader(load);
    return rows.map((row) => read(row)!.entity);
  }, headStart);
}

/** Loads the entities that exist, in no order, from the second-level cache or else from the database. */
export function loadEntities(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch?: FetchTree,
): object[] | Promise<object[]> {
  const lookup = keys.length > 0 ? load.core.cache?.findEntities(type, keys, accessOf(load)) : undefined;
  if (!lookup) return selectEntities(load, type, keys, fetch);
  if (lookup instanceof Promise) return lookup.then((given) => loadWithLookup(load, type, keys, fetch, given));
  return loadWithLookup(load, type, keys, fetch, lookup);
}

/** Gives those that the database has. */
export function selectEntities(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
): object[] | Promise<object[]> {
  if (type.options.sql?.loader) return loadEntitiesByQuery(load, type, keys, fetch);
  return keys.length === 1 ? selectChunk(load, type, keys, 1, fetch) : selectInChunks(load, type, keys, fetch);
}

async function selectInChunks(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
): Promise<object[]> {
  const found: object[][] = [];
  for (const chunk of keyChunks(load.core.runtime.dialect.capabilities, type.id.columns, keys))
    found.push(await selectChunk(load, type, chunk.keys, chunk.count, fetch));
  return found.length === 1 ? found[0]! : found.flat();
}

function selectChunk(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  count: KeyCount,
  fetch: FetchTree | undefined,
): object[] | Promise<object[]> {
  const { core, options } = load;
  const loader = entityLoader(core.runtime, load.view, type, count, fetch, options.mappedJoins);
  const { statement, make } = loader;
  const values = new Array<unknown[]>(keys.length);
  for (let i = 0; i < keys.length; i++) values[i] = valuesOfKey(type.id.columns, keys[i]!);
  const headStart = make && new HeadStart(load.context, statement, make);
  const result = core.send(statement, { context: core, keys: values }, options.control, headStart);
  return result instanceof Promise
    ? result.then(readChunk.bind(undefined, load, loader, headStart))
    : readChunk(load, loader, headStart, result);
}

function readChunk(
  load: Load,
  loader: EntityLoader,
  headStart: HeadStart | undefined,
  result: Result,
): object[] | Promise<object[]> {
  const rows = decodedRows(loader.statement, result, headStart);
  return load.core.cache
    ? readAndOffer(load, readEntities.bind(undefined, load, loader, rows, headStart))
    : readEntities(load, loader, rows, headStart);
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
