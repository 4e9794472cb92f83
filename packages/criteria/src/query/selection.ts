import { QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import { didYouMean } from '@dormouse/core/spi';
import type { SelectItem } from '@dormouse/query/internal';
import { ALIAS, type Expression, isExpression, NODE, nodeOf, type TYPE } from '../builder/expression.js';
import { ROUTE } from '../metamodel/attributes.js';
import { isSame } from '../tree/draft.js';

const PARTS = Symbol('parts');

/** Several selected items that make one result: a `Tuple`, or an instance of a class. */
export interface Compound<R> {
  readonly [PARTS]: { readonly parts: readonly Selection[]; make(values: unknown[]): R };
  readonly [TYPE]: R;
}

/** What a query can select. Arrays, objects and compounds nest. */
export type Selection =
  Expression<unknown> | Compound<unknown> | readonly Selection[] | { readonly [name: string]: Selection };

/** The result that a selection gives. */
export type Selected<S> = S extends { readonly [TYPE]: infer V } ? V : { -readonly [K in keyof S]: Selected<S[K]> };

/** A select list, and how a result is made from its values. */
export interface Projection {
  readonly items: readonly SelectItem[] | undefined;
  readonly transform: ((result: unknown) => unknown) | undefined;
}

const aliasOf = (part: Selection): string | undefined => (part as { [ALIAS]?: string })[ALIAS];

/** The select list is flat whatever the shape, so the query can be a subquery or an operand of a union as it is. */
export function projectionOf(selection: Selection): Projection {
  if (isExpression(selection))
    return { items: [{ expression: selection[NODE], alias: aliasOf(selection) }], transform: undefined };
  const items: SelectItem[] = [];

  function reader(part: Selection, alias?: string): (row: readonly unknown[]) => unknown {
    const compound = (part as Compound<unknown> | undefined)?.[PARTS];
    if (compound || Array.isArray(part)) {
      const readers = (compound?.parts ?? (part as Selection[])).map((inner) => reader(inner));
      const values = (row: readonly unknown[]): unknown[] => readers.map((read) => read(row));
      return compound ? (row) => compound.make(values(row)) : values;
    }
    if (
      !isExpression(part) &&
      typeof part === 'object' &&
      part !== null &&
      Object.getPrototypeOf(part) === Object.prototype &&
      !isRouted(part)
    ) {
      const readers = Object.entries(part).map(([name, inner]) => [name, reader(inner, name)] as const);
      return (row) => Object.fromEntries(readers.map(([name, read]) => [name, read(row)]));
    }
    const position = items.push({ expression: nodeOf(part), alias: alias ?? aliasOf(part) }) - 1;
    return (row) => row[position];
  }

  const read = reader(selection);
  if (items.length === 0) throw new QueryError('A query must select something.');
  return { items, transform: items.length === 1 ? (value) => read([value]) : (read as (result: unknown) => unknown) };
}

const isRouted = (part: object): boolean => Reflect.get(part, ROUTE) !== undefined;

/** A result whose items are reached by the expression that was selected, by position from 0, or by alias. */
export class Tuple<V = readonly unknown[]> {
  readonly #parts: readonly Selection[];
  readonly #values: readonly unknown[];

  constructor(parts: readonly Selection[], values: readonly unknown[]) {
    this.#parts = parts;
    this.#values = values;
  }

  get<T>(element: Expression<T> | Compound<T>): T;
  get<I extends number>(index: I): V[I & keyof V];
  get(alias: string): unknown;
  get(key: Selection | number | string): unknown {
    const parts = this.#parts;
    const node = isExpression(key) ? key[NODE] : undefined;
    const index =
      typeof key === 'number'
        ? key
        : parts.findIndex(
            (part) => part === key || aliasOf(part) === key || (node && isExpression(part) && isSame(part[NODE], node)),
          );
    if (index in parts) return this.#values[index];
    if (typeof key === 'string')
      throw new QueryError(
        `The tuple has no alias '${key}'.${didYouMean(
          key,
          parts.flatMap((part) => aliasOf(part) ?? []),
        )}`,
      );
    throw new QueryError(
      typeof key === 'number'
        ? `The tuple has no item ${key}. It has ${parts.length}, counted from 0.`
        : 'The tuple does not have this element. Ask with the very expression that was selected.',
    );
  }

  toArray(): V {
    return [...this.#values] as never;
  }

  toJSON(): V {
    return this.toArray();
  }
}

const compound = <R>(parts: readonly Selection[], make: (values: unknown[]) => R): Compound<R> =>
  ({ [PARTS]: { parts, make } }) as Compound<R>;

/** Selects the items as a `Tuple`. */
export function tuple<const S extends readonly Selection[]>(...parts: S): Compound<Tuple<Selected<S>>> {
  return compound(parts, (values) => new Tuple(parts, values));
}

/** Selects an instance of a class, whose constructor is given the items. */
export function construct<A extends unknown[], R>(
  type: new (...args: A) => R,
  ...parts: NoInfer<{ [K in keyof A]: Expression<A[K]> | Compound<A[K]> }>
): Compound<R> {
  if (typeof type !== 'function') throw new QueryError(`construct() takes a class, and got ${describeValue(type)}.`);
  return compound(parts as readonly Selection[], (values) => new type(...(values as A)));
}

/** Names a selected item, for a `Tuple` or a tuple transformer. The keys of a selected object are aliases already. */
export function alias<V>(expression: Expression<V>, name: string): Expression<V> {
  return { [NODE]: nodeOf(expression), [ALIAS]: name } as never;
}
