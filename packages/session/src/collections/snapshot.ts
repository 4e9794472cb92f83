import type { CollectionState } from '@dormouse/core/internal';
import type { CollectionMapping } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { State } from '../persister/persister.js';

/** What a collection's rows held when they were last read or written. */
export interface Snapshot {
  readonly elements: readonly unknown[];
  /** For each element, its row by the slots of the mapping's `columns`. Empty where nothing is written from them. */
  readonly rows: readonly State[];
}

export const EMPTY_SNAPSHOT: Snapshot = { elements: [], rows: [] };

export const snapshotOf = (state: CollectionState): Snapshot | undefined => state.snapshot as Snapshot | undefined;

/** An inverse side still writes the index of its elements. */
export const writesRows = ({ inverse, table, index }: CollectionMapping): boolean =>
  !inverse || (!table && index !== undefined);

export const needsSnapshot = (mapping: CollectionMapping): boolean => mapping.orphanRemoval || writesRows(mapping);

/** Whether a collection can change without a call of its methods. */
export function changesInPlace({ element, semantics, immutable, inverse }: CollectionMapping): boolean {
  if (immutable) return false;
  return (
    semantics === 'array' ||
    (!inverse &&
      (element.kind === 'embedded' || (element.kind === 'basic' && !!element.type.fromColumn && !element.immutable)))
  );
}

/** A read-only owner's collection has no snapshot, so only a call of its methods counts. */
export const mayHaveChanged = (state: CollectionState): boolean =>
  state.dirty ||
  (state.contents !== undefined &&
    changesInPlace(state.mapping!) &&
    (!!state.snapshot || !(state.owner as Entry).readOnly));
