import { type CollectionState, referencesIn, stateOf } from '@dormouse/core/internal';
import type { CollectionMapping } from '@dormouse/core/spi';
import { isRestricted } from '@dormouse/query/internal';
import { adoptCollection, type Collection, trackedCollection } from '../collections/instances.js';
import { mayHaveChanged, needsSnapshot, snapshotOf, writesRows } from '../collections/snapshot.js';
import { entriesOf, type FlushScope } from '../context/entries-of.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import type { View } from '../context/view.js';
import { loading } from '../loading/load.js';
import { loadCollections } from '../loading/load-collections.js';
import { groupBy } from '../writing/write-rows.js';

export interface ChangedCollections {
  /** Those that may differ from their rows. */
  readonly changed: CollectionState[];
  /** Those of them whose rows must be read before the difference can be told. */
  readonly unread: Collection[];
}

export function findChangedCollections(core: SessionCore, scope: FlushScope): ChangedCollections {
  const found: ChangedCollections = { changed: [], unread: [] };
  const owners = entriesOf(core, (type) => type.collections.length > 0, scope);
  const { removed } = core.context;
  for (const entry of removed.length > 1 ? new Set(removed) : removed)
    if (entry.status === 'removed') owners.push(entry);
  for (const entry of owners) {
    for (const attribute of entry.type.collections) {
      const lettingGo = entry.status === 'removed' && releasesElements(entry, attribute.mapping);
      const state =
        adoptCollection(entry, attribute) ?? (lettingGo ? stateOf(trackedCollection(entry, attribute)!) : undefined);
      if (!state || !(lettingGo || mayHaveChanged(state))) continue;
      found.changed.push(state);
      if (!snapshotOf(state) && (lettingGo || mustRead(core, state))) {
        state.dirty = true;
        found.unread.push(trackedCollection(entry, attribute)!);
      }
    }
  }
  return found;
}

export function readCollections(core: SessionCore, collections: readonly Collection[]): Promise<void> {
  return loading(core, { readOnly: false }, async (load) => {
    for (const [mapping, group] of groupBy(collections, (collection) => stateOf(collection).mapping!))
      await loadCollections(load, mapping, group);
  });
}

/** Whether the elements of a removed owner keep a key to it that the session must clear. */
export function releasesElements({ type }: Entry, mapping: CollectionMapping): boolean {
  if (mapping.table || mapping.inverse || type.softDelete || mapping.element.kind !== 'to-one') return false;
  const key = mapping.element.target.foreignKeys.find(({ foreignKey }) => foreignKey[0] === mapping.key[0]!.source);
  return key?.constraint?.onDelete !== 'cascade';
}

function mustRead({ view }: SessionCore, state: CollectionState): boolean {
  const mapping = state.mapping!;
  if (!needsSnapshot(mapping)) return false;
  if (!state.contents)
    return writesRows(mapping) || !!state.queue?.some(({ kind }) => kind !== 'add' || mapping.semantics === 'map');
  // A cleared or replaced collection's rows go in one statement, unless some of them are hidden from the session.
  // The array of a reattached entity may not have changed at all.
  return hidesRows(view, mapping) || !mapping.table || mapping.orphanRemoval || mapping.semantics === 'array';
}

export function hidesRows(view: View, mapping: CollectionMapping): boolean {
  const filtered = [...mapping.filters, ...mapping.tableFilters].some(({ definition }) =>
    view.filters.has(definition.name),
  );
  return (
    filtered ||
    mapping.where !== undefined ||
    mapping.tableWhere !== undefined ||
    [mapping.element, mapping.index].flatMap(referencesIn).some(({ target }) => isRestricted(view, target))
  );
}
