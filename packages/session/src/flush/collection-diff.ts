import { ValueError } from '@dormouse/core';
import { type CollectionState, isStored, sameColumnValue, signatureOf } from '@dormouse/core/internal';
import { type CollectionMapping, type Column, isTextual } from '@dormouse/core/spi';
import { EMPTY_SNAPSHOT, type Snapshot, snapshotOf } from '../collections/snapshot.js';
import type { Entry } from '../context/entry.js';
import { columnValues } from '../persister/assumed-state.js';
import { type Targets, valueWriter, type WriteValue } from '../persister/extract.js';
import type { State } from '../persister/persister.js';
import { groupBy } from '../writing/write-rows.js';
import { Pending } from './actions.js';

/** A row of a collection, with the element that it stands for. */
export interface ElementRow {
  readonly element: unknown;
  readonly row: State;
}

/** How a collection's rows must change. */
export interface CollectionDiff {
  readonly mapping: CollectionMapping;
  /** The owner's key, where all of its rows go first. */
  readonly cleared: readonly unknown[] | undefined;
  /** Set where the owner has no rows yet. */
  readonly isFirst?: boolean;
  readonly removed: readonly ElementRow[];
  readonly changed: readonly { readonly before: ElementRow; readonly after: ElementRow }[];
  readonly added: readonly ElementRow[];
  readonly snapshot: Snapshot;
}

/** The columns by which a row is picked, beside the key. */
export function identifyingColumns({ identifier, index, element, table }: CollectionMapping): readonly Column[] {
  return (identifier?.mapping.columns ?? (table && index?.columns.some(isStored) ? index : element).columns).filter(
    isStored,
  );
}

const WRITERS = new WeakMap<CollectionMapping, readonly [WriteValue, WriteValue | undefined]>();

function ownerKey(owner: Entry, { ownerColumns }: CollectionMapping): unknown[] {
  if (owner.stored || (owner.key !== undefined && ownerColumns === owner.type.id.columns))
    return columnValues(owner.context.core!, owner, ownerColumns);
  return ownerColumns.map(({ slot }) => new Pending(owner, slot));
}

function currentRows(state: CollectionState, known: ReadonlyMap<unknown, State>, targets: Targets): ElementRow[] {
  const mapping = state.mapping!;
  const { element: elementMapping, index: indexMapping, semantics } = mapping;
  if (!WRITERS.has(mapping))
    WRITERS.set(mapping, [valueWriter(elementMapping), indexMapping && valueWriter(indexMapping)]);
  const [writeElement, writeIndex] = WRITERS.get(mapping)!;
  const key = ownerKey(state.owner as Entry, mapping);
  const ordered = semantics === 'list' || semantics === 'array';
  const rows: ElementRow[] = [];
  for (const [index, element] of state.contents!.entries()) {
    if (element === null && !(elementMapping.kind === 'basic' && elementMapping.nullable)) {
      if (ordered) continue;
      throw new ValueError(`${mapping.path} holds null, which it cannot store.`);
    }
    // Starting from the element's old row keeps what has not changed exactly as it is stored.
    const row = known.get(element)?.slice() ?? mapping.columns.map(() => undefined);
    for (const [i, value] of key.entries()) row[i] = value;
    writeElement(element, row, targets);
    writeIndex?.(ordered ? (index as number) + mapping.indexBase : index, row, targets);
    rows.push({ element, row });
  }
  return rows;
}

let sources = 0;
const SOURCE_NUMBERS = new WeakMap<object, number>();

export function signature(columns: readonly Column[], row: State): unknown {
  const values = columns.map(({ slot }) => {
    const value = row[slot];
    if (!(value instanceof Pending)) return value ?? null;
    if (!SOURCE_NUMBERS.has(value.source)) SOURCE_NUMBERS.set(value.source, ++sources);
    return { pending: SOURCE_NUMBERS.get(value.source) };
  });
  return values.length === 1 && typeof values[0] !== 'object' ? values[0] : signatureOf(values);
}

export function diffCollection(state: CollectionState, targets: Targets, empty = false): CollectionDiff {
  const mapping = state.mapping!;
  const stored = snapshotOf(state);
  const { elements, rows } = stored ?? EMPTY_SNAPSHOT;
  const old = rows.map((row, i) => ({ element: elements[i], row }));
  let current = empty ? [] : currentRows(state, new Map(old.map(({ element, row }) => [element, row])), targets);
  if (mapping.identifier) matchIdentifiers(mapping, old, current);

  const identifying = identifyingColumns(mapping);
  const others = mapping.columns
    .slice(mapping.key.length)
    .filter((column) => isStored(column) && !identifying.includes(column));
  const identity = ({ row }: ElementRow): unknown =>
    mapping.identifier && row[identifying[0]!.slot] === undefined ? row : signature(identifying, row);
  const [before, after] = [groupBy(old, identity), groupBy(current, identity)];
  const duplicates = mapping.semantics === 'bag' && !!mapping.table;
  if (!duplicates && after.size < current.length) {
    for (const group of after.values()) group.length = 1;
    current = [...after.values()].flat();
  }

  const diff = {
    removed: [] as ElementRow[],
    changed: [] as { before: ElementRow; after: ElementRow }[],
    added: [] as ElementRow[],
  };
  // Equal rows cannot be told apart, so they all go, and those that stay are put back.
  const shrunk = [...before].filter(([id, group]) =>
    duplicates ? group.length > (after.get(id)?.length ?? 0) : !after.has(id),
  );
  // Which texts count as equal is up to the column's collation, so in a bag of them that may be any.
  const collated = duplicates && mapping.element.kind !== 'to-one' && identifying.some(({ type }) => isTextual(type));
  for (const [id, group] of collated && shrunk.length > 0 ? [...before] : shrunk) {
    diff.removed.push(group[0]!);
    before.delete(id);
  }
  for (const [id, group] of after) {
    const existing = before.get(id) ?? [];
    for (const each of group.slice(existing.length)) diff.added.push(each);
    if (existing[0] && others.some(({ slot }) => !sameColumnValue(existing[0]!.row[slot], group[0]!.row[slot] ?? null)))
      diff.changed.push({ before: existing[0], after: group[0]! });
  }
  const cleared = stored ? undefined : ownerKey(state.owner as Entry, mapping);
  return {
    mapping,
    cleared,
    isFirst: !(state.owner as Entry).stored,
    ...diff,
    snapshot: { elements: current.map(({ element }) => element), rows: current.map(({ row }) => row) },
  };
}

/** In an id bag, each old row's id goes to one element: the same object if it is still there, or else an equal value. */
function matchIdentifiers(
  mapping: CollectionMapping,
  old: readonly ElementRow[],
  current: readonly ElementRow[],
): void {
  const { slot } = mapping.identifier!.mapping.column;
  const free = groupBy(old, ({ element }) => element);
  const unmatched = current.filter(({ element, row }) => {
    row[slot] = free.get(element)?.shift()?.row[slot];
    return row[slot] === undefined;
  });
  const byValue = groupBy([...free.values()].flat(), ({ row }) => signature(mapping.element.columns, row));
  for (const { row } of unmatched) row[slot] = byValue.get(signature(mapping.element.columns, row))?.shift()?.row[slot];
}

export const isEmptyDiff = ({ cleared, removed, changed, added }: CollectionDiff): boolean =>
  !cleared && removed.length + changed.length + added.length === 0;
