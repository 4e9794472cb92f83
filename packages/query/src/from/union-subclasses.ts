import { isStored } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import {
  anyOf,
  columnOf,
  literal,
  type NamedColumn,
  type SqlExpression,
  type SqlQuery,
  type SqlSelect,
} from '@dormouse/sql/spi';
import type { Lowering } from '../lower/lowering.js';

/** Holds the name of each row's entity. */
export const UNION_TYPE: NamedColumn = { name: 'entity_name', type: { kind: 'string' } };

/** Under table-per-class, the rows of an entity and its subclasses as one table. Column `n` is named `cn`. */
export function unionOfSubclasses(
  lowering: Lowering,
  type: EntityType,
): { readonly query: SqlQuery; readonly columns: readonly Column[] } {
  const columns = [...new Set(type.family.flatMap((member) => member.columns))].filter(
    (column) => isStored(column) && column.table!.role === 'primary',
  );
  const absent = (column: Column): SqlExpression => ({ kind: 'cast', operand: literal(null), type: column.type });
  const select = (member: EntityType): SqlSelect => {
    const alias = lowering.newAlias();
    const items = columns.map((column, i) => ({
      expression: !member.abstract && member.columns.includes(column) ? columnOf(alias, column) : absent(column),
      alias: `c${i}`,
    }));
    return {
      kind: 'select',
      items: [...items, { expression: literal(member.name, UNION_TYPE.type), alias: UNION_TYPE.name }],
      ...(member.abstract
        ? { where: anyOf([]) }
        : { from: { source: { kind: 'table', table: member.tables[0]!, alias }, joins: [] } }),
    };
  };
  const [first = select(type), ...rest] = type.family.filter((member) => !member.abstract).map(select);
  return {
    columns,
    query: rest.reduce<SqlQuery>(
      (left, right) => ({ kind: 'set-operation', operator: 'union', all: true, left, right }),
      first,
    ),
  };
}
