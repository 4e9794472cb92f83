import { Reference, readAttribute, referencesIn, tableKey } from '@dormouse/core/internal';
import type { Attribute, CollectionMapping, EntityType } from '@dormouse/core/spi';
import { writesRows } from '../collections/snapshot.js';
import { entriesOf } from '../context/entries-of.js';
import type { SessionCore } from '../context/session-core.js';
import { elementsAtHand } from '../lifecycle/cascade.js';
import { hasChanges } from './has-changes.js';

/** For each entity, its tables with a unique key, whose value a change to another row may be about to free. */
const CONTESTED = new WeakMap<EntityType, ReadonlySet<string>>();

function contestedTables(type: EntityType): ReadonlySet<string> {
  if (!CONTESTED.has(type)) {
    const tables = type.tables.filter(({ indexes }) => indexes.some(({ kind }) => kind !== 'index'));
    CONTESTED.set(type, new Set(tables.map(tableKey)));
  }
  return CONTESTED.get(type)!;
}

/** Whether the new entities' rows come out the same if they are inserted before the session's other changes are looked at. */
export function canInsertAlone(core: SessionCore): boolean {
  const { context, runtime } = core;
  if (context.removed.length > 0) return false;
  const added = entriesOf(core, () => true, 'new');
  const selfContained = added.every(
    ({ type, entity }) =>
      type.references.every((attribute) => isSettled(core, readAttribute(attribute, entity))) &&
      type.collections.every((attribute) => takesFromNoOther(core, attribute, entity)),
  );
  if (!selfContained) return false;
  return [...new Set(added.map(({ type }) => type))].every((type) => {
    const { hidden } = runtime.persister(type);
    // Another entity's collection gives a hidden key, and a key that is not an id may be changing.
    const dependent = type.foreignKeys.some(
      ({ foreignKey, target, targetColumns }) =>
        hidden.has(foreignKey[0]!) || !targetColumns.every((column) => target.id.columns.includes(column)),
    );
    const tables = contestedTables(type);
    if (dependent || (tables.size > 0 && hasChanges(core, tables, 'stored'))) return false;
    // Looking for changes cascades, which may add entities that were not examined.
    return entriesOf(core, () => true, 'new').length === added.length;
  });
}

/** An object that the session does not know may yet be reached by a cascade from a stored entity. */
function isSettled({ context }: SessionCore, value: unknown): boolean {
  if (value === null || value === undefined || (value instanceof Reference && value.key !== undefined)) return true;
  return context.entryOf(value instanceof Reference ? value.target : value) !== undefined;
}

/** A stored element that can have only one owner must leave the old one in the same flush. */
function takesFromNoOther(core: SessionCore, attribute: Attribute<CollectionMapping>, owner: object): boolean {
  const { mapping } = attribute;
  const { table, key, element } = mapping;
  const shared = table?.indexes.every(({ kind, columns }) => kind === 'index' || columns.includes(key[0]!));
  if ((!writesRows(mapping) && !mapping.orphanRemoval) || (shared && referencesIn(element).length === 0)) return true;
  return [...elementsAtHand(readAttribute(attribute, owner))].every((each) => {
    const entry = core.context.entryOf(each);
    return entry !== undefined && (!entry.stored || (shared && !mapping.orphanRemoval));
  });
}
