import { type EntityToken, QueryError } from '@dormouse/core';
import type { Delete, Update } from '@dormouse/query/internal';
import { type DescribedQuery, QUERY_SOURCE, type Runtime } from '@dormouse/session/internal';
import { type Expression, nodeOf, type Operand, operandOf, type Predicate } from '../builder/expression.js';
import { pathOver, type Root } from '../builder/paths.js';
import { checkedEntity } from '../metamodel/attributes.js';
import { conjoin, newAlias } from '../tree/draft.js';
import { DRAFT, type Draft, describe } from './query-draft.js';

/** An update or a delete of the entity `E`. Its methods change it and return it. */
export class CriteriaMutation<E, N extends Update | Delete = Update | Delete> {
  readonly [DRAFT]: Draft<N>;
  readonly root: Root<E>;

  constructor(draft: Draft<N>) {
    this[DRAFT] = draft;
    this.root = pathOver({ kind: 'name', name: draft.node.target.alias ?? 'this' });
  }

  /** Adds conditions, all of which must hold. A `Restriction` is one too. */
  where(...conditions: readonly Predicate[]): this {
    // A condition that is left out by mistake would change every row.
    this[DRAFT].node.where = conjoin(this[DRAFT].node.where, conditions.map(nodeOf));
    return this;
  }

  [QUERY_SOURCE]({ metamodel }: Runtime): DescribedQuery {
    const node = this[DRAFT].node as Update | Delete;
    if (node.kind === 'update' && node.assignments.length === 0 && !node.versioned)
      throw new QueryError('The update sets nothing. Call set().');
    return describe(metamodel, this[DRAFT]);
  }
}

export class CriteriaUpdate<E> extends CriteriaMutation<E, Update> {
  set<V>(path: Expression<V>, value: NoInfer<Operand<V> | (V & null)>): this {
    const assignments = [...this[DRAFT].node.assignments, { path: nodeOf(path), value: operandOf(value) }];
    this[DRAFT].node.assignments = assignments;
    return this;
  }

  /** Raises the version of each row too. */
  versioned(versioned = true): this {
    this[DRAFT].node.versioned = versioned;
    return this;
  }
}

const targetOf = (entity: EntityToken<unknown>): Update['target'] => ({
  entity: checkedEntity('An update or a delete', entity),
  alias: newAlias(),
});

/**
 * @example
 * cb.update(Book, (book, q) => q.set(book.pages, cb.add(book.pages, 1)).where(cb.equal(book.id, 1)));
 */
export function update<E>(
  entity: EntityToken<E>,
  define?: (root: Root<E>, update: CriteriaUpdate<E>) => unknown,
): CriteriaUpdate<E> {
  const mutation = new CriteriaUpdate<E>({ node: { kind: 'update', target: targetOf(entity), assignments: [] } });
  define?.(mutation.root, mutation);
  return mutation;
}

export function deleteFrom<E>(
  entity: EntityToken<E>,
  define?: (root: Root<E>, deletion: CriteriaMutation<E>) => unknown,
): CriteriaMutation<E> {
  const mutation = new CriteriaMutation<E>({ node: { kind: 'delete', target: targetOf(entity) } });
  define?.(mutation.root, mutation);
  return mutation;
}
