import { isSubtype, toColumnValue } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import {
  anyOf,
  call,
  compare,
  isNull,
  literal,
  not,
  restrict,
  type SqlExpression,
  type SqlParameter,
  word,
} from '@dormouse/sql/spi';
import type { Lowering, PlanOptions } from '../lower/lowering.js';
import type { TypeTerm } from '../lower/terms.js';
import { type EntityGroup, mainTable } from './entity-group.js';
import { CONDITION, entityScope, filterConditions, fragmentOver } from './fragments.js';

/** Which rows of an entity's tables are instances that the session may see. Every path to the tables goes through here. */
export function restrictionOf(group: EntityGroup): SqlExpression | undefined {
  const { type } = group;
  const { lowering } = group.site.block;
  const { root, tenant } = type;
  const shared = type.inheritance === 'single-table' && type !== root;
  const conditions = [
    shared || type.discriminator?.force ? isOneOf(group.discriminator(), type.family) : undefined,
    root.options.where === undefined ? undefined : fragmentOver(group, root.options.where, CONDITION, mainTable(root)),
    isLive(group),
    tenant && belongsToTenant(group),
  ];
  for (const member of root.family.filter((other) => isSubtype(type, other) || isSubtype(other, type))) {
    const filtered = restrict(filterConditions(lowering, member.filters, () => entityScope(group, mainTable(member))));
    // A subclass's filter holds for its rows in a query of the superclass.
    conditions.push(
      !filtered || isSubtype(type, member)
        ? filtered
        : anyOf([not(isOneOf(group.discriminator(), member.family)), filtered]),
    );
  }
  return restrict(conditions);
}

/** Whether a row has not been deleted softly. Nothing, for an entity without soft delete. */
export function isLive(group: EntityGroup): SqlExpression | undefined {
  const { softDelete } = group.type;
  if (!softDelete) return undefined;
  const mark = group.column(softDelete.column);
  return softDelete.live === null ? isNull(mark) : compare(mark, '=', literal(softDelete.live, CONDITION));
}

/** Whether `restrictionOf` may hide a row that a foreign key refers to. */
export function isRestricted(options: Pick<PlanOptions, 'filters'>, { root }: EntityType): boolean {
  const filtered = root.family.some(({ filters }) =>
    filters.some(({ definition }) => options.filters.has(definition.name)),
  );
  return (
    filtered || root.options.where !== undefined || !!root.softDelete || !!root.tenant || !!root.discriminator?.force
  );
}

/** Where 'acme' equals 'ACME', the plain comparison finds rows by an index, and an exact one keeps the two tenants apart. */
function belongsToTenant(group: EntityGroup): SqlExpression | undefined {
  const { lowering } = group.site.block;
  const { column } = group.type.tenant!.mapping;
  const tenant = tenantParameter(lowering, group.type);
  const isText = column.type.kind === 'string' || column.type.kind === 'text';
  const values: SqlExpression[] = [tenant];
  const { exactTextEquality, noPadCollation } = lowering.environment.dialect.capabilities;
  if (isText && !exactTextEquality) values.push(call('collate', [tenant, word('ucs_basic')], column.type));
  const length = (text: SqlExpression): SqlExpression => call('length', [text], { kind: 'int' });
  return restrict([
    ...values.map((value) => compare(group.column(column), '=', value)),
    isText && !noPadCollation ? compare(length(group.column(column)), '=', length(tenant)) : undefined,
  ]);
}

export function tenantParameter(lowering: Lowering, { root }: EntityType): SqlParameter {
  const { type, path } = root.tenant!.mapping;
  const source = lowering.binder([root.tenant], ({ context }) =>
    toColumnValue(type, context.requireTenant(root), `The tenant, for ${path}`),
  );
  return { kind: 'parameter', source, type: type.column, inferable: true };
}

/** Whether the real entity is exactly one of `types`. */
export function isOneOf({ sql, column, values }: TypeTerm, types: readonly EntityType[]): SqlExpression {
  const among = (members: readonly EntityType[]): SqlExpression => {
    const stored = members.filter((member) => !member.claimsOtherValues && values.get(member) !== null);
    return { kind: 'in', operand: sql, values: stored.map((member) => literal(values.get(member), column)) };
  };
  const concrete = types.filter((member) => values.has(member));
  const claimsNull = concrete.some((member) => values.get(member) === null);
  const others = [...values.keys()].filter((member) => !concrete.includes(member));
  const listed = concrete.some((member) => member.claimsOtherValues) ? not(among(others)) : among(concrete);
  if (claimsNull) return anyOf([listed, isNull(sql)]);
  // Where null stands for an entity, the outcome must be false for it and not unknown.
  return others.some((member) => values.get(member) === null) ? restrict([isNull(sql, true), listed])! : listed;
}
