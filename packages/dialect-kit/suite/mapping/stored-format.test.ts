import {
  any,
  arrayOf,
  column,
  defineEmbeddable,
  defineEntity,
  elementCollection,
  embedded,
  enumOf,
  hibernateNaming,
  id,
  manyToMany,
  manyToOne,
  oneToMany,
  oneToOne,
  snakeCaseNaming,
  version,
} from '@dormouse/orm';
import { runtimeOf } from '@dormouse/session/internal';
import { describe, expect, test } from 'vitest';
import { openDatabase } from '../support/database.js';

// Users' databases hold these names and encodings, so no release may change them.

const PostalAddress = defineEmbeddable('PostalAddress', { attributes: { zipCode: column('string') } });
const entities = [
  defineEntity('HTTPServer', { attributes: { serverId: id('int', { generator: 'sequence' }) } }),
  defineEntity('Tag', {
    attributes: { id: id('int', { generator: 'table' }), orders: manyToMany('SalesOrder', { mappedBy: 'tags' }) },
  }),
  defineEntity('OrderLine', { attributes: { id: id('int', { generator: 'hilo' }) } }),
  defineEntity('SalesOrder', {
    checks: ['version >= 0'],
    attributes: {
      id: id('int'),
      version: version(),
      poNumber2: column('string', { unique: true }),
      shipTo: embedded(PostalAddress),
      takenBy: manyToOne('HTTPServer'),
      replaces: oneToOne('SalesOrder', { nullable: true }),
      subject: any({ targets: { tag: 'Tag' } }),
      lines: oneToMany('OrderLine', { joinColumn: {}, orderColumn: true }),
      tags: manyToMany('Tag'),
      related: manyToMany('SalesOrder'),
      notes: elementCollection('string', { mapKey: { type: 'string' } }),
      stops: elementCollection(PostalAddress, { collectionId: { type: 'int', generator: 'identity' } }),
    },
  }),
  defineEntity('RushOrder', { extends: 'SalesOrder', attributes: { dueAt: column('timestamp', { index: true }) } }),
];

/** For each table that was created, its columns and then its constraints and indexes. */
async function created(options) {
  const db = await openDatabase();
  const factory = await db.openFactory({ schema: 'create', ...options });
  const tables = {};
  for (const sql of db.statements.map((text) => text.replace(/["`]/g, '"'))) {
    const [, index, table] =
      /^(?:create table|alter table|create sequence|create index "(\w+)" on) "(\w+)"/.exec(sql) ?? [];
    if (!table) continue;
    tables[table] ??= { columns: [], objects: [] };
    if (sql.startsWith('create table'))
      tables[table].columns = Array.from(sql.matchAll(/(?:\(|, )"(\w+)" \w/g), ([, name]) => name);
    tables[table].objects.push(
      ...Array.from(sql.matchAll(/constraint "(\w+)"/g), ([, name]) => name),
      ...(index ? [index] : []),
    );
    tables[table].key ??= /primary key \((.*?)\)/.exec(sql)?.[1].replaceAll('"', '');
    tables[table].objects.sort();
  }
  return { db, factory, tables, platform: runtimeOf(factory).dialect.platform };
}

describe('default names', () => {
  test('of tables, columns, keys, constraints and indexes', async () => {
    const { tables, platform } = await created({ entities });
    const { sales_order_stops: stops, ...others } = tables;
    expect(stops).toMatchObject({
      columns: ['id', 'sales_order_id', 'zip_code'],
      objects: ['sales_order_stops_sales_order_id_fkey', 'sales_order_stops_sales_order_id_idx'],
    });
    expect(others).toEqual({
      http_server: { columns: ['server_id'], key: 'server_id', objects: [] },
      http_server_seq: { columns: platform.sequences ? [] : ['next_val'], objects: [] },
      hibernate_sequences: { columns: ['sequence_name', 'next_val'], key: 'sequence_name', objects: [] },
      hibernate_unique_key: { columns: ['next_hi'], objects: [] },
      tag: { columns: ['id'], key: 'id', objects: [] },
      order_line: {
        columns: ['id', 'sales_order_id', 'lines_order'],
        key: 'id',
        objects: ['order_line_sales_order_id_fkey', 'order_line_sales_order_id_idx'],
      },
      sales_order: {
        columns: [
          'id',
          'dtype',
          'version',
          'po_number2',
          'ship_to_zip_code',
          'taken_by_server_id',
          'replaces_id',
          'subject_type',
          'subject_id',
          'due_at',
        ],
        key: 'id',
        objects: [
          'sales_order_1_check',
          'sales_order_due_at_idx',
          'sales_order_po_number2_key',
          'sales_order_replaces_id_fkey',
          'sales_order_replaces_id_key',
          'sales_order_taken_by_server_id_fkey',
          'sales_order_taken_by_server_id_idx',
        ],
      },
      sales_order_tags: {
        columns: ['sales_order_id', 'tag_id'],
        key: 'sales_order_id, tag_id',
        objects: [
          'sales_order_tags_sales_order_id_fkey',
          'sales_order_tags_tag_id_fkey',
          'sales_order_tags_tag_id_idx',
        ],
      },
      sales_order_related: {
        columns: ['sales_order_id', 'related_id'],
        key: 'sales_order_id, related_id',
        objects: [
          'sales_order_related_related_id_fkey',
          'sales_order_related_related_id_idx',
          'sales_order_related_sales_order_id_fkey',
        ],
      },
      sales_order_notes: {
        columns: ['sales_order_id', 'notes_key', 'notes'],
        key: 'sales_order_id, notes_key',
        objects: ['sales_order_notes_sales_order_id_fkey'],
      },
    });
  });

  test("under Hibernate's naming", async () => {
    const { tables, platform } = await created({ entities, naming: hibernateNaming });
    const fold = (name) =>
      ({ lower: name.toLowerCase(), upper: name.toUpperCase(), kept: name })[platform.unquotedCase];
    for (const [table, columns] of Object.entries({
      SalesOrder: 'id DTYPE version poNumber2 zipCode takenBy_serverId replaces_id subject_type subject_id dueAt',
      OrderLine: 'id lines_id lines_ORDER',
      SalesOrder_Tag: 'orders_id tags_id',
      SalesOrder_SalesOrder: 'SalesOrder_id related_id',
      SalesOrder_notes: 'SalesOrder_id notes_KEY notes',
    }))
      expect(tables[fold(table)].columns.join(' ')).toBe(fold(columns));
    expect(tables).toHaveProperty(fold('HTTPServer_SEQ'));
  });

  test('under a naming strategy of your own', async () => {
    const { tables } = await created({
      entities: entities.slice(0, 1),
      naming: { ...snakeCaseNaming, table: (entity) => `t_${entity}` },
    });
    expect(Object.keys(tables).sort()).toEqual(['t_HTTPServer', 't_HTTPServer_seq']);
  });

  test('that are too long are cut and end in a hash', async () => {
    const [table, name] = ['t'.repeat(63), 'c'.repeat(63)];
    const { db, tables } = await created({
      entities: [
        defineEntity('Long', { table, attributes: { id: id('int'), [name]: column('int', { index: true }) } }),
      ],
    });
    expect(tables[table].objects).toEqual([
      `${`${table}_${name}`.slice(0, db.capabilities.maxIdentifierLength - 9)}_de9ac095`,
    ]);
  });
});

test('id tables and discriminators hold what Hibernate would put there', async () => {
  const { db, factory } = await created({ entities });
  await factory.inTransaction((session) => {
    const [takenBy, subject] = [{}, {}];
    session.persist('HTTPServer', takenBy);
    session.persist('Tag', subject);
    session.persist('OrderLine', {});
    session.persist('RushOrder', {
      id: 1,
      poNumber2: 'a',
      shipTo: { zipCode: 'z' },
      takenBy,
      subject,
      dueAt: new Date(0),
    });
  });
  expect(await db.sql('select * from "hibernate_sequences"')).toEqual([['tag', '50']]);
  expect(await db.sql('select * from "hibernate_unique_key"')).toEqual([['1']]);
  expect(await db.sql('select "dtype", "version", "subject_type" from "sales_order"')).toEqual([
    ['RushOrder', '0', 'tag'],
  ]);
});

test('values are stored in a fixed encoding', async () => {
  const instant = new Date('2024-02-03T04:05:06.070Z');
  const cases = [
    ['uuid', 'ABCDEF00-0000-0000-0000-000000000000', /^abcdef00-0{4}-0{4}-0{4}-0{12}$/],
    ['boolean', true, /^(1|t)$/],
    ['decimal', '1.5', /^1\.50$/],
    ['timestamp', instant, /^2024-02-03 04:05:06\.070*(\+00)?$/],
    ['datetime', '2024-02-03T04:05:06', /^2024-02-03 04:05:06(\.0+)?$/],
    ['date', '2024-02-03', /^2024-02-03$/],
    ['time', '04:05', /^04:05:00(\.0+)?$/],
    ['json', { a: 'b' }, /^\{"a": ?"b"\}$/],
    [enumOf(['on', 'off']), 'off', /^off$/],
    [enumOf(['on', 'off'], { by: 'ordinal' }), 'off', /^1$/],
    [arrayOf('int'), [1, null], /^(\[1, ?null\]|\{1,NULL\})$/],
    [arrayOf('bigint'), [1n], /^(\["1"\]|\{1\})$/],
    [arrayOf('bytes'), [Uint8Array.of(171)], /^(\["ab"\]|\{"\\\\xab"\})$/],
    [arrayOf('timestamp'), [instant], /^[[{]"2024-02-03 04:05:06\.07(\+00)?"[\]}]$/],
  ];
  const named = (pick) => Object.fromEntries(cases.map((each, i) => [`c${i}`, pick(each)]));
  const db = await openDatabase({
    entities: [defineEntity('Sample', { attributes: { id: id('int'), ...named(([type]) => column(type)) } })],
  });
  await db.tx((session) => session.persist('Sample', { id: 1, ...named(([, value]) => value) }));
  expect(await db.sql('select * from "sample"')).toEqual([
    ['1', ...cases.map(([, , stored]) => expect.stringMatching(stored))],
  ]);
});
