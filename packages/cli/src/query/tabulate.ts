import type { Attribute } from '@dormouse/core/spi';
import { namesOf, type QueryNode, type SelectItem } from '@dormouse/query/internal';
import type { Session } from '@dormouse/session';
import { coreOf } from '@dormouse/session/internal';
import type { Cell } from '../terminal/table.js';
import { EntityLabel, PlainValues } from './plain-values.js';

export interface Results {
  /** Each as the query would give it, in plain data. */
  readonly results: readonly unknown[];
  /** The same as a table, in which an entity has a column for each attribute. */
  readonly headers: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

function itemsOf(node: QueryNode): readonly SelectItem[] | undefined {
  return node.kind === 'select' ? node.items : itemsOf(node.left);
}

function labelOf({ expression, alias }: SelectItem, position: number): string {
  return (
    alias ?? namesOf(expression)?.join('.') ?? (expression.kind === 'call' ? expression.name : String(position + 1))
  );
}

function cellOf(value: unknown): Cell {
  if (value === undefined) return { text: '' };
  if (value === null) return { text: 'null', kind: 'absent' };
  const isPlain = (each: unknown): boolean => typeof each !== 'object' || each instanceof EntityLabel;
  if (Array.isArray(value) && value.every(isPlain)) return { text: `[${value.join(', ')}]` };
  const text = isPlain(value) ? String(value) : JSON.stringify(value);
  return typeof value === 'number' || /^-?\d+\.\d+$/.test(text) ? { text, kind: 'number' } : { text };
}

function attributeCells(attributes: readonly Attribute[], data: unknown, prefix: string): [string, unknown][] {
  return attributes.flatMap(({ name, mapping }): [string, unknown][] => {
    const value = data === null ? null : (data as Record<string, unknown>)[name];
    if (value === undefined || (data === null && mapping.kind === 'collection')) return [];
    return mapping.kind === 'embedded'
      ? attributeCells(mapping.attributes, value, `${prefix}${name}.`)
      : [[prefix + name, value]];
  });
}

export function tabulate(session: Session, statement: QueryNode, tuples: readonly (readonly unknown[])[]): Results {
  const values = new PlainValues(coreOf(session));
  const items = itemsOf(statement);
  const data = tuples.map((tuple) => tuple.map((value) => values.selected(value)));
  const width = tuples[0]?.length ?? 0;
  const headers: string[] = [];
  const rows = tuples.map((): Cell[] => []);
  for (let i = 0; i < width; i++) {
    const types = tuples.map((tuple) => values.typeOf(tuple[i]));
    const entity = types.find(Boolean);
    const label = items?.[i] ? labelOf(items[i]!, i) : (entity?.name ?? String(i + 1));
    const isMap = items?.[i]?.expression.kind === 'new';
    const cells = data.map((row, r): Map<string, unknown> => {
      const type = types[r] ?? entity;
      if (type) return new Map(attributeCells(type.attributes, row[i], width > 1 ? `${label}.` : ''));
      return new Map(isMap ? Object.entries(row[i] as object) : [[label, row[i]]]);
    });
    // The rows of a hierarchy differ in their attributes.
    for (const name of new Set(cells.flatMap((row) => [...row.keys()]))) {
      headers.push(name);
      for (const [r, row] of rows.entries()) row.push(cellOf(cells[r]!.get(name)));
    }
  }
  return { results: data.map((row) => (row.length === 1 ? row[0] : row)), headers, rows };
}
