import { column, defineEntity, id } from '@dormouse/orm';
import { postgres } from '@dormouse/orm/postgres';
import { expect, test } from 'vitest';
import { useDatabase } from '../../support/database.js';
import { inPieces } from '../../support/in-pieces.js';

const entities = [
  defineEntity('Cell', {
    attributes: {
      id: id('int'),
      count: column('long', { nullable: true }),
      text: column('text', { nullable: true }),
      data: column('bytes', { nullable: true }),
    },
  }),
];
const db = useDatabase({ entities }, { fresh: true });

const CELLS = [
  { id: -7, count: 0, text: 'Ã©', data: null },
  { id: 0, count: 999_999_999_999_999, text: 'é', data: Uint8Array.of(0, 255) },
  { id: 1, count: Number.MAX_SAFE_INTEGER, text: 'ab', data: new Uint8Array() },
  { id: 2, count: -5, text: 'ab', data: null },
  { id: 3, count: null, text: 'bb', data: null },
  { id: 4, count: 12, text: '', data: null },
  { id: 2_147_483_647, count: 12, text: null, data: null },
];

const store = (cells) => db.tx((session) => cells.forEach((cell) => void session.persist('Cell', { ...cell })));

test.for([1, 2, 5, 7, 64])(
  "rows are read whole from pieces of %i bytes, beside the app's own queries and notices",
  async (size) => {
    await store(CELLS);
    await db.sql(
      "create or replace function noisy(n int) returns int language plpgsql as 'begin raise notice ''row %'', n; return n; end'",
    );
    await using factory = await db.openFactory({ entities, dialect: postgres(await inPieces(db.scratch.url, size)) });
    const notices = [];
    await factory.inTransaction(async (session) => {
      const own = await session.doWork((client) => {
        client.on('notice', ({ message }) => notices.push(message));
        return client.query('select $1::int as n', [5]);
      });
      expect(own.rows).toEqual([{ n: 5 }]);
      expect(await session.createQuery('from Cell order by id').getResultList()).toEqual(CELLS);
      expect(await session.createNativeQuery('select noisy(n) from generate_series(1, 3) n').getResultList()).toEqual([
        1, 2, 3,
      ]);
    });
    expect(notices).toEqual(['row 1', 'row 2', 'row 3']);
  },
);

test('values far larger than a packet go both ways', async () => {
  const cells = [1, 2].map((key) => ({
    id: key,
    count: key,
    text: `${key}é😀`.repeat(400_000),
    data: Buffer.alloc(1_000_000, key),
  }));
  for (const cell of cells) await store([cell]);
  const found = await db.query('from Cell order by id');
  expect(found.map(({ text, data }, i) => text === cells[i].text && cells[i].data.equals(data))).toEqual([true, true]);
});

test('a statement that fails after some rows leaves none of them to the next', async () => {
  await db.session(
    async (session) => {
      await expect(
        session.createNativeQuery('select 6 / (3 - n) from generate_series(1, 3) n').getResultList(),
      ).rejects.toThrow();
      expect(await session.createNativeQuery('select 9').getResultList()).toEqual([9]);
    },
    { connectionRelease: 'on-close' },
  );
});
