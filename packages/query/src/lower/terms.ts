import { scalarType } from '@dormouse/core/internal';
import type {
  AnyMapping,
  BasicType,
  CollectionMapping,
  Column,
  ColumnType,
  EmbeddedMapping,
  EntityType,
  ScalarKind,
} from '@dormouse/core/spi';
import type { SqlExpression } from '@dormouse/sql/spi';
import type { CollectionGroup } from '../from/collection-group.js';
import type { EntityGroup } from '../from/entity-group.js';
import type { Site } from '../from/site.js';
import type { Literal, Located } from '../tree/expressions.js';
import { isDuration } from './durations.js';

/** Where the columns of an entity's state, or of a collection's row, are found. Asking for one may join its table. */
export interface Row {
  readonly site: Site;
  column(column: Column): SqlExpression;
  /** Where the row stands in for one that is joined on demand, that one. Paths that meet there share their joins. */
  joined?(): Row;
}

export interface Scalar {
  readonly kind: 'scalar';
  readonly sql: SqlExpression;
  readonly type: BasicType;
  /** The attribute, for messages. */
  readonly path?: string | undefined;
}

export interface EntityTerm {
  readonly kind: 'entity';
  readonly type: EntityType;
  /** Gives the id without a join where a foreign key holds it. */
  readonly row: Row;
  /** The entity's own tables, joined on first use. */
  group(): EntityGroup;
}

export interface EmbeddedTerm {
  readonly kind: 'embedded';
  readonly mapping: EmbeddedMapping;
  readonly row: Row;
}

export interface AnyTerm {
  readonly kind: 'any';
  readonly mapping: AnyMapping;
  readonly row: Row;
}

/** A collection that is not joined. */
export interface PluralTerm {
  readonly kind: 'plural';
  readonly mapping: CollectionMapping;
  readonly row: Row;
}

/** The value of `type()`. */
export interface TypeTerm {
  readonly kind: 'type';
  readonly sql: SqlExpression;
  readonly column: ColumnType;
  /** What `sql` gives for each entity. */
  readonly values: ReadonlyMap<EntityType, unknown>;
}

export interface ParameterTerm extends Located {
  readonly kind: 'parameter';
  readonly name: string;
  /** Its position, where it is one item of a list. */
  readonly item?: number | undefined;
  readonly list?: boolean | undefined;
}

/** A name that is no alias or attribute. What it is compared with may show it to be an enum constant or an entity. */
export interface Unresolved extends Located {
  readonly kind: 'unresolved';
  readonly names: readonly string[];
  readonly problem: string;
}

/** What an expression means. Parameters, literals and bare names get their SQL once their counterpart is known. */
export type Term = (
  | Scalar
  | EntityTerm
  | EmbeddedTerm
  | AnyTerm
  | PluralTerm
  | TypeTerm
  | ParameterTerm
  | Unresolved
  | Literal
  | { readonly kind: 'null' }
  | { readonly kind: 'entity-type'; readonly type: EntityType }
  | { readonly kind: 'tuple'; readonly items: readonly Term[] }
  /** The alias of a derived table or a common table expression. */
  | { readonly kind: 'derived'; readonly fields: ReadonlyMap<string, Term> }
) & {
  /** Set on the alias of a joined collection, whose term is its element. */
  readonly elementOf?: CollectionGroup | undefined;
};

export function scalar(sql: SqlExpression, type: BasicType | ColumnType | ScalarKind, path?: string): Scalar {
  return { kind: 'scalar', sql, type: typeof type === 'object' && 'column' in type ? type : scalarType(type), path };
}

/** Stands for the type that a parameter or a literal should have. It has no SQL of its own. */
export const expecting = (type: BasicType | ColumnType | ScalarKind): Scalar =>
  scalar({ kind: 'word', word: '' }, type);

export const keyOf = ({ type, row }: EntityTerm): SqlExpression[] =>
  type.id.columns.map((column) => row.column(column));

export function describeTerm(term: Term): string {
  switch (term.kind) {
    case 'scalar':
      if (isDuration(term.type)) return 'a duration';
      return term.path ? `${term.path} (${term.type.column.kind})` : `a value of type ${term.type.column.kind}`;
    case 'literal':
      return `a value of type ${term.type}`;
    case 'entity':
      return `the entity ${term.type.name}`;
    case 'embedded':
    case 'any':
      return term.mapping.path;
    case 'plural':
      return `the collection ${term.mapping.path}`;
    case 'tuple':
      return `a row of ${term.items.length} values`;
    case 'type':
    case 'entity-type':
      return 'an entity type';
    case 'unresolved':
      return `'${term.names.join('.')}'`;
    default:
      return { parameter: 'a parameter', null: 'null', derived: 'a derived table' }[term.kind];
  }
}
