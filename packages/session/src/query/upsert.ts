import { ConstraintViolationError } from '@dormouse/core';
import type { Arguments, ConflictSteps, MutationSteps } from '@dormouse/query/internal';
import type { State } from '../persister/persister.js';

/** How an insert with `on conflict` runs its parts. */
export interface UpsertWork {
  /** Gives how many entities the steps affected. */
  run(steps: MutationSteps, args: Arguments): Promise<number>;
  finds(probe: (ConflictSteps & { kind: 'probe' })['probe'], args: Arguments): Promise<boolean>;
  insert(state: State): Promise<unknown>;
  /** Whether a failed insert has left nothing behind, and the transaction can go on. */
  readonly survivesViolation: boolean;
}

/** Inserts or updates the row of one state, and gives 1 if it did either. */
export async function upsert(
  conflict: ConflictSteps,
  state: State,
  shared: Arguments,
  work: UpsertWork,
): Promise<number> {
  const args = { ...shared, keys: [state] };
  if (conflict.kind === 'clause') return work.run({ kind: 'direct', statement: conflict.statement }, args);
  const isTaken = (): Promise<boolean> => work.finds(conflict.locking, args);
  // A lock on a key that has no row would make concurrent inserts deadlock, so the first look takes none.
  if (!(await work.finds(conflict.probe, args)) || !(await isTaken())) {
    try {
      await work.insert(state);
      return 1;
    } catch (error) {
      const isDuplicate = error instanceof ConstraintViolationError && error.kind === 'unique';
      if (!isDuplicate || !work.survivesViolation || !(await isTaken())) throw error;
    }
  }
  return conflict.update ? work.run(conflict.update, args) : 0;
}
