import type { LockMode } from '@dormouse/core';
import { type Entry, raiseVersions, type SessionCore } from '@dormouse/session/internal';
import { LockOptions } from '../options/lock-options.js';
import { greater, raisesVersion } from '../options/modes.js';
import { Locker } from '../rows/locker.js';
import { verify } from './versions.js';

type Transaction = NonNullable<SessionCore['transaction']>;

export const heldMode = (entry: Entry): LockMode => entry.extras?.lockMode ?? 'none';

const BY_TRANSACTION = new WeakMap<Transaction, HeldLocks>();

/** Records the locks that entities now have, and sees to what those modes still ask for. */
export async function grant(locker: Locker, modes: ReadonlyMap<Entry, LockMode>): Promise<void> {
  const { transaction } = locker.core;
  if (!transaction || modes.size === 0) return;
  await (BY_TRANSACTION.get(transaction) ?? new HeldLocks(transaction, locker)).add(modes);
}

/** The locks of one transaction. A rollback to a savepoint takes back those that came after it. */
class HeldLocks {
  readonly #transaction: Transaction;
  readonly #checker: Locker;
  readonly #entries = new Set<Entry>();
  /** A lock raises a version once in a transaction. */
  readonly #raised = new Set<Entry>();
  /** Whether the commit has yet to see to these locks. A hook or a listener may take more after it has. */
  #due = false;

  constructor(transaction: Transaction, { core, strategy }: Locker) {
    this.#transaction = transaction;
    this.#checker = new Locker(core, strategy, new LockOptions('optimistic'));
    BY_TRANSACTION.set(transaction, this);
    transaction.onRollback(() => BY_TRANSACTION.delete(transaction));
    transaction.afterEnd(() => {
      for (const { extra } of this.#entries) extra.lockMode = 'none';
    }, 'savepoint');
  }

  async add(modes: ReadonlyMap<Entry, LockMode>): Promise<void> {
    const { core } = this.#transaction;
    const before = [...modes.keys()].map((entry) => [entry, heldMode(entry)] as const);
    const raising = [...modes.keys()].filter(
      (entry) => raisesVersion(modes.get(entry)!) && entry.stored && !this.#raised.has(entry),
    );
    const wasDue = this.#due;
    if (!wasDue) this.#transaction.beforeCommit(() => this.#settle());
    this.#due = true;
    this.#transaction.onRollback(() => {
      this.#due = wasDue;
      for (const [entry, mode] of before) entry.extra.lockMode = mode;
      for (const entry of raising) {
        this.#raised.delete(entry);
        entry.extra.forceUpdate = false;
      }
    });
    for (const [entry, mode] of modes) {
      this.#entries.add(entry);
      entry.extra.lockMode = greater(heldMode(entry), mode);
      // A stateless session's updates pass the snapshot by, so the entity itself must tell its version.
      if (core.stateless) entry.state = undefined;
    }
    for (const entry of raising) {
      this.#raised.add(entry);
      entry.extra.forceUpdate = true;
    }
    await this.#raise([...modes.keys()].filter((entry) => modes.get(entry) === 'pessimistic-force-increment'));
  }

  async #raise(entries: readonly Entry[]): Promise<void> {
    const due = entries.filter((entry) => entry.stored && entry.extra.forceUpdate && this.#raised.has(entry));
    if (due.length > 0) await raiseVersions(this.#transaction.core, due);
  }

  async #settle(): Promise<void> {
    this.#due = false;
    // The flush has not raised the version of an entity that was detached, nor any under manual flushing.
    await this.#raise([...this.#raised]);
    const unchecked = [...this.#entries].filter((entry) => entry.stored && heldMode(entry) === 'optimistic');
    // The shared lock sees past a snapshot, and keeps the rows as they were checked until the commit.
    await verify(this.#checker, unchecked, this.#transaction.readOnly ? undefined : 'shared');
  }
}
