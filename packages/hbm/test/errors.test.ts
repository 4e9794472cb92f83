import { buildMetamodel } from '@dormouse/core/internal';
import { readHbm } from '@dormouse/hbm';
import { expect, test } from 'vitest';

const platform = { unquotedCase: 'lower', sequences: true, nativeId: 'sequence' };

/** Puts `content` on line 3. */
const inClass = (content, id = '<id name="id" type="long"/>') =>
  `<hibernate-mapping>\n<class name="com.acme.Order">${id}\n${content}\n</class></hibernate-mapping>`;
const generated = (generator) => inClass(`<id name="id" type="long">${generator}</id>`, '');
const set = (attributes, content = '<element type="string"/>') =>
  inClass(`<set name="s" ${attributes}><key/>${content}</set>`);

test.for([
  [inClass('<property name="p" type="com.acme.Money"/>'), "types: { 'com.acme.Money': converter("],
  [inClass('<property name="p" type="serializable"/>'), 'needs Java'],
  [inClass('<property name="p" type="strng"/>'), "Did you mean 'string'?"],
  [inClass('<property name="p"/>'), "types: { 'Order.p': 'string' }"],
  [inClass('<property name="p" type="string" lenght="3"/>'), "no attribute 'lenght' here. Did you mean 'length'?"],
  [inClass('<property name="p" type="string" length="ten"/>'), "'length' must be a whole number"],
  [inClass('<property name="p" type="string" not-null="yes"/>'), 'Use one of true, false'],
  [inClass('<property name="p" type="string" access="com.acme.Odd"/>'), "accessors: { 'com.acme.Odd'"],
  [inClass('<property name="p" type="string" column="c" formula="1"/>'), 'only one of'],
  [inClass('<property name="p" type="int"><column name="a"/><column name="b"/></property>'), 'has 2 columns'],
  [inClass('<property name="p" type="int"><column name="c" read="c * 2"/></property>'), "ignore: ['read']"],
  [inClass('<property name="id" type="int"/>'), "'id' is already mapped at order.hbm.xml:2"],
  [inClass('<property type="int"/>'), "needs the attribute 'name'"],
  [inClass('<property name="p" type="int">5</property>'), 'takes no text'],
  [inClass('<proprety name="p"/>'), "no element <proprety> here. Did you mean 'property'?"],
  [inClass('<many-to-one name="p"/>'), "needs 'class' or 'entity-name'"],
  [inClass('<many-to-one name="p" class="A" cascade="save-updtae"/>'), "Did you mean 'save-update'?"],
  [inClass('<many-to-one name="p" class="A" cascade="delete-orphan"/>'), 'one owner'],
  [inClass('<tuplizer class="com.acme.T"/>'), "tuplizers: { 'com.acme.T'"],
  [inClass('<subclass name="Rush"/>'), 'needs a <discriminator>'],
  [inClass('<union-subclass name="A"/><joined-subclass name="B"/>'), 'does not go with <union-subclass>'],
  [inClass('<query name="q">a</query><query name="q">b</query>'), 'already defined'],
  [generated('<generator class="com.acme.Ids"/>'), "generators: { 'com.acme.Ids'"],
  [generated('<generator class="sequnce"/>'), "Did you mean 'sequence'?"],
  [generated('<generator class="uuid"><param name="separator">-</param></generator>'), "the <param> 'separator'"],
  [set('sort="com.acme.ByLength"'), "comparators: { 'com.acme.ByLength'"],
  [set('collection-type="com.acme.Ring"'), "collectionTypes: { 'com.acme.Ring'"],
  [set('persister="com.acme.P"'), "'persister' is not supported"],
  [set('', ''), '<set> needs <element> or'],
  ['<hibernate-mapping>\n\n<database-object/></hibernate-mapping>', 'Create it in a migration'],
  ['<hibernate-mapping>\n\n<subclass name="A" extends="A"/></hibernate-mapping>', 'A extends itself'],
])('an error has the file, the line and the cure: %#', ([xml, cure]) => {
  const read = () => readHbm(xml, { file: 'order.hbm.xml' });
  expect(read).toThrow(
    expect.objectContaining({ name: 'MappingError', message: expect.stringMatching(/^order\.hbm\.xml:3: /) }),
  );
  expect(read).toThrow(cure);
});

test.for([
  ['<many-to-one name="p" class="Ordr"/>', 'Order.p: it refers to Ordr'],
  ['<property name="p" column="ID" type="long"/>', "Order.p: the column 'id' is also written"],
  [
    '<bag name="b"><key/><element type="int"/><filter name="nope">1</filter></bag>',
    "Order.b: there is no filter 'nope'",
  ],
])('a fault that shows at start-up has its place too: %#', ([content, problem]) => {
  const entities = [readHbm({ file: 'order.hbm.xml', xml: inClass(content) })];
  expect(() => buildMetamodel({ entities }, platform)).toThrow(`order.hbm.xml:3: ${problem}`);
});

test('what the caller chooses to ignore is left out', () => {
  const xml = set('persister="com.acme.P"').replace(
    '</class>',
    '$&<database-object><create>x</create></database-object>',
  );
  expect(readHbm(xml, { ignore: ['persister', 'database-object'] })).toEqual(readHbm(set('')));
});

test('a misspelt option is refused', () => {
  expect(() => readHbm(set(''), { clases: [] })).toThrow("There is no option 'clases'. Did you mean 'classes'?");
});
