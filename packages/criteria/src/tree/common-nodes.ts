import type { FromItem, Select, SelectItem } from '@dormouse/query/internal';
import type { Node } from './draft.js';

// Most of a query is made of these nodes, and naming their fields is several times faster than listing them.

/** What a walk that only makes a key offers. */
export interface Noting {
  note(token: unknown): unknown;
  part(part: unknown): unknown;
  field(name: string, value: unknown): unknown;
}

const [SELECT, ITEM, FROM, ENTITY, NAME, MEMBER, OUTER_MEMBER, COMPARE] = Array.from({ length: 8 }, () => Symbol());

/** `T`, if these are all of its fields. A field that is left out of a key would let different queries share a plan. */
type Whole<T, Noted> = [Exclude<keyof T, Noted | 'kind' | 'at'>] extends [never] ? T : never;
type Kind<K> = Extract<Node, { kind: K }>;

/** Gives false, and notes nothing, for a node of another kind. */
export function noteExpression(walk: Noting, node: Node): boolean {
  switch (node.kind) {
    case 'name':
      node satisfies Whole<Kind<'name'>, 'name'>;
      walk.note(NAME);
      walk.field('name', node.name);
      return true;
    case 'member':
      node satisfies Whole<Kind<'member'>, 'outer' | 'name' | 'of'>;
      walk.note(node.outer ? OUTER_MEMBER : MEMBER);
      walk.note(node.name);
      walk.part(node.of);
      return true;
    case 'compare':
      node satisfies Whole<Kind<'compare'>, 'operator' | 'left' | 'right'>;
      walk.note(COMPARE);
      walk.note(node.operator);
      walk.part(node.left);
      walk.part(node.right);
      return true;
    default:
      return false;
  }
}

/** Gives false, and notes nothing, for a select with more than items, roots, joins, a condition and an order. */
export function noteSelect(walk: Noting, select: Select): boolean {
  const { items, from, where, orderBy, distinct, groupBy, having, ctes, limit, offset } = select;
  select satisfies Whole<
    Select,
    'items' | 'from' | 'where' | 'orderBy' | 'distinct' | 'groupBy' | 'having' | 'ctes' | 'limit' | 'offset'
  >;
  if (!items || distinct || groupBy || having || ctes || limit || offset) return false;
  walk.note(SELECT);
  for (const item of items) noteItem(walk, item);
  for (const item of from) noteFrom(walk, item);
  walk.part(where);
  walk.part(orderBy);
  return true;
}

function noteItem(walk: Noting, item: Whole<SelectItem, 'expression' | 'alias'>): void {
  walk.note(ITEM);
  walk.part(item.expression);
  walk.field('alias', item.alias);
}

function noteFrom(
  walk: Noting,
  item: Whole<FromItem, 'type' | 'source' | 'alias' | 'on' | 'fetch' | 'fetchAllProperties'>,
): void {
  const { source } = item;
  if (item.type !== 'root' || source.kind !== 'entity' || item.on || item.fetch || item.fetchAllProperties) {
    walk.note(FROM);
    walk.part(item);
    return;
  }
  walk.note(ENTITY);
  walk.note(source.entity);
  walk.field('alias', item.alias);
}
