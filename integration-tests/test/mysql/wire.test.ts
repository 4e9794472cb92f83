import { column, defineEntity, id } from '@dormouse/orm';
import { mysql } from '@dormouse/orm/mysql';
import fc from 'fast-check';
import { createPool } from 'mysql2';
import { expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../support/database.js';
import { inPieces } from '../../support/in-pieces.js';

const entities = [
  defineEntity('Cell', {
    attributes: { id: id('int'), count: column('long', { nullable: true }), text: column('text', { nullable: true }) },
  }),
];
const db = useDatabase({ entities }, { fresh: true });

const CELLS = [
  { id: -7, count: 0, text: 'Ã©' },
  { id: 0, count: 999_999_999_999_999, text: 'é' },
  { id: 1, count: Number.MAX_SAFE_INTEGER, text: 'ab' },
  { id: 2, count: -5, text: 'ab' },
  { id: 3, count: null, text: 'bb' },
  { id: 4, count: 2 ** 31, text: '' },
  { id: 5, count: 12, text: 'x'.repeat(251) },
  { id: 2_147_483_647, count: 12, text: null },
];

const store = (cells) => db.tx((session) => cells.forEach((cell) => void session.persist('Cell', { ...cell })));
const all = (session) => session.createQuery('from Cell order by id').getResultList();

test.for([1, 2, 5, 7, 64])(
  "rows are read whole from pieces of %i bytes, beside the app's own queries",
  async (size) => {
    await store(CELLS);
    await using factory = await db.openFactory({ entities, dialect: mysql(await inPieces(db.scratch.url, size)) });
    await factory.inTransaction(async (session) => {
      const own = () => session.doWork(async (raw) => (await raw.promise().execute('select 5 as n'))[0]);
      expect(await own()).toEqual([{ n: 5 }]);
      expect(await all(session)).toEqual(CELLS);
      expect(await own()).toEqual([{ n: 5 }]);
    });
  },
);

test.for([false, true])('a long result leaves the packets in order, with compression %s', async (compress) => {
  const cells = Array.from({ length: 3000 }, (_, key) => ({
    id: key,
    count: key * 7,
    text: `é${key}`.repeat(key % 40),
  }));
  await store(cells);
  await using factory = await db.openFactory({ entities, dialect: mysql({ uri: db.scratch.url, compress }) });
  const warnings = [];
  await factory.inTransaction(async (session) => {
    await session.doWork((raw) => void raw.on('warn', (warning) => warnings.push(warning)));
    expect(await all(session)).toEqual(cells);
  });
  expect(warnings).toEqual([]);
});

test('a row that takes several packets is read whole, though the second begins like a row', async () => {
  await store([1, 2].map((key) => ({ id: key, count: key, text: null })));
  await db.sql('update cell set text = repeat(char(0), 1000)');
  const rows = await db.query('select repeat(text, 8388), repeat(text, 8390), count from Cell order by id');
  expect(rows.map(([a, b, count]) => [a === '\0'.repeat(8_388_000), b === '\0'.repeat(8_390_000), count])).toEqual([
    [true, true, 1],
    [true, true, 2],
  ]);
});

test("factories that share the app's pool leave one reader on its socket", async () => {
  await store(CELLS);
  const pool = createPool({ uri: db.scratch.url, connectionLimit: 1 });
  onTestFinished(() => pool.promise().end());
  const listeners = new Set();
  for (let i = 0; i < 3; i++) {
    await using factory = await db.openFactory({ entities, dialect: mysql(pool) });
    await factory.inSession(async (session) => {
      expect(await all(session)).toEqual(CELLS);
      await session.doWork((raw) => raw.stream.listeners('data').forEach((each) => void listeners.add(each)));
    });
  }
  expect(listeners.size).toBe(1);
});

const whole = (bits, signed) =>
  (signed ? fc.bigInt(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n) : fc.bigInt(0n, 2n ** bits - 1n)).map(String);
const instant = fc
  .tuple(
    fc.integer({ min: 1, max: 24_000 }),
    fc.constantFrom(0, 1, 45_296, 86_399),
    fc.constantFrom(0, 1, 120_000, 999_000),
  )
  .map(([day, second, micros]) =>
    new Date((day * 86_400 + second) * 1000)
      .toISOString()
      .slice(0, 19)
      .replace('T', ' ')
      .concat('.', String(micros).padStart(6, '0')),
  );
const INTEGERS = { tinyint: 8n, smallint: 16n, mediumint: 24n, int: 32n, bigint: 64n };
const TYPES = {
  ...Object.fromEntries(
    Object.entries(INTEGERS).flatMap(([name, bits]) => [
      [name, whole(bits, true)],
      [`${name} unsigned`, whole(bits, false)],
    ]),
  ),
  float: fc.float({ min: -1e6, max: 1e6, noNaN: true }),
  double: fc.double({ min: -1e300, max: 1e300, noNaN: true }),
  'decimal(20, 3)': fc.constantFrom('0.990', '1.990', '-12345678901234567.891'),
  'varchar(300)': fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('é', 'Ã©', 'a'.repeat(250), 'a'.repeat(251))),
  mediumtext: fc.constantFrom('', 'x'.repeat(70_000)),
  "enum('a', 'é')": fc.constantFrom('a', 'é'),
  date: fc.oneof(
    instant.map((text) => text.slice(0, 10)),
    fc.constant('0000-00-00'),
  ),
  datetime: fc.oneof(instant, fc.constant('0000-00-00')),
  'datetime(6)': instant,
  'timestamp(3) null': instant,
};

test("each type's values are those that mysql2 reads", async () => {
  const arbitraries = Object.values(TYPES).map((values) => fc.option(values));
  const rows = fc.sample(fc.tuple(...arbitraries), { seed: 7, numRuns: 150 });
  await db.connected(async (connection) => {
    const run = (sql, params = [], kinds) => connection.execute({ sql, params, reusable: true, kinds });
    await run("set sql_mode = ''");
    await run(`create table sample (n int primary key, ${Object.keys(TYPES).map((type, i) => `c${i} ${type}`)})`);
    for (const [n, row] of rows.entries())
      await run(`insert into sample values (?, ${row.map(() => '?')})`, [n, ...row]);
    const select = 'select * from sample order by n';
    const theirs = (await run(select)).rows;
    let shown = 0;
    const listener = { onRows: () => shown++ };
    const ours = (await connection.execute({ sql: select, params: [], reusable: true, kinds: [], listener })).rows;
    expect(theirs).toHaveLength(150);
    expect(ours).toEqual(theirs);
    // It fails once a release of mysql2 has closed the short way.
    expect(shown).toBeGreaterThan(0);
  });
});
