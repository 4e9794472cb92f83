import { setTimeout as sleep } from 'node:timers/promises';
import { ConstraintViolationError, LockTimeoutError } from '@dormouse/core';
import type { Link } from '@dormouse/session/internal';
import type { Dialect, Result } from '@dormouse/sql/spi';

export const execute = (link: Link, sql: string): Promise<Result> => link.execute({ sql, params: [], reusable: false });

export async function executeAll(link: Link, statements: readonly string[]): Promise<void> {
  for (const sql of statements) await execute(link, sql);
}

/** Runs `work` while no other process changes the schema through Dormouse. The link must keep its connection. */
export async function exclusively<T>(
  link: Link,
  { alterations: { lock } }: Dialect,
  work: () => Promise<T>,
  timeout = 600_000,
): Promise<T> {
  if (!lock) return work();
  await executeAll(link, lock.prepare ?? []);
  // A waiting statement would hold up an index that the lock's holder builds concurrently.
  for (
    const deadline = performance.now() + timeout;
    (await execute(link, lock.take)).rows.length === 0;
    await sleep(100)
  ) {
    if (performance.now() > deadline)
      throw new LockTimeoutError(
        "Another process has been changing the schema for too long. Wait for it, or raise 'lockTimeout'.",
      );
  }
  try {
    return await work();
  } finally {
    // A lost connection has let go of the lock already.
    await execute(link, lock.release).catch(() => {});
  }
}

/** Runs DDL all or not at all, where the database can. */
export async function asOneChange<T>(
  link: Link,
  { alterations: { transactional, around } }: Dialect,
  work: () => Promise<T>,
): Promise<T> {
  if (!transactional) return work();
  const violations = async (): Promise<unknown[][]> => (around ? (await execute(link, around.violations)).rows : []);
  if (around) await execute(link, around.before);
  link.begin({}, undefined);
  try {
    const before = await violations().catch(() => []);
    const result = await work();
    const after = await violations();
    if (after.length > before.length)
      throw new ConstraintViolationError('foreign-key', `of the table ${after.at(-1)![0]}`);
    await link.commit();
    return result;
  } catch (error) {
    await link.rollback();
    throw error;
  } finally {
    if (around) await execute(link, around.after);
  }
}
