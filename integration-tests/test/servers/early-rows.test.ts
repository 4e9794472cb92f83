import { AsyncLocalStorage } from 'node:async_hooks';
import { column, converter, defineEntity, id, manyToOne, oneToMany } from '@dormouse/orm';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { useDatabase } from '../../support/database.js';
import { inPieces } from '../../support/in-pieces.js';
import { serverDriver } from '../../support/server-drivers.js';

const COUNT = 60;
let onLabel;
const label = converter({
  type: 'string',
  toColumn: (value) => value,
  fromColumn(value) {
    onLabel?.(value);
    return value;
  },
});
const entities = [
  defineEntity('Shelf', { attributes: { id: id('int'), items: oneToMany('Item', { mappedBy: 'shelf' }) } }),
  defineEntity('Item', { attributes: { id: id('int'), label: column(label), shelf: manyToOne('Shelf') } }),
];
const db = useDatabase({ entities });
const labels = Array.from({ length: COUNT }, (_, i) => `item ${i + 1}`);

beforeAll(() =>
  db.tx((session) => {
    for (const key of [1, 2]) session.persist('Shelf', { id: key });
    for (const [i, text] of labels.entries())
      session.persist('Item', { id: i + 1, label: text, shelf: session.getReference('Shelf', 1 + (i % 2)) });
  }),
);

beforeEach(() => {
  onLabel = undefined;
});

/** A factory whose rows come a few at a time. */
const slowly = async () =>
  db.openFactory({ entities, dialect: serverDriver().source(await inPieces(db.scratch.url, 50)) });
const items = (session) => session.createQuery('from Item order by id').getResultList();

test("entities are made while the statement runs, in the caller's context, and are one result", async () => {
  await using factory = await slowly();
  const request = new AsyncLocalStorage();
  const seen = [];
  // The connection is opened under another request.
  await request.run('earlier', () => factory.inSession((session) => session.find('Shelf', 1)));
  db.resetLog();
  onLabel = () => seen.push(`${request.getStore()} ${db.statements.length}`);
  await request.run('mine', () =>
    factory.inSession(async (session) => {
      const found = await items(session);
      expect(found.map((item) => item.label)).toEqual(labels);
      expect(seen[0]).toBe('mine 0');
      expect(seen.filter((each) => each.startsWith('mine'))).toHaveLength(COUNT);
      await found[0].shelf.load();
      expect(found.every(({ shelf }) => shelf.isLoaded)).toBe(true);
      expect(db.statements).toHaveLength(2);
    }),
  );
  request.disable();
});

test.for([
  ['a query', items],
  [
    'findMultiple',
    (session) =>
      session.findMultiple(
        'Item',
        labels.map((_, i) => i + 1),
      ),
  ],
  ['a fetched collection', (session) => session.createQuery('from Shelf').fetch('items').getResultList()],
])('a row that cannot be read fails %s, and leaves none of those before it', async ([, load]) => {
  await using factory = await slowly();
  await factory.inTransaction(async (session) => {
    let left = 20;
    onLabel = () => {
      if (--left === 0) throw new Error('unreadable');
    };
    await expect(load(session)).rejects.toThrow(/unreadable/);
    expect(left).toBe(0);
    expect(labels.filter((_, i) => session.getReference('Item', i + 1).isLoaded)).toEqual([]);
    expect((await items(session)).map((item) => item.label)).toEqual(labels);
  });
});

test('an abort between two rows leaves none of them', async () => {
  await using factory = await slowly();
  const abort = new AbortController();
  await factory.inSession(async (session) => {
    onLabel = (text) => text === 'item 5' && abort.abort(new Error('enough'));
    await expect(session.createQuery('from Item order by id').setSignal(abort.signal).getResultList()).rejects.toThrow(
      'enough',
    );
    expect(labels.filter((_, i) => session.getReference('Item', i + 1).isLoaded)).toEqual([]);
  });
});

test('an entity of the first rows is managed at once, and stays detached once it is', async () => {
  await using factory = await slowly();
  await factory.inSession(async (session) => {
    const loading = items(session);
    await new Promise((resolve) => {
      onLabel = (text) => text === 'item 10' && resolve();
    });
    const first = session.getReference('Item', 1).get();
    expect(session.contains(first)).toBe(true);
    session.detach(first);
    const found = await loading;
    expect(found.filter((item) => !session.contains(item))).toEqual([first]);
  });
});
