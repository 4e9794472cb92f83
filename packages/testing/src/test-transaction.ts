import { TransactionError } from '@dormouse/core';
import type { SessionFactory } from '@dormouse/session';
import { type Route, runtimeOf } from '@dormouse/session/internal';
import type { Connection } from '@dormouse/sql/spi';
import { SharedConnection } from './shared-connection.js';

/** While it lasts, nothing that a factory's sessions commit reaches the database for good. */
export interface TestTransaction extends AsyncDisposable {
  /** Undoes all that was written, and empties the second-level cache. */
  rollback(): Promise<void>;
}

/**
 * Has all of a factory's sessions share one connection and one transaction, in which their own become savepoints. That
 * includes sessions of other callers, such as a server in the same process.
 *
 * @example
 * beforeEach(() => beginTestTransaction(factory).rollback);
 */
export function beginTestTransaction(factory: SessionFactory): TestTransaction {
  const { router, dialect, cache } = runtimeOf(factory);
  if (router.detour)
    throw new TransactionError(
      "The factory is already in a test's transaction. Roll that back first, and give tests that run at once a factory each.",
    );
  const connections = new Map<Route, Promise<SharedConnection>>();

  async function share(route: Route, acquire: () => Promise<Connection>): Promise<SharedConnection> {
    let real: Connection | undefined;
    try {
      real = await acquire();
      await real.begin({});
      // A block of ids that came from a table is given out again once that is rolled back.
      return new SharedConnection(real, dialect, () => route.ids.clear());
    } catch (error) {
      real?.release(true);
      connections.delete(route);
      throw error;
    }
  }

  router.detour = async (route, acquire) => {
    if (!connections.has(route)) connections.set(route, share(route, acquire));
    return (await connections.get(route)!).lend();
  };

  async function end(): Promise<void> {
    router.detour = undefined;
    await Promise.allSettled([...connections.values()].map(async (shared) => (await shared).end()));
    await cache?.front.evictAll();
  }
  let ending: Promise<void> | undefined;
  const rollback = (): Promise<void> => {
    ending ??= end();
    return ending;
  };
  return { rollback, [Symbol.asyncDispose]: rollback };
}

/**
 * Runs a test between `beginTestTransaction` and its rollback.
 *
 * @example
 * it('places an order', () => inTestTransaction(factory, async () => { … }));
 */
export async function inTestTransaction<T>(factory: SessionFactory, test: () => T | Promise<T>): Promise<T> {
  const transaction = beginTestTransaction(factory);
  try {
    return await test();
  } finally {
    await transaction.rollback();
  }
}
