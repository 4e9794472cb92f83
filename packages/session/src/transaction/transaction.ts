import { CommitUnknownError, TransactionError } from '@dormouse/core';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { createSavepoint, type Savepoint } from './savepoint.js';
import { type TransactionOptions, TransactionState } from './transaction-state.js';

/** A session's transaction. The database's own begins with the first statement. */
export class Transaction {
  readonly #state: TransactionState;

  /** @internal */
  constructor(state: TransactionState) {
    this.#state = state;
  }

  get isActive(): boolean {
    return this.#state.outcome === undefined;
  }

  /** Flushes and commits. If it cannot, it rolls back and rejects. */
  commit(): Promise<void> {
    return this.#end('commit', () => this.#active().commitNow());
  }

  /** Detaches all of the session's entities. It does nothing once the transaction has been rolled back. */
  rollback(): Promise<void> {
    const state = this.#state;
    return this.#end('roll back', () => (state.outcome === 'committed' ? this.#active() : state).rollBackNow());
  }

  /** Has `commit` roll back and reject. */
  setRollbackOnly(): void {
    this.#active().setRollbackOnly();
  }

  /** Flushes, and marks a point to go back to. */
  savepoint(): Promise<Savepoint> {
    return this.#state.core.run(() => createSavepoint(this.#active()));
  }

  /** Runs after the commit's flush. What it changes is flushed too, and throwing rolls back. */
  beforeCommit(hook: () => unknown): void {
    this.#active().beforeCommit(hook);
  }

  /** Runs once the commit has succeeded. If it throws, `commit` rejects, but the data stays committed. */
  afterCommit(hook: () => unknown): void {
    this.#active().afterEnd((committed) => committed && hook(), 'savepoint');
  }

  /** Runs once this part of the transaction is known to be undone, so not after a `CommitUnknownError`. */
  afterRollback(hook: () => unknown): void {
    const state = this.#active();
    state.afterEnd(
      (committed) => committed || state.failure?.error instanceof CommitUnknownError || hook(),
      'savepoint',
    );
  }

  /** Rolls back, unless it has ended. */
  async [Symbol.asyncDispose](): Promise<void> {
    if (this.isActive) await this.rollback();
  }

  #end(verb: string, action: () => Promise<void>): Promise<void> {
    const state = this.#state;
    state.ending ||= !state.core.queue.insideHook;
    return state.core.queue.run(() => {
      state.checkCallerMay(verb);
      return action();
    });
  }

  #active(): TransactionState {
    const { outcome } = this.#state;
    if (outcome)
      throw new TransactionError(
        `The transaction is already ${outcome === 'committed' ? 'committed' : 'rolled back'}.`,
      );
    return this.#state;
  }
}

export async function announceBegin(state: TransactionState): Promise<TransactionState> {
  try {
    if (state.core.events.on.transactionBegin) await emit(state.core, 'transactionBegin');
  } catch (error) {
    await state.rollBackNow();
    throw error;
  }
  return state;
}

export function beginTransaction(core: SessionCore, options: TransactionOptions): Promise<TransactionState> {
  return core.run(() => announceBegin(new TransactionState(core, options, false)));
}
