import { isStored, isSubtype } from '@dormouse/core/internal';
import type { Column, EntityTable, EntityType } from '@dormouse/core/spi';
import { columnOf, equalColumns, isNull, literal, type SqlExpression, type SqlSource } from '@dormouse/sql/spi';
import type { Lowering } from '../lower/lowering.js';
import type { EntityTerm, Row, TypeTerm } from '../lower/terms.js';
import { fragmentOver } from './fragments.js';
import { probeColumn } from './join-to-one.js';
import { Nest, type Site } from './site.js';
import { UNION_TYPE, unionOfSubclasses } from './union-subclasses.js';

const NAME = { kind: 'string' } as const;

/** The table that has exactly one row for each instance of an entity and of its subclasses, and no other. */
export const mainTable = (type: EntityType): EntityTable =>
  type.tables.findLast((table) => table.role !== 'secondary')!;

/** The tables of one entity in a from clause. Only the main one is there from the start. */
export class EntityGroup implements Row {
  readonly type: EntityType;
  readonly site: Nest;
  /** The alias of the main table. */
  readonly alias: string;
  /** The tables that are joined so far. An `optional` one may be null while the entity is not. */
  readonly tables = new Map<EntityTable, { readonly alias: string; readonly optional: boolean }>();
  /** Under table-per-class, the columns of the union of the subclasses' tables. */
  readonly union: readonly Column[] | undefined;
  readonly #lowering: Lowering;
  readonly #main: EntityTable;

  constructor(parent: Site, type: EntityType, outer: boolean, alias = parent.block.lowering.newAlias()) {
    const { lowering } = parent.block;
    const main = mainTable(type);
    [this.type, this.alias, this.#lowering, this.#main] = [type, alias, lowering, main];
    const union =
      type.inheritance === 'table-per-class' && (type.family.length > 1 || type.abstract)
        ? unionOfSubclasses(lowering, type)
        : undefined;
    this.union = union?.columns;
    this.site = new Nest(
      parent,
      union ? { kind: 'derived', query: union.query, alias, lateral: false } : this.#source(main, alias),
      outer,
    );
    this.tables.set(main, { alias, optional: false });
    parent.block.groups.push(this);
    // A change in any table of the hierarchy may add or remove rows.
    for (const member of type.family) {
      for (const table of member.tables) lowering.noteTable(table);
      for (const name of member.options.synchronize ?? []) lowering.noteTable({ name });
    }
  }

  get term(): EntityTerm {
    return { kind: 'entity', type: this.type, row: this, group: () => this };
  }

  column(column: Column): SqlExpression {
    if (column.probe) return probeColumn(this, column);
    if (column.formula !== undefined) return fragmentOver(this, column.formula, column.type, column.table);
    const table = column.table!;
    if (this.union && table.role === 'primary')
      return columnOf(this.alias, { name: `c${this.union.indexOf(column)}`, type: column.type });
    if (this.type.id.columns[column.slot] === column) return columnOf(this.alias, this.#main.key[column.slot]!);
    return columnOf(this.aliasOf(table), column);
  }

  /** Joins the table if it is not yet. */
  aliasOf(table: EntityTable): string {
    if (table.role === 'primary' && this.type.inheritance === 'table-per-class') return this.alias;
    const known = this.tables.get(table);
    if (known) return known.alias;
    const alias = this.#lowering.newAlias();
    const optional = table.optional || !this.type.tables.includes(table);
    this.tables.set(table, { alias, optional });
    const on = equalColumns(
      table.key.map((column) => columnOf(alias, column)),
      this.type.id.columns.map((column) => this.column(column)),
    );
    this.site.attach({
      type: optional || this.site.nullable ? 'left' : 'inner',
      source: this.#source(table, alias),
      on,
    });
    return alias;
  }

  /** Tells the real entity of a row. */
  discriminator(): TypeTerm {
    const { type } = this;
    const values = new Map(
      type.root.family.filter((member) => !member.abstract).map((member) => [member, member.discriminatorValue]),
    );
    if (type.discriminator)
      return {
        kind: 'type',
        sql: this.column(type.discriminator.column),
        column: type.discriminator.column.type,
        values,
      };
    if (this.union) return { kind: 'type', sql: columnOf(this.alias, UNION_TYPE), column: NAME, values };
    const branches = type.family.toReversed().map((member) => {
      const table = mainTable(member);
      return { when: isNull(columnOf(this.aliasOf(table), table.key[0]!), true), result: literal(member.name, NAME) };
    });
    return { kind: 'type', sql: { kind: 'case', branches, otherwise: undefined, type: NAME }, column: NAME, values };
  }

  /** The stored columns that SQL in the mapping can name. */
  namedColumns(): Column[] {
    const { type } = this;
    const own = type.root.family.filter((member) => isSubtype(member, type)).flatMap((member) => member.columns);
    return [...own, ...(type.discriminator ? [type.discriminator.column] : [])].filter(isStored);
  }

  #source(table: EntityTable, alias: string): SqlSource {
    return table.subselect === undefined
      ? { kind: 'table', table, alias }
      : { kind: 'subselect', sql: table.subselect, alias };
  }
}
