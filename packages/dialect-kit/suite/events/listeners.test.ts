import { setTimeout as sleep } from 'node:timers/promises';
import { ref } from '@dormouse/orm';
import { describe, expect, it } from 'vitest';
import { Account, account, fail, Payment, useBank } from '../support/bank.js';
import { make, needsTwoConnections } from '../support/database.js';

const db = useBank();
const change = (key, balance) => async (session) => Object.assign(await session.find(Account, key), { balance });
const remove = (key) => async (session) => session.remove(await session.find(Account, key));
const recorder = (names, heard) =>
  Object.fromEntries(names.split(' ').map((name) => [name, ({ id }) => heard.push(id ? `${name} ${id}` : name)]));

describe('listeners', () => {
  it('hear of a transaction and its writes, in order', async () => {
    const heard = [];
    const names =
      'transactionBegin load postLoad persist remove preFlush preInsert preUpdate preDelete postInsert postUpdate postDelete postFlush beforeCommit postCommitInsert postCommitUpdate postCommitDelete transactionEnd';
    const factory = await db.another({ listeners: recorder(names, heard) });
    await factory.inTransaction(async (session) => {
      await change(1, 5)(session);
      await remove(2)(session);
      session.persist(account(3));
    });
    expect(heard.join(', ')).toBe(
      'transactionBegin, load 1, postLoad 1, load 2, postLoad 2, remove 2, persist 3, ' +
        'preFlush, preInsert 3, preUpdate 1, preDelete 2, postInsert 3, postUpdate 1, postDelete 2, postFlush, ' +
        'beforeCommit, preFlush, postFlush, postCommitInsert 3, postCommitUpdate 1, postCommitDelete 2, transactionEnd',
    );
  });

  it('hear of the other operations, and of collections', async () => {
    const heard = [];
    const names = 'detach merge refresh reattach postCollectionLoad postCollectionUpdate';
    await (await db.another({ listeners: recorder(names, heard) })).inTransaction(async (session) => {
      const first = await session.find(Account, 1);
      await session.refresh(first);
      session.detach(first);
      await session.update(first);
      await session.merge(first);
      await first.labels.load();
      first.labels.add('new');
    });
    expect(heard).toEqual([
      'refresh 1',
      'detach 1',
      'reattach 1',
      'merge 1',
      'postCollectionLoad 1',
      'postCollectionUpdate 1',
    ]);
  });

  it('leave a collection unloaded and unchanged if they fail its load', async () => {
    let first;
    const postCollectionLoad = () => {
      first.labels.add('new');
      throw new Error('refused');
    };
    await (await db.another({ listeners: { postCollectionLoad } })).inSession(async (session) => {
      first = await session.find(Account, 1);
      await expect(first.labels.load()).rejects.toThrow('refused');
      expect([first.labels.isLoaded, session.isDirty()]).toEqual([false, false]);
    });
  });

  it('are told what changed, and may write an audit trail through the session', async () => {
    const preUpdate = async ({ session, entity, entityName, changed, previous }) => {
      expect([entityName, changed, previous]).toEqual(['Account', ['balance'], { balance: 100 }]);
      await session.createQuery('from Payment').getResultCount();
      await session.inTransaction(() =>
        session.persist(make(Payment, { amount: entity.balance - previous.balance, account: ref(entity) })),
      );
    };
    const factory = await db.another({ listeners: { preUpdate } });
    await factory.inTransaction(change(1, 70));
    await factory.inSession((session) => change(2, 110)(session).then(() => session.flush()));
    expect(await db.query('select amount from Payment order by amount')).toEqual([-30, 10]);
  });

  it('lose nothing that they persist after a write', async () => {
    const postUpdate = ({ session, entity }) =>
      session.persist(make(Payment, { amount: entity.balance, account: ref(entity) }));
    const factory = await db.another({ listeners: { postUpdate } });
    await factory.inTransaction(change(1, 70));
    expect(await db.query('select amount from Payment')).toEqual([70]);
  });

  it('hear nothing after the commit of what was rolled back', async () => {
    const heard = [];
    const factory = await db.another({ listeners: recorder('postCommitInsert', heard) });
    const add = (key, then?) => (session) =>
      session
        .save(account(key))
        .then(() => session.flush())
        .then(then);
    await factory.inTransaction(add(3, () => fail())).catch(() => {});
    await factory.inTransaction(async () => {
      await factory
        .inTransaction(
          add(4, () => fail()),
          { propagation: 'nested' },
        )
        .catch(() => {});
      await factory.inTransaction(add(5));
    });
    expect(heard).toEqual(['postCommitInsert 5']);
  });

  it('may use a second session whose listeners use the first', async () => {
    needsTwoConnections();
    let first;
    const seen = [];
    const postLoad = async ({ id, session }) => {
      if (id === 1) await factory.inSession((second) => second.find(Account, 2));
      else if (session !== first) seen.push(await first.createQuery('from Payment').getResultCount());
    };
    const factory = await db.another({ listeners: { postLoad } });
    await factory.inSession((session) => {
      first = session;
      return session.find(Account, 1);
    });
    expect(seen).toEqual([0]);
  });

  it.each(['transactionBegin', 'postLoad', 'preFlush', 'preUpdate', 'postUpdate', 'postFlush', 'beforeCommit'])(
    'roll the transaction back by throwing in %s',
    async (name) => {
      const factory = await db.another({ listeners: { [name]: () => sleep(1).then(() => fail()) } });
      await expect(factory.inTransaction(change(1, 0))).rejects.toThrow('stop');
      await db.tx(change(1, 99));
      expect(await db.query('select version from Account where id = 1')).toEqual([1]);
    },
  );

  it.each(['detach', 'remove'])('of %s end, with what they write, before the transaction does', async (name) => {
    const listener = ({ session }) =>
      sleep(5).then(() => session.createQuery('update Account set balance = balance + 1 where id = 1').executeUpdate());
    const factory = await db.another({ listeners: { [name]: listener } });
    const work = async (session) => session[name](await session.find(Account, 2));
    await expect(factory.inTransaction((session) => work(session).then(() => fail()))).rejects.toThrow('stop');
    await factory.inTransaction(work);
    expect((await db.balances())[0]).toBe(101);
  });

  it('that never stop persisting fail the commit', async () => {
    let key = 10;
    const factory = await db.another({ listeners: { postFlush: ({ session }) => session.persist(account(key++)) } });
    await expect(factory.inTransaction(() => {})).rejects.toThrow('after 100 flushes');
    expect(await db.ids()).toEqual([1, 2]);
  });

  it('cannot commit half of a flush', async () => {
    const factory = await db.another({ listeners: { postUpdate: ({ session }) => session.transaction.commit() } });
    await expect(factory.inTransaction(change(1, 0))).rejects.toThrow('cannot commit during a flush');
    expect(await db.balances()).toEqual([100, 100]);
  });

  it('of an unknown event are refused', async () => {
    await expect(db.another({ listeners: { preUpdat() {} } })).rejects.toThrow("Did you mean 'preUpdate'");
  });
});

describe('a permission check', () => {
  const onlyFirst = ({ id, veto }) => id === 1 || veto();

  it.each([
    ['persist', (session) => session.persist(account(3))],
    ['preInsert', (session) => session.persist(account(3))],
    ['preUpdate', change(2, 0)],
    ['remove', remove(2)],
    ['preDelete', remove(2)],
    ['load', async (session) => expect(await session.find(Account, 2)).toBe(null)],
  ])('vetoes in %s, and the rest goes on', async (name, work) => {
    await (await db.another({ listeners: { [name]: onlyFirst } })).inTransaction(async (session) => {
      await change(1, 1)(session);
      await work(session);
    });
    expect(await db.balances()).toEqual([1, 100]);
  });

  it('vetoes a refresh or a detach', async () => {
    await (await db.another({ listeners: { refresh: onlyFirst, detach: onlyFirst } })).inTransaction(
      async (session) => {
        const second = await change(2, 2)(session);
        await session.refresh(second);
        session.detach(second);
      },
    );
    expect(await db.balances()).toEqual([100, 2]);
  });

  it('fails the flush if its veto comes too late to skip the call', async () => {
    const factory = await db.another({ listeners: { remove: (event) => sleep(1).then(() => onlyFirst(event)) } });
    await expect(factory.inTransaction(remove(2))).rejects.toThrow('The veto came too late');
    expect(await db.ids()).toEqual([1, 2]);
  });
});

describe('an interceptor', () => {
  it('watches a session, and what it changes is written', async () => {
    const heard = [];
    const interceptor = {
      ...recorder('afterTransactionBegin onLoad onRemove onCollectionUpdate postFlush', heard),
      onPersist: ({ entity }) => Object.assign(entity, { balance: 3 }),
      onFlushDirty: ({ entity }) => entity.balance++,
      afterTransactionCompletion: ({ committed }) => heard.push(committed),
    };
    await db.tx(
      async (session) => {
        (await change(1, 5)(session)).labels.add('new');
        await remove(2)(session);
        session.persist(account(3));
      },
      { interceptor },
    );
    expect(heard).toEqual([
      'afterTransactionBegin',
      'onLoad 1',
      'onLoad 2',
      'onRemove 2',
      'onCollectionUpdate 1',
      'postFlush',
      true,
    ]);
    expect(await db.balances()).toEqual([6, 3]);
  });

  it('of a factory serves each session that has none of its own, and can rewrite SQL', async () => {
    class Tagger {
      constructor(readonly tag) {}
      inspectStatement(sql) {
        return `/* ${this.tag} */ ${sql}`;
      }
    }
    const factory = await db.another({ interceptor: new Tagger('a') });
    for (const options of [{}, { interceptor: new Tagger('b') }])
      await factory.inSession((s) => s.find(Account, 1), options);
    expect(db.statements.map((sql) => sql.slice(0, 14))).toEqual(['/* a */ select', '/* b */ select']);
  });

  it('says what entity an object is, and whether it has a row', async () => {
    const interceptor = {
      getEntityName: (object) => (object.owner ? 'Account' : undefined),
      isTransient: ({ id }) => id > 2,
    };
    const row = Object.assign(new Account(), { id: 3, owner: 'new', version: 0 });
    await db.tx((session) => session.saveOrUpdate(row), { interceptor });
    expect(db.log).toEqual(['insert account']);
    await db.session(
      (session) => expect(() => session.remove({ id: 1, owner: 'x', version: 0 })).toThrow('this Account'),
      { interceptor },
    );
  });
});
