import type { Key } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { Tenant } from '@dormouse/session';
import type { EntityState } from '@dormouse/session/internal';
import type { EntitySpace, Space } from '../spaces/space.js';

// An entry is an array: the stamp of the mapping, the key and the tenant that it is good for, and then its contents.

export const stampOfAnyTenant = ({ fingerprint }: Space, key: Key): string =>
  typeof key === 'string' ? fingerprint + JSON.stringify(key) : fingerprint;

export const stampOf = (space: Space, key: Key, tenant: Tenant | undefined): string =>
  space.byTenant ? `${stampOfAnyTenant(space, key)} ${tenant}` : stampOfAnyTenant(space, key);

export const isStamped = (entry: unknown, stamp: string): entry is unknown[] =>
  Array.isArray(entry) && entry[0] === stamp;

export function entityEntry(space: EntitySpace, stamp: string, { type, state }: EntityState): unknown[] {
  return [
    stamp,
    type.name,
    type.columns.map((column) => (column.lazy && !space.includesLazy ? undefined : state[column.slot])),
  ];
}

export function entityOfEntry(space: EntitySpace, key: Key, entry: readonly unknown[]): EntityState {
  return { type: space.members.get(entry[1] as string)!, key, state: (entry[2] as unknown[]).slice() };
}

/** The values of an entity's natural id, in the form in which a search gives them. */
export function naturalIdOf(type: EntityType, state: readonly unknown[]): unknown[] {
  return type.naturalId
    .flatMap(({ mapping }) => (mapping.kind === 'to-one' ? mapping.keyColumns : mapping.columns))
    .map(({ slot }) => state[slot]);
}
