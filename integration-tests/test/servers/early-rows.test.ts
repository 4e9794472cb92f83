import { AsyncLocalStorage } from 'node:async_hooks';
import { column, converter, defineEntity, id, manyToOne, oneToMany } from '@dormouse/orm';
import { forwardConnection, forwardDriver, observeCommands } from '@dormouse/sql/spi';
import { beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { useDatabase } from '../../support/database.js';
import { inPieces } from '../../support/in-pieces.js';
import { serverDriver } from '../../support/server-drivers.js';

const COUNT = 60;
const AT = new Date('2024-03-10T05:45:00.010Z');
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
  defineEntity('Item', {
    attributes: { id: id('int'), label: column(label), at: column('timestamp'), shelf: manyToOne('Shelf') },
  }),
];
const db = useDatabase({ entities });
const labels = Array.from({ length: COUNT }, (_, i) => `item ${i + 1}`);

beforeAll(() =>
  db.tx((session) => {
    for (const key of [1, 2]) session.persist('Shelf', { id: key });
    for (const [i, text] of labels.entries())
      session.persist('Item', { id: i + 1, label: text, at: AT, shelf: session.getReference('Shelf', 1 + (i % 2)) });
  }),
);

beforeEach(() => {
  onLabel = undefined;
});

/** A factory whose rows come a few at a time. */
const slowly = async (options?) =>
  db.openFactory({ ...options, entities, dialect: serverDriver().source(await inPieces(db.scratch.url, 50)) });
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
    onLabel = (text) => {
      if (text === 'item 20') throw new Error('unreadable');
    };
    await expect(load(session)).rejects.toThrow(/unreadable/);
    onLabel = undefined;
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

/** Resolves while the rows after the tenth are still to come. */
const midway = () =>
  new Promise((resolve) => {
    let left = 10;
    onLabel = () => --left === 0 && resolve();
  });

test('the session knows nothing of the first rows until the last has come', async () => {
  await using factory = await slowly();
  await factory.inSession(async (session) => {
    const loading = items(session);
    await midway();
    const first = session.getReference('Item', 1);
    expect(first.isLoaded).toBe(false);
    expect((await loading)[0]).toBe(first.get());
  });
});

test('after a clear() between two rows, the results and their references belong to the session', async () => {
  await using factory = await slowly();
  await factory.inSession(async (session) => {
    const held = await session.find('Item', 3);
    const loading = items(session);
    await midway();
    session.clear();
    const found = await loading;
    expect(found.map((item) => item.label)).toEqual(labels);
    expect(found.filter((item) => item === held || !session.contains(item))).toEqual([]);
    expect((await found[0].shelf.load()).id).toBe(1);
  });
});

test('an owner that is detached between two rows of a fetch join comes once, with all its elements', async () => {
  await using factory = await slowly();
  await factory.inSession(async (session) => {
    const shelf = await session.find('Shelf', 1);
    const loading = session
      .createQuery('from Item i join fetch i.shelf s join fetch s.items where s.id = 1 and i.id < 22')
      .getResultList();
    await midway();
    session.detach(shelf);
    const shelves = new Set((await loading).map((item) => item.shelf.get()));
    expect([...shelves].map((each) => each.items.get().length)).toEqual([COUNT / 2]);
  });
});

test('an entity that the session gains between two rows is the one in the result', async () => {
  await using factory = await slowly();
  const detached = await db.session((session) => session.find('Item', 2));
  await factory.inSession(async (session) => {
    const loading = items(session);
    await midway();
    session.persist('Item', detached);
    const found = await loading;
    expect(found[1]).toBe(detached);
    expect(found.map((item) => item.label)).toEqual(labels);
    session.clear();
  });
});

test('each entity is made once, with a snapshot of decoded values, or read-only', async () => {
  await using factory = await slowly();
  await factory.inTransaction(async (session) => {
    let made = 0;
    onLabel = () => made++;
    const found = await items(session);
    expect(made).toBe(COUNT);
    expect(found.map(({ at }) => at)).toEqual(Array(COUNT).fill(AT));
    expect(await session.isDirty()).toBe(false);
    session.clear();
    const [first] = await session.createQuery('from Item order by id').setReadOnly(true).getResultList();
    expect(session.isReadOnly(first)).toBe(true);
  });
});

const wrapping = (wrap) => ({
  plugins: [
    {
      name: 'own',
      wrapDriver: ({ driver }) => forwardDriver(driver, { acquire: async () => wrap(await driver.acquire()) }),
    },
  ],
});

test("a plugin's change to the rows reaches all entities", async () => {
  const mask = (connection) =>
    forwardConnection(connection, {
      async execute(command) {
        const result = await connection.execute(command);
        for (const row of result.rows) row[1] = 'masked';
        return result;
      },
    });
  await using factory = await slowly(wrapping(mask));
  expect((await factory.inSession(items)).map((item) => item.label)).toEqual(Array(COUNT).fill('masked'));
});

test('a statement that is sent again gives the rows of its last run alone', async () => {
  const rename = (text) => db.sql(`update item set label = '${text}' where id = 1`);
  const twice = (connection) =>
    observeCommands(connection, (_, run) =>
      run()
        .then(() => rename('again'))
        .then(run),
    );
  onTestFinished(() => rename('item 1'));
  await using factory = await slowly(wrapping(twice));
  expect((await factory.inSession(items)).map((item) => item.label)).toEqual(labels.with(0, 'again'));
});
