import { LockTimeoutError, lockingPlugin } from '@dormouse/orm';
import { coreOf } from '@dormouse/session/internal';
import { expect } from 'vitest';
import { Account, entities } from './locking.js';

const mode = 'pessimistic-write';

/** Checks that a strategy's timeout setting is put back after success, failure and cancelling. */
export async function expectTimeoutRestored(db, strategy) {
  const factory = await db.openFactory({ entities, plugins: [lockingPlugin({ strategy })] });
  await using session = factory.openSession({ connectionRelease: 'on-close' });
  const run = async (sql) => (await coreOf(session).link.execute({ sql, params: [], reusable: false })).rows;
  const setting = () => run(strategy.timeoutSetting.read);
  const initial = await setting();

  await session.inTransaction(async () => {
    await run(strategy.timeoutSetting.set(7000));
    const own = await setting();
    await session.find(Account, 2, { lock: { mode, timeout: 30 } });
    expect(own).not.toEqual(initial);
    expect(await setting()).toEqual(own);
    await run(strategy.timeoutSetting.restore(String(initial[0][0])));
  });

  await db.tx(async (holder) => {
    await holder.find(Account, 1, { lock: mode });
    const wait = (timeout) => session.find(Account, 1, { lock: { mode, timeout } });
    await expect(session.inTransaction(() => wait(30))).rejects.toThrow(LockTimeoutError);
    expect(await setting()).toEqual(initial);
    const query = session.createQuery('from Account').setLock({ mode, timeout: 20_000 }).setTimeout(100);
    await expect(session.inTransaction(() => query.getResultList())).rejects.toMatchObject({
      name: 'QueryTimeoutError',
    });
    expect(await setting()).toEqual(initial);
  });
}
