import { MappingError } from '@dormouse/core';
import { type Key, keyOf, valuesOfKey } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '@dormouse/session/internal';
import { columnOf, compare, equalColumns, type SqlExpression } from '@dormouse/sql/spi';
import type { State } from '../layout/history-table.js';
import type { EntityHistory } from '../layout/layout.js';
import { CHANGE, type Change, ENTITY, REVISION, storedNameOf } from '../layout/names.js';
import { bound, greatest, type Match, own, select, selectOf, tenantValue } from './select.js';

/** An entity as one revision left it. After a delete, the state has only the id. */
export interface EntityRow {
  readonly revision: number;
  readonly change: Change;
  readonly type: EntityType;
  readonly key: Key;
  readonly state: State;
}

export const byId = ({ id }: EntityType, keys: readonly Key[]): Match<Column> => ({
  columns: id.columns,
  keys: keys.map((key) => valuesOfKey(id.columns, key)),
});

export const inRevision = (revision: number): SqlExpression => compare(own(REVISION), '=', bound(revision, REVISION));

/** Picks each entity's last row up to a revision, or its last of all. */
export function latest({ root, table }: EntityHistory, revision?: number): SqlExpression {
  const key = root.id.columns.map((column) => table.copyOf(column));
  const other = columnOf('o', REVISION);
  const conditions = [
    equalColumns(
      key.map((column) => columnOf('o', column)),
      key.map(own),
    ),
    revision === undefined ? undefined : compare(other, '<=', bound(revision, REVISION)),
  ];
  return compare(own(REVISION), '=', {
    kind: 'subquery',
    query: selectOf(table.name, [greatest(other)], conditions, 'o'),
    type: REVISION.type,
  });
}

/** The rows of a history that are the session's tenant's. */
export async function readEntityRows(
  core: SessionCore,
  { root, table }: EntityHistory,
  match: Match<Column> | undefined,
  condition?: SqlExpression,
): Promise<EntityRow[]> {
  const tenant = root.tenant && { column: root.tenant.mapping.column, value: tenantValue(core, root) };
  const rows = await select(
    core,
    table.name,
    [REVISION, CHANGE, ENTITY, ...table.columns].map(own),
    match && { keys: match.keys, columns: match.columns.map((column) => table.copyOf(column)) },
    [condition, tenant && compare(own(table.copyOf(tenant.column)), '=', bound(tenant.value, tenant.column))],
  );
  const read = rows.map(([revision, change, name, ...values]): EntityRow => {
    const type = typeNamed(root, name as string);
    const state = table.toState(type.columns, values);
    return { revision: revision as number, change: change as Change, type, key: keyOf(root.id.columns, state)!, state };
  });
  // To the database, 'acme' may equal 'ACME'.
  return tenant ? read.filter(({ state }) => state[tenant.column.slot] === tenant.value) : read;
}

function typeNamed(root: EntityType, name: string): EntityType {
  const type = root.family.length === 1 ? root : root.family.find((member) => storedNameOf(member) === name);
  if (type) return type;
  throw new MappingError(
    `The history of ${root.name} has rows of '${name}', which is not mapped. Give the subclass that was renamed discriminatorValue: '${name}'.`,
  );
}
