import { type EntityToken, QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import type { CollectionLike, ElementOf, LazyLike, Plain, RefLike } from './value-kinds.js';

export const ROUTE = Symbol('route');
export declare const TYPES: unique symbol;

/** The way from an entity to one of its attributes, or through them. */
export interface Route {
  readonly owner: EntityToken;
  readonly names: readonly string[];
}

/** An attribute of `E`, or a path from it, with values of type `V`. `Many` tells that it goes through a collection. */
export interface Attribute<E, V, P extends string = string, Many extends boolean = false> {
  readonly [ROUTE]: Route;
  readonly [TYPES]: { readonly owner: (entity: E) => void; readonly value: V; readonly path: P; readonly many: Many };
}

type Member<E, V, P extends string, Null> = [V] extends [Plain]
  ? Attribute<E, V | Null, P>
  : NonNullable<V> extends RefLike<infer T>
    ? Attribute<E, T | (V & null) | Null, P> & Attributes<E, T, `${P}.`, (V & null) | Null>
    : V extends CollectionLike<infer View>
      ? Attribute<E, ElementOf<View>, P, true>
      : V extends LazyLike<infer T>
        ? Attribute<E, T | Null, P>
        : V extends (...args: never[]) => unknown
          ? never
          : Composite<E, V, P, Null>;

type Composite<E, V, P extends string, Null> = Attribute<E, V | Null, P> &
  Attributes<E, NonNullable<V>, `${P}.`, (V & null) | Null>;

/** The static metamodel of `E`: a property for each attribute of `T`, which is `E` or something that it leads to. */
export type Attributes<E, T = E, Before extends string = '', Null = never> = {
  readonly [K in keyof T & string]: Member<E, Exclude<T[K], undefined>, `${Before}${K}`, Null>;
};

function attributeAt(route: Route): object {
  const members = new Map<string, object>();
  return new Proxy(route, {
    get(_, name) {
      if (typeof name !== 'string') return name === ROUTE ? route : undefined;
      if (!members.has(name)) members.set(name, attributeAt({ owner: route.owner, names: [...route.names, name] }));
      return members.get(name);
    },
  });
}

export function checkedEntity<T>(caller: string, entity: EntityToken<T>): EntityToken {
  if (typeof entity === 'function' || typeof entity === 'string' || entity?.kind === 'entity')
    return entity as EntityToken;
  throw new QueryError(`${caller} takes an entity's class or name, and got ${describeValue(entity)}.`);
}

/**
 * The static metamodel of an entity. The compiler checks its names against the class, and a query against the mapping.
 *
 * @example
 * const Book_ = attributes(Book);
 * Restriction.equal(Book_.publisher.address.city, 'Oslo');
 */
export function attributes<E>(entity: EntityToken<E>): Attributes<E> {
  return attributeAt({ owner: checkedEntity('attributes()', entity), names: [] }) as never;
}

export function routeOf(attribute: { readonly [ROUTE]: Route }): Route {
  const route = attribute?.[ROUTE];
  if (route) return route;
  throw new QueryError(
    `Expected a Path or an attribute, such as attributes(Book).title, and got ${describeValue(attribute)}.`,
  );
}
