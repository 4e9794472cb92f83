import { type LockMode, QueryError } from '@dormouse/core';
import { type Key, keyOfValues } from '@dormouse/core/internal';
import { fetchTree, type ResultColumn as ShapeColumn } from '@dormouse/query/internal';
import { BoundedCache, type Result, type ResultColumn } from '@dormouse/sql/spi';
import type { SessionCore } from '../../context/session-core.js';
import { rowDecoder } from '../../execution/decode-rows.js';
import type { Decode, Rows } from '../../execution/statement.js';
import type { Runtime } from '../../factory/runtime.js';
import { type Load, loading } from '../../loading/load.js';
import { loadColumns, loadEntities } from '../../loading/load-entities.js';
import { type ResultReader, resultReader } from '../../loading/result-reader.js';
import { asksForLock, type LockRequest, lockingOf, watchReads } from '../../locking/locking.js';
import { loadOptionsOf, type QueryRequest } from '../../query/request.js';
import { distinctResults } from '../../query/run-select.js';
import type { EntityResult } from './mapped-results.js';
import type { ResultModel } from './result-model.js';
import { type PlacedEntity, ResultShapes } from './result-shapes.js';
import { RowLayout } from './row-layout.js';

/** How the rows of a result with certain columns are read. */
export interface RowsReader<T> {
  readonly layout: RowLayout;
  readonly decode: Decode;
  readonly entities: readonly PlacedEntity[];
  readonly reader: T;
}

const READERS = new WeakMap<ResultModel, BoundedCache<string, RowsReader<unknown>>>();

/** The same SQL may give other columns after a change of the schema, so a reader is kept for each set of them. */
export function rowsReader<T>(
  runtime: Runtime,
  model: ResultModel,
  columns: readonly ResultColumn[],
  make: (shapes: ResultShapes, layout: RowLayout) => T,
  variant = '',
): RowsReader<T> {
  if (!READERS.has(model)) READERS.set(model, new BoundedCache(8));
  const readers = READERS.get(model)!;
  let key = variant;
  for (const { name, type } of columns) key += `\0${name}\0${type?.kind}${type?.element?.kind ?? ''}`;
  const known = readers.get(key);
  if (known) return known as RowsReader<T>;
  const layout = new RowLayout(columns);
  const shapes = new ResultShapes(runtime, layout);
  const reader = make(shapes, layout);
  const made = { layout, reader, entities: shapes.entities, decode: rowDecoder(runtime, layout.cells) };
  readers.set(key, made);
  return made;
}

export function resultsReader(
  runtime: Runtime,
  model: ResultModel,
  columns: readonly ResultColumn[],
): RowsReader<ResultReader & { readonly aliases: readonly (string | undefined)[] }> {
  return rowsReader(runtime, model, columns, (shapes, { cells }) => {
    const { shape, aliases } = shapes.result(model);
    return { ...resultReader(runtime, shape, cells as ShapeColumn[]), aliases };
  });
}

const idPositions = ({ shape }: PlacedEntity): number[] =>
  shape.type.id.columns.map((column) => shape.positions.get(column)!);

function keysIn(rows: Rows, entity: PlacedEntity): (Key | undefined)[] {
  const positions = idPositions(entity);
  return rows.map((row) => keyOfValues(positions.map((position) => row[position])));
}

const distinct = (keys: readonly (Key | undefined)[]): Key[] => [...new Set(keys)].filter((key) => key !== undefined);

/** Turns the driver's rows into whole ones, by loading what they lack of their entities. */
export async function wholeRows(
  load: Load,
  { layout, decode, entities }: RowsReader<unknown>,
  raw: Rows,
): Promise<Rows> {
  const rows = decode(layout.project(raw));
  for (const entity of entities) {
    const { shape, lacks } = entity;
    if (lacks.length === 0 || rows.length === 0) continue;
    const keys = keysIn(rows, entity);
    if (lacks === 'all') {
      const absent = (key: Key | undefined): boolean => key !== undefined && !load.context.get(shape.type, key);
      await loadEntities(load, shape.type, distinct(keys).filter(absent));
      // An entity that is gone, or that the session may not see, is left out as a join would leave it out.
      for (const [i, key] of keys.entries()) if (absent(key)) rows[i]![idPositions(entity)[0]!] = null;
      continue;
    }
    const found = await loadColumns(load.core, shape.type, distinct(keys), lacks);
    for (const [i, key] of keys.entries())
      for (const [n, value] of found.get(key!)?.entries() ?? []) rows[i]![shape.positions.get(lacks[n]!)!] = value;
  }
  return rows;
}

/** The lock that each entity of a row is to get. It throws if they cannot be had. */
export function locksOf(core: SessionCore, model: ResultModel, { lock }: QueryRequest): Map<EntityResult, LockRequest> {
  const settings = typeof lock === 'string' ? { mode: lock } : lock;
  const { aliases = {}, ...common } = settings ?? {};
  const unknown = Object.keys(aliases).find((alias) => !model.aliases.has(alias));
  if (unknown !== undefined) throw new QueryError(`The lock names the alias '${unknown}', which no result has.`);
  const locks = new Map<EntityResult, LockRequest>();
  for (const result of model.mapped) {
    if (result.kind !== 'entity') continue;
    const general = model.items.includes(result) ? settings?.mode : undefined;
    const mode: LockMode = aliases[result.alias ?? ''] ?? result.lock ?? general ?? 'none';
    if (asksForLock(mode)) locks.set(result, { ...common, mode });
  }
  if (locks.size > 0) lockingOf(core);
  else if (asksForLock(settings?.mode) && !settings.aliases)
    throw new QueryError('Only the entities of a native result can be locked. Write the lock into the SQL.');
  return locks;
}

/** Turns a result's rows into results, with all that they fetch and lock. `onLoad` is given the load. */
export async function readResults(
  core: SessionCore,
  model: ResultModel,
  result: Pick<Result, 'rows' | 'columns'>,
  request: QueryRequest,
  onLoad?: (load: Load) => void,
): Promise<{ readonly results: unknown[]; readonly aliases: readonly (string | undefined)[] }> {
  if (!result.columns) return { results: [], aliases: [] };
  const prepared = resultsReader(core.runtime, model, result.columns);
  const { reader, entities } = prepared;
  const entriesIn = (rows: Rows, of: unknown) => {
    const entity = entities.find((each) => each.result === of)!;
    return distinct(keysIn(rows, entity)).map((key) => core.context.get(entity.shape.type, key)!);
  };
  const options = loadOptionsOf(core, request);
  const first = model.items.find((item) => item.kind === 'entity');
  if (request.fetch?.length && !first)
    throw new QueryError('Associations can only be fetched where the query selects an entity.');
  const fetch = request.fetch?.length ? fetchTree(first!.type, request.fetch) : undefined;
  const locks = locksOf(core, model, request);
  const justRead = locks.size > 0 ? watchReads(core) : undefined;
  let rows: Rows = [];
  let results = await loading(core, options, async (load) => {
    onLoad?.(load);
    rows = await wholeRows(load, prepared, result.rows);
    const read = load.read(() => rows.map(reader.read(load)));
    if (fetch)
      load.fetch(
        first!.type,
        fetch,
        entriesIn(rows, first).map(({ entity }) => entity),
      );
    return read;
  });
  for (const [entity, lock] of locks)
    await lockingOf(core).lock(core, entriesIn(rows, entity), lock, {
      justRead,
      fetch: entity === first ? fetch : undefined,
    });
  if (model.repeats && model.items.every(({ kind }) => kind === 'entity')) results = distinctResults(results);
  return { results: reader.finish ? results.map(reader.finish) : results, aliases: reader.aliases };
}
