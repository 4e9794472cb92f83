import { planCount, planSelect, type QueryNode, type RowsPlan, type SelectPlan } from '@dormouse/query/internal';
import { cachedRows, isCacheable } from '../caching/cached-queries.js';
import { readAndOffer } from '../caching/offer.js';
import type { SessionCore } from '../context/session-core.js';
import { prepareStatement, type Rows, type Statement } from '../execution/statement.js';
import { autoFlush } from '../flush/auto-flush.js';
import { entryMaker } from '../loading/entity-reader.js';
import { HeadStart, type MakeEntry } from '../loading/head-start.js';
import { type Load, loading } from '../loading/load.js';
import { type ResultReader, resultReader } from '../loading/result-reader.js';
import { asksForLock, lockingOf } from '../locking/locking.js';
import type { ParsedQuery } from './parsed-query.js';
import { annotated, argumentsOf, controlOf, loadOptionsOf, planFor, type QueryRequest } from './request.js';

export interface PreparedSelect {
  readonly plan: SelectPlan;
  readonly statement: Statement;
  readonly reader: ResultReader;
  readonly make: MakeEntry | undefined;
}

export function prepareSelect(
  core: SessionCore,
  query: ParsedQuery,
  request: QueryRequest,
  part = 0,
  oneRowEach = !!request.everyRow,
): PreparedSelect {
  const { runtime } = core;
  const { fetch } = request;
  // Not every database can fetch no rows after an offset, which then makes no difference.
  const hasFirstResult = request.firstResult !== undefined && request.maxResults !== 0;
  const hasMaxResults = request.maxResults !== undefined;
  return planFor(
    core,
    query,
    request,
    `${part} ${hasFirstResult} ${hasMaxResults} ${oneRowEach} ${fetch ? JSON.stringify(fetch) : ''}`,
    (options) => {
      const plan = planSelect(runtime.environment, query.parts[part] as QueryNode, {
        ...options,
        hasFirstResult,
        hasMaxResults,
        oneRowEach,
        fetch,
      });
      return {
        plan,
        statement: prepareStatement(runtime, plan.query, plan.columns),
        reader: resultReader(runtime, plan.shape, plan.columns),
        make: plan.shape.kind === 'entity' ? entryMaker(runtime, plan.shape) : undefined,
      };
    },
  );
}

/** The first statement that a select sends. */
export function selectStatement(core: SessionCore, query: ParsedQuery, request: QueryRequest): Statement {
  const { plan, statement } = prepareSelect(core, query, request);
  return asksForLock(request.lock) ? lockingOf(core).statement(core, plan, request.lock) : statement;
}

interface RowsOrigin {
  /** It is given the load. */
  readonly onLoad?: ((load: Load) => void) | undefined;
  /** The rows are those of the session's last statement, which the cache may keep. */
  readonly fresh?: boolean | undefined;
  readonly headStart?: HeadStart | undefined;
}

/** Turns rows into results, with all that they fetch. */
export async function readResults(
  core: SessionCore,
  { plan, reader }: PreparedSelect,
  request: QueryRequest,
  rows: Rows,
  { onLoad, fresh, headStart }: RowsOrigin = {},
): Promise<unknown[]> {
  let results = await loading(core, loadOptionsOf(core, request), (load) => {
    onLoad?.(load);
    const read = (): unknown[] => load.read(() => rows.map(reader.read(load)), headStart);
    return fresh && core.cache ? readAndOffer(load, read, () => load.gatherings?.values() ?? []) : read();
  });
  if (plan.repeats) results = distinctResults(results);
  return reader.finish ? results.map(reader.finish) : results;
}

export function distinctResults(results: unknown[]): unknown[] {
  if (!Array.isArray(results[0])) return [...new Set(results)];
  const numbers = new Map<unknown, number>();
  const numberOf = (entity: unknown): number => numbers.get(entity) ?? numbers.set(entity, numbers.size).size - 1;
  return [...new Map(results.map((result) => [(result as unknown[]).map(numberOf).join(), result])).values()];
}

/** Runs a select, from within an operation. */
export async function selectResults(
  core: SessionCore,
  query: ParsedQuery,
  request: QueryRequest,
  part?: number,
): Promise<unknown[]> {
  if (part === undefined && query.parts.length > 1) return selectFromEach(core, query, request);
  const prepared = prepareSelect(core, query, request, part);
  const { plan } = prepared;
  const flushed = autoFlush(core, plan.tables, request.flushMode, request.values.values());
  if (flushed) await flushed;
  core.runtime.statistics.queries++;
  const [statement, args, control] = [
    annotated(core, prepared.statement, request),
    argumentsOf(core, request),
    controlOf(request),
  ];
  const { lock } = request;
  if (asksForLock(lock))
    return lockingOf(core).select(
      core,
      { plan, purpose: 'query', annotate: (locking) => annotated(core, locking, request), args, control, lock },
      (rows) => readResults(core, prepared, request, rows),
    );
  if (isCacheable(core, request))
    return readResults(core, prepared, request, await rowsOf(core, plan, statement, request));
  const headStart = prepared.make && new HeadStart(core.context, statement, prepared.make);
  const rows = await core.rows(statement, args, control, headStart);
  return readResults(core, prepared, request, rows, { fresh: true, headStart });
}

function rowsOf(
  core: SessionCore,
  { columns, tables }: RowsPlan,
  statement: Statement,
  request: QueryRequest,
): Promise<Rows> {
  const args = argumentsOf(core, request);
  const run = (): Promise<Rows> => core.rows(statement, args, controlOf(request));
  return isCacheable(core, request)
    ? cachedRows(core, request, { sql: statement.sql, params: () => statement.bind(args), columns, tables, run })
    : run();
}

/** The results of one hierarchy follow those of another, so the page is cut from them here. */
async function selectFromEach(core: SessionCore, query: ParsedQuery, request: QueryRequest): Promise<unknown[]> {
  const { firstResult = 0, maxResults } = request;
  const end = maxResults === undefined ? undefined : firstResult + maxResults;
  let results: unknown[] = [];
  for (let part = 0; part < query.parts.length && results.length < (end ?? Number.POSITIVE_INFINITY); part++) {
    results = results.concat(
      await selectResults(
        core,
        query,
        { ...request, firstResult: undefined, maxResults: end && end - results.length },
        part,
      ),
    );
  }
  return results.slice(firstResult);
}

export async function countResults(core: SessionCore, query: ParsedQuery, request: QueryRequest): Promise<number> {
  const { runtime } = core;
  let count = 0;
  for (const [part, node] of query.parts.entries()) {
    const { plan, statement } = planFor(core, query, request, `count ${part}`, (options) => {
      const counting = planCount(runtime.environment, node as QueryNode, options);
      return { plan: counting, statement: prepareStatement(runtime, counting.query, counting.columns) };
    });
    await autoFlush(core, plan.tables, request.flushMode, request.values.values());
    count += (await rowsOf(core, plan, annotated(core, statement, request), request))[0]![0] as number;
  }
  return count;
}
