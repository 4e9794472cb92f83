import { type EntityToken, QueryError } from '@dormouse/core';
import { SCALAR_KINDS } from '@dormouse/core/internal';
import { type Class, didYouMean, type ScalarKind, type ValueOf } from '@dormouse/core/spi';
import { type Attribute, checkedEntity, routeOf } from '../metamodel/attributes.js';
import { type CriteriaSelect, subqueryOf } from '../query/criteria-select.js';
import { call, literal, type Node } from '../tree/draft.js';
import { Computed, type Expression, nodeOf, operandOf } from './expression.js';
import { type PathTo, pathOver, type Root } from './paths.js';

/** A value as an expression. It is bound. */
export const value = <V>(given: V): Expression<V> => new Computed(operandOf(given));

/** A parameter, which `setParameter` binds. */
export function parameter<V>(name: string): Expression<V> {
  if (typeof name !== 'string' || !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    throw new QueryError(
      "A parameter's name is made of letters, digits and underscores, and does not start with a digit.",
    );
  return new Computed({ kind: 'parameter', name });
}

/** The one value that a subquery gives, or null if it has no row. */
export const subquery = <V>(query: CriteriaSelect<V>): Expression<V | null> => new Computed(subqueryOf(query));

/** Several values, to compare with as many at once. Any of those may be null. */
export const row = <V extends unknown[]>(
  ...items: { [K in keyof V]: Expression<V[K]> }
): Expression<{ [K in keyof V]: V[K] | null }> => new Computed({ kind: 'tuple', items: items.map(nodeOf) });

/** The attribute of a root, for code that is given attributes of the static metamodel. */
export function get<E, V>(root: Expression<E | null>, attribute: Attribute<E, V>): PathTo<V> {
  return pathOver(routeOf(attribute).names.reduce<Node>((of, name) => ({ kind: 'member', of, name }), nodeOf(root)));
}

/** The entity as its subclass. It is null where it is not one, and an inner join of it drops those rows. */
export const treat = <T, S extends T>(entity: Expression<T | null>, subclass: EntityToken<S>): Root<S, null> =>
  pathOver({ kind: 'treat', of: nodeOf(entity), entity: checkedEntity('treat()', subclass) });

/** The entity's class, or its name if it has none. Compare it with one. */
export const type = <T>(entity: Expression<T>): Expression<Class<NonNullable<T>> | string> =>
  new Computed(call('type', nodeOf(entity)));

export const id = <T>(
  entity: Expression<T>,
): Expression<T extends { readonly id: infer Id } ? Id : T extends null ? null : unknown> =>
  new Computed(call('id', nodeOf(entity)));

export const version = <V = number>(entity: Expression<object | null>): Expression<V> =>
  new Computed(call('version', nodeOf(entity)));

function kindOf(kind: ScalarKind): ScalarKind {
  if (SCALAR_KINDS.includes(kind)) return kind;
  throw new QueryError(`There is no type '${String(kind)}'.${didYouMean(String(kind), SCALAR_KINDS)}`);
}

export function cast<V, K extends ScalarKind>(
  operand: Expression<V>,
  kind: K,
  { length, precision, scale }: { readonly length?: number; readonly precision?: number; readonly scale?: number } = {},
): Expression<ValueOf<K> | (V & null)> {
  if (![length, precision, scale].every((count) => count === undefined || (Number.isSafeInteger(count) && count >= 0)))
    throw new QueryError('A length, a precision or a scale is a whole number.');
  const sized = { kind: kindOf(kind), length, precision, scale: scale ?? (precision === undefined ? undefined : 0) };
  return new Computed({ kind: 'cast', operand: nodeOf(operand), type: sized });
}

/**
 * A tag for SQL that gives a value of this type. Its interpolations are expressions, or values that are bound.
 *
 * @example
 * q.where(cb.sql('boolean')`${book.pages} % 2 = ${remainder}`);
 */
export function sql<K extends ScalarKind>(
  kind: K,
): (parts: TemplateStringsArray, ...args: readonly unknown[]) => Expression<ValueOf<K> | null> {
  const column = { kind: kindOf(kind) };
  return (parts, ...args) => {
    if (!Array.isArray(parts?.raw))
      throw new QueryError("cb.sql() is a tag: write cb.sql('int')`…`, so that values are bound.");
    return new Computed({ kind: 'sql', parts: [...parts], args: args.map(operandOf), type: column });
  };
}

/** Calls a function of the database that the query language does not know. `returns` is the type of its result. */
export const nativeFunction = <K extends ScalarKind>(
  name: string,
  returns: K,
  ...args: readonly unknown[]
): Expression<ValueOf<K> | null> =>
  new Computed({
    kind: 'call',
    name: 'function',
    args: [literal(name), ...args.map(operandOf)],
    returns: { kind: kindOf(returns) },
  });

/** Calls any function of the query language by its name, such as one that the app or a dialect adds. */
export const callFunction = <V>(name: string, ...args: readonly unknown[]): Expression<V> =>
  new Computed(call(String(name).toLowerCase(), ...args.map(operandOf)));
