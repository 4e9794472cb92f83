import type { EntityToken, FetchPath, Loaded } from '@dormouse/core';
import { type FromItem, mentions, type Select, type Source } from '@dormouse/query/internal';
import {
  type Condition,
  conditionsOf,
  type Expression,
  isExpression,
  NODE,
  nodeOf,
  type Predicate,
} from '../builder/expression.js';
import { type Keyed, type Members, type PathTo, type Plural, pathOver, type Root } from '../builder/paths.js';
import { checkedEntity } from '../metamodel/attributes.js';
import { conjoin, type Node, newAlias } from '../tree/draft.js';
import { CriteriaSelect, queryNodeOf } from './criteria-select.js';
import { DRAFT, snapshot } from './query-draft.js';
import { projectionOf, type Selected, type Selection } from './selection.js';

/** What can be joined: a to-one, a collection, an entity, or a query that selects an object. */
type Joinable = Expression<object | null> | Plural<unknown, unknown> | EntityToken<unknown> | CriteriaSelect<object>;

type Joined<S, Null> =
  S extends Plural<infer E, infer K>
    ? PathTo<E, Null> & Keyed<K | Null>
    : S extends Expression<infer T>
      ? Root<NonNullable<T>, Null>
      : S extends CriteriaSelect<infer T>
        ? Members<T, Null>
        : S extends string
          ? Root<Record<string, unknown>, Null>
          : S extends EntityToken<infer T>
            ? Root<T, Null>
            : never;

type On<S> = (joined: Joined<S, never>) => Predicate;

/**
 * A select with results of type `T`. Its methods change it and return it. It needs no session, and can be run any
 * number of times; `copy` gives one to change apart.
 */
export class CriteriaQuery<T> extends CriteriaSelect<T, Select> {
  /** Adds a root. In a subquery it may be a collection of the query around. The first is selected by default. */
  from<S extends Joinable>(source: S): Joined<S, never> {
    return this.#add('root', source);
  }

  join<S extends Joinable>(source: S, on?: On<S>): Joined<S, never> {
    return this.#add('inner', source, on);
  }

  leftJoin<S extends Joinable>(source: S, on?: On<S>): Joined<S, null> {
    return this.#add('left', source, on);
  }

  /** The types of the roots before it do not tell that they may now be null, and so it is with `fullJoin`. */
  rightJoin<S extends Joinable>(source: S, on?: On<S>): Joined<S, never> {
    return this.#add('right', source, on);
  }

  fullJoin<S extends Joinable>(source: S, on?: On<S>): Joined<S, null> {
    return this.#add('full', source, on);
  }

  /** Joins an association, and loads it with its owner. Use it where the join has other work too, and `fetch` elsewhere. */
  joinFetch<S extends Expression<object | null> | Plural<unknown, unknown>>(association: S): Joined<S, never> {
    return this.#add('inner', association, undefined, true);
  }

  leftJoinFetch<S extends Expression<object | null> | Plural<unknown, unknown>>(association: S): Joined<S, null> {
    return this.#add('left', association, undefined, true);
  }

  /** Loads these paths with the selected entity. Along them, `.value` compiles. */
  fetch<P extends string>(...paths: readonly FetchPath<T, P>[]): CriteriaQuery<Loaded<T, P>> {
    this[DRAFT].fetch = [...(this[DRAFT].fetch ?? []), ...paths];
    return this as never;
  }

  /** Replaces the selection: an expression, an array, an object, `cb.tuple(…)` or `cb.construct(…)`. */
  select<const S extends Selection>(selection: S): CriteriaQuery<Selected<S>> {
    const { items, transform } = projectionOf(selection);
    this[DRAFT].transform = transform;
    this[DRAFT].node.items = items;
    return this as never;
  }

  distinct(distinct = true): this {
    this[DRAFT].node.distinct = distinct;
    return this;
  }

  /** Adds conditions, all of which must hold. A `Restriction` is one too. */
  where(...conditions: readonly Condition[]): this {
    this[DRAFT].node.where = conjoin(this[DRAFT].node.where, conditionsOf(conditions));
    return this;
  }

  groupBy(...keys: readonly Expression<unknown>[]): this {
    const groupBy = [...(this[DRAFT].node.groupBy ?? []), ...keys.map(nodeOf)];
    this[DRAFT].node.groupBy = groupBy.length > 0 ? groupBy : undefined;
    return this;
  }

  having(...conditions: readonly Condition[]): this {
    this[DRAFT].node.having = conjoin(this[DRAFT].node.having, conditionsOf(conditions));
    return this;
  }

  /** A query that starts as this one is now, and has the same roots and joins. */
  copy(): CriteriaQuery<T> {
    return new CriteriaQuery(snapshot(this[DRAFT]));
  }

  #add<P>(type: FromItem['type'], joinable: Joinable, on?: (joined: never) => Predicate, fetch?: boolean): P {
    const alias = newAlias();
    const name: Node = { kind: 'name', name: alias };
    const path = pathOver<never>(name);
    const { node } = this[DRAFT];
    const source = sourceOf(joinable, node);
    const item = { type, source, alias, fetch, on: on && nodeOf(on(path)) };
    if (node.from.length === 0 && source.kind !== 'derived') node.items ??= [{ expression: name }];
    node.from = [...node.from, item];
    return path;
  }
}

function sourceOf(joinable: Joinable, { from }: Select): Source {
  if (isExpression(joinable)) return { kind: 'path', path: joinable[NODE] };
  if (!(joinable instanceof CriteriaSelect))
    return { kind: 'entity', entity: checkedEntity('A root or a join', joinable as EntityToken) };
  const query = queryNodeOf(joinable);
  return { kind: 'derived', query, lateral: mentions(query, new Set(from.map(({ alias }) => alias))) };
}

/** Starts a query with no root. */
export const createQuery = (): CriteriaQuery<unknown> =>
  new CriteriaQuery({
    // The order of the properties is part of a plan's key, so it must not depend on the order of the calls.
    node: {
      kind: 'select',
      distinct: undefined,
      items: undefined,
      from: [],
      where: undefined,
      groupBy: undefined,
      having: undefined,
      orderBy: undefined,
    },
  });

/**
 * Defines a query over an entity, which it selects unless `define` says otherwise.
 *
 * @example
 * cb.from(Book, (book, q) => q.where(cb.like(book.title, 'A%')).orderBy(book.title));
 */
export function from<E>(entity: EntityToken<E>): CriteriaQuery<E>;
export function from<E, R>(
  entity: EntityToken<E>,
  define: (root: Root<E>, query: CriteriaQuery<E>) => CriteriaQuery<R>,
): CriteriaQuery<R>;
export function from(entity: EntityToken<unknown>, define?: (root: never, query: never) => unknown): unknown {
  const query = createQuery();
  const root = query.from(entity);
  return define?.(root as never, query as never) ?? query;
}
