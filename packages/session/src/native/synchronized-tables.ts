import type { EntityToken } from '@dormouse/core';
import { tableKey } from '@dormouse/core/internal';
import type { EntityType, Metamodel } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { autoFlush } from '../flush/auto-flush.js';
import type { QueryRequest } from '../query/request.js';
import type { ResultModel } from './results/result-model.js';

/** What a native statement or a call says that it reads or writes. */
export interface Synchronized {
  readonly synchronize?: readonly string[] | undefined;
  readonly synchronizeEntities?: readonly EntityToken[] | undefined;
}

/** The keys of the tables that a statement touches. `undefined` where it names none, and so may touch any. */
export type SynchronizedTables = ReadonlySet<string> | undefined;

const tablesOf = (type: EntityType): string[] =>
  type.family.flatMap((member) => [...member.tables.map(({ name }) => name), ...(member.options.synchronize ?? [])]);

const collectionTablesOf = ({ family }: EntityType): string[] =>
  family.flatMap(({ collections }) => collections.flatMap(({ mapping }) => mapping.table?.name ?? []));

/** The tables of the results count as well, but only beside named ones: alone they say nothing of joins and subqueries. */
export function synchronizedTables(
  metamodel: Metamodel,
  { synchronize = [], synchronizeEntities = [] }: Synchronized,
  models: readonly ResultModel[],
): SynchronizedTables {
  if (synchronize.length + synchronizeEntities.length === 0) return undefined;
  const names = [
    ...synchronize.map((name) =>
      name
        .split('.')
        .at(-1)!
        .replace(/^["`[]|["`\]]$/g, ''),
    ),
    ...synchronizeEntities
      .map((token) => metamodel.entity(token))
      .flatMap((type) => [...tablesOf(type), ...collectionTablesOf(type)]),
    ...models
      .flatMap(({ mapped }) => mapped)
      .flatMap((result) => (result.kind === 'entity' ? tablesOf(result.type) : (result.mapping.table?.name ?? []))),
  ];
  return new Set(names.map((name) => tableKey({ name })));
}

/**
 * Runs a native statement or a call in step with the session: changes that it could see are flushed first, and where it
 * may write, the second-level cache drops what it holds of the tables.
 */
export async function synchronized<T>(
  core: SessionCore,
  tables: SynchronizedTables,
  request: QueryRequest,
  access: 'read' | 'write',
  run: () => T | Promise<T>,
): Promise<T> {
  await autoFlush(core, tables, request.flushMode, request.values.values());
  core.runtime.statistics.queries++;
  core.beforeRead();
  return access === 'write' && core.cache ? core.cache.write(tables, async () => run()) : run();
}
