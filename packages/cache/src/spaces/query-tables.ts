import { tableKey } from '@dormouse/core/internal';
import type { Metamodel } from '@dormouse/core/spi';

type Tables = ReadonlySet<string> | undefined;

const WORD = /[\p{L}\p{N}_$]+/gu;

const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/**
 * Gives the tables that a query may read, or nothing for any. Its plan does not know those that are named only by SQL
 * in the mapping, such as a formula's or a filter's subquery, so its text is searched for every mapped table's name.
 */
export function tablesOfQueries({ entities }: Metamodel): (sql: string, known: Tables) => Tables {
  const mapped = entities.flatMap(({ tables, collections }) => [
    ...tables,
    ...collections.flatMap(({ mapping }) => mapping.table ?? []),
  ]);
  const names = [...new Set(mapped.map(tableKey))].map((key) => [key, wordsOf(key)] as const);
  const opaqueViews = entities
    .filter(({ root }) => !root.family.some(({ options }) => options.synchronize?.length))
    .flatMap(({ tables }) => tables.filter(({ view }) => view).map(tableKey));
  /** A plan keeps its set of tables. */
  const found = new WeakMap<ReadonlySet<string>, { readonly sql: string; readonly tables: Tables }>();

  function search(sql: string, known: ReadonlySet<string>): Tables {
    const words = new Set(wordsOf(sql));
    const named = names.filter(([, parts]) => parts.every((part) => words.has(part)));
    const tables = new Set([...known, ...named.map(([key]) => key)]);
    return opaqueViews.some((view) => tables.has(view)) ? undefined : tables;
  }

  return (sql, known) => {
    if (!known) return undefined;
    if (found.get(known)?.sql !== sql) found.set(known, { sql, tables: search(sql, known) });
    return found.get(known)!.tables;
  };
}
