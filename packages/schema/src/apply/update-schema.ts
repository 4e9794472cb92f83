import { SchemaError } from '@dormouse/core';
import type { Link, Runtime } from '@dormouse/session/internal';
import { literal, render } from '@dormouse/sql/spi';
import { compare } from '../compare/comparison.js';
import { diffSchema } from '../compare/diff.js';
import { matchTables } from '../compare/renames.js';
import { asOneChange, execute, executeAll } from './exclusive.js';

/** Adds the tables, columns, keys, indexes, sequences and views that are missing, and gives the statements that did. */
export function addMissing(link: Link, { metamodel, dialect }: Runtime): Promise<readonly string[]> {
  return asOneChange(link, dialect, async () => {
    const comparison = await compare(link, metamodel, dialect);
    const { up, tables } = diffSchema(comparison, await matchTables(comparison, {}, ''), true);
    for (const { table, unfillable } of tables.filter((each) => each.unfillable.length > 0)) {
      const from = { source: { kind: 'table', table, alias: 't' }, joins: [] } as const;
      const { rows } = await execute(
        link,
        render({ kind: 'select', items: [{ expression: literal(1) }], from, limit: literal(1) }, dialect).sql,
      );
      if (rows.length > 0)
        throw new SchemaError(
          `${unfillable.join(' and ')} cannot be added, since the table has rows. Give a 'default', make it nullable, or write a migration.`,
        );
    }
    await executeAll(link, up);
    return up;
  });
}
