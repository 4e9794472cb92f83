import type { QualifiedName } from '@dormouse/core/spi';
import type { Link } from '@dormouse/session/internal';
import { type Dialect, renderCreate, renderDrop, type SchemaDefinition } from '@dormouse/sql/spi';
import { asOneChange, execute, executeAll } from './exclusive.js';

/** Creates the objects that do not exist. Those that do are left as they are. */
export async function createMissing(link: Link, schema: SchemaDefinition, dialect: Dialect): Promise<void> {
  async function missing<T extends QualifiedName>(objects: readonly T[]): Promise<T[]> {
    const absent: T[] = [];
    for (const object of objects)
      if ((await link.execute({ ...dialect.ddl.exists(object), reusable: true })).rows.length === 0)
        absent.push(object);
    return absent;
  }
  const statements = async (): Promise<string[]> =>
    renderCreate(
      {
        tables: await missing(schema.tables),
        sequences: await missing(schema.sequences),
        views: await missing(schema.views),
      },
      dialect,
    );
  const needed = await statements();
  // Where the transaction is the only lock, another process may have got there first.
  if (needed.length > 0)
    await asOneChange(link, dialect, async () =>
      executeAll(link, dialect.alterations.lock ? needed : await statements()),
    );
}

export async function dropAll(link: Link, schema: SchemaDefinition, dialect: Dialect): Promise<void> {
  const { statements, restore } = renderDrop(schema, dialect);
  try {
    await executeAll(link, statements);
  } finally {
    if (restore) await execute(link, restore);
  }
}
