import { type EntityDefinition, type EntityOptions, id } from '@dormouse/core';
import { defaultIdentifiers } from '@dormouse/core/internal';
import type { IndexOptions } from '@dormouse/core/spi';
import { nameOf } from '../catalog/read-catalog.js';
import { isReadInPart, mappedType } from './column-types.js';
import type { EntityDraft, Reversal } from './entity-draft.js';
import { UniqueNames } from './names.js';
import { numberedRows } from './numbered-rows.js';
import { sameColumns } from './relations.js';

/** What the attributes do not imply, so that the first migration drops nothing. */
function constraintsOf({ relation, links }: EntityDraft): IndexOptions {
  const plain = relation.indexes.filter(({ sql }) => !sql);
  // A foreign key gets an index by itself, unless another starts with its columns.
  const leads = (indexed: readonly string[], columns: readonly string[]): boolean =>
    sameColumns(indexed.slice(0, columns.length), columns);
  const isForKey = (columns: readonly string[]): boolean =>
    links.some(({ key }) => key.columns.join() === columns.join()) &&
    [relation.key, ...plain.map((index) => index.columns)].every(
      (other) => other === columns || !leads(other, columns),
    );
  const keyColumns = [...relation.key, ...links.flatMap(({ role, key }) => (role === 'own' ? key.columns : []))];
  const defaults = relation.columns.filter(
    (column) => column.default !== undefined && keyColumns.includes(column.name),
  );
  return {
    uniqueConstraints: plain
      .filter(({ kind, columns }) => kind !== 'index' && columns.length > 1 && !sameColumns(columns, relation.key))
      .map(({ name, columns }) => ({ name, columns })),
    indexes: plain
      .filter(({ kind, columns }) => kind === 'index' && !isForKey(columns))
      .map(({ name, columns }) => ({ name, columns })),
    checks: relation.checks,
    columns: Object.fromEntries(defaults.map((column) => [column.name, { default: column.default }])),
    comment: relation.comment,
  };
}

export function finishEntity({ dialect, naming, notes }: Reversal, draft: EntityDraft): EntityDefinition {
  const { relation, name } = draft;
  const identifiers = defaultIdentifiers(naming, dialect.platform) === 'exact' ? undefined : 'exact';
  const attributes = Object.fromEntries(draft.attributes);
  if (relation.key.length === 0) {
    // An alias is not quoted, so it must be no reserved word, and the database gives it its case.
    const alias = dialect.platform.unquotedCase === 'upper' ? 'ROW_NO' : 'row_no';
    const column = new UniqueNames(relation.columns.map((each) => each.name)).take(alias);
    const number = draft.takeName(['row', 'number']);
    notes.push(
      `The ${relation.view ? 'view' : 'table'} ${nameOf(relation)} has no key, so ${name} is read-only and its rows are numbered.`,
    );
    return {
      kind: 'entity',
      name,
      options: { identifiers, subselect: numberedRows(relation, column, dialect), immutable: true },
      attributes: { [number]: id('long', naming.column([number]) === column ? {} : { column }), ...attributes },
    };
  }
  if (!sameColumns(relation.key, relation.primaryKey))
    notes.push(
      `The table ${nameOf(relation)} has no primary key, so its unique key (${relation.key.join(', ')}) is the id.`,
    );
  const options: EntityOptions = {
    table: naming.table(name) === relation.name ? undefined : relation.name,
    schema: relation.schema,
    identifiers,
    // Such a value must not be written back with another change.
    dynamicUpdate:
      relation.columns.some((column) => isReadInPart(column, mappedType(column, relation.checks, dialect), dialect)) ||
      undefined,
    ...constraintsOf(draft),
  };
  return { kind: 'entity', name, options, attributes };
}
