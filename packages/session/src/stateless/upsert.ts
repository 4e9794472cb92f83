import { ConstraintViolationError, DeadlockError, OptimisticLockError, SessionError } from '@dormouse/core';
import { fromColumnValue, keyOfEntity, valuesOfKey } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { flush } from '../flush/flush.js';
import { addNew } from '../lifecycle/persist.js';
import { attachAll, type Outsider } from '../lifecycle/reattach.js';
import { loadColumns } from '../loading/load-entities.js';
import { backOff } from '../transaction/retry.js';
import { atomically, type TransactionState } from '../transaction/transaction-state.js';
import { TableWrites } from '../writing/entity-tables.js';
import { groupBy } from '../writing/write-rows.js';

const ATTEMPTS = 5;

const isDuplicate = (error: unknown): boolean => error instanceof ConstraintViolationError && error.kind === 'unique';

const lacksVersion = ({ type, entity }: Outsider): boolean =>
  !!type.version && (type.version.get(entity) ?? null) === null;

/** Looks which rows exist, and writes. If another transaction gets between the two, it starts again. */
export async function upsertAll(core: SessionCore, all: readonly Outsider[]): Promise<void> {
  const { transaction } = core;
  const unconditional = all.some(lacksVersion);
  const lostRace = (error: unknown): boolean =>
    isDuplicate(error) ||
    (!transaction && (error instanceof DeadlockError || (unconditional && error instanceof OptimisticLockError)));
  for (let attempt = 1; ; attempt++) {
    try {
      return await (transaction
        ? behindSavepoint(transaction, () => upsertOnce(core, all, attempt > 1))
        : atomically(core, () => upsertOnce(core, all, false)));
    } catch (error) {
      if (!lostRace(error) || attempt === ATTEMPTS) throw error;
    }
    core.clear();
    await backOff(attempt, { attempts: ATTEMPTS, delay: 2 }, undefined);
  }
}

async function behindSavepoint(transaction: TransactionState, write: () => Promise<void>): Promise<void> {
  const { link } = transaction.core;
  const name = `dormouse_${++transaction.savepoints}`;
  const undo = transaction.mark();
  await link.savepoint('create', name);
  try {
    await write();
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    await link.savepoint('rollback', name);
    await undo()();
    throw error;
  }
  await link.savepoint('release', name);
}

/** A locking read sees rows that were committed after the transaction's snapshot was taken. */
async function upsertOnce(core: SessionCore, all: readonly Outsider[], lock: boolean): Promise<void> {
  const existing: Outsider[] = [];
  for (const [type, group] of groupBy(all, (outsider) => outsider.type)) {
    const keys = group.map(({ entity }) => keyOfEntity(type, entity));
    if (keys.includes(undefined))
      throw new SessionError(`upsert needs the id of each ${type.name}. Use insert for one whose id is generated.`);
    const found = await new TableWrites(core, type, type.tables[0]!).existing(
      keys.map((key) => valuesOfKey(type.id.columns, key!)),
      lock,
    );
    for (const [i, outsider] of group.entries()) {
      if (found.has(keys[i])) existing.push(outsider);
      else addNew(core, type, outsider.entity, true);
    }
  }
  for (const [type, group] of groupBy(existing.filter(lacksVersion), (outsider) => outsider.type))
    await adoptVersions(core, type, group);
  await attachAll(core, existing, 'changed');
  await flush(core);
}

/** An entity without a version replaces whatever its row holds. */
async function adoptVersions(core: SessionCore, type: EntityType, group: readonly Outsider[]): Promise<void> {
  const version = type.version!;
  const { column, type: basic, path } = version.mapping;
  const keys = group.map(({ entity }) => keyOfEntity(type, entity)!);
  const rows = await loadColumns(core, type, keys, [column], true);
  for (const [i, { entity }] of group.entries()) {
    const [row, before] = [rows.get(keys[i]!), version.get(entity)];
    core.transaction!.onRollback(() => version.set(entity, before));
    if (row) version.set(entity, fromColumnValue(basic, row[0], path));
  }
}
