import { referencesIn } from '@dormouse/core/internal';
import type { Column, EntityType, ValueMapping } from '@dormouse/core/spi';
import { type SqlExpression, typeOf } from '@dormouse/sql/spi';
import { type FetchTree, joinedByMapping, subtree } from '../fetch/fetch-tree.js';
import type { CollectionGroup } from '../from/collection-group.js';
import type { EntityGroup } from '../from/entity-group.js';
import { impliedJoin } from '../from/join-to-one.js';
import type { Row } from '../lower/terms.js';
import type { CollectionShape, EntityShape, Positions, ResultColumn } from './shape.js';

export interface EntitySelection {
  readonly fetch?: FetchTree | undefined;
  /** What to join beside the to-ones of `fetch`: those that the mapping joins, nothing more, or not even those. */
  readonly join: 'mapped' | 'fetched' | 'none';
  readonly lazyColumns?: boolean | undefined;
  /** The associations that led here. */
  readonly route?: readonly ValueMapping[] | undefined;
}

/** The select list of a statement whose rows are read. */
export class Selection {
  readonly expressions: SqlExpression[] = [];
  readonly columns: ResultColumn[] = [];
  /** What is selected of each entity, all of which a `group by` of it must list. */
  readonly ofEntity = new Map<EntityGroup, SqlExpression[]>();

  add(expression: SqlExpression, subject: string, type = typeOf(expression)): number {
    this.columns.push({ type, subject });
    return this.expressions.push(expression) - 1;
  }

  positions(row: Row, columns: readonly Column[]): Positions {
    return new Map(columns.map((column) => [column, this.add(row.column(column), column.path, column.type)]));
  }

  /** The state comes first and in its own order, so that a row can serve as the snapshot. */
  entity(group: EntityGroup, type: EntityType, options: EntitySelection, row: Row = group): EntityShape {
    const start = this.expressions.length;
    const lazyWanted = (column: Column): boolean =>
      !!options.lazyColumns || !!options.fetch?.has(column.attribute.join('.'));
    const columns = [...new Set(type.family.flatMap((member) => member.columns))].filter(
      (column) => !column.lazy || lazyWanted(column),
    );
    const positions = this.positions(row, columns);
    const polymorphic = type.family.length > 1 || type.abstract;
    const discriminator = polymorphic
      ? this.add(group.discriminator().sql, `The discriminator of ${type.name}`)
      : undefined;
    this.ofEntity.set(group, this.expressions.slice(start));
    return {
      kind: 'entity',
      type,
      group,
      positions,
      discriminator,
      joined: this.#joinToOnes(group, type, options),
      fetch: options.fetch,
    };
  }

  /** A collection's row, with the entities that are its element and its key. */
  collection(group: CollectionGroup, element: (elements: EntityGroup) => EntityShape): CollectionShape {
    const { mapping } = group;
    const joined = mapping.element.kind === 'to-one' ? [element(group.elements())] : [];
    if (mapping.index?.kind === 'to-one')
      joined.push(this.entity(impliedJoin(group, mapping.index, 'left'), mapping.index.target, { join: 'none' }));
    const known = joined[0]?.positions;
    const positions = new Map(
      mapping.columns.map((column) => [
        column,
        known?.get(column.source!) ?? this.add(group.column(column), column.path, column.type),
      ]),
    );
    return { kind: 'collection', mapping, positions, joined };
  }

  #joinToOnes(group: EntityGroup, type: EntityType, { fetch, join, route = [] }: EntitySelection): EntityShape[] {
    const { lowering } = group.site.block;
    if (join === 'none' || route.length >= lowering.environment.maxFetchDepth) return [];
    const references = new Set(type.family.flatMap((member) => member.references));
    return [...references].flatMap((attribute) => {
      const { mapping } = attribute;
      const wanted = subtree(fetch, attribute);
      // An eager cycle is joined once round; what lies beyond is loaded afterwards.
      const mapped =
        join === 'mapped' && !route.includes(mapping) && joinedByMapping(lowering.options.profiles, type, attribute);
      if (mapping.kind !== 'to-one' || !(wanted || mapped)) return [];
      return referencesIn(mapping).map((to) =>
        this.entity(impliedJoin(group, to, 'left'), to.target, { fetch: wanted, join, route: [...route, mapping] }),
      );
    });
  }
}
