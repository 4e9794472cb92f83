import { type EntityToken, type Loaded, QueryError } from '@dormouse/core';
import { fetchTree, isQuery, type Select } from '@dormouse/query/internal';
import type { SelectionQuery, SessionFactory } from '@dormouse/session';
import { checkedQuery, QUERY_SOURCE, type QuerySource, type Runtime } from '@dormouse/session/internal';
import { pathOver, type Root } from '../builder/paths.js';
import { type Attribute, routeOf } from '../metamodel/attributes.js';
import { CriteriaQuery, from } from '../query/criteria-query.js';
import { CriteriaSelect } from '../query/criteria-select.js';
import { DRAFT, snapshot } from '../query/query-draft.js';
import { checkedOrders, type Orders } from '../restrictions/order.js';
import { checkedRestriction, type Restriction } from '../restrictions/restriction.js';
import { restrictable } from '../tree/draft.js';
import { Scope } from '../tree/scope.js';
import { type AnySession, type Base, baseOf, namedBase, runtimeBehind } from './base.js';

type Step = (query: CriteriaQuery<unknown>, runtime: Runtime) => unknown;

/**
 * A select that is put together from restrictions, orders and fetches. Its methods change it and return it.
 *
 * @example
 * await SelectionSpecification.create(Book, 'from Book where discontinued = false')
 *   .restrict(Restriction.contains(Book_.title, 'mouse'))
 *   .sort(Order.desc(Book_.title))
 *   .createQuery(session)
 *   .getResultList();
 */
export class SelectionSpecification<T> {
  readonly #base: Base;
  readonly #entity: EntityToken | undefined;
  readonly #steps: Step[] = [];

  private constructor(base: Base, entity?: EntityToken<unknown>) {
    this.#base = base;
    this.#entity = entity as EntityToken | undefined;
  }

  /** Starts from all instances of an entity, from HQL that selects it, or from a criteria query. */
  static create<T>(criteria: CriteriaQuery<T>): SelectionSpecification<T>;
  static create<T>(entity: EntityToken<T>, query?: string | QuerySource): SelectionSpecification<T>;
  static create<T>(first: EntityToken<T> | CriteriaQuery<T>, query?: string | QuerySource): SelectionSpecification<T> {
    if (first instanceof CriteriaSelect) return new SelectionSpecification(baseOf(first));
    return new SelectionSpecification(baseOf(query ?? from(first), first), first);
  }

  /** Starts from one of the factory's `namedQueries`, and keeps its settings. */
  static named<T>(entity: EntityToken<T>, name: string): SelectionSpecification<T> {
    return new SelectionSpecification(namedBase(name, entity), entity);
  }

  restrict(restriction: Restriction<T>): this {
    checkedRestriction(restriction);
    return this.#then((query) => query.where(restriction));
  }

  /** Adds keys to the order. */
  sort(...orders: Orders<T>): this {
    const keys = checkedOrders(orders);
    return this.#then((query) => query.orderBy(keys));
  }

  /** Replaces the order, that of the query that it started from too. */
  resort(...orders: Orders<T>): this {
    const keys = checkedOrders(orders);
    return this.#then((query) => {
      query[DRAFT].node.orderBy = undefined;
      query.orderBy(keys);
    });
  }

  /** Loads an association, and those on the way to it. Along the path, `.value` compiles. */
  fetch<P extends string>(path: Attribute<T, unknown, P, boolean>): SelectionSpecification<Loaded<T, P>> {
    const dotted = routeOf(path).names.join('.');
    return this.#then((query) => query.fetch(dotted as never)) as never;
  }

  /** Lets `augmentation` change the query with all of the criteria API. It runs each time that a query is built. */
  augment(augmentation: (root: Root<T>, query: CriteriaQuery<T>) => unknown): this {
    return this.#then((query, { metamodel }) => {
      const root = new Scope(metamodel, query[DRAFT].node).subject(this.#entity);
      augmentation(pathOver(root), query as never);
    });
  }

  /** Throws a `QueryError` unless the specification fits the mapping. It sends no statement. */
  validate(factory: SessionFactory | AnySession): this {
    const runtime = runtimeBehind(factory);
    const query = this.#build(runtime);
    checkedQuery(runtime, query[QUERY_SOURCE](runtime));
    const { node, fetch } = query[DRAFT];
    if (fetch) {
      const scope = new Scope(runtime.metamodel, node);
      fetchTree(scope.resolve(scope.subject(undefined))!.entity!, fetch);
    }
    return this;
  }

  /** A criteria query of its own, which can be changed further. */
  buildCriteria(factory: SessionFactory | AnySession): CriteriaQuery<T> {
    return this.#build(runtimeBehind(factory));
  }

  /** The specification as it is now, in a form that any session's `createQuery` takes. */
  reference(): QuerySource<T> {
    const steps = [...this.#steps];
    return { [QUERY_SOURCE]: (runtime) => this.#build(runtime, steps)[QUERY_SOURCE](runtime) };
  }

  createQuery(session: AnySession): SelectionQuery<T> {
    return session.createQuery(this.reference());
  }

  #then(step: Step): this {
    this.#steps.push(step);
    return this;
  }

  #build(runtime: Runtime, steps = this.#steps): CriteriaQuery<T> {
    const draft = this.#base(runtime);
    if (!isQuery(draft.node))
      throw new QueryError(
        'A SelectionSpecification takes a select. Use a MutationSpecification for an update or a delete.',
      );
    const query = new CriteriaQuery<unknown>(snapshot({ ...draft, node: restrictable(draft.node) as Select }));
    for (const step of steps) step(query, runtime);
    return query as never;
  }
}
