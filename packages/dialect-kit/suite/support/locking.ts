import {
  column,
  defineEntity,
  elementCollection,
  id,
  manyToMany,
  manyToOne,
  oneToMany,
  PersistentSet,
  ref,
  version,
} from '@dormouse/orm';
import { coreOf, runtimeOf } from '@dormouse/session/internal';
import { columnOf, render } from '@dormouse/sql/spi';
import { beforeEach } from 'vitest';
import { make, useDatabase } from './database.js';

export class Branch {}
defineEntity(Branch, { attributes: { id: id('int'), name: column('string'), version: version() } });

export class Account {
  balance = 100;
  branch = null;
  tags = new PersistentSet();
  partners = new PersistentSet();
  cards = new PersistentSet();
}
defineEntity(Account, {
  attributes: {
    id: id('int'),
    balance: column('int'),
    version: version(),
    branch: manyToOne(() => Branch, { nullable: true }),
    tags: elementCollection('string', { table: 'account_tag' }),
    partners: manyToMany(() => Branch, { joinTable: 'account_partner' }),
    cards: oneToMany(() => Card, { mappedBy: 'account', cascade: ['lock'] }),
  },
});

/** It has no version. */
export class Card {}
defineEntity(Card, { attributes: { id: id('int'), credit: column('int'), account: manyToOne(() => Account) } });

export class Customer {}
defineEntity(Customer, {
  secondaryTables: [{ name: 'customer_note' }],
  attributes: { id: id('int'), version: version(), note: column('string', { table: 'customer_note', nullable: true }) },
});

export class Loan {}
export class Mortgage extends Loan {}
defineEntity(Loan, { inheritance: 'joined', attributes: { id: id('int'), version: version() } });
defineEntity(Mortgage, { attributes: { house: column('string') } });

export class Payment {}
export class Cheque extends Payment {}
defineEntity(Payment, { inheritance: 'table-per-class', attributes: { id: id('int'), amount: column('int') } });
defineEntity(Cheque, { attributes: {} });

export const entities = [Branch, Account, Card, Customer, Loan, Mortgage, Payment, Cheque];

const TABLES = 'card account_tag account_partner account branch customer_note customer mortgage loan payment cheque';

/**
 * Each test starts with rows 1 to 3 of each entity, all at version 0. Account n is at branch n and has card n. Payment 1
 * and loan 1 are of the base class.
 */
export function useBank(options = {}) {
  const db = useDatabase({ entities, ...options });
  beforeEach(async () => {
    await db.tx(async (session) => {
      for (const name of ['Card', 'Account', 'Branch', 'Customer', 'Loan', 'Payment'])
        await session.createQuery(`delete from ${name}`).executeUpdate();
      for (const id of [1, 2, 3]) {
        const branch = make(Branch, { id, name: `branch ${id}` });
        const account = make(Account, { id, branch: ref(branch) });
        account.tags.add('gold');
        account.partners.add(branch);
        session.persist(branch);
        session.persist(account);
        session.persist(make(Card, { id, credit: 10, account: ref(account) }));
        session.persist(make(Customer, { id, note: 'new' }));
        session.persist(id === 1 ? make(Loan, { id }) : make(Mortgage, { id, house: 'hut' }));
        session.persist(make(id === 1 ? Payment : Cheque, { id, amount: 5 }));
      }
    });
    db.resetLog();
  });
  return db;
}

/** The rows that other transactions have locked, as 'account 1'. Collection tables are told by their owner's id. */
export function lockedRows(db) {
  return db.tx(async (session) => {
    const { link } = coreOf(session);
    const run = (sql) => link.execute({ sql, params: [], reusable: false, describe: true });
    const locked = [];
    for (const table of TABLES.split(' ').sort()) {
      const key = table.startsWith('account_') ? 'account_id' : 'id';
      const { columns, rows } = await run(`select ${key}, t.* from ${table} t`);
      // With all of its columns, a row cannot be read from an index alone.
      const query = {
        kind: 'select',
        items: columns.map(({ name }) => ({ expression: columnOf('t', { name, type: { kind: 'int' } }) })),
        from: { source: { kind: 'table', table: { name: db.stored(table) }, alias: 't' }, joins: [] },
        lock: { tables: [{ alias: 't', mode: 'exclusive', column: columns[0].name }], timeout: 'skip-locked' },
      };
      const free = (await run(render(query, db.dialect).sql)).rows.map(([id]) => Number(id));
      for (const id of rows.map(([each]) => Number(each)).sort()) if (!free.includes(id)) locked.push(`${table} ${id}`);
    }
    return locked;
  });
}

/** Changes an entity in a transaction of its own. */
export const change = (db, type, id, values) =>
  db.tx(async (session) => void Object.assign(await session.find(type, id), values));

export const strategyOf = (db) => runtimeOf(db.factory).dialect.locking;
