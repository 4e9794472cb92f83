import { attributeAt, isStored } from '@dormouse/core/internal';
import type { CollectionMapping, Column, ToOneMapping, ValueMapping } from '@dormouse/core/spi';
import { type FragmentScope, parseFragment } from '@dormouse/sql/internal';
import {
  anyOf,
  columnOf,
  compare,
  equalColumns,
  isNull,
  literal,
  restrict,
  type SqlExpression,
  type SqlSort,
} from '@dormouse/sql/spi';
import { attributeTerm, valueTerm } from '../lower/attribute-terms.js';
import { columnsOfTerm } from '../lower/operands.js';
import type { Row, Term } from '../lower/terms.js';
import { EntityGroup, mainTable } from './entity-group.js';
import { CONDITION, entityScope, filterConditions, scopeOver } from './fragments.js';
import { impliedJoin, probeColumn, referenceTerm } from './join-to-one.js';
import { isRestricted, restrictionOf } from './restrictions.js';
import { Nest, type Site } from './site.js';

/** The rows of a collection in a from clause: those of its own table, or those of its elements. */
export class CollectionGroup implements Row {
  readonly mapping: CollectionMapping;
  readonly site: Nest;
  /** The alias of the collection's own table. */
  readonly alias: string | undefined;
  #elements: EntityGroup | undefined;

  constructor(parent: Site, mapping: CollectionMapping, outer: boolean) {
    const { lowering } = parent.block;
    this.mapping = mapping;
    if (mapping.table) {
      this.alias = lowering.newAlias();
      this.site = new Nest(parent, { kind: 'table', table: mapping.table, alias: this.alias }, outer);
      lowering.noteTable(mapping.table);
    } else {
      this.#elements = new EntityGroup(parent, (mapping.element as ToOneMapping).target, outer);
      this.site = this.#elements.site;
    }
  }

  column(column: Column): SqlExpression {
    if (column.source) return this.#elements!.column(column.source);
    if (column.probe) return probeColumn(this, column);
    return column.formula === undefined
      ? columnOf(this.alias, column)
      : parseFragment(column.formula, column.type, this.#formulaScope());
  }

  /** The tables of the element entity. */
  elements(): EntityGroup {
    this.#elements ??= impliedJoin(this, this.mapping.element as ToOneMapping, this.site.nullable ? 'left' : 'inner');
    return this.#elements;
  }

  element(): Term {
    const { element, table } = this.mapping;
    if (element.kind !== 'to-one') return { ...valueTerm(this, element, this.site.block), elementOf: this };
    const term = table
      ? referenceTerm(
          element.target,
          this.site,
          (slot) => this.column(element.keyColumns[slot]!),
          () => this.elements(),
        )
      : this.elements().term;
    return { ...term, elementOf: this };
  }

  /** The position in a list, from 0, or the key in a map. */
  index(): Term | undefined {
    const { index, keyAttribute, indexBase } = this.mapping;
    if (keyAttribute) return attributeTerm((this.element() as { row: Row }).row, keyAttribute, this.site.block);
    const term = index && valueTerm(this, index, this.site.block);
    if (term?.kind !== 'scalar' || indexBase === 0) return term;
    const type = term.type.column;
    return {
      ...term,
      sql: {
        kind: 'arithmetic',
        operator: '-',
        left: term.sql,
        right: { kind: 'literal', value: indexBase, type },
        type,
      },
    };
  }

  key(): SqlExpression[] {
    return this.mapping.key.map((column) => this.column(column));
  }

  belongsTo(owner: Row): SqlExpression {
    return equalColumns(
      this.key(),
      this.mapping.ownerColumns.map((column) => owner.column(column)),
    );
  }

  /** Which rows the session may see. Call it before the group is joined. */
  restriction(): SqlExpression | undefined {
    const { mapping } = this;
    const { lowering } = this.site.block;
    const { element } = mapping;
    if (element.kind === 'to-one' && (element.ignoreNotFound || isRestricted(lowering.options, element.target)))
      this.elements();
    return restrict([
      mapping.table ? undefined : restrictionOf(this.elements()),
      ...[element, mapping.index].flatMap((part) => this.#leadsToVisible(part)),
      mapping.where === undefined ? undefined : parseFragment(mapping.where, CONDITION, this.#elementScope()),
      mapping.tableWhere === undefined ? undefined : parseFragment(mapping.tableWhere, CONDITION, this.#tableScope()),
      ...filterConditions(lowering, mapping.filters, () => this.#elementScope()),
      ...filterConditions(lowering, mapping.tableFilters, () => this.#tableScope()),
    ]);
  }

  /** The mapping's `orderBy`. Each item is an attribute of the element, or else SQL. */
  order(): SqlSort[] {
    const { element, orderBy, identifier } = this.mapping;
    if (orderBy === undefined)
      return identifier ? [{ expression: this.column(identifier.mapping.column), descending: false }] : [];
    const attributes =
      element.kind === 'to-one' ? element.target.attributes : element.kind === 'embedded' ? element.attributes : [];
    return splitAtCommas(orderBy).flatMap((item) => {
      const [, text, direction, nulls] = /^\s*(.*?)\s*(?:\b(asc|desc))?(?:\s+nulls\s+(first|last))?\s*$/is.exec(item)!;
      const attribute = attributeAt(attributes, text!);
      const term =
        text === ''
          ? this.element()
          : attribute && attributeTerm((this.element() as { row: Row }).row, attribute, this.site.block);
      const expressions = term
        ? columnsOfTerm(this.site.block.lowering, {}, term)
        : [parseFragment(text!, { kind: 'string' }, this.#formulaScope())];
      return expressions.map((expression) => ({
        expression,
        descending: direction?.toLowerCase() === 'desc',
        nulls: nulls?.toLowerCase() as SqlSort['nulls'],
      }));
    });
  }

  /** A row is hidden with the entity that is its key, or its element of any type. */
  #leadsToVisible(part: ValueMapping | undefined): SqlExpression[] {
    const within = part?.kind === 'any' ? part : undefined;
    if (!within && (part?.kind !== 'to-one' || part === this.mapping.element)) return [];
    const branches = within ? [...within.branches] : [[undefined, part as ToOneMapping] as const];
    return branches
      .filter(([, { target }]) => isRestricted(this.site.block.lowering.options, target))
      .map(([name, branch]) => {
        const target = impliedJoin(this, branch, 'left', undefined, within);
        const found = isNull(target.column(branch.target.id.columns[0]!), true);
        const type = within?.typeColumn;
        return type ? anyOf([compare(this.column(type), '<>', literal(name, type.type)), found]) : found;
      });
  }

  #tableScope(): FragmentScope {
    return scopeOver(
      this.site.block.lowering,
      this.mapping.columns.filter(isStored),
      (column) => this.column(column),
      () => this.alias!,
    );
  }

  #elementScope(): FragmentScope {
    const element: ValueMapping = this.mapping.element;
    return element.kind === 'to-one' ? entityScope(this.elements(), mainTable(element.target)) : this.#tableScope();
  }

  /** The columns of the collection's own table, and then those of its elements. */
  #formulaScope(): FragmentScope {
    return {
      column: (name, quoted, inSubquery) =>
        (this.alias && this.#tableScope().column(name, quoted, true)) ||
        this.#elementScope().column(name, quoted, inSubquery),
    };
  }
}

function splitAtCommas(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/'[^']*'|"[^"]*"|./gs)) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items;
}
