import { databaseLock, forUpdateClause, tableHintLock } from '@dormouse/locking';
import { collectLocks } from '@dormouse/sql/internal';
import { literal, render, standardSyntax } from '@dormouse/sql/spi';
import { expect, test } from 'vitest';

const table = (alias) => ({ kind: 'table', table: { name: alias.toUpperCase() }, alias });
const from = (type) => ({ source: table('a'), joins: [{ type, source: table('b') }] });
const tables = [
  { alias: 'a', mode: 'exclusive', column: 'id' },
  { alias: 'b', mode: 'shared', column: 'id' },
];

function sql(locking, type, timeout, locked = tables) {
  const select = {
    kind: 'select',
    items: [{ expression: literal(1) }],
    from: from(type),
    lock: { tables: locked, timeout },
  };
  return render(select, { syntax: standardSyntax, capabilities: {}, locking }).sql;
}
const clause = (...args) =>
  sql(...args)
    .split('on 1 = 1')[1]
    .trim();

const setting = { read: 'read', set: String, restore: String };

test('a clause for each mode names its tables', () => {
  const strategy = forUpdateClause({ of: 'tables', share: 'for share', timeout: setting });
  expect(clause(strategy, 'inner', 'no-wait')).toBe('for update of a nowait for share of b nowait');
  expect(clause(strategy, 'inner', 250)).toBe('for update of a for share of b');
  expect(clause(strategy, 'left')).toBe('for update of a');
  expect(clause(strategy, 'right')).toBe('for share of b');
});

test('the nullable side of an outer join is locked where it can be, but never skipped', () => {
  const strategy = forUpdateClause({ of: 'tables', share: 'for share', timeout: setting, locksOuterJoins: true });
  expect(clause(strategy, 'left')).toBe('for update of a for share of b');
  expect(clause(strategy, 'left', 'skip-locked')).toBe('for update of a skip locked');
});

test('a clause may name columns, wait whole seconds, and know no shared lock', () => {
  const strategy = forUpdateClause({ of: 'columns', share: false, timeout: 'wait', locksOuterJoins: true });
  expect(clause(strategy, 'left', 1001)).toBe('for update of a."id", b."id" wait 2');
});

test('a clause that names nothing is as strong as any table needs', () => {
  const strategy = forUpdateClause({ of: false, share: 'lock in share mode', timeout: 'wait', locksOuterJoins: true });
  expect(clause(strategy, 'inner')).toBe('for update');
  expect(clause(strategy, 'inner', 1, tables.slice(1))).toBe('lock in share mode wait 1');
  expect(clause(strategy, 'left', 'skip-locked')).toBe('');
});

test.each([
  [undefined, 'updlock, holdlock, rowlock', 'holdlock, rowlock'],
  ['no-wait', 'updlock, holdlock, rowlock, nowait', 'holdlock, rowlock, nowait'],
  ['skip-locked', 'updlock, rowlock, readpast', 'repeatableread, rowlock, readpast'],
])('table hints with the timeout %s', (timeout, a, b) => {
  expect(sql(tableHintLock(), 'inner', timeout)).toBe(
    `select 1 from "A" a with (${a}) join "B" b with (${b}) on 1 = 1`,
  );
});

test('table hints leave other tables alone, and set a timeout on the connection', () => {
  expect(sql(tableHintLock(), 'left', 5, tables.slice(1))).toBe(
    'select 1 from "A" a left join "B" b with (holdlock, rowlock) on 1 = 1',
  );
  const { set, restore } = tableHintLock().timeoutSetting;
  expect([set(5), set(Number.POSITIVE_INFINITY), restore('-1')]).toEqual([
    'set lock_timeout 5',
    'set lock_timeout -1',
    'set lock_timeout -1',
  ]);
});

test("the database's lock covers every table, with no text", () => {
  const collected = collectLocks(databaseLock(), { tables, timeout: 'skip-locked' }, from('full'));
  expect([collected.pathsToLock(), collected.containsOuterJoins(), collected.render(String)]).toEqual([
    ['a', 'b'],
    true,
    '',
  ]);
});
