import { QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import type { QueryNode, SetOperation, Sort as SortNode } from '@dormouse/query/internal';
import {
  type DescribedQuery,
  QUERY_SOURCE,
  type QuerySource,
  type RESULT,
  type Runtime,
} from '@dormouse/session/internal';
import { type Expression, nodeOf } from '../builder/expression.js';
import { type Sort, sortNodeOf } from '../builder/sorts.js';
import { Order, sortOfOrder } from '../restrictions/order.js';
import { bound, isSame, literal, type Node } from '../tree/draft.js';
import { DRAFT, type Draft, describe } from './query-draft.js';

type SortBy = Sort | Expression<unknown> | Order<never>;

/** A select or a set operation with results of type `T`. A session runs it, and another query takes it as a subquery. */
export class CriteriaSelect<T, N extends QueryNode = QueryNode> implements QuerySource<T> {
  declare readonly [RESULT]?: T;
  readonly [DRAFT]: Draft<N>;

  constructor(draft: Draft<N>) {
    this[DRAFT] = draft;
  }

  /** Adds keys to the order. A bare expression is ascending. */
  orderBy(...keys: readonly (SortBy | readonly SortBy[])[]): this {
    const node = (this as CriteriaSelect<T>)[DRAFT].node;
    const sorts = keys
      .flat()
      .map((key) => (key instanceof Order ? sortOfOrder(key) : byPosition(node, sortNodeOf(key))));
    this[DRAFT].node.orderBy = [...(node.orderBy ?? []), ...sorts];
    return this;
  }

  /** For a subquery. The outermost query is usually paged with `setPage`, which replaces this. */
  limit(count: number | Expression<number>): this {
    this[DRAFT].node.limit = countOf(count);
    return this;
  }

  offset(count: number | Expression<number>): this {
    this[DRAFT].node.offset = countOf(count);
    return this;
  }

  [QUERY_SOURCE]({ metamodel }: Runtime): DescribedQuery {
    return describe(metamodel, this[DRAFT]);
  }
}

function countOf(count: number | Expression<number>): Node {
  if (typeof count !== 'number') return nodeOf(count);
  if (!Number.isSafeInteger(count) || count < 0) throw new QueryError('A limit or an offset is a whole number from 0.');
  return bound(count);
}

/** A set operation is sorted by its columns, which the expressions of its first operand stand for. */
function byPosition(node: QueryNode, sort: SortNode): SortNode {
  if (node.kind === 'select') return sort;
  let first = node.left;
  while (first.kind !== 'select') first = first.left;
  const position = (first.items ?? []).findIndex(({ expression }) => isSame(expression, sort.expression)) + 1;
  if (position === 0)
    throw new QueryError(
      `After '${node.operator}', order by an expression that the first query selects, or by a position.`,
    );
  return { ...sort, expression: literal(position) };
}

export function queryNodeOf(query: CriteriaSelect<unknown>): QueryNode {
  if (!(query instanceof CriteriaSelect))
    throw new QueryError(`Expected a criteria query, and got ${describeValue(query)}.`);
  const { node, values } = query[DRAFT];
  if (values?.size) throw new QueryError('A query that was made from HQL with values cannot be nested in another.');
  return { ...node };
}

export const subqueryOf = (query: CriteriaSelect<unknown>): Node => ({ kind: 'subquery', query: queryNodeOf(query) });

type Combine = <T>(first: CriteriaSelect<T>, ...others: readonly CriteriaSelect<NoInfer<T>>[]) => CriteriaSelect<T>;

function setOperation(operator: SetOperation['operator'], all: boolean): Combine {
  return (first, ...others) => {
    const node = others.reduce<QueryNode>(
      (left, right) => ({ kind: 'set-operation', operator, all, left, right: queryNodeOf(right) }),
      queryNodeOf(first),
    );
    return new CriteriaSelect<never>({ ...first[DRAFT], node });
  };
}

export const union = setOperation('union', false);
export const unionAll = setOperation('union', true);
export const intersect = setOperation('intersect', false);
export const intersectAll = setOperation('intersect', true);
export const except = setOperation('except', false);
export const exceptAll = setOperation('except', true);
