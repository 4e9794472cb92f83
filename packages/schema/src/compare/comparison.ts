import { isStored, tableOf } from '@dormouse/core/internal';
import type { EntityType, Metamodel, QualifiedName } from '@dormouse/core/spi';
import type { Link } from '@dormouse/session/internal';
import type { Dialect, SchemaDefinition, ViewDefinition } from '@dormouse/sql/spi';
import { readCatalog, renameObjects } from '../catalog/read-catalog.js';
import { defineSchema } from '../define/define-schema.js';

/** What the mapping needs beside what the database has, named alike. */
export interface Comparison {
  readonly dialect: Dialect;
  readonly wanted: SchemaDefinition;
  /** Every mapped view with the columns that are read from it, whether or not the mapping can create it. */
  readonly wantedViews: readonly ViewDefinition[];
  readonly live: SchemaDefinition;
}

function viewsOf(type: EntityType): ViewDefinition[] {
  return type.tables
    .filter(({ view }) => view)
    .map((table) => ({
      catalog: table.catalog,
      schema: table.schema,
      name: table.name,
      query: '',
      columns: type.columns.filter((column) => isStored(column) && tableOf(type, column) === table),
    }));
}

/** `also` names further objects whose schemas are to be read. */
export async function compare(
  link: Link,
  metamodel: Metamodel,
  dialect: Dialect,
  also: readonly QualifiedName[] = [],
): Promise<Comparison> {
  const wanted = defineSchema(metamodel, dialect);
  const views = metamodel.entities.flatMap(viewsOf);
  const { definition, locate } = await readCatalog(link, dialect, [
    ...wanted.tables,
    ...wanted.sequences,
    ...views,
    ...also,
  ]);
  return {
    dialect,
    wanted: renameObjects(wanted, locate),
    wantedViews: renameObjects({ tables: [], sequences: [], views }, locate).views,
    live: definition,
  };
}
