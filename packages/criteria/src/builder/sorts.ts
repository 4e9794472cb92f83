import { QueryError } from '@dormouse/core';
import type { Sort as SortNode } from '@dormouse/query/internal';
import { call } from '../tree/draft.js';
import { type Expression, nodeOf } from './expression.js';

export interface SortOptions {
  /** Without it, nulls go where the database puts them. */
  readonly nulls?: 'first' | 'last' | undefined;
  readonly ignoreCase?: boolean | undefined;
}

export const SORT = Symbol('sort');

/** An expression with a direction. */
export interface Sort {
  readonly [SORT]: SortNode;
}

export function checkedSortOptions({ nulls, ignoreCase }: SortOptions = {}): SortOptions {
  if (nulls !== undefined && nulls !== 'first' && nulls !== 'last')
    throw new QueryError("'nulls' is 'first' or 'last'.");
  return { nulls, ignoreCase };
}

function sort(expression: Expression<unknown>, descending: boolean, options?: SortOptions): Sort {
  const { nulls, ignoreCase } = checkedSortOptions(options);
  const node = nodeOf(expression);
  return { [SORT]: { expression: ignoreCase ? call('lower', node) : node, descending, nulls } };
}

export const asc = (expression: Expression<unknown>, options?: SortOptions): Sort => sort(expression, false, options);

export const desc = (expression: Expression<unknown>, options?: SortOptions): Sort => sort(expression, true, options);

/** A bare expression is ascending. */
export const sortNodeOf = (key: Sort | Expression<unknown>): SortNode =>
  (key as Sort)?.[SORT] ?? asc(key as Expression<unknown>)[SORT];
