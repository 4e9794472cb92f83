import { flattenAttributes, fromColumnValue, idOfKey, keyOf, sameColumnValue } from '@dormouse/core/internal';
import type { Attribute } from '@dormouse/core/spi';
import { pathWithin } from '@dormouse/query/internal';
import type { Entry } from '../context/entry.js';
import type { State } from '../persister/persister.js';
import type { UpdateEvent } from './event-types.js';

/** What an update event says of the difference between two states. */
export function describeChanges(
  { type }: Entry,
  before: State,
  after: State,
  collections: readonly Attribute[],
): Pick<UpdateEvent, 'changed' | 'previous'> {
  const previous: Record<string, unknown> = {};
  for (const attribute of flattenAttributes(type.attributes)) {
    const { mapping } = attribute;
    if (mapping.kind === 'collection' || mapping.kind === 'embedded' || attribute === type.version) continue;
    if (mapping.columns.every(({ slot, updatable }) => !updatable || sameColumnValue(before[slot], after[slot])))
      continue;
    if (mapping.kind === 'basic') {
      const stored = before[mapping.column.slot];
      previous[pathWithin(attribute)] =
        stored === undefined ? undefined : fromColumnValue(mapping.type, stored, mapping.path);
      continue;
    }
    const branch = mapping.kind === 'any' ? mapping.branches.get(before[mapping.typeColumn.slot]) : mapping;
    const key = branch && keyOf(branch.keyColumns, before);
    previous[pathWithin(attribute)] = key === undefined ? null : idOfKey(branch!.target, key);
  }
  return { changed: [...Object.keys(previous), ...collections.map(pathWithin)], previous };
}
