import type { Metamodel } from '@dormouse/core/spi';
import type { Statement } from '@dormouse/query/internal';
import type { DescribedQuery } from '@dormouse/session/internal';
import { finish } from '../tree/finish.js';

export const DRAFT = Symbol('draft');

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** All that a query holds. Its clauses are replaced, never changed, so a shallow copy is a snapshot. */
export interface Draft<N extends Statement>
  extends Writable<Pick<DescribedQuery, 'values' | 'transform' | 'fetch' | 'options'>> {
  readonly node: Writable<N>;
}

export const snapshot = <N extends Statement>(draft: Draft<N>): Draft<N> => ({ ...draft, node: { ...draft.node } });

export function describe(
  metamodel: Metamodel,
  { node, values: given, transform, fetch, options }: Draft<Statement>,
): DescribedQuery {
  const { key, values, statement } = finish(metamodel, node, given);
  return { key, values, statement, transform, fetch, options };
}
