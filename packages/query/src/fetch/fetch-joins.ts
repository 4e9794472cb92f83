import { attributeAt } from '@dormouse/core/internal';
import type { Attribute, EntityType } from '@dormouse/core/spi';
import { checkFromSize } from '../from/limits.js';
import type { Lowering } from '../lower/lowering.js';
import type { Expression } from '../tree/expressions.js';
import { mentions, namesOf } from '../tree/inspect.js';
import type { FromItem, Select } from '../tree/statements.js';
import type { FetchTree } from './fetch-tree.js';

/** An item of a from clause, seen for what it fetches. */
export interface FetchNode {
  readonly item: FromItem;
  readonly type: EntityType | undefined;
  /** The item that its path starts at, and the attribute. Absent where that cannot be told without lowering. */
  readonly parent: FetchNode | undefined;
  readonly attribute: Attribute | undefined;
  readonly path: string;
  readonly children: FetchNode[];
}

export interface FetchPlan {
  /** The select, without the joins whose collections are loaded by statements of their own. */
  readonly select: Select;
  readonly nodes: ReadonlyMap<FromItem, FetchNode>;
  /** Whether fetched collections are read from the query's own rows. */
  readonly joinCollections: boolean;
  /** Whether a result may come in several rows. */
  readonly repeats: boolean;
}

export function treeOf({ children }: FetchNode): FetchTree | undefined {
  const fetched = children.filter(({ item }) => item.fetch);
  return fetched.length === 0 ? undefined : new Map(fetched.map((child) => [child.path, treeOf(child) ?? new Map()]));
}

const isCollection = (node: FetchNode): boolean => node.attribute?.mapping.kind === 'collection';
const withDescendants = (node: FetchNode): FetchNode[] => [node, ...node.children.flatMap(withDescendants)];
const underCollection = (node: FetchNode | undefined): boolean =>
  !!node && ((isCollection(node) && !!node.item.fetch) || underCollection(node.parent));

/**
 * A fetched collection is always whole, and never multiplies or limits the results. It is read from the query's rows
 * where that holds anyway. Otherwise its join leaves the query, or stays only as a condition, and it is loaded next.
 */
export function planFetchJoins(lowering: Lowering, select: Select, oneRowEach: boolean): FetchPlan {
  checkFromSize(select.from);
  const nodes = linkItems(lowering, select.from);
  const below = [...nodes.values()].filter(underCollection);
  if (below.length === 0) return { select, nodes, joinCollections: false, repeats: false };

  const aliases = new Set(below.map(({ item }) => item.alias));
  const others = select.from.filter((item) => !underCollection(nodes.get(item)));
  const inWhere = mentions(select.where, aliases);
  const inResult = mentions([select.items, select.groupBy, select.having, others], aliases);
  const paged = oneRowEach || !!select.limit || !!select.offset;
  if (!paged && !inWhere && !inResult && !select.groupBy && !select.distinct && isChain([...nodes.values()]))
    return { select, nodes, joinCollections: true, repeats: true };

  const sorts = select.orderBy ?? [];
  const firstInner = sorts.findIndex((sort) => mentions(sort, aliases));
  const orderBy = firstInner < 0 ? sorts : sorts.slice(0, firstInner);
  const sortsResults =
    firstInner === 0 || (firstInner > 0 && !sorts.slice(firstInner).every((sort) => mentions(sort, aliases)));
  if (paged && sortsResults && !inResult)
    lowering.fail(
      sorts[firstInner]!.expression,
      'Results cannot be paged or streamed in the order of a fetched collection. Order by the entity that owns it',
    );
  if (inResult || sortsResults) return { select, nodes, joinCollections: false, repeats: !inResult };

  const filtering =
    inWhere || below.some(({ item }) => item.type === 'inner')
      ? below.filter((node) => inWhere || withDescendants(node).some(({ item }) => item.type === 'inner'))
      : [];
  const exists = (members: readonly FetchNode[], where: Expression | undefined): Expression => ({
    kind: 'exists',
    rows: {
      kind: 'subquery',
      query: {
        kind: 'select',
        items: [{ expression: { kind: 'literal', type: 'int', value: 1 } }],
        from: members.map(({ item }) => item),
        where,
      },
    },
  });
  const tops = filtering.filter((node) => !underCollection(node.parent));
  const conditions = inWhere
    ? [exists(filtering, select.where)]
    : [
        ...tops.map((top) =>
          exists(
            filtering.filter((node) => withDescendants(top).includes(node)),
            undefined,
          ),
        ),
        ...(select.where ? [select.where] : []),
      ];
  return {
    select: {
      ...select,
      from: others,
      orderBy,
      where: conditions.length > 0 ? { kind: 'and', operands: conditions } : undefined,
    },
    nodes,
    joinCollections: false,
    repeats: false,
  };
}

/** One root, and collections that each hang on the one before, with no join that could drop or repeat an element. */
function isChain(nodes: readonly FetchNode[]): boolean {
  let owner = nodes[0];
  return nodes.slice(1).every((node) => {
    const mapping = node.attribute?.mapping;
    if (!mapping || !(node.item.type === 'left' || node.item.type === 'inner')) return false;
    const drops =
      node.item.type === 'inner' &&
      underCollection(node.parent) &&
      (mapping.kind !== 'to-one' || mapping.nullable || node.parent!.item.type === 'left');
    if (mapping.kind !== 'collection') return !drops && !(node.item.on && underCollection(node));
    const follows = node.parent === owner;
    owner = node;
    // Equal rows of a bag could not be told from the repeats that a join makes.
    return (
      follows && !drops && !!node.item.fetch && !(mapping.semantics === 'bag' && mapping.table) && !mapping.sql?.loader
    );
  });
}

function linkItems(lowering: Lowering, items: readonly FromItem[]): Map<FromItem, FetchNode> {
  const nodes = new Map<FromItem, FetchNode>();
  const attributeOf = (node: FetchNode, path: readonly string[]): Attribute | undefined => {
    const held =
      node.attribute?.mapping.kind === 'collection' ? node.attribute.mapping.element : node.attribute?.mapping;
    return attributeAt(
      held?.kind === 'embedded' ? held.attributes : (node.type?.family.flatMap((member) => member.attributes) ?? []),
      path.join('.'),
    );
  };
  for (const item of items) {
    const { source } = item;
    const names =
      (source.kind === 'path' && namesOf(source.path.kind === 'treat' ? source.path.of : source.path)) || [];
    const known = [...nodes.values()];
    const aliased = known.find((node) => (node.item.alias ?? (node === known[0] ? 'this' : undefined)) === names[0]);
    const path = aliased ? names.slice(1) : names;
    const parent = aliased ?? known.find((node) => !node.item.fetch && attributeOf(node, path));
    const attribute = parent && attributeOf(parent, path);
    const value =
      attribute?.mapping.kind === 'collection'
        ? attribute.mapping.element
        : source.kind === 'owned'
          ? source.collection.element
          : attribute?.mapping;
    const named = source.kind === 'entity' ? source.entity : parent ? undefined : names.join('.');
    const type = value?.kind === 'to-one' ? value.target : named ? lowering.findEntity(named) : undefined;
    const node: FetchNode = { item, type, parent, attribute, path: path.join('.'), children: [] };
    if (item.fetch && item.on)
      lowering.fail(
        item.on,
        'A fetched association is always whole, so its join cannot have a condition. Use a second join, or a filter',
      );
    if (
      item.fetch &&
      !attribute &&
      parent &&
      path.length > 1 &&
      attributeOf(parent, path.slice(0, 1))?.mapping.kind === 'to-one'
    ) {
      lowering.fail(item, `'${path[0]}' must be fetched by a join of its own before anything can be fetched from it`);
    }
    parent?.children.push(node);
    nodes.set(item, node);
  }
  return nodes;
}
