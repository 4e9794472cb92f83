import { type Key, keyOfEntity } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';

/**
 * What an object that the session does not hold says of itself. Without a `key` it has no row. With one, it is
 * `certain` to have had a row, or else only the database can tell.
 */
export function savedState(
  core: SessionCore,
  type: EntityType,
  entity: object,
): { readonly key: Key | undefined; readonly certain: boolean } {
  const key = keyOfEntity(type, entity);
  const transient = core.events.interceptor?.isTransient?.(entity);
  if (key === undefined || transient) return { key: undefined, certain: true };
  if (transient === false || type.id.generator.strategy !== 'assigned') return { key, certain: true };
  const version = type.version?.get(entity);
  // A field's initialiser may well set a version of 0.
  return { key, certain: (typeof version === 'number' || typeof version === 'bigint') && version > 0 };
}
