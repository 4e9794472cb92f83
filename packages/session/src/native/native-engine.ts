import { QueryError, TransactionError } from '@dormouse/core';
import type { Result } from '@dormouse/sql/spi';
import type { SessionCore } from '../context/session-core.js';
import { rowDecoder } from '../execution/decode-rows.js';
import type { Load } from '../loading/load.js';
import type { QueryEngine } from '../query/query-engine.js';
import { controlOf, type QueryRequest } from '../query/request.js';
import { type Streamed, streamBatches } from '../query/stream.js';
import { nativeResult } from './cached-results.js';
import { type NativeDefinition, type NativePlan, nativePlan, parseStatement, templateOf } from './native-plan.js';
import { locksOf, readResults } from './results/read-results.js';
import { checkPlainQuery, isPaged, nativeCommand, runNative } from './run-native.js';
import { synchronized } from './synchronized-tables.js';

export function checkWritable({ transaction }: SessionCore): void {
  if (transaction?.readOnly) throw new TransactionError('The transaction is read-only, so it cannot write.');
}

/** Runs one definition of a native statement. A query that is told more gets a new engine. */
export class NativeEngine implements QueryEngine {
  readonly definition: NativeDefinition;
  readonly parameters: readonly string[];
  readonly #core: SessionCore;
  #planned: NativePlan | undefined;
  /** Only a result tells them. */
  #aliases: readonly (string | undefined)[] = [];

  constructor(core: SessionCore, definition: NativeDefinition) {
    this.#core = core;
    this.definition = definition;
    this.parameters = parseStatement(core.runtime, definition.sql, definition.callable).parameters;
  }

  async list(request: QueryRequest): Promise<unknown[]> {
    const [core, plan] = [this.#core, this.#plan];
    if (plan.statement.kind === 'write') throw new QueryError('This statement gives no rows. Use executeUpdate().');
    const selects = plan.statement.kind === 'query';
    const locks = locksOf(core, plan.model, request);
    const result = await synchronized(core, plan.tables, request, selects || request.readOnly ? 'read' : 'write', () =>
      selects && locks.size === 0
        ? nativeResult(core, nativeCommand(core, plan, request), plan.tables, request)
        : runNative(core, plan, request, controlOf(request)),
    );
    return this.#read(result, request);
  }

  async count(request: QueryRequest): Promise<number> {
    const [core, plan] = [this.#core, this.#plan];
    if (plan.statement.kind !== 'query') throw new QueryError('Only a select can be counted.');
    // Its rows outnumber its results.
    if (plan.model.repeats)
      return (await this.list({ ...request, firstResult: undefined, maxResults: undefined })).length;
    const template = templateOf(plan, 'count', core.runtime.dialect.native.count);
    const { rows } = await synchronized(core, plan.tables, request, 'read', () =>
      nativeResult(core, nativeCommand(core, plan, request, template), plan.tables, request),
    );
    return rowDecoder(core.runtime, [{ type: { kind: 'long' }, subject: 'The count' }])(rows)[0]![0] as number;
  }

  async execute(request: QueryRequest): Promise<number> {
    const [core, plan] = [this.#core, this.#plan];
    if (isPaged(request))
      throw new QueryError('executeUpdate() cannot be paged. Restrict the statement with a where clause.');
    checkWritable(core);
    const control = { ...controlOf(request), readOnly: false };
    return (await synchronized(core, plan.tables, request, 'write', () => runNative(core, plan, request, control)))
      .rowCount;
  }

  async *stream(request: QueryRequest): AsyncGenerator<Iterable<unknown>> {
    const [core, plan] = [this.#core, this.#plan];
    checkPlainQuery(plan, 'streamed');
    if (locksOf(core, plan.model, request).size > 0)
      throw new QueryError('A stream cannot lock its rows. Lock each entity as it comes, or use getResultList().');
    const streamed: Streamed = {
      open: () => synchronized(core, plan.tables, request, 'read', () => nativeCommand(core, plan, request)),
      read: (result, onLoad) => this.#read(result, request, onLoad),
    };
    yield* streamBatches(core, streamed, request);
  }

  toSql(request: QueryRequest): { sql: string; params: unknown[] } {
    const { sql, params } = nativeCommand(this.#core, this.#plan, request);
    return { sql, params: [...params] };
  }

  items(): ReturnType<QueryEngine['items']> {
    return { aliases: this.#aliases, several: this.#aliases.length > 1 };
  }

  get #plan(): NativePlan {
    this.#planned ??= nativePlan(this.#core.runtime, this.definition);
    return this.#planned;
  }

  async #read(
    result: Pick<Result, 'rows' | 'columns'>,
    request: QueryRequest,
    onLoad?: (load: Load) => void,
  ): Promise<unknown[]> {
    const { results, aliases } = await readResults(this.#core, this.#plan.model, result, request, onLoad);
    this.#aliases = aliases;
    return results;
  }
}
