import {
  any,
  Column,
  column,
  defineEmbeddable,
  defineEntity,
  Entity,
  elementCollection,
  embedded,
  enumOf,
  Id,
  id,
  MappingError,
  manyToMany,
  manyToOne,
  oneToMany,
  oneToOne,
  version,
} from '@dormouse/core';
import { buildMetamodel } from '@dormouse/core/internal';
import { expect, test } from 'vitest';

const platform = { unquotedCase: 'kept', sequences: true, nativeId: 'identity' };
const Artist = defineEntity('Artist', { attributes: { id: id('int'), name: column('string') } });
const Loop = defineEmbeddable('Loop', { attributes: { inner: embedded(() => Loop) } });
const Span = defineEmbeddable('Span', { attributes: { start: column('int') } });
const album = (attributes, options = {}) =>
  defineEntity('Album', { ...options, attributes: { id: id('int'), ...attributes } });

function failureOf(...entities) {
  try {
    buildMetamodel({ entities: [Artist, ...entities] }, platform);
  } catch (error) {
    expect(error).toBeInstanceOf(MappingError);
    return error.message;
  }
  return 'accepted';
}

test.each([
  ['an unknown type', column('strng'), "Did you mean 'string'?"],
  ['an unknown option', column('string', { nulable: true }), "Did you mean 'nullable'?"],
  ['a flag that is not a boolean', column('string', { nullable: 'true' }), 'Write true or false.'],
  ['a bare type', 'string', "as in column('string')"],
  ['a mapping function that was not called', version, "as in column('string')"],
  ['a class without a converter', column(URL), "list one with appliesTo in the factory's 'converters'"],
  ['a scale above the precision', column('decimal', { precision: 2, scale: 3 }), 'raise the precision'],
  ['a default that is not SQL', column('int', { default: 0 }), 'an SQL expression in a string'],
  ['an enum whose names are too long', column(enumOf(['long']), { length: 2 }), "raise 'length'"],
  ['a column that is mapped twice', column('int', { column: 'id' }), 'insertable: false and updatable: false'],
  ['an unknown secondary table', column('int', { table: 'extra' }), "List it in 'secondaryTables'."],
  ['an unknown target', manyToOne('Artst'), "Did you mean 'Artist'?"],
  ['an unknown cascade', manyToOne('Artist', { cascade: ['delete'] }), 'Use one of all, persist'],
  ['a key with too many columns', manyToOne('Artist', { column: ['a', 'b'] }), 'Name one for each.'],
  ['set-null on a required key', manyToOne('Artist', { onDelete: 'set-null' }), 'needs nullable: true'],
  ['an unknown referenced attribute', manyToOne('Artist', { referencedAttribute: 'nam' }), "Did you mean 'name'?"],
  [
    'an unknown mappedBy',
    oneToMany('Artist', { mappedBy: 'album' }),
    'Name the attribute of Artist that refers to Album.',
  ],
  ['a mappedBy that is no association', oneToOne('Artist', { mappedBy: 'name' }), 'Name a manyToOne'],
  ['an inverse side with a join table', manyToMany('Artist', { mappedBy: 'name', joinTable: 't' }), 'give only one of'],
  [
    'a condition on the join table of a to-one',
    manyToOne('Artist', { joinTable: { where: '1 = 1' } }),
    'Map it as a collection',
  ],
  ['a map without a key', elementCollection('int', { kind: 'map' }), "needs a 'mapKey'"],
  ['a sorted list', elementCollection('int', { orderColumn: true, sort: 'natural' }), "Use 'orderBy'"],
  ['a sort that is no comparator', elementCollection('int', { sort: 'desc' }), "'natural' or a function"],
  ['a misspelt option of a join table', manyToMany('Artist', { joinTable: { nam: 't' } }), "Did you mean 'name'?"],
  [
    'a misspelt option of a key',
    manyToMany('Artist', { joinTable: { key: { colum: 'a' } } }),
    "Did you mean 'column'?",
  ],
  [
    'an unknown action of a key',
    manyToMany('Artist', { joinTable: { key: { onDelete: 'drop' } } }),
    'Use one of cascade',
  ],
  [
    'a misspelt option of a map key',
    elementCollection('int', { mapKey: { type: 'int', colum: 'a' } }),
    "Did you mean 'column'?",
  ],
  [
    'a misspelt option of an order column',
    elementCollection('int', { orderColumn: { bas: 1 } }),
    "Did you mean 'base'?",
  ],
  [
    'a misspelt option of an override',
    embedded(Span, { overrides: { start: { colum: 'a' } } }),
    "Did you mean 'column'?",
  ],
  ['an override of no attribute', embedded(Span, { overrides: { stat: 'a' } }), "Did you mean 'start'?"],
  ['an embeddable that contains itself', embedded(Loop), 'Make it an entity'],
  ['an entity as an embeddable', embedded(() => Artist), 'Map it with @Embeddable()'],
  ['an any without targets', any({ targets: {} }), "in 'targets'"],
  ['a version of the wrong type', version('string'), 'Use one of smallint'],
])('%s is refused with the attribute and the cure', (_title, attribute, cure) => {
  const message = failureOf(album({ part: attribute }));
  expect(message).toMatch(/^Album\.part\b/);
  expect(message).toContain(cure);
});

test.each([
  ['a generator of another type', id('string', { generator: 'identity' }), "Map it as 'int'"],
  ['an unknown generator', id('int', { generator: 'identiy' }), "Did you mean 'identity'?"],
  [
    'a misspelt option of a generator',
    id('int', { generator: { strategy: 'sequence', allocationsize: 1 } }),
    "Did you mean 'allocationSize'?",
  ],
  ['a UUID in too short a column', id('string', { length: 32, generator: 'uuid' }), "Raise 'length' to 36."],
  [
    'a foreign generator without an association',
    id('int', { generator: { strategy: 'foreign', attribute: 'x' } }),
    'not a to-one attribute',
  ],
])('%s is refused on the id', (_title, attribute, cure) => {
  const message = failureOf(album({ id: attribute }));
  expect(message).toMatch(/^Album\.id: /);
  expect(message).toContain(cure);
});

test.each([
  ['no id', defineEntity('Album', { attributes: {} }), "Map one attribute with @Id('int')"],
  ['an unknown option', album({}, { tabel: 'a' }), "Did you mean 'table'?"],
  ['an index of no column', album({}, { indexes: [{ columns: ['idd'] }] }), "Did you mean 'id'?"],
  ['an index that is a bare name', album({}, { indexes: ['id'] }), 'columns'],
  [
    'a misspelt option of an index',
    album({}, { indexes: [{ columns: ['id'], uniqe: true }] }),
    "Did you mean 'unique'?",
  ],
  ['a misspelt option of a discriminator', album({}, { discriminator: { colum: 'a' } }), "Did you mean 'column'?"],
  ['a secondary table that is not in a list', album({}, { secondaryTables: { name: 'a' } }), 'takes a list'],
  [
    'a table in a single-table hierarchy',
    defineEntity('Album', { extends: 'Artist', table: 'a', attributes: {} }),
    "inheritance: 'joined'",
  ],
])('an entity with %s is refused with its name and the cure', (_title, entity, cure) => {
  const message = failureOf(entity);
  expect(message).toMatch(/^Album: /);
  expect(message).toContain(cure);
});

test('two collections cannot write one join table', () => {
  const message = failureOf(
    album({
      singers: manyToMany('Artist', { joinTable: 'credit' }),
      writers: manyToMany('Artist', { joinTable: 'credit' }),
    }),
  );
  expect(message).toMatch(/^Album\.writers: .*Album\.singers.*'mappedBy'/);
});

test('a class that is not mapped is refused', () => {
  expect(failureOf(class Plain {})).toBe(
    "Plain is not mapped, yet it is listed in 'entities'. Map it with @Entity() or defineEntity().",
  );
});

test('a #private field needs a constructor', () => {
  @Entity()
  class Album {
    @Id('int') id;
    @Column('int') #plays;
    get plays() {
      return this.#plays;
    }
  }
  expect(failureOf(Album)).toMatch(/^Album\.plays: .*'instantiate'/);
});
