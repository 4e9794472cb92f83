import { toColumnValue } from '@dormouse/core/internal';
import type { BasicMapping, Column, EntityType, QualifiedName } from '@dormouse/core/spi';
import { matchKeys } from '@dormouse/query/internal';
import { keyChunks, prepareStatement, type Rows, type SessionCore } from '@dormouse/session/internal';
import {
  call,
  columnOf,
  type NamedColumn,
  restrict,
  type SqlExpression,
  type SqlSelect,
  typeOf,
} from '@dormouse/sql/spi';

/** The rows whose `columns` hold one of `keys`. */
export interface Match<C = NamedColumn> {
  readonly columns: readonly C[];
  readonly keys: readonly (readonly unknown[])[];
}

/** The alias of the table that `select` reads. */
const ALIAS = 'h';

export const own = (column: NamedColumn): SqlExpression => columnOf(ALIAS, column);

export const bound = (value: unknown, { type }: NamedColumn): SqlExpression => ({
  kind: 'parameter',
  source: () => value,
  type,
  inferable: true,
});

export const greatest = (operand: SqlExpression): SqlExpression => ({
  ...call('max', [operand], typeOf(operand)),
  aggregate: true,
});

export function selectOf(
  table: QualifiedName,
  items: readonly SqlExpression[],
  conditions: readonly (SqlExpression | undefined)[],
  alias = ALIAS,
): SqlSelect {
  return {
    kind: 'select',
    items: items.map((expression) => ({ expression })),
    from: { source: { kind: 'table', table, alias }, joins: [] },
    where: restrict(conditions),
  };
}

/** Reads one table, from within an operation, in as many statements as the keys need. */
export async function select(
  core: SessionCore,
  table: QualifiedName,
  items: readonly SqlExpression[],
  match: Match | undefined,
  conditions: readonly (SqlExpression | undefined)[] = [],
): Promise<Rows> {
  const { runtime } = core;
  const { capabilities } = runtime.dialect;
  const results = items.map((item) => ({ type: typeOf(item), subject: table.name }));
  const run = (condition?: SqlExpression, keys?: Match['keys']): Promise<Rows> =>
    core.rows(prepareStatement(runtime, selectOf(table, items, [condition, ...conditions]), results), {
      context: core,
      keys,
    });
  if (!match) return run();
  let rows: Rows = [];
  for (const { keys, count } of keyChunks(capabilities, match.columns as readonly Column[], match.keys))
    rows = rows.concat(await run(matchKeys(match.columns.map(own), count, capabilities), keys));
  return rows;
}

/** The session's tenant, as the tenant column of `type` holds it. */
export function tenantValue(core: SessionCore, type: EntityType): unknown {
  const mapping: BasicMapping = type.tenant!.mapping;
  return toColumnValue(mapping.type, core.requireTenant(type), `The tenant, for ${mapping.path}`);
}
