import { type EntityToken, QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import type { Metamodel } from '@dormouse/core/spi';
import type { QueryNode, Sort } from '@dormouse/query/internal';
import { REVISE, type Revisable, type Reviser, type Revision, type ROLE } from '@dormouse/session/internal';
import { checkedSortOptions, type SortOptions } from '../builder/sorts.js';
import { type Attribute, type Route, routeOf } from '../metamodel/attributes.js';
import { call, deferred, literal, type Node, outerPath } from '../tree/draft.js';
import { revisionOf } from '../tree/finish.js';
import { parseSortKeys } from './parse-order.js';

export const SORT_KEY = Symbol('sort key');

export interface SortKey extends SortOptions {
  /** An attribute, or a position in the select list. */
  readonly by: Route | number;
  readonly descending: boolean;
}

export type Orders<E> = readonly (Order<E> | readonly Order<E>[])[];

/**
 * One key to sort the entity `E` by: an attribute, a path, or a position in the select list, from 1.
 *
 * @example
 * query.setOrder(Order.desc(Book_.published, { nulls: 'last' }), Order.asc(Book_.title).ignoringCase());
 */
export class Order<E> implements Reviser<E, 'order'> {
  declare readonly [ROLE]?: (entity: E) => 'order';
  readonly [SORT_KEY]: SortKey;

  private constructor(key: SortKey) {
    this[SORT_KEY] = key;
  }

  static asc<E = unknown>(by: Attribute<E, unknown> | number, options?: SortOptions): Order<E> {
    return Order.by(by, 'asc', options);
  }

  static desc<E = unknown>(by: Attribute<E, unknown> | number, options?: SortOptions): Order<E> {
    return Order.by(by, 'desc', options);
  }

  static by<E = unknown>(
    by: Attribute<E, unknown> | number,
    direction: 'asc' | 'desc',
    options?: SortOptions,
  ): Order<E> {
    if (direction !== 'asc' && direction !== 'desc') throw new QueryError("A direction is 'asc' or 'desc'.");
    if (typeof by === 'number' && !(Number.isInteger(by) && by >= 1))
      throw new QueryError('A position in the select list is a whole number from 1.');
    const key = { by: typeof by === 'number' ? by : routeOf(by), descending: direction === 'desc' };
    return new Order({ ...checkedSortOptions(options), ...key });
  }

  /**
   * Reads untrusted text such as `'-published,publisher.name'`. It throws a `QueryError` for anything but attributes
   * that can be sorted by. An order shows something of the values, so list in `allow` what the caller may see.
   *
   * @example
   * Order.parse(factory.metamodel, Book, url.searchParams.get('sort'), { allow: [Book_.title, Book_.published] });
   */
  static parse<E>(
    metamodel: Metamodel,
    entity: EntityToken<E>,
    text: string | null | undefined,
    options: SortOptions & { readonly allow?: readonly Attribute<NoInfer<E>, unknown>[] | undefined } = {},
  ): Order<E>[] {
    const { allow, ...rest } = options;
    const allowed = allow?.map((attribute) => routeOf(attribute).names.join('.'));
    const { nulls, ignoreCase } = checkedSortOptions(rest);
    return parseSortKeys(metamodel.entity(entity), text ?? '', allowed).map(
      ({ names, descending, textual }) =>
        new Order({
          by: { owner: entity as EntityToken, names },
          descending,
          nulls,
          ignoreCase: ignoreCase && textual,
        }),
    );
  }

  /** The opposite order, in which nulls change ends too. */
  reverse(): Order<E> {
    const { descending, nulls } = this[SORT_KEY];
    return new Order({
      ...this[SORT_KEY],
      descending: !descending,
      nulls: nulls && (nulls === 'first' ? 'last' : 'first'),
    });
  }

  ignoringCase(): Order<E> {
    return new Order({ ...this[SORT_KEY], ignoreCase: true });
  }

  withNullsFirst(): Order<E> {
    return new Order({ ...this[SORT_KEY], nulls: 'first' });
  }

  withNullsLast(): Order<E> {
    return new Order({ ...this[SORT_KEY], nulls: 'last' });
  }

  [REVISE](query: Revisable, role: string): Revision {
    if (role !== 'order') throw new QueryError('addRestriction() takes a Restriction, and got an Order.');
    return revisionOf(query, 'order', sortOfOrder(this), (statement, sort) => ({
      ...(statement as QueryNode),
      orderBy: [...((statement as QueryNode).orderBy ?? []), sort],
    }));
  }
}

export function checkedOrders<E>(orders: Orders<E>): Order<E>[] {
  return orders.flat().map((order) => {
    if (order instanceof Order) return order;
    throw new QueryError(`Expected an Order, and got ${describeValue(order)}. For text, use Order.parse().`);
  });
}

export function sortOfOrder({ [SORT_KEY]: { by, descending, nulls, ignoreCase } }: Order<never>): Sort {
  const key: Node =
    typeof by !== 'number'
      ? deferred((scope) => outerPath(scope.subject(by.owner), by.names))
      : ignoreCase
        ? deferred((scope) => scope.selected(by))
        : literal(by);
  return { expression: ignoreCase ? call('lower', key) : key, descending, nulls };
}
