import { isStored, tableOf } from '@dormouse/core/internal';
import { type EntityTable, type EntityType, isIntegral, type Metamodel } from '@dormouse/core/spi';
import type { Dialect, SchemaDefinition } from '@dormouse/sql/spi';
import { addCollectionTable } from './collection-table.js';
import { SchemaDraft } from './schema-draft.js';
import { writtenFirst } from './table-draft.js';

/** The tables, sequences and views that a mapping needs. */
export function defineSchema({ entities }: Metamodel, dialect: Dialect): SchemaDefinition {
  const schema = new SchemaDraft();
  for (const type of entities) {
    for (const table of type.tables) {
      if (typeof table.view === 'string' && table.owner === type)
        schema.views.push({ catalog: table.catalog, schema: table.schema, name: table.name, query: table.view });
      if (isReal(type, table) && table.writable) addEntityTable(schema, type, table);
    }
    if (type === type.root) schema.addGenerator(type.id.generator);
  }
  for (const type of entities) {
    for (const { foreignKey, target, targetColumns, constraint } of type.foreignKeys) {
      const table = tableOf(type, foreignKey.at(-1)!);
      if (isReal(type, table)) schema.refer(table, foreignKey, target, targetColumns, constraint);
    }
  }
  const collections = [...new Set(entities.flatMap((type) => type.collections))].map(({ mapping }) => mapping);
  // The owning side defines a join table, if it is mapped.
  for (const mapping of collections.sort((a, b) => Number(a.inverse) - Number(b.inverse)))
    if (mapping.table) addCollectionTable(schema, mapping);
  // So does the side that writes a table which another entity only reads.
  for (const type of entities)
    for (const table of type.tables) if (isReal(type, table) && !table.writable) addEntityTable(schema, type, table);
  const definition = schema.finish(dialect);
  return dialect.ddl.adapt?.(definition) ?? definition;
}

function isReal(type: EntityType, table: EntityTable): boolean {
  return (
    table.subselect === undefined &&
    !table.view &&
    !(type.abstract && type.inheritance === 'table-per-class' && table.role === 'primary')
  );
}

function addEntityTable(schema: SchemaDraft, type: EntityType, table: EntityTable): void {
  const draft = schema.table(table);
  const primary = table.role === 'primary';
  const { root, discriminator } = type;
  for (const column of table.key)
    draft.addMapped(column, { identity: primary && type.id.generator.strategy === 'identity' });
  if (table.writable || draft.primaryKey.length === 0) draft.primaryKey = table.key.map(({ name }) => name);
  if (primary && discriminator && isStored(discriminator.column)) draft.addMapped(discriminator.column);
  for (const column of writtenFirst(
    type.columns.slice(table.key.length).filter((each) => tableOf(type, each) === table),
  )) {
    // The rows of other classes, which share the table, have nothing in a subclass's columns.
    draft.addMapped(column, {
      ...(!table.owner.columns.includes(column) && { nullable: true }),
      ...(column === type.version?.mapping.column && isIntegral(column.type) && { startsAtZero: true }),
    });
  }
  draft.addConstraints(table);
  if (primary && type !== root && type.inheritance === 'table-per-class') {
    for (let parent = type.supertype; parent; parent = parent.supertype)
      draft.addConstraints({ ...parent.tables[0]!, comment: undefined }, false);
  }
  const above = table.role === 'joined' ? table.owner.supertype! : table.owner;
  if (!primary) schema.refer(table, table.key, above, type.id.columns, table.constraint);
}
