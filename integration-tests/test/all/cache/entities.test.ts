import { cachePlugin, memoryStore } from '@dormouse/orm/cache';
import { beforeEach, describe, expect, test } from 'vitest';
import { idsOf, seedShops, shopOptions, shopTables } from '../../../support/cache/model.js';
import { useDatabase } from '../../../support/database.js';

const db = useDatabase({ ...shopOptions, plugins: [cachePlugin()] }, { fresh: true, tables: shopTables });
beforeEach(() => seedShops(db.factory));

const find = (entity, id, options?) => db.session((session) => session.find(entity, id, options));
const price = async (id = 1) => (await find('Product', id))?.price;
const members = (entity, id, attribute) =>
  db.session(async (session) => idsOf((await session.find(entity, id))[attribute]));
const change = (entity, id, edit) => db.tx(async (session) => edit(await session.find(entity, id), session));

describe('entities', () => {
  test('a second find sends nothing, and gives an object of its own', async () => {
    const first = await find('Product', 1);
    first.details.colour = 'changed in memory';
    db.resetLog();
    expect((await find('Product', 1)).details).toEqual({ colour: 'red' });
    expect(db.log).toEqual([]);
    expect(db.factory.cache.statistics.catalog).toEqual({ hits: 1, misses: 1, puts: 1 });
  });

  test('a full hit takes no connection, even in a transaction', async () => {
    let acquired = 0;
    const counting = (source) => ({
      async open() {
        const { driver, dialect } = await source.open();
        return { dialect, driver: { ...driver, acquire: () => ++acquired && driver.acquire() } };
      },
    });
    const factory = await db.openFactory({ ...shopOptions, dialect: counting, plugins: [cachePlugin()] });
    const load = () =>
      factory.inTransaction((session) => session.find('Shop', 1, { fetch: ['products.tags', 'phones'] }));
    await load();
    acquired = 0;
    const shop = await load();
    expect([
      acquired,
      shop.phones.value,
      shop.products.value.flatMap((product) => product.tags.value.map((tag) => tag.label)),
    ]).toEqual([0, ['111', '222'], ['new']]);
  });

  test('finds that miss, and that wait together, share a statement', async () => {
    await db.tx((session) => [2, 3].forEach((id) => void session.persist('Tag', { id, label: `tag ${id}` })));
    await db.factory.cache.evictAll();
    db.resetLog();
    const found = await db.session((session) => Promise.all([1, 2, 3].map((id) => session.find('Tag', id))));
    expect(found.map(({ id }) => id)).toEqual([1, 2, 3]);
    expect(db.log).toEqual(['select', 'select']);
  });

  test('findMultiple and lazy loads ask the database only for what is missing', async () => {
    await find('Product', 1);
    await find('Shop', 1);
    db.resetLog();
    await db.session(async (session) => {
      const products = await session.findMultiple('Product', [2, 1]);
      expect([products.map((product) => session.getEntityName(product)), (await products[0].shop.load()).name]).toEqual(
        [['Book', 'Product'], 'First'],
      );
    });
    expect(db.events.map(({ params }) => params)).toEqual([[2]]);
  });

  test('a query fills the cache, which keeps the real subclass', async () => {
    await db.query('from Product');
    db.resetLog();
    expect([(await find('Product', 2)).pages, await find('Book', 1), db.log]).toEqual([300, null, []]);
  });

  test('updates and removals are seen once they are committed, and rollbacks never', async () => {
    await price();
    await expect(
      change('Product', 1, async (product, session) => {
        product.price = 11;
        await session.flush();
        session.clear();
        expect([(await session.find('Product', 1)).price, await price()]).toEqual([11, 10]);
        throw new Error('undo');
      }),
    ).rejects.toThrow('undo');
    expect(await db.logOf(async () => expect(await price()).toBe(10))).toEqual([]);
    await change('Product', 1, (product) => Object.assign(product, { price: 12 }));
    expect(await price()).toBe(12);
    await change('Product', 1, (product, session) => session.remove(product));
    expect(await price()).toBeUndefined();
  });

  test('bulk statements and stateless sessions invalidate', async () => {
    await price();
    await db.session((session) => session.createQuery('update Product set price = price + 1').executeUpdate());
    expect(await price()).toBe(11);
    await using stateless = db.factory.openStatelessSession();
    await stateless.update('Product', Object.assign(await stateless.get('Product', 1), { price: 30 }));
    expect(await price()).toBe(30);
  });

  test('what the database changes by a foreign key is invalidated', async () => {
    await price();
    await change('Shop', 1, (shop, session) => session.remove(shop));
    expect((await find('Product', 1)).shop).toBeNull();
  });

  test('the inverse side of a one-to-one follows the owning side', async () => {
    expect((await find('Shop', 1)).sign).toBeNull();
    await db.tx((session) => session.persist('Sign', { id: 7, shop: session.getReference('Shop', 1) }));
    expect((await find('Shop', 1)).sign.id).toBe(7);
  });

  test('a filter is not passed by', async () => {
    await Promise.all([price(2), members('Shop', 1, 'products')]);
    await db.session(async (session) => {
      session.enableFilter('cheap', { limit: 15 });
      expect([await session.find('Product', 2), await idsOf((await session.find('Shop', 1)).products)]).toEqual([
        null,
        [1],
      ]);
    });
    expect((await members('Shop', 1, 'products')).sort()).toEqual([1, 2]);
  });

  test('a read-only entity cannot be changed, but can be removed', async () => {
    await expect(change('Country', 'fi', (country) => Object.assign(country, { name: 'Suomi' }))).rejects.toThrow(
      "Country is cached as 'read-only'",
    );
    expect(await db.sql('select name from country')).toEqual([['Finland']]);
    await change('Country', 'fi', (country, session) => session.remove(country));
    expect(await find('Country', 'fi')).toBeNull();
  });

  test('a nonstrict entity is evicted by the commit', async () => {
    await find('Tag', 1);
    await change('Tag', 1, (tag) => Object.assign(tag, { label: 'old' }));
    expect((await find('Tag', 1)).label).toBe('old');
  });

  test('refreshes, locked reads and snapshot transactions go to the database', async () => {
    await price();
    await db.sql('update product set price = 99 where id = 1');
    expect(await price()).toBe(10);
    expect((await db.tx((session) => session.find('Product', 1, { lock: 'pessimistic-write' }))).price).toBe(99);
    expect(
      (await db.tx((session) => session.find('Product', 1, { cacheMode: 'get' }), { isolation: 'serializable' })).price,
    ).toBe(99);
    await db.session(async (session) => session.refresh(await session.find('Product', 1)));
    expect(await price()).toBe(99);
  });

  test('a forced increment of the version invalidates', async () => {
    for (const [version, lock] of ['optimistic-force-increment', 'pessimistic-force-increment'].entries()) {
      expect((await find('Shop', 1)).version).toBe(version);
      await db.tx((session) => session.find('Shop', 1, { lock }));
    }
    expect((await find('Shop', 1)).version).toBe(2);
  });

  test('concurrent misses on one key cause one load', async () => {
    db.resetLog();
    expect(await Promise.all(Array.from({ length: 20 }, () => price()))).toEqual(Array(20).fill(10));
    expect(db.log).toEqual(['select']);
  });

  test('what a replica gives is not put', async () => {
    const factory = await db.openFactory({ ...shopOptions, replicas: [db.scratch.source()], plugins: [cachePlugin()] });
    await factory.inSession(
      (session) =>
        session
          .createQuery('from Product')
          .setCacheable()
          .getResultList()
          .then(() => session.find('Shop', 1)),
      { readOnly: true },
    );
    expect(Object.values(factory.cache.statistics).filter(({ puts }) => puts > 0)).toEqual([]);
  });

  test('a commit fails, and writes nothing, if the store cannot lock', async () => {
    const store = { ...memoryStore(), lock: () => Promise.reject(new Error('down')) };
    const factory = await db.openFactory({ ...shopOptions, plugins: [cachePlugin({ store })] });
    const attempt = factory.inTransaction(async (session) =>
      Object.assign(await session.find('Product', 1), { price: 1 }),
    );
    await expect(attempt).rejects.toMatchObject({
      name: 'ConnectionError',
      message: expect.stringContaining('Nothing was written'),
    });
    expect(await db.sql('select price from product where id = 1')).toEqual([['10']]);
  });
});

describe('collections', () => {
  test('a cached collection of values can be changed', async () => {
    const phones = async () => (await find('Shop', 1, { fetch: ['phones'] })).phones.value;
    await phones();
    db.resetLog();
    await change('Shop', 1, (shop) => shop.phones.set(1, '333'));
    expect(db.log).toEqual(['update shop', 'update shop_phones']);
    expect(await phones()).toEqual(['111', '333']);
  });

  test('join fetch fills the cache', async () => {
    await db.query('from Shop s left join fetch s.products');
    expect(await db.logOf(async () => expect(await members('Shop', 2, 'products')).toEqual([]))).toEqual([]);
  });

  test('changing the owning side evicts the inverse collections, and no others', async () => {
    await db.tx((session) => session.persist('Shop', { id: 3, name: 'Third' }));
    for (const id of [1, 2, 3]) await members('Shop', id, 'products');
    await change('Product', 1, (product, session) => Object.assign(product, { shop: session.getReference('Shop', 2) }));
    expect(
      await Promise.all([1, 2, 3].map((id) => db.factory.cache.containsCollection('Shop', 'products', id))),
    ).toEqual([false, false, true]);
    expect([await members('Shop', 1, 'products'), await members('Shop', 2, 'products')]).toEqual([[2], [1]]);
  });

  test('an element that leaves an owner the session did not know of is not served', async () => {
    const detached = await find('Product', 1);
    await change('Product', 1, (product, session) => Object.assign(product, { shop: session.getReference('Shop', 2) }));
    expect(await members('Shop', 2, 'products')).toEqual([1]);
    await db.tx((session) => session.update('Product', detached));
    expect([await members('Shop', 2, 'products'), (await members('Shop', 1, 'products')).sort()]).toEqual([[], [1, 2]]);
  });

  test('new and removed elements show', async () => {
    await members('Shop', 2, 'products');
    await db.tx((session) => session.persist('Product', { id: 3, price: 1, shop: session.getReference('Shop', 2) }));
    expect(await members('Shop', 2, 'products')).toEqual([3]);
    await change('Product', 3, (product, session) => session.remove(product));
    expect(await members('Shop', 2, 'products')).toEqual([]);
  });

  test('a change to what a collection is ordered by reorders it', async () => {
    expect(await members('Shop', 1, 'byPrice')).toEqual([2, 1]);
    await change('Product', 1, (product) => Object.assign(product, { price: 50 }));
    expect(await members('Shop', 1, 'byPrice')).toEqual([1, 2]);
  });

  test('both sides of a many-to-many follow the owning side', async () => {
    const sides = async () => [await members('Product', 2, 'tags'), (await members('Tag', 1, 'products')).sort()];
    expect(await sides()).toEqual([[], [1]]);
    await change('Product', 2, async (product, session) => product.tags.add(await session.find('Tag', 1)));
    expect(await sides()).toEqual([[1], [1, 2]]);
    await change('Product', 2, (product) => product.tags.clear());
    expect(await sides()).toEqual([[], [1]]);
  });
});

describe('natural ids', () => {
  const byName = (name) => db.session(async (session) => (await session.findByNaturalId('Shop', name))?.id);

  test('a second search sends nothing', async () => {
    await byName('First');
    expect(await db.logOf(async () => expect(await byName('First')).toBe(1))).toEqual([]);
  });

  test('a natural id that passes to another entity finds that one', async () => {
    await byName('First');
    await change('Shop', 1, (shop) => Object.assign(shop, { name: 'Former' }));
    expect(await byName('First')).toBeUndefined();
    await change('Shop', 2, (shop) => Object.assign(shop, { name: 'First' }));
    expect([await byName('First'), await byName('Former')]).toEqual([2, 1]);
  });
});

describe('modes and eviction', () => {
  test.for([
    ['normal', true, 10, 10],
    ['get', false, 10, 10],
    ['put', true, 99, 10],
    ['refresh', true, 99, 99],
    ['ignore', false, 99, 10],
  ])("the mode '%s'", async ([cacheMode, fills, reads, leaves]) => {
    const read = async () => (await db.tx((session) => session.find('Product', 1), { cacheMode })).price;
    await read();
    expect(await db.factory.cache.contains('Product', 1)).toBe(fills);
    await price();
    await db.sql('update product set price = 99');
    expect([await read(), await price()]).toEqual([reads, leaves]);
  });

  test('one entity, one collection, a region or all can be evicted', async () => {
    const { cache } = db.factory;
    const held = () =>
      Promise.all([
        cache.contains('Product', 1),
        cache.contains('Book', 2),
        cache.containsCollection('Shop', 'products', 1),
        cache.contains('Shop', 1),
        cache.contains('Tag', 1),
      ]);
    await Promise.all([members('Shop', 1, 'products'), find('Tag', 1)]);
    const steps = [
      () => cache.evict('Product', 1),
      () => cache.evict('Product'),
      () => cache.evictCollection('Shop', 'products', 1),
      () => cache.evictRegion('Shop'),
      () => cache.evictAll(),
    ];
    for (const [i, step] of steps.entries()) {
      await step();
      expect(await held()).toEqual(steps.map((_, n) => n > i));
    }
    await expect(cache.evictCollection('Shop', 'product')).rejects.toThrow(
      "Shop has no collection 'product'. Did you mean 'products'?",
    );
  });

  test('without the plugin, the front names the package', async () => {
    const factory = await db.openFactory(shopOptions);
    expect(() => factory.cache).toThrow('@dormouse/cache');
  });
});
