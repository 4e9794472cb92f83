import { referencesIn, tableKey } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType, Metamodel } from '@dormouse/core/spi';
import { adoptCollection } from '../collections/instances.js';
import { mayHaveChanged, writesRows } from '../collections/snapshot.js';
import { entriesOf } from '../context/entries-of.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { cascadeOnFlush, cascadesOnFlush } from './cascade-on-flush.js';

/** The hierarchies, by their roots, whose changes can reach some tables. */
interface Reach {
  /** Those whose own rows do. */
  readonly direct: ReadonlySet<EntityType>;
  /** Those, and the ones that reach them by a collection or a cascade. */
  readonly all: ReadonlySet<EntityType>;
  readonly collections: ReadonlySet<CollectionMapping>;
}

const REACHES = new WeakMap<ReadonlySet<string>, Reach>();

function reachOf({ entities }: Metamodel, tables: ReadonlySet<string>): Reach {
  const direct = new Set(
    entities.filter((type) => type.tables.some((table) => tables.has(tableKey(table)))).map(({ root }) => root),
  );
  const all = new Set(direct);
  const collections = new Set<CollectionMapping>();
  for (let size = -1; size < all.size; ) {
    size = all.size;
    for (const type of entities) {
      for (const { target, constraint } of all.has(type.root) ? type.foreignKeys : [])
        if (constraint?.onDelete === 'cascade' || constraint?.onDelete === 'set-null') all.add(target.root);
      for (const { mapping } of [...type.references, ...type.collections]) {
        const references = referencesIn(mapping.kind === 'collection' ? mapping.element : mapping);
        const leadsThere = references.some(({ target }) => all.has(target.root));
        if (leadsThere && [mapping, ...references].some(({ cascade }) => cascade.size > 0)) all.add(type.root);
        if (mapping.kind !== 'collection') {
          if (leadsThere && mapping.orphanRemoval) direct.add(type.root);
          continue;
        }
        const writes = writesRows(mapping) && (mapping.table ? tables.has(tableKey(mapping.table)) : leadsThere);
        if (
          !writes &&
          !(leadsThere && mapping.orphanRemoval) &&
          !(mapping.versioned && type.version && direct.has(type.root))
        )
          continue;
        collections.add(mapping);
        all.add(type.root);
      }
    }
  }
  return { direct, all, collections };
}

/** Whether the session has changes that may reach the tables; any changes, without `tables`. */
export function hasChanges(core: SessionCore, tables?: ReadonlySet<string>, among: 'all' | 'stored' = 'all'): boolean {
  const { context, runtime } = core;
  if (tables && !REACHES.has(tables)) REACHES.set(tables, reachOf(runtime.metamodel, tables));
  const reach = tables && REACHES.get(tables);
  const relevant = ({ root }: EntityType): boolean => reach?.all.has(root) ?? true;
  if (
    context.removedKeys.some(({ type }) => relevant(type)) ||
    context.removed.some((entry) => entry.status === 'removed' && relevant(entry.type))
  )
    return true;
  if (
    cascadeOnFlush(
      core,
      entriesOf(core, (type) => relevant(type) && cascadesOnFlush(core, type)),
    ).length > 0
  )
    return true;

  const changed = (entry: Entry): boolean => {
    const { type, state, persister } = entry;
    if (among === 'stored' && !entry.stored) return false;
    const own =
      !entry.stored ||
      entry.extras?.forceUpdate ||
      (state !== undefined && !type.immutable && persister.isDirty(entry.entity, state));
    if ((reach?.direct.has(type.root) ?? true) && own) return true;
    return type.collections.some((attribute) => {
      const collection =
        (reach?.collections.has(attribute.mapping) ?? true) ? adoptCollection(entry, attribute) : undefined;
      return collection !== undefined && mayHaveChanged(collection);
    });
  };
  return entriesOf(core, relevant).some(changed);
}
