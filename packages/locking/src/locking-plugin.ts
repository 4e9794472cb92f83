import { ValueError } from '@dormouse/core';
import type { LockRequest } from '@dormouse/session';
import { checkOptionNames, enginePlugin, type SessionCore } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import type { LockingStrategy } from '@dormouse/sql/spi';
import { lockGiven } from './entities/lock-entries.js';
import { LockOptions } from './options/lock-options.js';
import { Locker } from './rows/locker.js';
import { lockSelect } from './select/lock-select.js';
import { planLocks } from './select/plan-locks.js';

export interface LockingOptions {
  /** How requested locks are written, in place of the dialect's way. */
  readonly strategy?: LockingStrategy | undefined;
}

/**
 * Lets `find`, `lock`, `refresh` and queries take locks.
 *
 * @example
 * await createSessionFactory({ dialect, entities, plugins: [lockingPlugin()] });
 */
export function lockingPlugin(options: LockingOptions = {}): Plugin {
  checkOptionNames('lockingPlugin', options, ['strategy']);
  const lockerFor = (core: SessionCore, lock: LockRequest): Locker =>
    new Locker(core, options.strategy ?? core.runtime.dialect.locking, requested(lock));
  return enginePlugin({
    name: 'locking',
    locking: {
      check: requested,
      select: (core, select, read) => lockSelect(lockerFor(core, select.lock), select, read),
      statement: (core, plan, lock) => planLocks(lockerFor(core, lock), plan, false).statement,
      lock: (core, entries, lock, origin) => lockGiven(lockerFor(core, lock), entries, origin),
    },
  });
}

function requested(lock: LockRequest): LockOptions {
  const checked = new LockOptions(lock);
  if (typeof lock === 'object' && lock.mode === undefined && !checked.aliases)
    throw new ValueError("A lock needs a 'mode', such as 'pessimistic-write'.");
  return checked;
}
