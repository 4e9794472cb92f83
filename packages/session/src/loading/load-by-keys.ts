import { compareKeys, isSubtype, type Key, valuesOfKey } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import { type FetchTree, mergeTrees } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import { asksForLock, type LockRequest, lockingOf } from '../locking/locking.js';
import { implicitFetches } from './fetch.js';
import { keyChunks } from './key-chunks.js';
import { type LoadOptions, loading } from './load.js';
import { entityLoader, loadEntities, readEntities } from './load-entities.js';

/** What the session has for a key: the entity, `null` if it knows that there is none, or nothing. */
export function heldEntity({ context }: SessionCore, type: EntityType, key: Key): object | null | undefined {
  const entry = context.get(type, key);
  if (entry?.stored !== false && context.isRemovedByKey(type, key)) return null;
  return entry && (entry.status === 'managed' && isSubtype(entry.type, type) ? entry.entity : null);
}

/** For each key its entity or `null`, from the session where it has it. */
export async function loadByKeys(
  core: SessionCore,
  type: EntityType,
  keys: readonly (Key | undefined)[],
  tree?: FetchTree,
  options: LoadOptions = {},
  lock?: LockRequest,
): Promise<(object | null)[]> {
  const distinct = [...new Set(keys)].filter((key) => key !== undefined);
  const present = distinct.flatMap((key) => heldEntity(core, type, key) ?? []);
  const missing = distinct.filter((key) => heldEntity(core, type, key) === undefined);
  const locked = asksForLock(lock);
  const skips = locked && typeof lock === 'object' && lock.timeout === 'skip-locked';
  // What is fetched from an entity that the session already has must be locked too.
  const selectsAll = skips || (locked && typeof lock === 'object' && lock.scope === 'fetched' && !!tree);
  const stored = (key: Key): boolean =>
    core.context.get(type, key)?.stored !== false && heldEntity(core, type, key) !== null;
  if (locked && !skips && present.length > 0)
    await lockingOf(core).lock(
      core,
      present.map((entity) => core.context.entryOf(entity)!),
      lock,
    );
  const found = await (locked
    ? loadLocked(core, type, selectsAll ? distinct.filter(stored) : missing, tree, options, lock)
    : loading(core, options, (load) => loadEntities(load, type, missing, tree)));
  if (present.length > 0) await fetchFromHeld(core, type, present, tree, options);

  const taken = skips ? new Set(found) : undefined;
  return keys.map((key) => {
    const entity =
      key === undefined
        ? null
        : (heldEntity(core, type, key) ?? (missing.length === 1 && missing[0] === key ? (found[0] ?? null) : null));
    return entity && taken && !taken.has(entity) && stored(key!) ? null : entity;
  });
}

/** Entities that the session already had get the paths and the profiles that the call asks for. */
function fetchFromHeld(
  core: SessionCore,
  type: EntityType,
  entities: object[],
  tree: FetchTree | undefined,
  options: LoadOptions,
): Promise<void> {
  return loading(core, options, (load) => {
    const wanted = mergeTrees(tree, options.view && implicitFetches(type, options.view, false));
    if (wanted) load.fetch(type, wanted, entities);
  });
}

export async function loadLocked(
  core: SessionCore,
  type: EntityType,
  keys: readonly Key[],
  tree: FetchTree | undefined,
  options: LoadOptions,
  lock: LockRequest,
): Promise<object[]> {
  const { runtime } = core;
  const entities: object[] = [];
  for (const chunk of keyChunks(runtime.dialect.capabilities, type.id.columns, keys.toSorted(compareKeys))) {
    const loader = entityLoader(runtime, options.view ?? core.view, type, chunk.count, tree, options.mappedJoins);
    const args = { context: core, keys: chunk.keys.map((key) => valuesOfKey(type.id.columns, key)) };
    const purpose = options.refreshing ? 'refresh' : 'find';
    const select = { plan: loader.plan, purpose, args, control: options.control, lock } as const;
    for (const entity of await lockingOf(core).select(core, select, (rows) =>
      loading(core, options, (load) => readEntities(load, loader, rows)),
    ))
      entities.push(entity);
  }
  return entities;
}
