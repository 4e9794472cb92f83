import { TransactionError } from '@dormouse/core';
import type { Isolation, TransactionMode } from '@dormouse/sql/spi';
import { awaitsInsert } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { checkSignal, limitsOf } from '../execution/interruption.js';
import type { WorkQueue } from '../execution/work-queue.js';
import { checkChoice, checkCount } from '../factory/check-options.js';
import { forgetNew } from '../lifecycle/persist.js';
import { type AfterEnd, EndHooks, type HookScope } from './end-hooks.js';
import { flushForCommit } from './flush-for-commit.js';

export interface TransactionOptions {
  /** The database's own by default. SQLite is always serializable. */
  readonly isolation?: Isolation | undefined;
  /** The database refuses writes, entities are loaded read-only, and the work may go to a replica. */
  readonly readOnly?: boolean | undefined;
  /** The milliseconds after which the running statement is cancelled and the transaction can only roll back. */
  readonly timeout?: number | undefined;
  /** Does the same when it aborts. The work then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** Only a session that was opened for a transaction may read the past, since it has no entities of the present. */
type Options = TransactionOptions & Pick<TransactionMode, 'asOf'>;

export const TRANSACTION_OPTIONS = ['isolation', 'readOnly', 'timeout', 'signal'];

/** The inside of a transaction. Its asynchronous methods run within an operation of the session. */
export class TransactionState {
  readonly core: SessionCore;
  readonly options: Options;
  readonly readOnly: boolean;
  /** It was begun to make one operation atomic, and the app knows nothing of it. */
  readonly implicit: boolean;
  outcome: 'committed' | 'rolled-back' | undefined;
  /** Why it may not commit. */
  doomed: { readonly cause: unknown } | undefined;
  /** The error of a commit that failed. */
  failure: { readonly error: unknown } | undefined;
  /** Its end is queued, so it is too late to join. */
  ending = false;
  /** The calls that have joined it and are still running. */
  joined: Set<Promise<unknown>> | undefined;
  nestedParts: WorkQueue | undefined;
  /** How many savepoints it has made, and the names of those that still stand. */
  savepoints = 0;
  openSavepoints: string[] | undefined;
  #committing = false;
  #undo: (() => void)[] = [];
  #beforeCommit: (() => unknown)[] = [];
  readonly #afterEnd = new EndHooks();
  #locals: Map<object, unknown> | undefined;

  constructor(core: SessionCore, options: Options, implicit: boolean) {
    const { isolation, readOnly = false, timeout, asOf } = options;
    if (core.transaction)
      throw new TransactionError(
        'The session is already in a transaction. End that one first, or use inTransaction(), which joins it.',
      );
    checkChoice('isolation', isolation, ['read-uncommitted', 'read-committed', 'repeatable-read', 'serializable']);
    checkCount('timeout', timeout, 0);
    checkSignal(options.signal);
    this.core = core;
    this.options = options;
    this.readOnly = readOnly;
    this.implicit = implicit;
    core.link.begin({ isolation, readOnly, asOf }, limitsOf(options));
    core.transaction = this;
  }

  /** A listener that ended the transaction would leave the rest of its flush or commit to run outside it. */
  checkCallerMay(verb: string): void {
    if (!this.outcome && (this.core.flushing || this.#committing))
      throw new TransactionError(`A listener cannot ${verb} during a flush or a commit. Throw to roll back.`);
  }

  setRollbackOnly(cause?: unknown): void {
    this.doomed ??= { cause };
  }

  /** Puts something in memory back as it was, if this part of the transaction is rolled back. */
  onRollback(undo: () => void): void {
    this.#undo.push(undo);
  }

  beforeCommit(hook: () => unknown): void {
    this.#beforeCommit.push(hook);
  }

  afterEnd(hook: AfterEnd, scope: HookScope = 'transaction'): void {
    this.#afterEnd.add(hook, scope);
  }

  /** A value that lives until the transaction, or any part of it, is rolled back. */
  local<T>(key: object, create: () => T, onCommit: (value: T) => unknown): T {
    const locals = this.#locals ?? new Map<object, unknown>();
    this.#locals = locals;
    if (!locals.has(key)) {
      locals.set(key, create());
      this.afterEnd((committed) => committed && this.#locals === locals && onCommit(locals.get(key) as T));
    }
    return locals.get(key) as T;
  }

  /** Gives the function that takes back, in memory, all that happens from here on. That gives one that tells the hooks. */
  mark(): () => () => Promise<void> {
    const [undo, before, after] = [this.#undo.length, this.#beforeCommit.length, this.#afterEnd.count];
    const { doomed } = this;
    return () => {
      for (const step of this.#undo.splice(undo).reverse()) step();
      this.#beforeCommit.length = Math.min(before, this.#beforeCommit.length);
      this.#locals = undefined;
      this.doomed = doomed;
      const undone = this.#afterEnd.takeSince(after);
      return () => undone.tell(this.core.queue, false);
    };
  }

  /** Rolls back if it cannot commit. */
  async commitNow(): Promise<void> {
    const { core } = this;
    const flushes = !this.implicit && !core.stateless && core.flushMode !== 'manual';
    this.#committing = true;
    try {
      this.#checkCommittable();
      if (flushes) await flushForCommit(core);
      if (this.#beforeCommit.length > 0 || (!this.implicit && core.events.on.beforeCommit)) {
        const hooks = this.#beforeCommit;
        let done = 0;
        while (done < hooks.length) await core.queue.callOut(hooks[done++]!);
        if (!this.implicit) await emit(core, 'beforeCommit');
        if (flushes) await flushForCommit(core);
        // A listener may have added a hook since, as by taking an optimistic lock.
        if (done < hooks.length) {
          while (done < hooks.length) await core.queue.callOut(hooks[done++]!);
          if (flushes) await flushForCommit(core);
        }
        this.#checkCommittable();
      }
      for (const observer of core.runtime.writeObservers) await observer.beforeCommit?.(core);
      await (core.cache ? core.cache.commit(async () => core.link.commit()) : core.link.commit());
    } catch (error) {
      this.failure = { error };
      await this.rollBackNow().catch(() => {});
      throw error;
    }
    core.runtime.statistics.commits++;
    return this.#end('committed');
  }

  /** The entities no longer match their rows, so all are detached. Ids and versions that it gave them are taken back. */
  async rollBackNow(): Promise<void> {
    const { core } = this;
    if (this.outcome) return;
    const { unfinishedHooks } = core;
    core.unfinishedHooks = undefined;
    // What they write belongs to this transaction.
    if (unfinishedHooks) await core.queue.callOut(() => Promise.allSettled(unfinishedHooks));
    await core.link.rollback();
    core.cache?.rolledBack();
    for (const step of this.#undo.reverse()) step();
    if (!this.implicit) {
      for (const entry of core.context.added) if (awaitsInsert(entry)) forgetNew(entry);
      core.clear();
    }
    core.runtime.statistics.rollbacks++;
    await this.#end('rolled-back');
  }

  #checkCommittable(): void {
    const cause = this.core.failure ? this.core.failure.error : this.doomed?.cause;
    if (!this.core.failure && !this.doomed) return;
    throw new TransactionError(
      `The transaction was rolled back instead of committed, because ${cause instanceof Error ? `of an earlier error: ${cause.message}` : 'it was marked rollback-only.'}`,
      { cause },
    );
  }

  #end(outcome: 'committed' | 'rolled-back'): Promise<void> | undefined {
    const { core } = this;
    this.outcome = outcome;
    core.transaction = undefined;
    if (!this.implicit && core.events.on.transactionEnd)
      this.afterEnd((committed) => emit(core, 'transactionEnd', undefined, { committed }));
    return this.#afterEnd.count > 0 ? this.#afterEnd.tell(core.queue, outcome === 'committed') : undefined;
  }
}

/** Runs part of an operation in the session's transaction, or else in one of its own. */
export async function atomically<T>(core: SessionCore, work: () => Promise<T>): Promise<T> {
  if (core.transaction) return work();
  const transaction = new TransactionState(core, {}, true);
  let result: T;
  try {
    result = await work();
  } catch (error) {
    await transaction.rollBackNow().catch(() => {});
    throw error;
  }
  try {
    await transaction.commitNow();
  } catch (error) {
    // The entities were marked as written.
    if (transaction.outcome !== 'committed' && !core.stateless) core.failure ??= { error };
    throw error;
  }
  return result;
}
