import { referencesIn } from '@dormouse/core/internal';
import type { CollectionMapping, Column, EntityType } from '@dormouse/core/spi';
import { anyOf, isNull, not, restrict, type SqlExpression, type SqlSort } from '@dormouse/sql/spi';
import type { FetchTree } from '../fetch/fetch-tree.js';
import { CollectionGroup } from '../from/collection-group.js';
import { EntityGroup } from '../from/entity-group.js';
import { toOneCondition } from '../from/join-to-one.js';
import { isLive, restrictionOf } from '../from/restrictions.js';
import { Block } from '../from/site.js';
import { type Environment, Lowering, type PlanOptions } from '../lower/lowering.js';
import type { RowsPlan, SelectPlan } from '../select/plan-select.js';
import { Selection } from '../select/selection.js';
import type { CollectionShape, EntityShape } from '../select/shape.js';
import { type KeyCount, matchKeys } from './match-keys.js';

function finish(block: Block, { expressions, columns }: Selection, orderBy?: readonly SqlSort[]): RowsPlan {
  const items = expressions.map((expression) => ({ expression }));
  return {
    query: { kind: 'select', items, from: block.from, where: restrict(block.conditions), orderBy },
    columns,
    tables: block.lowering.tables,
  };
}

function byKey(
  block: Block,
  type: EntityType,
  by: readonly Column[],
  count: KeyCount,
  restricted: boolean,
): EntityGroup {
  const group = new EntityGroup(block, type, false);
  const keys: SqlExpression[] = by.map((column) => group.column(column));
  group.site.join(
    'inner',
    matchKeys(keys, count, block.lowering.environment.dialect.capabilities),
    restricted ? restrictionOf(group) : undefined,
  );
  return group;
}

export interface EntityLoad {
  readonly type: EntityType;
  readonly count: KeyCount;
  readonly fetch: FetchTree | undefined;
  /** `false` joins only what `fetch` names. */
  readonly mappedJoins?: boolean | undefined;
}

/** Entities by id, with the to-ones that are asked for or that the mapping joins. */
export function planEntityLoad(
  environment: Environment,
  { type, count, fetch, mappedJoins = true }: EntityLoad,
  options: PlanOptions,
): SelectPlan & { readonly shape: EntityShape } {
  const block = new Block(new Lowering(environment, options));
  const group = byKey(block, type, type.id.columns, count, true);
  const selection = new Selection();
  const shape = selection.entity(group, type, { fetch, join: mappedJoins ? 'mapped' : 'fetched' });
  const from = [{ item: { type: 'root', source: { kind: 'entity', entity: type.name } }, term: group.term } as const];
  return { ...finish(block, selection), shape, aliases: [undefined], repeats: false, from, parameters: new Map() };
}

export interface ColumnsLoad {
  readonly type: EntityType;
  readonly count: KeyCount;
  readonly columns: readonly Column[];
  /** Leaves out rows that the session may not see. */
  readonly restricted: boolean;
}

/** Rows of the id's columns and then the given ones. */
export function planColumnsLoad(
  environment: Environment,
  { type, count, columns, restricted }: ColumnsLoad,
  options: PlanOptions,
): RowsPlan {
  const block = new Block(new Lowering(environment, options));
  const group = byKey(block, type, type.id.columns, count, restricted);
  const selection = new Selection();
  for (const column of [...type.id.columns, ...columns]) selection.add(group.column(column), column.path, column.type);
  return finish(block, selection);
}

export interface CollectionLoad {
  readonly mapping: CollectionMapping;
  readonly count: KeyCount;
  readonly fetch: FetchTree | undefined;
}

/** The rows of some owners' collections, with their element entities. */
export function planCollectionLoad(
  environment: Environment,
  { mapping, count, fetch }: CollectionLoad,
  options: PlanOptions,
): RowsPlan & { readonly shape: CollectionShape } {
  const block = new Block(new Lowering(environment, options));
  const group = new CollectionGroup(block, mapping, false);
  group.site.join('inner', matchKeys(group.key(), count, environment.dialect.capabilities), group.restriction());
  const selection = new Selection();
  // The owner is at hand, so the way back to it is not joined.
  const route =
    mapping.element.kind === 'to-one'
      ? mapping.element.target.references
          .map((back) => back.mapping)
          .filter((back) => back.columns[0] && back.columns[0] === mapping.key[0]!.source)
      : [];
  const shape = selection.collection(group, (elements) =>
    selection.entity(elements, elements.type, { fetch, join: 'mapped', route }),
  );
  return { ...finish(block, selection, group.order()), shape };
}

/** The key and the index of each of some owners' rows whose element has been deleted softly. */
export function planDeadLinksLoad(
  environment: Environment,
  { mapping, count }: Omit<CollectionLoad, 'fetch'>,
  options: PlanOptions,
): RowsPlan {
  const block = new Block(new Lowering(environment, options));
  const group = new CollectionGroup(block, mapping, false);
  group.site.join('inner', matchKeys(group.key(), count, environment.dialect.capabilities), undefined);
  const { element, key, index } = mapping;
  const dead = referencesIn(element)
    .filter(({ target }) => target.softDelete)
    .map((branch) => {
      const target = new EntityGroup(block, branch.target, true);
      const linked = toOneCondition(group, branch, target, element.kind === 'any' ? element : undefined);
      target.site.join('left', linked, not(isLive(target)!));
      return isNull(target.column(branch.target.id.columns[0]!), true);
    });
  block.conditions.push(anyOf(dead));
  const selection = new Selection();
  for (const column of [...key, ...index!.columns]) selection.add(group.column(column), column.path, column.type);
  return finish(block, selection);
}
