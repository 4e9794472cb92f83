import { MappingError } from '@dormouse/core';
import { toColumnValue } from '@dormouse/core/internal';
import type { AppliedFilter, Column, ColumnType, EntityTable } from '@dormouse/core/spi';
import { type FragmentScope, parseFragment } from '@dormouse/sql/internal';
import { columnOf, literal, type SqlExpression } from '@dormouse/sql/spi';
import type { Lowering } from '../lower/lowering.js';
import { paddedLength } from '../parameters/arguments.js';
import type { EntityGroup } from './entity-group.js';

export const CONDITION: ColumnType = { kind: 'boolean' };

/** Ties the names in SQL from the mapping to columns. `alias` gives the table of those that are not mapped. */
export function scopeOver(
  lowering: Lowering,
  columns: readonly Column[],
  read: (column: Column) => SqlExpression,
  alias: () => string,
): FragmentScope {
  const { unquotedCase } = lowering.environment.dialect.platform;
  return {
    column(name, quoted, inSubquery, table) {
      const among = (candidates: readonly Column[]): Column | undefined =>
        candidates.find((column) => column.name === name) ??
        candidates.find((column) => !quoted && column.name.toLowerCase() === name.toLowerCase());
      const inTable = table === undefined ? [] : columns.filter((column) => column.table?.name.toLowerCase() === table);
      const mapped = among(inTable) ?? among(columns);
      if (mapped || inSubquery) return mapped && read(mapped);
      const folded =
        quoted || unquotedCase === 'kept' ? name : unquotedCase === 'lower' ? name.toLowerCase() : name.toUpperCase();
      return columnOf(alias(), { name: folded, type: { kind: 'string' } });
    },
  };
}

export function entityScope(group: EntityGroup, table: EntityTable | undefined): FragmentScope {
  // Where two tables have a column of one name, the SQL means its own table's.
  const columns = group.namedColumns().sort((a, b) => Number(b.table === table) - Number(a.table === table));
  return scopeOver(
    group.site.block.lowering,
    columns,
    (column) => group.column(column),
    () => (table ? group.aliasOf(table) : group.alias),
  );
}

export function fragmentOver(
  group: EntityGroup,
  sql: string,
  type: ColumnType,
  table: EntityTable | undefined,
): SqlExpression {
  return parseFragment(sql, type, entityScope(group, table));
}

/** The conditions of those of the filters that are enabled. */
export function filterConditions(
  lowering: Lowering,
  filters: readonly AppliedFilter[],
  scope: () => FragmentScope,
): SqlExpression[] {
  return filters
    .filter(({ definition }) => lowering.options.filters.has(definition.name))
    .map((filter) =>
      parseFragment(filter.condition, CONDITION, {
        ...scope(),
        parameter: (name) => filterParameter(lowering, filter, name),
      }),
    );
}

function filterParameter(lowering: Lowering, { definition }: AppliedFilter, name: string): SqlExpression[] {
  const spec =
    definition.parameters && Object.hasOwn(definition.parameters, name) ? definition.parameters[name] : undefined;
  if (!spec)
    throw new MappingError(
      `The filter '${definition.name}' uses :${name}. List it, with its type, in the filter's 'parameters'.`,
    );
  const type = lowering.metamodel.basicType(spec);
  const subject = `The parameter :${name} of the filter '${definition.name}'`;
  const bind = (item: number | undefined): SqlExpression => ({
    kind: 'parameter',
    type: type.column,
    inferable: false,
    source: lowering.binder([definition, name, item], ({ context }) => {
      const value = context.filters.get(definition.name)![name] as unknown[];
      return toColumnValue(type, item === undefined ? value : value[Math.min(item, value.length - 1)], subject);
    }),
  });
  const sample = lowering.options.filters.get(definition.name)![name];
  if (!Array.isArray(sample) || type.column.kind === 'array' || type.column.kind === 'json') return [bind(undefined)];
  return sample.length === 0
    ? [literal(null)]
    : Array.from({ length: paddedLength(sample.length) }, (_, item) => bind(item));
}
