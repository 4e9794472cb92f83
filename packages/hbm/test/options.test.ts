import { buildMetamodel } from '@dormouse/core/internal';
import { readHbm, readHibernateConfig } from '@dormouse/hbm';
import { describe, expect, test } from 'vitest';

const platform = { unquotedCase: 'kept', sequences: true, nativeId: 'sequence' };
const bind = (...entities) => buildMetamodel({ entities }, platform);

const order = `<hibernate-mapping package="com.acme" default-cascade="save-update, evict">
  <class name="Order" table="orders" schema="shop" batch-size="8">
    <meta attribute="class-description">For hbm2java</meta>
    <cache usage="read-write" region="hot" include="non-lazy"/>
    <id name="id" type="long" unsaved-value="0"><generator class="native"/></id>
    <natural-id mutable="true"><property name="total" type="big_decimal"/></natural-id>
    <natural-id-cache region="totals"/>
    <many-to-one name="previous" class="Order" outer-join="true"/>
    <set name="tags" lazy="extra"><key/><element type="string"/></set>
  </class>
  <query name="all" cacheable="true" cache-region="lists" cache-mode="get" timeout="2" fetch-size="9">from Order</query>
</hibernate-mapping>`;

test('cache settings, fetching and the defaults of a file reach the metamodel', () => {
  const metamodel = bind(readHbm(order));
  const type = metamodel.entity('com.acme.Order');
  expect(type.options).toMatchObject({
    cache: { usage: 'read-write', region: 'hot', include: 'non-lazy' },
    naturalIdCache: 'totals',
    batchSize: 8,
  });
  expect(type.references[0].mapping).toMatchObject({
    fetch: 'join',
    eager: false,
    cascade: new Set(['save-update', 'detach']),
  });
  expect(metamodel.named.namedQueries.get('all')).toMatchObject({
    cacheable: true,
    cacheRegion: 'lists',
    cacheMode: 'get',
    timeout: 2000,
    fetchSize: 9,
  });
});

test.for([
  [3, { name: 'hibernate_sequence', schema: undefined }, 1, 'orders_tags', 19],
  [5, { name: 'hibernate_sequence', schema: 'shop' }, 1, 'Order_tags', 19],
  [6, { name: 'orders_SEQ', schema: 'shop' }, 50, 'Order_tags', 38],
])('the defaults of Hibernate %i', ([hibernateVersion, sequence, allocationSize, table, precision]) => {
  const type = bind(readHbm(order, { hibernateVersion })).entity('Order');
  expect(type.id.generator).toMatchObject({ sequence, allocationSize });
  expect(type.collections[0].mapping.table.name).toBe(table);
  expect(type.columns[1].type.nominal).toMatchObject({ precision, scale: 2 });
});

test('older and rarer forms reach the metamodel', () => {
  class LineKey {}
  const xml = `<hibernate-mapping default-lazy="false">
    <identifier-generator name="counted" class="org.hibernate.id.IncrementGenerator"/>
    <class name="Cart">
      <id name="id" type="int"><generator class="counted"/></id>
      <discriminator column="kind"/>
      <version name="version" generated="always" insert="false"><column name="v" default="1"/></version>
      <component name="slot" unique="true"><property name="row" type="int"/><property name="seat" type="int"/></component>
      <set name="lines" check="place > 0"><key><column name="cart" index="by_cart"/></key><one-to-many class="Line"/></set>
      <map name="byCart">
        <key/><index-many-to-many class="Cart" column="other"/><element type="int"/>
        <sql-delete-all callable="true" check="param">{? = call wipe(?)}</sql-delete-all>
      </map>
      <map name="bySpot">
        <key/><composite-index class="Spot"><key-property name="x" type="int"/></composite-index><element type="int"/>
      </map>
      <subclass name="OddCart" discriminator-value="not null"/>
      <resultset name="carts"><return class="Cart"><return-discriminator column="k"/></return></resultset>
    </class>
    <class name="Line">
      <composite-id class="LineKey" mapped="true">
        <key-property name="place" type="int"/><key-property name="page" type="int"/>
      </composite-id>
    </class>
  </hibernate-mapping>`;
  const metamodel = bind(readHbm(xml, { classes: [LineKey] }));
  const [cart, line] = [metamodel.entity('Cart'), metamodel.entity('Line')];
  const [lines, byCart, bySpot] = cart.collections.map(({ mapping }) => mapping);
  expect(cart.id.generator.strategy).toBe('increment');
  expect(cart.version.mapping.column).toMatchObject({ name: 'v', generated: 'always', default: '1' });
  expect(cart.tables[0].indexes).toMatchObject([
    { kind: 'unique-constraint', columns: [{ name: 'row' }, { name: 'seat' }] },
  ]);
  expect(line.tables[0]).toMatchObject({
    checks: [{ condition: 'place > 0' }],
    indexes: [{ name: 'by_cart', columns: [{ name: 'cart' }] }],
  });
  expect([line.id.mapping.class, lines.eager, metamodel.entity('OddCart').claimsOtherValues]).toEqual([
    LineKey,
    true,
    true,
  ]);
  expect([byCart, bySpot].map(({ index }) => [index.kind, index.columns[0].name])).toEqual([
    ['to-one', 'other'],
    ['embedded', 'x'],
  ]);
  expect(byCart.sql).toEqual({ deleteAll: { sql: '{? = call wipe(?)}', callable: true, check: 'parameter' } });
  expect(metamodel.named.resultSetMappings.get('Cart.carts').results).toMatchObject([
    { entity: 'Cart', discriminatorColumn: 'k' },
  ]);
});

describe('hibernate.cfg.xml', () => {
  const config = (content) =>
    `<hibernate-configuration><session-factory>\n${content}</session-factory></hibernate-configuration>`;
  const listed = '<mapping resource="com/acme/Order.hbm.xml"/>';
  const readMapping = (name) => ({ 'com/acme/Order.hbm.xml': order })[name];

  test('gives the mappings, the connection and the settings', () => {
    class Customer {}
    const read = readHibernateConfig(
      config(`
        <property name="hibernate.connection.url">jdbc:postgresql://localhost:5433/shop</property>
        <property name="connection.username">app</property>
        <property name="connection.password"> p@ss%/ </property>
        <property name="hibernate.c3p0.max_size">5</property>
        <property name="hbm2ddl.auto">create</property>
        <property name="default_schema">sales</property>
        <property name="max_fetch_depth">2</property>
        <property name="default_batch_fetch_size">16</property>
        ${listed}<mapping class="com.acme.Customer"/>
        <class-cache class="com.acme.Order" usage="read-only"/>
        <collection-cache collection="com.acme.Order.tags" usage="read-write" region="tags"/>`),
      { readMapping, classes: [Customer] },
    );
    expect(read).toMatchObject({
      url: 'postgresql://app:p%40ss%25%2F@localhost:5433/shop',
      schema: 'drop-and-create',
      factoryOptions: { entities: [{ kind: 'mapping' }, Customer], maxFetchDepth: 2, batchSize: 16 },
      properties: { 'c3p0.max_size': '5' },
    });
    expect(read.factoryOptions).not.toHaveProperty('schema');
    const type = bind(read.factoryOptions.entities[0]).entity('Order');
    expect(type.options).toMatchObject({ schema: 'shop', cache: { usage: 'read-only' } });
    expect(type.collections[0].mapping).toMatchObject({ table: { schema: 'sales' }, cache: { region: 'tags' } });
  });

  test.for([
    [
      '<property name="hibernate.globally_quoted_identifiers">true</property>',
      "ignore: ['globally_quoted_identifiers']",
    ],
    ['<property name="jdbc.time_zone">Europe/Oslo</property>', "the setting 'jdbc.time_zone' is not supported"],
    ['<property name="hbm2ddl.auto">yes</property>', "'hbm2ddl.auto' takes one of"],
    ['<mapping class="com.acme.Customer"/>', "supply it in 'classes'"],
    ['<mapping jar="model.jar"/>', 'List each file'],
    ['<listener type="load" class="com.acme.L"/>', "Give the factory 'listeners'"],
    [`${listed}<class-cache class="com.acme.Ordr" usage="read-only"/>`, 'no listed file maps com.acme.Ordr'],
  ])('refuses what it cannot honour: %#', ([content, cure]) => {
    const read = () => readHibernateConfig(config(content), { readMapping });
    expect(read).toThrow(/^hibernate\.cfg\.xml:2: /);
    expect(read).toThrow(cure);
  });

  test('opens no file itself, and leaves out the settings that it is told to', () => {
    expect(() => readHibernateConfig(config(listed))).toThrow('Pass readMapping');
    const ignore = ['hibernate.default_schema', 'odd'];
    const xml = config(`<property name="default_schema">x</property><property name="odd">1</property>${listed}`);
    expect(readHibernateConfig(xml, { readMapping, ignore }).factoryOptions.entities).toEqual([readHbm(order)]);
  });
});
