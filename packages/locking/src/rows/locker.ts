import { TransactionError } from '@dormouse/core';
import type { Arguments, ResultColumn } from '@dormouse/query/internal';
import {
  type Control,
  prepareStatement,
  type Rows,
  type SessionCore,
  type Statement,
} from '@dormouse/session/internal';
import type { LockingStrategy, LockTimeout, SqlQuery } from '@dormouse/sql/spi';
import { LockOptions } from '../options/lock-options.js';
import { raisesVersion, rowLockOf } from '../options/modes.js';
import { withTimeoutSetting } from './timeout-setting.js';

/** One request for locks in one session, and the way to run its statements. */
export class Locker {
  readonly core: SessionCore;
  readonly strategy: LockingStrategy;
  readonly options: LockOptions;
  /** The options' timeout as it applies: to pessimistic modes only, and with 0 as `'no-wait'`. */
  readonly timeout: LockTimeout | undefined;
  readonly #control: Control;

  constructor(core: SessionCore, strategy: LockingStrategy, options: LockOptions, control?: Control) {
    this.core = core;
    this.strategy = strategy;
    this.options = options;
    const timeout = rowLockOf(options.greatestMode) && options.timeout;
    this.timeout = timeout === 0 ? 'no-wait' : timeout;
    const lockTimeout = this.timeout === 'no-wait' ? 0 : typeof timeout === 'number' ? timeout : undefined;
    this.#control = { ...control, readOnly: false, lockTimeout };
  }

  get skips(): boolean {
    return this.timeout === 'skip-locked';
  }

  /** Whether a plain read in this transaction may give an older version of a row than the latest. */
  get readsSnapshot(): boolean {
    const { transaction } = this.core;
    const isolation = transaction && (transaction.options.isolation ?? this.strategy.defaultIsolation);
    return this.strategy.reach !== 'database' && (isolation === 'repeatable-read' || isolation === 'serializable');
  }

  under(control: Control | undefined): Locker {
    return new Locker(this.core, this.strategy, this.options, control);
  }

  /** The same request, for rows that cannot be left out of a result. */
  insteadOfSkipping(timeout: 'no-wait' | undefined): Locker {
    if (!this.skips) return this;
    const others = new LockOptions({ ...this.options, timeout });
    return new Locker(this.core, this.strategy, others, this.#control);
  }

  requireTransaction(): void {
    const { transaction } = this.core;
    const mode = this.options.greatestMode;
    if (mode === 'none' || mode === 'read') return;
    if (!transaction)
      throw new TransactionError(
        `A lock of mode '${mode}' lasts until the transaction ends, and there is none. Ask for it within inTransaction().`,
      );
    if (transaction.readOnly && (rowLockOf(mode) || raisesVersion(mode)))
      throw new TransactionError(`A read-only transaction cannot take a lock of mode '${mode}'. Leave out 'readOnly'.`);
  }

  prepare(query: SqlQuery, columns: readonly ResultColumn[]): Statement {
    const { runtime } = this.core;
    return prepareStatement(runtime, query, columns, { ...runtime.dialect, locking: this.strategy });
  }

  rows(statement: Statement, args: Arguments): Promise<Rows> {
    return this.core.rows(statement, args, this.#control);
  }

  /** Runs locking statements under the timeout, where they cannot state it themselves. */
  withTimeout<T>(work: () => Promise<T>): Promise<T> {
    const { timeoutSetting } = this.strategy;
    return timeoutSetting && typeof this.timeout === 'number'
      ? withTimeoutSetting(this.core.link, timeoutSetting, this.timeout, work)
      : work();
  }
}
