import type { Key } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType } from '@dormouse/core/spi';
import {
  columnValues,
  type Entry,
  type SessionCore,
  type TransactionState,
  type Writes,
} from '@dormouse/session/internal';
import type { EntityHistory, Layout } from '../layout/layout.js';
import type { Change } from '../layout/names.js';
import type { RevisionData } from '../options.js';

export interface EntityNote {
  readonly type: EntityType;
  readonly key: Key;
  /** `'owner'`: only a collection changed. `'compare'`: it may have changed unseen. */
  readonly kind: Change | 'owner' | 'compare';
}

export interface CollectionNote {
  readonly mapping: CollectionMapping;
  /** What its rows refer to their owner by. */
  readonly owner: readonly unknown[];
}

/** What a transaction has touched. The values are read at its commit, so that they are what the rows really hold. */
export interface Journal {
  readonly entities: EntityNote[];
  readonly collections: CollectionNote[];
  readonly data: RevisionData[];
}

const JOURNALS = new WeakMap<TransactionState, Journal>();

export const journalOf = (transaction: TransactionState): Journal | undefined => JOURNALS.get(transaction);

/** The journal, to add to. A rollback to an earlier savepoint takes the additions out again. */
export function openJournal(transaction: TransactionState): Journal {
  const journal = JOURNALS.get(transaction) ?? { entities: [], collections: [], data: [] };
  JOURNALS.set(transaction, journal);
  for (const list of [journal.entities, journal.collections, journal.data]) {
    const { length } = list;
    transaction.onRollback(() => void list.splice(length));
  }
  return journal;
}

export function noteWrites(core: SessionCore, layout: Layout, writes: Writes): void {
  const actions = [...writes.inserts, ...writes.updates, ...writes.deletes].filter((action) => {
    const history = layout.entities.get(action.entry.type.root);
    return history && (action.kind !== 'update' || changesHistory(history, action));
  });
  const collections = writes.changedCollections.filter(
    ({ mapping }) => !mapping!.inverse && layout.collections.has(mapping!),
  );
  if (actions.length + collections.length === 0) return;

  const journal = openJournal(core.transaction!);
  const noteCollection = (entry: Entry, mapping: CollectionMapping): unknown =>
    journal.collections.push({ mapping, owner: columnValues(core, entry, mapping.ownerColumns) });
  for (const { entry, kind } of actions) {
    journal.entities.push({ type: entry.type, key: entry.key!, kind });
    if (kind === 'delete') for (const mapping of auditedCollections(layout, entry.type)) noteCollection(entry, mapping);
  }
  for (const { owner, mapping } of collections) {
    const entry = owner as Entry;
    journal.entities.push({ type: entry.type, key: entry.key!, kind: 'owner' });
    noteCollection(entry, mapping!);
  }
}

/** Those that an entity writes to tables of their own. */
export const auditedCollections = (layout: Layout, { collections }: EntityType): CollectionMapping[] =>
  collections.map(({ mapping }) => mapping).filter((mapping) => !mapping.inverse && layout.collections.has(mapping));

/** The version and an update timestamp follow other changes, so they alone make no revision. */
function changesHistory(
  { table, excluded }: EntityHistory,
  { entry, changed, collections }: Writes['updates'][number],
): boolean {
  const followers = entry.persister.basics
    .filter((attribute) => attribute === entry.type.version || attribute.mapping.stamp)
    .map(({ mapping }) => mapping.column);
  return (
    changed.some((column) => table.has(column) && !followers.includes(column)) ||
    collections.some((attribute) => !excluded.has(attribute))
  );
}
