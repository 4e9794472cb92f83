import { type LockMode, QueryError } from '@dormouse/core';
import { didYouMean, type EntityType } from '@dormouse/core/spi';
import type { CollectionShape, EntityGroup, EntityShape, SelectPlan, Shape } from '@dormouse/query/internal';
import { checkPossible } from '../entities/versions.js';
import { raisesVersion, rowLockOf } from '../options/modes.js';
import type { Locker } from '../rows/locker.js';

/** An entity in a query's from clause that is to be locked. */
export interface Target {
  readonly type: EntityType;
  readonly group: EntityGroup;
  readonly mode: LockMode;
  /** Absent where the entity is not among the results. */
  readonly shape: EntityShape | undefined;
}

function selectedEntities(shape: Shape): EntityShape[] {
  if (shape.kind === 'entity') return [shape];
  return 'items' in shape ? shape.items.flatMap(selectedEntities) : [];
}

type Joined = EntityShape | CollectionShape;
const below = (shape: Joined): Joined[] => shape.joined.flatMap((joined) => [joined, ...below(joined)]);
const entitiesBelow = (shape: Joined): EntityShape[] => below(shape).filter((each) => each.kind === 'entity');

/** The collections that are read from the query's own rows. */
export const joinedCollections = ({ shape }: SelectPlan): CollectionShape[] =>
  selectedEntities(shape)
    .flatMap(below)
    .filter((each) => each.kind === 'collection');

/** The selected entities or, where there are none, the roots; what the scope adds; and the aliases that have a mode. */
export function findTargets({ options, skips }: Locker, plan: SelectPlan): Target[] {
  const selected = selectedEntities(plan.shape);
  const shapes = [...selected, ...selected.flatMap(entitiesBelow)];
  const modes = new Map<EntityGroup, LockMode>();
  if (options.mode !== 'none') for (const group of defaultGroups(plan, selected)) modes.set(group, options.mode);
  const elements = joinedCollections(plan).flatMap(entitiesBelow);
  for (const [alias, mode] of Object.entries(options.aliases ?? {})) {
    const group = groupOfAlias(plan, alias);
    if (skips && rowLockOf(mode) && elements.some((shape) => shape.group === group))
      throw new QueryError(`A fetched collection is always whole, so '${alias}' cannot be locked with 'skip-locked'.`);
    modes.set(group, mode);
  }
  const shapeOf = (group: EntityGroup): EntityShape | undefined => shapes.find((shape) => shape.group === group);
  for (const [group, mode] of modes) checkTarget(group.type, mode, !!shapeOf(group));
  // What is fetched is never skipped, so then it is locked afterwards.
  for (const [group, mode] of options.scope === 'fetched' && !skips ? [...modes] : []) {
    const shape = rowLockOf(mode) && shapeOf(group);
    for (const fetched of shape ? entitiesBelow(shape) : [])
      if (!modes.has(fetched.group!)) modes.set(fetched.group!, mode);
  }
  return [...modes].map(([group, mode]) => {
    const shape = shapeOf(group);
    return { type: shape?.type ?? group.type, group, mode, shape };
  });
}

function defaultGroups(plan: SelectPlan, selected: readonly EntityShape[]): EntityGroup[] {
  if (selected.length > 0) return selected.map(({ group }) => group!);
  const roots = plan.from.filter(({ item }) => item.type === 'root' || item.type === 'cross');
  const groups = roots.flatMap(({ term }) => (term.kind === 'entity' ? term.group() : []));
  if (groups.length > 0 && groups.length === roots.length) return groups;
  throw new QueryError(
    'The query selects no entity and has a root that is none, so it cannot be locked. Select the entity to lock.',
  );
}

function groupOfAlias({ from }: SelectPlan, alias: string): EntityGroup {
  const entities = new Map(
    from.flatMap(({ item, term }) =>
      item.alias !== undefined && term.kind === 'entity' ? [[item.alias, term] as const] : [],
    ),
  );
  const term = entities.get(alias);
  // This joins the elements of a many-to-many, where the query had no need of their table.
  if (term) return term.group();
  throw new QueryError(
    `The lock names '${alias}', which is not the alias of an entity that the query's own from clause reads.${didYouMean(alias, entities.keys())} For a collection that is fetched by a further statement, use the scope 'fetched'.`,
  );
}

function checkTarget(type: EntityType, mode: LockMode, selected: boolean): void {
  checkPossible(type, mode);
  if (!selected && (mode === 'optimistic' || raisesVersion(mode)))
    throw new QueryError(
      `A lock of mode '${mode}' needs the entity, and the query does not select ${type.name}. Select it.`,
    );
}
