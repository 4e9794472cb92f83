import { arrayOf, Column, cb, Entity, Id } from '@dormouse/orm';
import { runtimeOf } from '@dormouse/session/internal';
import { beforeAll, expect, test } from 'vitest';
import { make } from '../support/database.js';
import { Book, entities, useLibrary } from './library.js';

@Entity()
class Sample {
  @Id('int') id = 1;
  @Column('string') text = 'Dormouse';
  @Column('string', { nullable: true }) missing = null;
  @Column('int') whole = -7;
  @Column('double') half = 0.5;
  @Column('decimal', { precision: 6, scale: 3 }) exact = '12.345';
  @Column('timestamp') at = new Date('2024-02-29T13:45:30.250Z');
  @Column('json') data = { size: { width: 3 } };
  @Column(arrayOf('int')) list = [1, 2];
}

const db = useLibrary({
  entities: [...entities, Sample],
  functions: { twice: { parameters: ['int'], returns: 'int', sql: '(?1 * 2)' } },
});
beforeAll(() => db.persist(make(Sample)));

const list = (criteria) => db.session((session) => session.createQuery(criteria).getResultList());
const near = (value) => expect.closeTo(value, 6);
const REAL = ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'sqrt', 'exp', 'log10'];

test.each([
  [
    (s) => [cb.lower(s.text), cb.upper(s.text), cb.length(s.text), cb.lower(s.missing)],
    ['dormouse', 'DORMOUSE', 8, null],
  ],
  [
    (s) => [cb.substring(s.text, 4), cb.substring(s.text, 2, 2), cb.left(s.text, 3), cb.right(s.text, 3)],
    ['mouse', 'or', 'Dor', 'use'],
  ],
  [(s) => [cb.locate('o', s.text), cb.locate('o', s.text, 3), cb.position('m', s.text)], [2, 5, 4]],
  [
    (s) => [cb.replace(s.text, 'm', 'h'), cb.repeat('ab', 2), cb.overlay(s.text, 'Tit', 1, 3)],
    ['Dorhouse', 'abab', 'Titmouse'],
  ],
  [(s) => [cb.concat(s.text, ' ', cb.str(s.whole)), cb.collate(s.text, 'ucs_basic')], ['Dormouse -7', 'Dormouse']],
  [(s) => [cb.trim(' a '), cb.trim(' a ', 'leading'), cb.trim(s.text, 'trailing', 'e')], ['a', 'a ', 'Dormous']],
  [(s) => [cb.pad(s.text, 9), cb.pad(s.text, 10, 'leading', '*')], ['Dormouse ', '**Dormouse']],
  [
    (s) => [
      cb.add(s.whole, 1),
      cb.subtract(1, s.whole),
      cb.multiply(s.exact, 2),
      cb.divide(s.whole, 2),
      cb.mod(s.whole, 4),
    ],
    [-6, 8, '24.690', -3, -3],
  ],
  [
    (s) => [cb.negate(s.whole), cb.abs(s.whole), cb.sign(s.whole), cb.floor(s.half), cb.ceiling(s.exact)],
    [7, 7, -1, 0, '13'],
  ],
  [(s) => [cb.round(s.exact, 2), cb.round(s.exact), cb.truncate(s.exact, 1)], ['12.35', '12', '12.3']],
  [(s) => REAL.map((name) => cb[name](s.half)), REAL.map((name) => near(Math[name](0.5)))],
  [
    (s) => [cb.ln(s.half), cb.log(2, s.half), cb.power(s.half, 2), cb.atan2(s.half, 0), cb.sqrt(s.whole)],
    [near(-Math.LN2), near(-1), 0.25, near(Math.PI / 2), null],
  ],
  [() => [cb.degrees(cb.pi()), cb.radians(180)], [near(180), near(Math.PI)]],
  [
    (s) => [cb.coalesce(s.missing, s.missing, 'x'), cb.ifnull(s.missing, s.text), cb.nullif(s.whole, -7)],
    ['x', 'Dormouse', null],
  ],
  [
    (s) => [
      cb.least(s.whole, 0),
      cb.greatest(s.whole, 0),
      cb.cast(s.whole, 'string'),
      cb.cast(s.half, 'decimal', { precision: 4, scale: 2 }),
    ],
    [-7, 0, '-7', '0.50'],
  ],
  [
    (s) => ['year', 'month', 'day', 'hour', 'minute', 'second'].map((name) => cb[name](s.at)),
    [2024, 2, 29, 13, 45, 30.25],
  ],
  [
    (s) => [cb.extract('day_of_week', s.at), cb.extract('date', s.at), cb.format(s.at, 'dd.MM.yyyy')],
    [5, '2024-02-29', '29.02.2024'],
  ],
  [
    (s) => [
      cb.timestampadd('day', 1, s.at),
      cb.timestampdiff('hour', s.at, new Date('2024-03-01T00:00Z')),
      cb.truncateTo(s.at, 'month'),
    ],
    [new Date('2024-03-01T13:45:30.250Z'), 10, new Date('2024-02-01T00:00Z')],
  ],
  [() => [cb.currentTimestamp(), cb.instant(), cb.offsetDatetime()], Array(3).fill(expect.any(Date))],
  [
    () => [cb.currentDate(), cb.localDate(), cb.currentTime(), cb.localTime(), cb.localDatetime()],
    [/^\d{4}-\d\d-\d\d$/, /^\d{4}-\d\d-\d\d$/, /^\d\d:\d\d:/, /^\d\d:\d\d:/, /^[\d-]{10}T/].map((form) =>
      expect.stringMatching(form),
    ),
  ],
  [
    (s) => [cb.jsonValue(s.data, '$.size.width'), cb.arrayContains(s.list, 2), cb.arrayContains(s.list, 3)],
    ['3', true, false],
  ],
  [
    (s) => [
      cb.selectCase().when(cb.greaterThan(s.whole, 0), 'up').otherwise('down'),
      cb.selectCase(s.whole).when(1, 'one').when(-7, s.text),
      cb.selectCase(s.whole).when(1, 'one'),
    ],
    ['down', 'Dormouse', null],
  ],
  [
    (s) => [
      cb.function('twice', s.whole),
      cb.nativeFunction('abs', 'int', s.whole),
      cb.sql('int')`${s.whole} + ${10}`,
      cb.id(s),
    ],
    [-14, 7, 3, 1],
  ],
])('%s', async (selection, expected) => {
  expect(await list(cb.from(Sample, (sample, q) => q.select(selection(sample))))).toEqual([expected]);
});

test('aggregates', async () => {
  const query = cb.from(Book, (book, q) =>
    q.where(cb.lessThan(book.id, 4)).select({
      range: [
        cb.min(book.published),
        cb.max(book.price),
        cb.avg(book.id),
        cb.sum(book.pages).filter(cb.greaterThan(book.id, 1)),
      ],
      spread: [cb.varSamp(book.id), cb.varPop(book.id), cb.stddevSamp(book.id), cb.stddevPop(book.id)],
      truth: [cb.any(cb.equal(book.id, 2)), cb.every(cb.equal(book.id, 2))],
      list: cb.listagg(book.isbn, '|').withinGroup(cb.desc(book.id)),
    }),
  );
  expect(await list(query)).toEqual([
    {
      range: ['1865-11-26', '15.00', 2, 330],
      spread: [1, 2 / 3, 1, Math.sqrt(2 / 3)].map(near),
      truth: [true, false],
      list: 'isbn-3|isbn-2|isbn-1',
    },
  ]);
});

test.each([
  [(b) => cb.rowNumber().over({ partitionBy: [b.genre], orderBy: [cb.desc(b.id)] }), [2, 2, 1, 1, 1]],
  [(b) => cb.rank().over({ orderBy: [b.pages] }), [4, 2, 5, 1, 2]],
  [(b) => cb.denseRank().over({ orderBy: [b.pages] }), [3, 2, 4, 1, 2]],
  [(b) => cb.percentRank().over({ orderBy: [b.id] }), [0, 0.25, 0.5, 0.75, 1]],
  [(b) => cb.cumeDist().over({ orderBy: [b.id] }), [0.2, 0.4, 0.6, 0.8, 1]],
  [(b) => cb.ntile(2).over({ orderBy: [b.id] }), [1, 1, 1, 2, 2]],
  [(b) => cb.lag(b.id).over({ orderBy: [b.id] }), [null, 1, 2, 3, 4]],
  [(b) => cb.lead(b.id, 2, 0).over({ orderBy: [b.id] }), [3, 4, 5, 0, 0]],
  [(b) => cb.firstValue(b.id).over({ orderBy: [b.id], rows: [-1, 0] }), [1, 1, 2, 3, 4]],
  [(b) => cb.lastValue(b.id).over({ orderBy: [b.id], rows: [0, Infinity] }), [5, 5, 5, 5, 5]],
  [(b) => cb.nthValue(b.id, 2).over({ orderBy: [b.id] }), [null, 2, 2, 2, 2]],
  [(b) => cb.minElement(b.tags), ['cards', 'sea', null, 'mice', null]],
  [(b) => cb.maxElement(b.stock), [7, null, null, null, null]],
  [(b) => cb.minIndex(b.stock), ['oslo', null, null, null, null]],
  [(b) => cb.maxIndex(b.tags), [1, 0, null, 0, null]],
  [(b) => cb.equal(cb.version(b), b.version), [true, true, true, true, true]],
  [(b, q) => cb.entry(q.join(b.tags, (tag) => cb.equal(tag, 'cards'))), [[1, 'cards']]],
])('%s', async (item, expected) => {
  expect(await list(cb.from(Book, (book, q) => q.select(item(book, q)).orderBy(book.id)))).toEqual(expected);
});

test('a range frame has offsets', async () => {
  db.needs('rangeOffsets');
  const sum = (b) => cb.sum(b.id).over({ orderBy: [b.id], range: [-Infinity, 1] });
  expect(await list(cb.from(Book, (book, q) => q.select(sum(book)).orderBy(book.id)))).toEqual([3, 6, 10, 15, 15]);
});

test('the builder has every function of HQL', () => {
  // A join or a collection is its elements already, and durations are the operands of HQL's date arithmetic.
  const syntax = ['element', 'elements', 'values', 'keys', 'duration', 'duration_by', 'twice'];
  const members = Object.keys(cb).map((name) => name.toLowerCase());
  const names = [...runtimeOf(db.factory).environment.functions.keys()];
  expect(names.filter((name) => !syntax.includes(name) && !members.includes(name.replaceAll('_', '')))).toEqual([]);
});
