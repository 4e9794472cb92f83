import { type EntityToken, QueryError } from '@dormouse/core';
import { isQuery } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import { named } from '../context/view.js';
import { namedDefinition } from '../native/named-native.js';
import { NativeEngine } from '../native/native-engine.js';
import { createNativeQuery, NativeQuery } from '../native/native-query.js';
import { createStoredProcedureQuery, type StoredProcedureQuery } from '../native/routines/stored-procedure-query.js';
import type { Sql } from '../native/sql-tag.js';
import type { CheckedText, ParametersOf, ResultOf } from './checked-queries.js';
import { resultOf } from './parsed-query.js';
import { type MutationQuery, Query, type SelectionQuery } from './query.js';
import { applyNamedOptions, stateOfQuery } from './query-settings.js';
import { checkedQuery, describeQuery, type QuerySource } from './query-source.js';
import { transformTuples } from './query-state.js';
import { TreeEngine } from './tree-engine.js';

/** The key under which a stand-in for a session gives the session. */
export const STANDS_FOR = Symbol('standsFor');

export let coreOf: (session: QueryProducer) => SessionCore;

/** The ways to make a query, which both kinds of session have. */
export abstract class QueryProducer {
  readonly #core: SessionCore;

  static {
    coreOf = (session) => (#core in session ? session : (Reflect.get(session, STANDS_FOR) as QueryProducer)).#core;
  }

  /** @internal */
  constructor(core: SessionCore) {
    this.#core = core;
  }

  /**
   * Makes a query, and checks it against the mapping. `result` is the entity that it selects, or a class to construct
   * from the selected items. Text that `dormouse check` has seen has typed parameters and results.
   *
   * @example
   * await session.createQuery('from Track where name like :name', Track).setParameter('name', 'A%').getResultList();
   */
  createQuery<Q extends CheckedText, T>(query: Q, result?: EntityToken<T>): Query<ResultOf<Q, T>, ParametersOf<Q>>;
  createQuery<T>(query: string | QuerySource, result: EntityToken<T>): Query<T>;
  createQuery<T = unknown>(query: string | QuerySource<T>): Query<T>;
  createQuery(source: string | QuerySource, result?: EntityToken<unknown>): Query {
    const core = this.#core;
    const { runtime } = core;
    core.check();
    const described = describeQuery(runtime, source);
    const { entity, construct } = resultOf(runtime, result);
    const query = new Query(core, new TreeEngine(core, checkedQuery(runtime, described, entity)), described.values);
    if (described.transform) stateOfQuery(query).transform = described.transform;
    if (described.fetch) stateOfQuery(query).request.fetch = described.fetch;
    if (described.options) applyNamedOptions(query, described.options);
    if (result === Array)
      transformTuples(stateOfQuery(query), (items) =>
        items.length === 1 && Array.isArray(items[0]) ? items[0] : items,
      );
    if (construct)
      transformTuples(stateOfQuery(query), (items) =>
        items.length === 1 && items[0] instanceof construct ? items[0] : Reflect.construct(construct, items),
      );
    return query;
  }

  /** Like `createQuery`, but refuses anything other than a select. */
  createSelectionQuery<Q extends CheckedText, T>(
    query: Q,
    result?: EntityToken<T>,
  ): SelectionQuery<ResultOf<Q, T>, ParametersOf<Q>>;
  createSelectionQuery<T>(query: string | QuerySource, result: EntityToken<T>): SelectionQuery<T>;
  createSelectionQuery<T = unknown>(query: string | QuerySource<T>): SelectionQuery<T>;
  createSelectionQuery(source: string | QuerySource, result?: EntityToken<unknown>): SelectionQuery {
    const query = this.createQuery(source, result!);
    if (selects(query)) return query;
    throw new QueryError(
      'createSelectionQuery() takes a select. Use createMutationQuery() for an update, delete or insert.',
    );
  }

  /** Like `createQuery`, but refuses a select. */
  createMutationQuery<Q extends CheckedText>(query: Q): MutationQuery<ParametersOf<Q>>;
  createMutationQuery(query: string | QuerySource): MutationQuery;
  createMutationQuery(source: string | QuerySource): MutationQuery {
    const query = this.createQuery(source);
    if (!selects(query)) return query;
    throw new QueryError(
      'createMutationQuery() takes an update, delete or insert. Use createSelectionQuery() for a select.',
    );
  }

  /** Makes one of the factory's `namedQueries`. */
  createNamedQuery<T = unknown>(name: string, result?: EntityToken<T>): Query<T> {
    const core = this.#core;
    const { metamodel } = core.runtime;
    core.check();
    const definition = named('named query', metamodel.named.namedQueries, name);
    const query =
      'hql' in definition
        ? this.createQuery(definition.hql, result!)
        : new NativeQuery<T>(core, new NativeEngine(core, namedDefinition(metamodel, definition, result)));
    applyNamedOptions(query, definition);
    return query;
  }

  /**
   * Makes a query in the database's own SQL. `result` is the entity of its rows (which `alias` names in `{alias.*}`), the
   * name of a result-set mapping, a class to construct from the columns, or `Object` for objects keyed by their names.
   *
   * @example
   * await session.createNativeQuery(sql`select * from track where bytes > ${size}`, Track).getResultList();
   */
  createNativeQuery<T = Record<string, unknown>>(query: string | Sql, result: ObjectConstructor): NativeQuery<T>;
  createNativeQuery<T>(query: string | Sql, result: EntityToken<T>, alias?: string): NativeQuery<T>;
  createNativeQuery<T = unknown>(query: string | Sql): NativeQuery<T, unknown extends T ? [] : undefined>;
  createNativeQuery(query: string | Sql, result?: EntityToken<unknown>, alias?: string): unknown {
    return createNativeQuery(this.#core, query, result, alias);
  }

  /** Makes a call of a stored procedure or function. Each of `results` is for one result set, as in `createNativeQuery`. */
  createStoredProcedureQuery<T = unknown>(
    procedure: string,
    ...results: readonly [first?: EntityToken<T>, ...others: EntityToken<unknown>[]]
  ): StoredProcedureQuery<T> {
    return createStoredProcedureQuery(this.#core, { procedure, results: results as EntityToken<unknown>[] });
  }

  /** Makes one of the factory's `namedStoredProcedures`. */
  createNamedStoredProcedureQuery<T = unknown, Out = Record<string, unknown>>(
    name: string,
  ): StoredProcedureQuery<T, Out> {
    const { namedStoredProcedures } = this.#core.runtime.metamodel.named;
    return createStoredProcedureQuery(this.#core, named('named stored procedure', namedStoredProcedures, name));
  }
}

const selects = (query: Query): boolean => isQuery((stateOfQuery(query).engine as TreeEngine).query.statement);
