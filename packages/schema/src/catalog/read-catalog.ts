import type { QualifiedName } from '@dormouse/core/spi';
import type { Link } from '@dormouse/session/internal';
import type { CatalogQuery, Dialect, SchemaDefinition } from '@dormouse/sql/spi';

export function catalogQuery(link: Link): CatalogQuery {
  return async (sql, params = []) => {
    const { rows } = await link.execute({ sql, params, reusable: false });
    return rows.map((row) => row.map((value) => (value === null ? null : String(value))));
  };
}

/** The same schema, with each name of a table, view or sequence replaced. */
export function renameObjects(
  { tables, views, sequences }: SchemaDefinition,
  rename: (name: QualifiedName) => QualifiedName,
): SchemaDefinition {
  const renamed = <T extends QualifiedName>(object: T): T => {
    const { schema, name } = rename(object);
    return { ...object, catalog: undefined, schema, name };
  };
  return {
    tables: tables.map((table) => ({
      ...renamed(table),
      foreignKeys: table.foreignKeys.map((key) => ({ ...key, target: renamed(key.target) })),
    })),
    views: views.map(renamed),
    sequences: sequences.map(renamed),
  };
}

export interface LiveSchema {
  /** An object in the connection's own schema is named without it. */
  readonly definition: SchemaDefinition;
  /** Gives a mapped name in that same form. */
  locate(name: QualifiedName): QualifiedName;
}

/** Reads the connection's own schema, and those of `names`; or all schemas. */
export async function readCatalog(
  link: Link,
  { catalog }: Dialect,
  names: readonly QualifiedName[] | 'all',
): Promise<LiveSchema> {
  const query = catalogQuery(link);
  const current = await catalog.currentSchema(query);
  const shorten = ({ schema, name }: QualifiedName): QualifiedName => ({
    schema: schema === current ? undefined : schema,
    name,
  });
  const others =
    names === 'all' ? await catalog.schemas(query) : names.map((name) => catalog.locate(name).schema ?? current);
  const parts: SchemaDefinition[] = [];
  for (const schema of new Set([current, ...others])) parts.push(await catalog.read(query, schema));
  const whole = {
    tables: parts.flatMap((part) => part.tables),
    views: parts.flatMap((part) => part.views),
    sequences: parts.flatMap((part) => part.sequences),
  };
  return { definition: renameObjects(whole, shorten), locate: (name) => shorten(catalog.locate(name)) };
}

export const nameOf = ({ schema, name }: QualifiedName): string => (schema === undefined ? name : `${schema}.${name}`);

/** The one of `among` that has this name, as the database sees it. */
export function findNamed<T extends QualifiedName>(
  among: readonly T[],
  name: QualifiedName,
  ignoreCase: boolean,
): T | undefined {
  const fold = (object: QualifiedName): string => (ignoreCase ? nameOf(object).toLowerCase() : nameOf(object));
  return (
    among.find((other) => other.name === name.name && other.schema === name.schema) ??
    (ignoreCase ? among.find((other) => fold(other) === fold(name)) : undefined)
  );
}
