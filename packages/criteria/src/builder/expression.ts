import { QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import { ROUTE } from '../metamodel/attributes.js';
import type { Comparand } from '../metamodel/value-kinds.js';
import { bound, compared, type Node } from '../tree/draft.js';

export const NODE = Symbol('node');
export const ALIAS = Symbol('alias');
export declare const TYPE: unique symbol;

/** A part of a criteria query whose value is a `V`. It has no members with names, which are left to attributes. */
export interface Expression<V> {
  readonly [NODE]: Node;
  readonly [TYPE]: V;
}

export type Predicate = Expression<boolean | null>;

/** An expression, or a value, which is bound. */
export type Operand<V> = Expression<V | null> | Comparand<V>;

/** An expression that is not a path. */
export class Computed<V> implements Expression<V> {
  readonly [NODE]: Node;
  declare readonly [TYPE]: V;

  constructor(node: Node) {
    this[NODE] = node;
  }
}

export const isExpression = (value: unknown): value is Expression<unknown> =>
  typeof value === 'object' && value !== null && (value as Expression<unknown>)[NODE] !== undefined;

function heldBy(value: unknown): Node | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const node = (value as Partial<Expression<unknown>>)[NODE];
  if (node || !Reflect.get(value, ROUTE)) return node;
  throw new QueryError(
    'An attribute of the static metamodel belongs to no root. Write root.name, or cb.get(root, attribute).',
  );
}

export function nodeOf(expression: unknown): Node {
  const node = heldBy(expression);
  if (node) return node;
  throw new QueryError(`Expected an expression of a criteria query, and got ${describeValue(expression)}.`);
}

export const operandOf = (operand: unknown): Node =>
  heldBy(operand) ?? (operand === null ? { kind: 'null' } : bound(operand));

export const comparandOf = (operand: unknown): Node => (operand === null ? compared(operand) : operandOf(operand));

/** A condition, or `undefined` for one that is left out. */
export type Condition = Predicate | undefined;

export function conditionsOf(conditions: readonly Condition[]): Node[] {
  return conditions.filter((condition) => condition !== undefined).map(nodeOf);
}
