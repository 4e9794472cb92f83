import { setTimeout as sleep } from 'node:timers/promises';
import { column, defineEntity, id, LockTimeoutError } from '@dormouse/orm';
import { anyOf, columnOf, render } from '@dormouse/sql/spi';
import { expect } from 'vitest';
import { make } from '../support/database.js';
import { BIG, Numbered, Sample } from './samples.js';

/** A probe that runs each query and compares its results. */
const gives =
  (...cases) =>
  async (db) => {
    for (const [hql, results] of cases) expect(await db.query(hql), hql).toEqual(results);
  };

const ids = (condition, results) => [`select s.id from Sample s where ${condition} order by s.id`, results];
const sumOver = (frame) => `select sum(s.id) over (order by s.grade ${frame}) from Sample s order by s.id`;
const run = async (connection, sql) => connection.execute({ sql, params: [], reusable: false });

/** For each capability, what must work if a dialect claims it. A probe gets the database and the claim. */
export const probes = {
  booleanValues: gives(['select s.n > 5 from Sample s order by s.id', [true, null, false]]),
  nullOrdering: gives(
    ['select s.id from Sample s order by s.n nulls first', [2, 3, 1]],
    ['select s.id from Sample s order by s.n nulls last', [3, 1, 2]],
  ),
  rowValues: gives(
    ids('(s.grade, s.id) < (1, 2)', [1]),
    ids('not ((s.n, s.id) = (10, 1))', [2, 3]),
    ids('(s.grade, s.id) in (select t.grade, t.grade from Sample t)', [1]),
  ),
  rowValueLists: gives(ids('(s.grade, s.id) in ((1, 2), (2, 3), (2, 1))', [2, 3])),
  distinctFrom: gives(ids('s.n is distinct from 10', [2, 3])),
  quantifiedComparisons: gives(ids('s.id > all (select t.grade from Sample t)', [3])),
  aggregateFilter: gives(['select count(*) filter (where s.grade = 1) from Sample s', [2]]),
  ilike: gives(ids("s.name ilike 'TEA%'", [1, 2, 3])),
  fullJoin: gives(['select count(*) from Sample s full join Sample t on t.id = s.id + 2', [5]]),
  lateral: gives([
    'select x.most from Sample s join lateral (select max(t.id) as most from Sample t where t.grade = s.grade) x order by s.id',
    [2, 2, 3],
  ]),
  intersectAndExceptAll: gives(
    ['select s.grade from Sample s except all select t.id from Sample t', [1]],
    ['select s.grade from Sample s intersect all select t.grade from Sample t where t.id < 3', [1, 1]],
  ),
  limitInSubqueries: gives(ids('s.id in (select t.id from Sample t order by t.id desc limit 2)', [2, 3])),
  groupedExpressionsInHaving: gives(['select count(*) from Sample s group by s.grade + 1 having s.grade + 1 = 2', [2]]),
  groupedSubqueries: gives(['select sum((select count(*) from Sample t where t.grade = s.grade)) from Sample s', [5]]),
  constantKeys: gives(
    ['select s.id, 7 from Sample s where s.id = 1 order by 2, s.id, s.id', [[1, 7]]],
    ['select row_number() over () from Sample s where s.id = 1', [1]],
  ),
  independentPaging: gives(
    ['select s.grade from Sample s where s.id < 3 offset 1', [1]],
    ['select count(*) from (select s.id as k from Sample s order by s.id) x', [3]],
    ['select s.grade from Sample s union select t.id from Sample t order by 1 limit 2', [1, 2]],
  ),
  nestedCommonTables: gives(
    ids('s.id in (with big as (select max(t.id) as k from Sample t) select b.k from big b)', [3]),
  ),
  recursiveUnion: gives([
    'with r as (select s.id as k from Sample s where s.id = 1 union select mod(p.k, 3) + 1 from r p) select x.k from r x order by 1',
    [1, 2, 3],
  ]),
  rangeOffsets: gives([sumOver('range between 1 preceding and current row'), [3, 3, 6]]),
  groupsFrames: gives([sumOver('groups between 1 preceding and current row'), [3, 3, 6]]),
  exactDecimals: gives(ids('s.price * 3 = 0.30', [1])),
  exactDecimalResults: gives(['select s.price from Sample s where s.id = 3', [BIG]]),
  wideIntegerArithmetic: gives(['select s.n * 1000000000L from Sample s where s.id = 1', [10_000_000_000]]),
  parenthesizedQueries: gives([
    '(select s.id from Sample s order by s.id limit 1) union all (select t.id from Sample t order by t.id limit 1)',
    [1, 1],
  ]),
  exactTextEquality: gives(ids("s.name = 'tea'", [1]), ids("s.name = 'téa'", [])),
  noPadCollation: gives(ids("collate(s.name as ucs_basic) = 'tea'", [1])),

  async emptyIsNull(db, claim) {
    const found = await db.query('select s.id from Sample s where s.id = 1 and coalesce(:text, s.name) = s.name', {
      text: '',
    });
    expect(found).toEqual(claim ? [1] : []);
  },

  async onConflict(db) {
    const upsert = (key) =>
      `insert into Sample (id, grade, name) values (${key}, 9, 'new') on conflict (id) do update set grade = excluded.grade`;
    await db.tx(async (session) => {
      for (const key of [1, 4]) await session.createQuery(upsert(key)).executeUpdate();
    });
    expect(await db.query('select grade from Sample order by id')).toEqual([9, 1, 2, 9]);
  },

  async updateFromRows(db) {
    await db.tx(async (session) => {
      for (const sample of await session.createQuery('from Sample').getResultList()) sample.grade = sample.id * 7;
    });
    expect(await db.query('select grade from Sample order by id')).toEqual([7, 14, 21]);
  },

  async generatedIds(db) {
    const rows = Array.from({ length: 50 }, (_, i) => make(Numbered, { n: (i * 37) % 50 }));
    await db.persist(...rows);
    const given = rows.toSorted((a, b) => a.n - b.n).map((row) => row.id);
    expect(await db.query('select id from Numbered order by n')).toEqual(given);
  },

  async arrayParameters(db) {
    const keys = Array.from({ length: Math.min(db.capabilities.maxParameters, 70_000) + 1 }, (_, i) => i + 2);
    expect(await db.query('select id from Sample where id in :keys order by id', { keys })).toEqual([2, 3]);
  },

  async parameterBatches(db) {
    await db.persist(...[4, 5].map((key) => make(Sample, { id: key, n: null, grade: key, name: 'new', price: null })));
    expect(await db.query('select grade from Sample where id > 3 order by id')).toEqual([4, 5]);
  },

  // Without a limit, a list is tried that is longer than the usual one.
  maxListItems: (db, claim = 1500) =>
    gives(ids(`s.id in (${Array.from({ length: claim }, (_, i) => i + 3).join(', ')})`, [3]))(db),

  async maxParameters(db, claim) {
    const type = { kind: 'int' };
    const key = columnOf('s', { name: db.stored('id'), type });
    const lists = Array.from({ length: Math.ceil(claim / 1000) }, (_, list) => ({
      kind: 'in',
      operand: key,
      values: Array.from({ length: Math.min(1000, claim - list * 1000) }, (_, i) => ({
        kind: 'parameter',
        source: list * 1000 + i,
        type,
        inferable: true,
      })),
    }));
    const from = { source: { kind: 'table', table: { name: db.stored('specimen') }, alias: 's' }, joins: [] };
    const query = { kind: 'select', items: [{ expression: key }], from, where: anyOf(lists) };
    const { sql, parameters } = render(query, db.dialect);
    const { rows } = await db.connected((connection, driver) => {
      const encode = driver.encoder(type) ?? Number;
      // Only the last value matches.
      return connection.execute({
        sql,
        params: parameters.map(({ source }) => encode(claim - source + 2)),
        reusable: false,
      });
    });
    expect(rows.map(([value]) => Number(value))).toEqual([3]);
  },

  async maxIdentifierLength(db, claim) {
    // A database that cuts names short would take these for one.
    const named = (last) => column('int', { column: last.padStart(claim, 'c') });
    const Wordy = defineEntity('Wordy', { attributes: { id: id('int'), a: named('a'), b: named('b') } });
    const factory = await db.openFactory({ entities: [Wordy], schema: 'create' });
    await factory.inTransaction((session) =>
      session.createQuery('insert into Wordy (id, a, b) values (1, 2, 3)').executeUpdate(),
    );
    expect(await factory.inSession((session) => session.createQuery('select a, b from Wordy').getResultList())).toEqual(
      [[2, 3]],
    );
  },

  async rowLocks(db) {
    const lock = { mode: 'pessimistic-write', timeout: 'no-wait' };
    const lockApart = (key) => db.tx((session) => session.find(Sample, key, { lock }));
    await db.tx(async (holder) => {
      await holder.find(Sample, 1, { lock });
      await expect(lockApart(1)).rejects.toThrow(LockTimeoutError);
      expect((await lockApart(2)).id).toBe(2);
    });
  },

  async concurrentWriters(db) {
    const writing = (key, then) =>
      db.connected(async (connection) => {
        await connection.begin({ lockTimeout: 1000 });
        await run(connection, `update specimen set n = 0 where id = ${key}`);
        await then?.();
        await connection.commit();
      });
    await writing(1, () => writing(2));
    expect(await db.query('select n from Sample order by id')).toEqual([0, 0, 5]);
  },

  // A driver that reads the rest into memory passes too: from outside, only its memory would tell.
  interleavedCursors: (db) =>
    db.connected(async (connection) => {
      const cursor = await connection.openCursor({
        sql: 'select id from specimen order by id',
        params: [],
        reusable: false,
      });
      const results = [
        await cursor.read(1),
        await run(connection, 'select max(n) from specimen'),
        await cursor.read(5),
      ];
      await cursor.close();
      expect(results.map(({ rows }) => rows.flat().map(Number))).toEqual([[1], [10], [2, 3]]);
    }),

  errorsAbortTransaction: (db, claim) =>
    db.connected(async (connection) => {
      await connection.begin({});
      await expect(run(connection, 'update specimen set id = 1 where id = 2')).rejects.toThrow();
      const aborted = await run(connection, 'update specimen set n = 0').then(
        () => false,
        () => true,
      );
      await connection.rollback();
      expect(aborted).toBe(claim);
    }),

  async historicalReads(db) {
    // A date has only milliseconds, and must fall between the two writes.
    await sleep(5);
    const [asOf] = await db.query('select current timestamp from Sample where id = 1');
    await db.tx((session) => session.createQuery('update Sample set n = 0').executeUpdate());
    const past = await db.factory.inTransaction((session) => session.find(Sample, 1), { asOf });
    expect(past.n).toBe(10);
  },

  async sequentialAssignments(db) {
    await db.tx((session) =>
      session.createQuery('update Sample set grade = n, n = grade where id = 1').executeUpdate(),
    );
    expect(await db.query('select grade, n from Sample where id = 1')).toEqual([[10, 1]]);
  },

  async sequences(db) {
    const Ticket = defineEntity('Ticket', { attributes: { id: id('long', { generator: 'sequence' }) } });
    const factory = await db.openFactory({ entities: [Ticket], schema: 'create' });
    const tickets = [{}, {}];
    await factory.inTransaction((session) => tickets.forEach((ticket) => void session.persist('Ticket', ticket)));
    expect(tickets).toEqual([{ id: 1 }, { id: 2 }]);
  },

  async unquotedCase(db, claim) {
    const command = { sql: 'select id as MiXed from specimen', params: [], reusable: false, describe: true };
    const { columns } = await db.connected((connection) => connection.execute(command));
    expect(columns[0].name).toBe({ lower: 'mixed', upper: 'MIXED', kept: 'MiXed' }[claim]);
  },
};

/** All that a dialect claims, by the names of the probes. */
export const claimsOf = ({ capabilities, platform: { sequences, unquotedCase } }) => ({
  parameterBatches: false,
  emptyIsNull: false,
  historicalReads: false,
  sequentialAssignments: false,
  maxListItems: undefined,
  ...capabilities,
  sequences,
  unquotedCase,
});
