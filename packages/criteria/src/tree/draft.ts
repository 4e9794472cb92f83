import { QueryError } from '@dormouse/core';
import type { Expression as Node, Statement } from '@dormouse/query/internal';
import type { Scope } from './scope.js';

// A draft is a query tree with three additions, which a `Walk` takes out: values, parts that depend on the mapping,
// and aliases that are unique in the process, so that queries can be nested in any way.

export type { Node };

/** The value is private, so that nothing that walks a tree goes on into an entity and round its associations. */
export class Bound {
  readonly kind = 'bound';
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }
}

export interface Deferred {
  readonly kind: 'deferred';
  expand(scope: Scope): Node;
}

export const DRAFT_ALIAS = '#';

let aliases = 0;

export const newAlias = (): string => DRAFT_ALIAS + ++aliases;

export function bound(value: unknown): Node {
  if (value === undefined)
    throw new QueryError('A value in a query is undefined. Leave the condition out, or test with isNull().');
  return new Bound(value instanceof Date ? new Date(value) : value) as never;
}

/** A value to compare with. In SQL a comparison with null matches no row, which is never what was meant. */
export function compared(value: unknown): Node {
  if (value === null) throw new QueryError('Nothing compares with null. Test with isNull().');
  return bound(value);
}

/** A list of values, as one parameter. */
export function boundList(values: Iterable<unknown>): Node {
  if (typeof values !== 'object' || !values?.[Symbol.iterator]) throw new QueryError("'in' takes a list of values.");
  const list = [...values];
  if (list.includes(null) || list.includes(undefined))
    throw new QueryError("The list of 'in' holds null or undefined, which matches nothing. Test with isNull().");
  return bound(list);
}

export const deferred = (expand: Deferred['expand']): Node =>
  ({ kind: 'deferred', expand }) satisfies Deferred as never;

export const call = (name: string, ...args: readonly Node[]): Node => ({ kind: 'call', name, args });

export const word = (text: string): Node => ({ kind: 'word', word: text });

/** A value that is a part of the query's structure, because its SQL or its type depends on it. */
export const literal = (value: string | number): Node => ({
  kind: 'literal',
  type: typeof value === 'number' ? 'int' : 'string',
  value,
});

export const not = (operand: Node): Node => ({ kind: 'not', operand });

export const isNull = (operand: Node): Node => ({ kind: 'is-null', operand });

export const and = (operands: readonly Node[]): Node =>
  operands.length === 1 ? operands[0]! : { kind: 'and', operands };

export const or = (operands: readonly Node[]): Node =>
  operands.length === 1 ? operands[0]! : { kind: 'or', operands };

export type Operator = Extract<Node, { kind: 'compare' }>['operator'];

export const compare = (left: Node, operator: Operator, right: Node): Node => ({
  kind: 'compare',
  operator,
  left,
  right,
});

/** The path from `start` that keeps a row where an association on the way is null. */
export const outerPath = (start: Node, names: readonly string[]): Node =>
  names.reduce<Node>((of, name) => ({ kind: 'member', of, name, outer: true }), start);

/** Whether they are one expression. A path is made anew each time that it is written. */
export const isSame = (a: Node, b: Node): boolean =>
  a === b || (a.kind === 'member' && b.kind === 'member' && a.name === b.name && isSame(a.of, b.of));

/** Whether the collection has an element for which `condition` holds. */
export function someElement(collection: Node, condition: (element: Node) => Node): Node {
  const alias = newAlias();
  const query = {
    kind: 'select',
    items: [{ expression: literal(1) }],
    from: [{ type: 'root', source: { kind: 'path', path: collection }, alias }],
    where: condition({ kind: 'name', name: alias }),
  } as const;
  return { kind: 'exists', rows: { kind: 'subquery', query } };
}

/** `before`, if there is one, and all of `conditions`. */
export const conjoin = (before: Node | undefined, conditions: readonly Node[]): Node | undefined =>
  conditions.length === 0 ? before : and(before ? [before, ...conditions] : conditions);

export type Restrictable = Extract<Statement, { kind: 'select' | 'update' | 'delete' }>;

export function restrictable(statement: Statement): Restrictable {
  if (statement.kind === 'insert') throw new QueryError('An insert cannot be restricted.');
  if (statement.kind === 'set-operation')
    throw new QueryError(
      `A query with '${statement.operator}' has no one root. Restrict and sort its operands, or select from it.`,
    );
  return statement;
}
