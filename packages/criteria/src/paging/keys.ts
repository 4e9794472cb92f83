import { QueryError } from '@dormouse/core';
import { type BasicType, Misfit } from '@dormouse/core/spi';
import { columnValueType, namesOf, type Select } from '@dormouse/query/internal';
import { type Order, SORT_KEY } from '../restrictions/order.js';
import { isSortable } from '../restrictions/parse-order.js';
import { call, type Node, outerPath } from '../tree/draft.js';
import { attributesOf, type Element, flatItems, memberOf, type Scope, type Target } from '../tree/scope.js';

/** One column of the key by which rows are paged. */
export interface Key {
  readonly node: Node;
  readonly descending: boolean;
  /** Always decided, since databases disagree. By default null is the greatest value. */
  readonly nullsLast: boolean;
  readonly nullable: boolean;
  /** Absent where the key is computed. */
  readonly type: BasicType | undefined;
  /** Part of the stored format of cursors. */
  readonly description: string;
}

interface Leaf {
  readonly node: Node;
  readonly target: Target | undefined;
  readonly label: string;
}

/** An entity is sorted by its id, and an embeddable by its attributes. */
function leavesOf(node: Node, target: Target | undefined, label: string): Leaf[] {
  if (!target) return [{ node, target, label }];
  if (isSortable(target)) return [{ node, target, label: target.label }];
  const parts =
    target.entity?.id.attributes ?? attributesOf(target).filter(({ mapping }) => mapping.kind !== 'collection');
  if (parts.length === 0) throw new QueryError(`${target.label} cannot be the key of a page, since it has no order.`);
  return parts.flatMap(({ name }) => leavesOf(outerPath(node, [name]), memberOf(target, name), label));
}

/** What tells apart the rows that an item of the from clause brings. */
function identityOf({ item, node, target, collection }: Element): Node[] {
  const multiplies = collection || !target?.mapping || item.type === 'right' || item.type === 'full';
  if (item.fetch || !multiplies) return [];
  if (!node) throw new QueryError('To page by key, each join of a collection or an entity needs an alias.');
  if (!target)
    throw new QueryError('The rows of a derived table have no id to page by. Make the query distinct or grouped.');
  return collection?.index ? [call('index', node)] : [node];
}

/** Expressions in which no two results of the select are alike. */
function identifying(scope: Scope, { groupBy, distinct }: Select): Node[] {
  const items = flatItems(scope.items);
  if (distinct) return items.map(({ expression }) => expression);
  if (!groupBy) return scope.elements.flatMap(identityOf);
  return groupBy.map((node) =>
    node.kind === 'literal'
      ? scope.selected(Number(node.value))
      : (items.find(({ alias }) => node.kind === 'name' && alias === node.name)?.expression ?? node),
  );
}

function keyOf(
  { node, target, label }: Leaf,
  descending: boolean,
  nulls?: 'first' | 'last',
  ignoreCase?: boolean,
): Key {
  const nullsLast = nulls ? nulls === 'last' : !descending;
  return {
    node: ignoreCase ? call('lower', node) : node,
    descending,
    nullsLast,
    nullable: target?.nullable ?? true,
    type: target?.mapping?.kind === 'basic' ? columnValueType(target.mapping.type.column) : undefined,
    description: `${ignoreCase ? `lower(${label})` : label} ${descending ? 'desc' : 'asc'} nulls ${nullsLast ? 'last' : 'first'}`,
  };
}

/** The keys of the orders, and then as many more as make the order total. */
export function keysOf(scope: Scope, select: Select, orders: readonly Order<never>[]): Key[] {
  const keys = orders.flatMap(({ [SORT_KEY]: { by, descending, nulls, ignoreCase } }) => {
    const node = typeof by === 'number' ? scope.selected(by) : outerPath(scope.subject(by.owner), by.names);
    const label = typeof by === 'number' ? `item ${by}` : by.names.join('.');
    return leavesOf(node, scope.resolve(node), label).map((leaf) => keyOf(leaf, descending, nulls, ignoreCase));
  });
  // In the direction of the last key, one index can serve the whole order.
  const descending = keys.at(-1)?.descending ?? false;
  const identity = (node: Node): unknown => namesOf(node)?.join('.') ?? node;
  for (const [i, node] of identifying(scope, select).entries())
    for (const leaf of leavesOf(node, scope.resolve(node), `tie ${i + 1}`))
      if (!keys.some((key) => identity(key.node) === identity(leaf.node))) keys.push(keyOf(leaf, descending));
  return keys;
}

/** Whether the values could have been read from these keys. Anyone can make a cursor with a right checksum. */
export function fitsKeys(keys: readonly Key[], values: readonly unknown[]): boolean {
  try {
    for (const [i, { type }] of keys.entries()) if (values[i] !== null) type?.toColumn(values[i]);
  } catch (error) {
    if (error instanceof Misfit) return false;
    throw error;
  }
  return values.length === keys.length && keys.every(({ nullable }, i) => nullable || values[i] !== null);
}
