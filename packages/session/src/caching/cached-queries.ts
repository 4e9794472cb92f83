import type { ResultColumn } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import type { Rows } from '../execution/statement.js';
import { type QueryRequest, viewFor } from '../query/request.js';

export interface QueryToRun {
  readonly sql: string;
  params(): readonly unknown[];
  readonly columns: readonly ResultColumn[];
  readonly tables: ReadonlySet<string> | undefined;
  run(): Promise<Rows>;
}

export const isCacheable = (core: SessionCore, request: QueryRequest): boolean => !!core.cache && !!request.cacheable;

/** The rows of a cacheable query, from the query cache or else from the database. */
export function cachedRows(
  core: SessionCore,
  request: QueryRequest,
  { sql, params, columns, tables, run }: QueryToRun,
): Promise<Rows> {
  const access = { view: viewFor(core, request), mode: core.cacheModeFor(request) };
  return core.cache!.queryRows({ sql, params: params(), columns, tables, region: request.cacheRegion }, access, () => {
    core.beforeRead();
    return run();
  });
}
