import { isStored } from '@dormouse/core/internal';
import { type Column, didYouMean, type EntityType, type ValueMapping } from '@dormouse/core/spi';
import { call, columnOf, MUTATION_TARGET, restrict, rowOf, type SqlExpression } from '@dormouse/sql/spi';
import { EntityGroup } from '../from/entity-group.js';
import { declare, lowerFrom } from '../from/lower-from.js';
import { restrictionOf } from '../from/restrictions.js';
import { Block } from '../from/site.js';
import { valueTerm } from '../lower/attribute-terms.js';
import { lowerCondition } from '../lower/lower-expression.js';
import type { Lowering } from '../lower/lowering.js';
import { columnsLike } from '../lower/operands.js';
import { keyOf, type Term } from '../lower/terms.js';
import type { RowsPlan } from '../select/plan-select.js';
import type { Expression, Located } from '../tree/expressions.js';
import { namesOf } from '../tree/inspect.js';
import type { Delete, Target, Update } from '../tree/statements.js';

export function writableEntity(lowering: Lowering, target: Target): EntityType {
  const type = lowering.entity(target, target.entity);
  if (!type.tables[0]!.writable)
    lowering.fail(target, `${type.name} is read from a subselect, so it cannot be written`);
  return type;
}

export interface OpenTarget {
  readonly block: Block;
  readonly group: EntityGroup;
}

/** A target with further names in scope, and further conditions on its rows. */
export interface ScopedTarget extends Target {
  enter?(opened: OpenTarget): void;
}

/** The target as the only item of a from clause. With `MUTATION_TARGET` as its alias it is the statement's own table. */
export function openTarget(lowering: Lowering, type: EntityType, target: ScopedTarget, alias?: string): OpenTarget {
  const block = new Block(lowering);
  const group = new EntityGroup(block, type, false, alias);
  group.site.join('inner', undefined, undefined);
  declare(block, { ...target, type: 'root' }, group.term);
  target.enter?.({ block, group });
  return { block, group };
}

/** The target with all that picks its rows. */
export function openRows(lowering: Lowering, type: EntityType, node: Update | Delete, alias?: string): OpenTarget {
  const { block, group } = openTarget(lowering, type, node.target, alias);
  lowerFrom(block, node.joins ?? []);
  block.conditions.push(restrictionOf(group), node.where && lowerCondition(block, node.where));
  return { block, group };
}

/** The where clause of a statement on the main table alone. Conditions that need joins go into a subquery. */
export function directCondition(
  lowering: Lowering,
  type: EntityType,
  node: Update | Delete,
): SqlExpression | undefined {
  const direct = openRows(lowering, type, node, MUTATION_TARGET);
  if (direct.block.joins.length === 0) return restrict(direct.block.conditions);
  const { block, group } = openRows(lowering, type, node);
  const items = keyOf(group.term).map((expression) => ({ expression }));
  return {
    kind: 'in-query',
    operand: rowOf(keyOf(direct.group.term)),
    query: { kind: 'select', items, from: block.from, where: restrict(block.conditions) },
  };
}

/** Selects and locks the id, and then `values`, of the rows to change. */
export function stagedRows(
  { block, group }: OpenTarget,
  values: readonly (readonly [Column, SqlExpression])[],
): RowsPlan {
  const all = [...group.type.id.columns.map((column) => [column, group.column(column)] as const), ...values];
  const tables = (group.union ? [] : [...group.tables])
    .filter(([, { optional }]) => !optional)
    .map(([{ key }, { alias }]) => ({ alias, mode: 'exclusive', column: key[0]!.name }) as const);
  return {
    query: {
      kind: 'select',
      items: all.map(([, expression]) => ({ expression })),
      from: block.from,
      where: restrict(block.conditions),
      lock: { tables },
    },
    columns: all.map(([{ type, path }]) => ({ type, subject: path })),
    tables: block.lowering.tables,
  };
}

/** An attribute that a statement writes. */
export interface Written {
  readonly columns: readonly Column[];
  /** Types the value that it is given. */
  readonly model: Term;
}

function storedColumns(mapping: ValueMapping): readonly Column[] {
  if (mapping.kind === 'embedded')
    return mapping.attributes.flatMap((part) =>
      part.mapping.kind === 'collection' ? [] : storedColumns(part.mapping),
    );
  return mapping.kind === 'to-one' ? mapping.keyColumns : mapping.columns;
}

export function writtenAttribute(lowering: Lowering, type: EntityType, target: Target, path: Expression): Written {
  const names = namesOf(path) ?? lowering.fail(path, 'Expected an attribute of the entity');
  let mapping: ValueMapping | undefined;
  let columns: readonly Column[] = [];
  for (const name of names.length > 1 && names[0] === (target.alias ?? 'this') ? names.slice(1) : names) {
    const reference = mapping?.kind === 'to-one' ? mapping : undefined;
    const among = reference
      ? reference.target.id.attributes
      : mapping
        ? mapping.kind === 'embedded'
          ? mapping.attributes
          : []
        : type.attributes;
    const found = among.find((attribute) => attribute.name === name)?.mapping;
    if (!found || found.kind === 'collection') {
      return lowering.fail(
        path,
        found
          ? `${found.path} is a collection, which a statement cannot set`
          : `${mapping?.path ?? type.name} has no attribute '${name}' that can be set.${didYouMean(
              name,
              among.map((each) => each.name),
            )}`,
      );
    }
    columns = reference ? storedColumns(found).map(({ slot }) => reference.keyColumns[slot]!) : storedColumns(found);
    mapping = found;
  }
  if (!columns.every(isStored)) lowering.fail(path, `${mapping!.path} has no column of its own, so it cannot be set`);
  if (columns.includes(type.tenant?.mapping.column as Column))
    lowering.fail(path, `${mapping!.path} is the tenant id, which the session sets`);
  // The model is only looked at, so the joins that it may cause belong to a block of its own.
  const { block } = openTarget(lowering, type, target);
  const row = { site: block, column: (column: Column): SqlExpression => columnOf(undefined, column) };
  return { columns, model: valueTerm(row, mapping!, block) };
}

/** The values of an attribute's columns. `staged` values pass through a select list, where no column gives them a type. */
export function assignedValues(
  lowering: Lowering,
  at: Located,
  { columns, model }: Written,
  value: Term,
  staged: boolean,
): SqlExpression[] {
  return columnsLike(lowering, at, value, model, 'assigned').map((sql, i) =>
    storedAs(sql.kind === 'parameter' && staged ? { ...sql, inferable: false } : sql, columns[i]!),
  );
}

/** A value on its way into a column, where every database must round and convert it alike. */
export function storedAs(sql: SqlExpression, { type }: Column): SqlExpression {
  const fits = sql.kind === 'parameter' ? sql.type.kind === type.kind : sql.kind === 'literal' && sql.value === null;
  return fits ? sql : call('assign', [sql], type);
}
