import { flattenAttributes } from '@dormouse/core/internal';
import type { BasicMapping, Column, EntityType } from '@dormouse/core/spi';
import { call, literal, type SqlExpression } from '@dormouse/sql/spi';
import { tenantParameter } from '../from/restrictions.js';
import type { Lowering } from '../lower/lowering.js';
import type { Row } from '../lower/terms.js';

export type ColumnValue = readonly [Column, SqlExpression];

export function now({ column, stamp }: Pick<BasicMapping, 'column' | 'stamp'>): SqlExpression {
  if (stamp?.clock === 'database') return call('current_timestamp', [], column.type);
  return { kind: 'parameter', source: () => Date.now(), type: column.type, inferable: false };
}

export function nextVersion(mapping: BasicMapping, row: Row): ColumnValue {
  const { column } = mapping;
  return [
    column,
    column.type.kind === 'timestamp'
      ? now(mapping)
      : { kind: 'arithmetic', operator: '+', left: row.column(column), right: literal(1), type: column.type },
  ];
}

/** What a new row gets without the statement saying so. */
export function initialValues(lowering: Lowering, type: EntityType): ColumnValue[] {
  const { version, tenant, softDelete } = type;
  const stamped = flattenAttributes(type.attributes).flatMap(({ mapping }) =>
    mapping.kind === 'basic' && mapping.stamp ? [mapping] : [],
  );
  const values: (ColumnValue | undefined)[] = [
    ...stamped.map((mapping): ColumnValue => [mapping.column, now(mapping)]),
    version && !version.mapping.stamp && version.mapping.column.insertable
      ? [version.mapping.column, literal(0)]
      : undefined,
    tenant && [tenant.mapping.column, { ...tenantParameter(lowering, type), inferable: false }],
    softDelete && softDelete.live !== null
      ? [softDelete.column, literal(softDelete.live, softDelete.column.type)]
      : undefined,
  ];
  return values.filter((value) => value !== undefined);
}
