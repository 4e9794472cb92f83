import { QueryError } from '@dormouse/core';
import { isQuery } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import type { ParsedQuery } from './parsed-query.js';
import type { QueryEngine } from './query-engine.js';
import { annotated, argumentsOf, type QueryRequest } from './request.js';
import { executeMutation, prepareMutation } from './run-mutation.js';
import { countResults, prepareSelect, selectResults, selectStatement } from './run-select.js';
import { streamSelect } from './stream.js';

/** Runs a query that is a tree, as those of HQL and criteria are. */
export class TreeEngine implements QueryEngine {
  readonly query: ParsedQuery;
  readonly #core: SessionCore;

  constructor(core: SessionCore, query: ParsedQuery) {
    this.#core = core;
    this.query = query;
  }

  get parameters(): readonly string[] {
    return this.query.parameters;
  }

  list(request: QueryRequest): Promise<unknown[]> {
    return selectResults(this.#core, this.#select(), request);
  }

  count(request: QueryRequest): Promise<number> {
    return countResults(this.#core, this.#select(), request);
  }

  stream(request: QueryRequest): AsyncGenerator<Iterable<unknown>> {
    return streamSelect(this.#core, this.#select(), request);
  }

  execute(request: QueryRequest): Promise<number> {
    if (isQuery(this.query.statement))
      throw new QueryError(
        'executeUpdate() runs an update, delete or insert, and this is a select. Use getResultList().',
      );
    if (request.firstResult !== undefined || request.maxResults !== undefined)
      throw new QueryError('An update, delete or insert cannot be paged. Restrict it with a where clause.');
    return executeMutation(this.#core, this.query, request);
  }

  toSql(request: QueryRequest): { sql: string; params: unknown[] } {
    const [core, { query }] = [this.#core, this];
    const statement = isQuery(query.statement)
      ? selectStatement(core, query, request)
      : prepareMutation(core, query, request).statements[0]!;
    return { sql: annotated(core, statement, request).sql, params: statement.bind(argumentsOf(core, request)) };
  }

  items(request: QueryRequest): ReturnType<QueryEngine['items']> {
    const { aliases } = prepareSelect(this.#core, this.query, request).plan;
    return { aliases, several: aliases.length > 1 };
  }

  #select(): ParsedQuery {
    if (isQuery(this.query.statement)) return this.query;
    throw new QueryError(
      `This is ${this.query.statement.kind === 'delete' ? 'a' : 'an'} ${this.query.statement.kind}, which has no results. Use executeUpdate().`,
    );
  }
}
