import { UnsupportedFeatureError } from '@dormouse/core';
import { isStored } from '@dormouse/core/internal';
import type { Column, EntityTable } from '@dormouse/core/spi';
import { isRestricted, ownedTables, type Positions, type SelectPlan } from '@dormouse/query/internal';
import type { Statement } from '@dormouse/session/internal';
import { collectLocks } from '@dormouse/sql/internal';
import { BoundedCache, type SqlLock, type SqlLockedTable, type SqlSelect } from '@dormouse/sql/spi';
import { rowLockOf } from '../options/modes.js';
import { checkLockable, tablesOf } from '../rows/lock-rows.js';
import type { Locker } from '../rows/locker.js';
import { isGrouped, isOverUnion } from './grouping.js';
import { findTargets, joinedCollections, type Target } from './targets.js';

export interface PlannedTarget extends Target {
  /** Where its columns are in a row; nowhere if it is not selected and nothing more is to be done about it. */
  readonly positions: Positions;
  /** The tables that further statements lock. */
  readonly followOn: readonly EntityTable[];
  /** Whether its collections are locked too. */
  readonly collections: boolean;
  /** False where follow-on locking was needed and is ignored. */
  readonly complete: boolean;
  /** Whether the locked rows alone tell what the select would give now, as they do in a plain load by id. */
  readonly replaceable: boolean;
}

export interface LockPlan {
  readonly statement: Statement;
  readonly targets: readonly PlannedTarget[];
  /** After a wait, the statement gives the latest owner with the collection as it was before, so it must run again. */
  readonly runsTwice: boolean;
}

const PLANS = new WeakMap<SelectPlan, BoundedCache<string, LockPlan>>();

/** Decides which tables the select locks itself. `byId` says that its order is free, and so is made that of the ids. */
export function planLocks(locker: Locker, plan: SelectPlan, byId: boolean): LockPlan {
  const plans = PLANS.get(plan) ?? new BoundedCache<string, LockPlan>(16);
  PLANS.set(plan, plans);
  const key = `${JSON.stringify(locker.options)} ${locker.timeout}`;
  return plans.get(key) ?? plans.set(key, makePlan(locker, plan, byId));
}

function makePlan(locker: Locker, plan: SelectPlan, byId: boolean): LockPlan {
  const { core, strategy, options } = locker;
  const targets = findTargets(locker, plan);
  // An ordered union is a select from it, in which the entities' own tables are out of reach.
  const { query: whole } = plan;
  const select = whole.kind === 'select' && !isOverUnion(plan, whole) ? whole : undefined;
  const grouped = !select || isGrouped(select, core.runtime.environment);
  const fetchesCollections = joinedCollections(plan).length > 0;
  // Skipping a joined row would leave a fetched collection short of it.
  const skipsElements = fetchesCollections && locker.skips && strategy.reach === 'joined-tables';
  const lock = select && !skipsElements ? ownLock(locker, select, targets, grouped) : undefined;
  const locked = new Set<string | undefined>(lock?.tables.map(({ alias }) => alias));
  const items = [...(select?.items ?? [])];
  const columns = [...plan.columns];

  /** Adds an entity that is not selected to the end of each row. */
  function appended({ type, group }: Target): Positions {
    if (grouped)
      throw new UnsupportedFeatureError(
        `The database cannot lock this query as it is written, and its rows do not tell which ${type.name} to lock afterwards. Select the entity, or lock it by a simpler query.`,
      );
    const atHand = (column: Column): boolean =>
      type.id.columns.includes(column) ||
      (isStored(column) && !column.lazy && (group.tables.has(column.table!) || !!group.union?.includes(column)));
    return new Map(
      type.columns.filter(atHand).map((column) => {
        items.push({ expression: group.column(column) });
        return [column, columns.push({ type: column.type, subject: column.path }) - 1];
      }),
    );
  }

  const planned = targets.map((target): PlannedTarget => {
    const { type, group, mode, shape } = target;
    const byRows = !!rowLockOf(mode) && strategy.reach !== 'database';
    const left = (byRows ? tablesOf(type.family) : []).filter((table) => !locked.has(group.tables.get(table)?.alias));
    if (left.length > 0 && options.followOn === 'disallow')
      throw new UnsupportedFeatureError(
        `${core.runtime.dialect.name} cannot lock the table ${left[0]!.name} within this query, and the lock has followOn: 'disallow'. Allow follow-on locking, or simplify the query.`,
      );
    const followOn = options.followOn === 'ignore' ? [] : left;
    followOn.forEach(checkLockable);
    const collections = byRows && (options.scope ?? 'entity') !== 'entity' && ownedTables(type).length > 0;
    const positions = shape?.positions ?? (followOn.length > 0 || collections ? appended(target) : new Map());
    const replaceable =
      byId && targets.length === 1 && !isRestricted(core.view, type) && [...positions.keys()].every(isStored);
    return { ...target, positions, followOn, collections, complete: followOn.length === left.length, replaceable };
  });

  const [first] = targets;
  const idOrder = (byId && locked.size > 0 ? first!.type.id.columns : []).map((column) => ({
    expression: first!.group.column(column),
    descending: false,
  }));
  const query = select ? { ...select, items, lock, orderBy: [...idOrder, ...(select.orderBy ?? [])] } : whole;
  return {
    statement: locker.prepare(query, columns),
    targets: planned,
    runsTwice: fetchesCollections && strategy.reach === 'named-tables' && locked.size > 0,
  };
}

/** As much of the targets' tables as the select can lock. */
function ownLock(
  { strategy, options, timeout }: Locker,
  select: SqlSelect,
  targets: readonly Target[],
  grouped: boolean,
): SqlLock | undefined {
  const paged = !!(select.limit || select.offset);
  if (options.followOn === 'force' || (grouped && !strategy.locksGrouped) || (paged && !strategy.locksPaged))
    return undefined;
  const wanted = targets.flatMap(({ group, mode }): SqlLockedTable[] => {
    const rowLock = rowLockOf(mode);
    if (!rowLock || group.union) return [];
    return [...group.tables]
      .filter(([{ subselect }]) => subselect === undefined)
      .map(([{ key }, { alias }]) => ({ alias, mode: rowLock, column: key[0]!.name }));
  });
  const paths = collectLocks(strategy, { tables: wanted, timeout }, select.from).pathsToLock();
  const tables = wanted.filter(({ alias }) => paths.includes(alias));
  return tables.length > 0 ? { tables, timeout } : undefined;
}
