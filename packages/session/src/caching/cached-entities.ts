import { flattenValue, isSubtype, type Key, sameColumnValue } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { FetchTree } from '@dormouse/query/internal';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { addEntry } from '../loading/entity-reader.js';
import type { Load, LoadOptions } from '../loading/load.js';
import { loadByKeys } from '../loading/load-by-keys.js';
import { selectEntities } from '../loading/load-entities.js';
import { assumedState } from '../persister/assumed-state.js';
import type { EntityState, Lookup } from './session-cache.js';

/** Makes entities of what the cache has, and loads the others from the database. */
export function loadWithLookup(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
  lookup: Lookup<EntityState>,
): object[] | Promise<object[]> {
  const only = keys.length === 1 && !fetch ? lookup.found[0] : undefined;
  if (!only || load.context.get(type, only.key)) return loadSeveral(load, type, keys, fetch, lookup);
  return isSubtype(only.type, type) ? [load.read(() => addCached(load, only).entity)] : [];
}

const addCached = (load: Load, { type, key, state }: EntityState): Entry =>
  addEntry(load, load.core.runtime.persister(type), key, state);

function loadSeveral(
  load: Load,
  type: EntityType,
  keys: readonly Key[],
  fetch: FetchTree | undefined,
  { found, done }: Lookup<EntityState>,
): object[] | Promise<object[]> {
  const missing = keys.filter((_, i) => !found[i]);
  const entities: object[] = [];
  try {
    load.read(() => {
      for (const cached of found) {
        if (!cached || !isSubtype(cached.type, type)) continue;
        const entry = load.context.get(type, cached.key) ?? addCached(load, cached);
        load.include(entry, false);
        entities.push(entry.entity);
      }
    });
  } catch (error) {
    done?.();
    throw error;
  }
  if (fetch && entities.length > 0) load.fetch(type, fetch, entities.slice());
  if (missing.length === 0) return entities;
  return (async () => entities.concat(await selectEntities(load, type, missing, fetch)))().finally(done);
}

/** The entity that the cache remembers for a natural id, if it has that natural id still. */
export async function findByCachedNaturalId(
  core: SessionCore,
  type: EntityType,
  given: readonly unknown[],
  fetch: FetchTree | undefined,
  options: LoadOptions,
): Promise<object | undefined> {
  const mappings = type.naturalId.map(({ mapping }) => mapping);
  if (mappings.some(({ kind }) => kind === 'any')) return undefined;
  const values = mappings.flatMap((mapping, i) => flattenValue(mapping, given[i], []));
  const key = await core.cache!.findNaturalId(type, values, {
    view: core.view,
    mode: core.cacheModeFor(options),
  });
  const [entity] = key === undefined ? [] : await loadByKeys(core, type, [key], fetch, options);
  const entry = entity ? core.context.entryOf(entity) : undefined;
  if (!entry) return undefined;
  const state = assumedState(core, entry);
  const columns = mappings.flatMap((mapping) => (mapping.kind === 'to-one' ? mapping.keyColumns : mapping.columns));
  return columns.every(({ slot }, i) => sameColumnValue(state[slot], values[i])) ? entry.entity : undefined;
}
