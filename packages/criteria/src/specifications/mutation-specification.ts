import { type EntityToken, QueryError } from '@dormouse/core';
import type { MutationQuery, SessionFactory } from '@dormouse/session';
import { checkedQuery, QUERY_SOURCE, type QuerySource, type Runtime } from '@dormouse/session/internal';
import type { Root } from '../builder/paths.js';
import { CriteriaMutation, CriteriaUpdate } from '../query/criteria-mutation.js';
import { snapshot } from '../query/query-draft.js';
import { checkedRestriction, type Restriction } from '../restrictions/restriction.js';
import { Scope } from '../tree/scope.js';
import { type AnySession, type Base, baseOf, namedBase, runtimeBehind } from './base.js';

type Augmentation<E> = (root: Root<E>, mutation: CriteriaMutation<E>) => unknown;

/**
 * An update or a delete whose rows are picked by restrictions. Its methods change it and return it.
 *
 * @example
 * await MutationSpecification.create(Book, 'delete from Book')
 *   .restrict(Restriction.lessThan(Book_.pages, 10))
 *   .createQuery(session)
 *   .executeUpdate();
 */
export class MutationSpecification<E> {
  readonly #base: Base;
  readonly #entity: EntityToken | undefined;
  readonly #steps: Augmentation<unknown>[] = [];

  private constructor(base: Base, entity?: EntityToken<unknown>) {
    this.#base = base;
    this.#entity = entity as EntityToken | undefined;
  }

  /** Starts from a criteria update or delete, or from one in HQL. */
  static create<E>(criteria: CriteriaMutation<E>): MutationSpecification<E>;
  static create<E>(entity: EntityToken<E>, query: string | QuerySource): MutationSpecification<E>;
  static create<E>(
    first: EntityToken<E> | CriteriaMutation<E>,
    query?: string | QuerySource,
  ): MutationSpecification<E> {
    if (first instanceof CriteriaMutation) return new MutationSpecification(baseOf(first));
    return new MutationSpecification(baseOf(query!), first);
  }

  /** Starts from one of the factory's `namedQueries`, and keeps its settings. */
  static named<E>(entity: EntityToken<E>, name: string): MutationSpecification<E> {
    return new MutationSpecification(namedBase(name), entity);
  }

  restrict(restriction: Restriction<E>): this {
    checkedRestriction(restriction);
    return this.augment((_, mutation) => mutation.where(restriction));
  }

  /** Lets `augmentation` change the statement with the criteria API. It runs each time that a query is built. */
  augment(augmentation: Augmentation<E>): this {
    this.#steps.push(augmentation as Augmentation<unknown>);
    return this;
  }

  /** Throws the `QueryError` that `createQuery` would. It sends no statement. */
  validate(factory: SessionFactory | AnySession): this {
    const runtime = runtimeBehind(factory);
    checkedQuery(runtime, this.#build(runtime)[QUERY_SOURCE](runtime));
    return this;
  }

  /** A criteria statement of its own, which can be changed further. */
  buildCriteria(factory: SessionFactory | AnySession): CriteriaMutation<E> {
    return this.#build(runtimeBehind(factory)) as never;
  }

  /** The specification as it is now, in a form that any session's `createMutationQuery` takes. */
  reference(): QuerySource {
    const steps = [...this.#steps];
    return { [QUERY_SOURCE]: (runtime) => this.#build(runtime, steps)[QUERY_SOURCE](runtime) };
  }

  createQuery(session: AnySession): MutationQuery {
    return session.createMutationQuery(this.reference());
  }

  #build(runtime: Runtime, steps = this.#steps): CriteriaMutation<unknown> {
    const draft = snapshot(this.#base(runtime));
    const { node } = draft;
    if (node.kind !== 'update' && node.kind !== 'delete')
      throw new QueryError(
        'A MutationSpecification takes an update or a delete. Use a SelectionSpecification for a select.',
      );
    // Throws where the statement is about another entity.
    new Scope(runtime.metamodel, node).subject(this.#entity);
    const mutation =
      node.kind === 'update' ? new CriteriaUpdate({ ...draft, node }) : new CriteriaMutation({ ...draft, node });
    for (const step of steps) step(mutation.root, mutation);
    return mutation;
  }
}
