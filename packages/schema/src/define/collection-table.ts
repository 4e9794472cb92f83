import { isStored, referencesIn } from '@dormouse/core/internal';
import { type CollectionMapping, type Column, isTextual } from '@dormouse/core/spi';
import type { SchemaDraft } from './schema-draft.js';
import { writtenFirst } from './table-draft.js';

/** The narrowest limit on a key among the databases, so that a table has the same key on all of them. */
const MAX_KEY_BYTES = 3072;

function keyBytes({ type: { kind, length } }: Column): number {
  if (kind === 'text' || kind === 'json' || kind === 'array') return Number.POSITIVE_INFINITY;
  if (kind === 'string') return (length ?? 255) * 4;
  if (kind === 'bytes') return length ?? Number.POSITIVE_INFINITY;
  return kind === 'uuid' ? 36 * 4 : kind === 'decimal' ? 32 : 8;
}

/** A join table, or the table of an element collection. */
export function addCollectionTable(schema: SchemaDraft, mapping: CollectionMapping): void {
  const { key, index, element, identifier, semantics } = mapping;
  const table = mapping.table!;
  const draft = schema.table(table);
  const references = [...referencesIn(element), ...referencesIn(index)];
  const foreign = [...key, ...references.flatMap(({ columns }) => columns)];
  const identifying = (
    identifier?.mapping.columns ?? [...key, ...(index?.columns.some(isStored) ? index : element).columns]
  ).filter(isStored);

  if (identifier) {
    draft.addMapped(identifier.mapping.column, { identity: identifier.generator.strategy === 'identity' });
    schema.addGenerator(identifier.generator);
  }
  for (const column of writtenFirst(mapping.columns)) {
    // A collection tells 'a' from 'A', so the columns that pick its rows must too.
    const exact = isTextual(column.type) && identifying.includes(column) && !foreign.includes(column);
    draft.addMapped(column, exact ? { type: { ...column.type, exact } } : undefined);
  }
  draft.addConstraints(table);

  const mirrorsOwningSide = mapping.inverse && !mapping.constraint;
  const keyable =
    identifying.every(({ nullable }) => !nullable || element.kind === 'to-one') &&
    identifying.reduce((bytes, column) => bytes + keyBytes(column), 0) <= MAX_KEY_BYTES;
  // Custom SQL may keep several rows for one element, but never for one row id.
  const unique = semantics !== 'bag' && (!!identifier || mapping.sql?.insert === undefined) && !mirrorsOwningSide;
  if (draft.primaryKey.length === 0 && unique && keyable)
    draft.primaryKey = [...new Set(identifying.map(({ name }) => name))];
  schema.refer(table, key, mapping.owner, mapping.ownerColumns, mapping.constraint);
  for (const to of mirrorsOwningSide ? [] : references)
    schema.refer(table, to.foreignKey, to.target, to.targetColumns, to.constraint);
}
