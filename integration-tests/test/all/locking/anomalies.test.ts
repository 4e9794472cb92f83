import { readFileSync } from 'node:fs';
import { column, defineEntity, id, version } from '@dormouse/orm';
import { coreOf, runtimeOf } from '@dormouse/session/internal';
import { expect, test } from 'vitest';
import { make, useDatabase } from '../../../support/database.js';

class Plain {}
defineEntity(Plain, { attributes: { id: id('int'), amount: column('int') } });
class Versioned {}
defineEntity(Versioned, { attributes: { id: id('int'), amount: column('int'), version: version() } });

const db = useDatabase({ entities: [Plain, Versioned] });
const CONFLICTS = ['OptimisticLockError', 'LockTimeoutError', 'DeadlockError', 'SerializationError'];

/** The table in the manual: a row for each mode, and a column for each database and isolation level. */
const [header, , ...documented] = readFileSync(new URL('../../../../docs/locking.md', import.meta.url), 'utf8')
  .split('## Anomalies')[1]
  .split('\n## ')[0]
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim()),
  );
const LEVELS = { RC: 'read-committed', RR: 'repeatable-read', S: 'serializable' };

/**
 * Each anomaly is a first transaction, in whose middle a whole second one runs. It has happened if both commit and
 * the outcome is one that neither order of the two could give. Both rows start at 50.
 */
const ANOMALIES = {
  lost: {
    async first(read, second) {
      const row = await read(1);
      await second();
      row.amount += 1;
    },
    async second(read) {
      (await read(1)).amount += 1;
    },
    happened: (_, [a]) => a !== 52,
  },
  read: {
    async first(read, second) {
      const { amount } = await read(1);
      await second();
      return amount + (await read(2)).amount;
    },
    async second(read) {
      (await read(1)).amount -= 10;
      (await read(2)).amount += 10;
    },
    happened: (sum) => sum !== 100,
  },
  write: {
    async first(read, second) {
      const [a, b] = [await read(1), await read(2)];
      await second();
      if (a.amount + b.amount >= 100) a.amount -= 100;
    },
    async second(read) {
      const [a, b] = [await read(1), await read(2)];
      if (a.amount + b.amount >= 100) b.amount -= 100;
    },
    happened: (_, [a, b]) => a + b < 0,
  },
};

/** The first transaction waits for the second, so the second must fail wherever it would wait for the first. */
async function neverWait(connection) {
  const { reach, timeoutSetting } = runtimeOf(db.factory).dialect.locking;
  const sql = timeoutSetting?.set(20) ?? 'set session innodb_lock_wait_timeout = 0';
  if (reach !== 'database') await connection.execute({ sql, params: [], reusable: false });
}

async function occurs(impatient, { first, second, happened }, type, mode, isolation) {
  await db.tx((session) => session.createQuery(`delete from ${type.name}`).executeUpdate());
  await db.persist(make(type, { id: 1, amount: 50 }), make(type, { id: 2, amount: 50 }));
  const reader = (session) => (id) => session.find(type, id, { lock: { mode, timeout: 'no-wait' } });
  const impatiently = async (session) => {
    await coreOf(session).link.use(neverWait, { lockTimeout: 0 });
    await second(reader(session));
  };
  try {
    const interleaved = () => impatient.inTransaction(impatiently, { isolation, propagation: 'requires-new' });
    const result = await db.tx((session) => first(reader(session), interleaved), { isolation });
    return happened(result, await db.query(`select amount from ${type.name} order by id`));
  } catch (error) {
    if (!CONFLICTS.includes(error.name)) throw error;
    return false;
  }
}

test('the anomalies that can happen are those that the manual lists', async (context) => {
  const { name } = runtimeOf(db.factory).dialect;
  const columns = header.flatMap((title, at) => (title.startsWith(name) ? [[title, at]] : []));
  if (columns.length === 0) context.skip();
  const impatient = await db.openFactory({ entities: [Plain, Versioned] });
  const [seen, listed] = [{}, {}];
  expect(documented).toHaveLength(8);
  for (const row of documented) {
    const [mode, unversioned] = row[0].split(', ');
    for (const [title, at] of columns) {
      const isolation = LEVELS[title.split(' ')[1]];
      const possible = [];
      for (const [anomaly, steps] of Object.entries(ANOMALIES))
        if (await occurs(impatient, steps, unversioned ? Plain : Versioned, mode, isolation)) possible.push(anomaly);
      seen[`${row[0]} on ${title}`] = possible.join(', ') || '–';
      listed[`${row[0]} on ${title}`] = row[at];
    }
  }
  expect(seen).toEqual(listed);
});
