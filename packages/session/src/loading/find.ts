import { type EntityToken, QueryError } from '@dormouse/core';
import { type Key, keyOfId } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { emit } from '../events/emit.js';
import { resolveFindOptions, type UntypedFindOptions } from './find-options.js';
import { type LoadOptions, loading, loadingAtOnce } from './load.js';
import { heldEntity, loadByKeys } from './load-by-keys.js';
import { loadEntities } from './load-entities.js';

const DEFAULTS: LoadOptions = {};

export function find(
  core: SessionCore,
  token: EntityToken,
  id: unknown,
  options?: UntypedFindOptions,
): Promise<object | null> {
  if (options || core.events.on.load) return findMultiple(core, token, [id], options).then(first);
  try {
    const type = core.runtime.metamodel.entity(token);
    const key = keyOfId(type, id);
    const waiting = core.queue.busy && !core.stateless ? waitingKeys(core, type).add(key) : undefined;
    return core.run(() => (waiting ? findWithOthers(core, type, key, waiting) : findAlone(core, type, key)));
  } catch (error) {
    return Promise.reject(error);
  }
}

const first = (found: readonly (object | null)[]): object | null => found[0] ?? null;

function findAlone(core: SessionCore, type: EntityType, key: Key): object | null | Promise<object | null> {
  const known = heldEntity(core, type, key);
  if (known !== undefined) return known;
  const found = loadingAtOnce(core, DEFAULTS, (load) => loadEntities(load, type, [key]), first);
  // The turn outlasts a statement that was answered at once, so that the calls made beside this one wait and share theirs.
  return core.isConnected ? Promise.resolve(found) : found;
}

/** Calls that wait their turn together are served by one statement. */
async function findWithOthers(
  core: SessionCore,
  type: EntityType,
  key: Key,
  waiting: Set<Key>,
): Promise<object | null> {
  waiting.delete(key);
  const known = heldEntity(core, type, key);
  if (known !== undefined) return known;
  const others = [...waiting].filter((other) => !core.context.get(type, other));
  waiting.clear();
  if (others.length > 0) await loading(core, DEFAULTS, (load) => loadEntities(load, type, [key, ...others]));
  return findAlone(core, type, key);
}

const WAITING = new WeakMap<SessionCore, Map<EntityType, Set<Key>>>();

function waitingKeys(core: SessionCore, type: EntityType): Set<Key> {
  const byType = WAITING.get(core) ?? new Map<EntityType, Set<Key>>();
  WAITING.set(core, byType);
  return byType.get(type) ?? byType.set(type, new Set()).get(type)!;
}

export async function findMultiple(
  core: SessionCore,
  token: EntityToken,
  ids: readonly unknown[],
  options: UntypedFindOptions = {},
): Promise<(object | null)[]> {
  const type = core.runtime.metamodel.entity(token);
  if (!Array.isArray(ids)) throw new QueryError('findMultiple takes a list of ids.');
  const keys: (Key | undefined)[] = ids.map((id) => keyOfId(type, id));
  const [tree, loadOptions] = resolveFindOptions(core, type, options);
  return core.run(async () => {
    for (const [i, id] of core.events.on.load ? ids.entries() : []) {
      if (!(await emit(core, 'load', undefined, { entityName: type.name, id }))) keys[i] = undefined;
    }
    return loadByKeys(core, type, keys, tree, loadOptions, options.lock);
  });
}
