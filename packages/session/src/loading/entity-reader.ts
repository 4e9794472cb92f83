import { MappingError } from '@dormouse/core';
import { type Key, keyOfValues, stateOf } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import type { CollectionShape, EntityShape, Positions } from '@dormouse/query/internal';
import { Gathering, partReader } from '../collections/gather.js';
import { trackedCollection } from '../collections/instances.js';
import { writesRows } from '../collections/snapshot.js';
import { Entry } from '../context/entry.js';
import type { IdentityMap } from '../context/identity-map.js';
import type { Runtime } from '../factory/runtime.js';
import type { Persister, State } from '../persister/persister.js';
import type { MakeEntry } from './head-start.js';
import { fillLazyValues } from './lazy-values.js';
import type { Load } from './load.js';

export type Row = unknown[];

/** A reader is made once for a plan, and then opened for each statement's rows. */
export type Reader<T> = (load: Load) => (row: Row) => T;

/** Copies columns out of a row into their slots. A column that the row lacks is `undefined`. */
export function stateCopier(columns: readonly { readonly slot: number }[], positions: Positions): (row: Row) => State {
  const sources = Array.from({ length: Math.max(-1, ...columns.map(({ slot }) => slot)) + 1 }, () => -1);
  for (const column of columns) sources[column.slot] = positions.get(column as never) ?? -1;
  return (row) => {
    const state = new Array(sources.length);
    for (let slot = 0; slot < sources.length; slot++)
      state[slot] = sources[slot]! < 0 ? undefined : row[sources[slot]!];
    return state;
  };
}

export function keyReader(positions: readonly number[], simple: boolean): (row: Row) => Key | undefined {
  const [first] = positions as [number];
  return simple && positions.length === 1
    ? (row) => (row[first] as Key | null) ?? undefined
    : (row) => keyOfValues(positions.map((position) => row[position]));
}

const NONE: readonly never[] = [];
const OTHER_VALUES = Symbol('other values');

interface Layout {
  readonly persister: Persister;
  /** Absent where the row is laid out as the state is, and so serves as the snapshot. */
  readonly copy: ((row: Row) => State) | undefined;
}

function layouts(runtime: Runtime, { type, positions, discriminator }: EntityShape): (row: Row) => Layout {
  const layoutOf = (member: EntityType): Layout => ({
    persister: runtime.persister(member),
    copy: member.columns.every((column) => positions.get(column) === column.slot)
      ? undefined
      : stateCopier(member.columns, positions),
  });
  if (discriminator === undefined) {
    const only = layoutOf(type);
    return () => only;
  }
  const concrete = type.family.filter((member) => !member.abstract);
  const byValue = new Map<unknown, Layout>(
    concrete.map((member) => [member.claimsOtherValues ? OTHER_VALUES : member.discriminatorValue, layoutOf(member)]),
  );
  return (row) => {
    const value = row[discriminator];
    // A `char` column pads its values.
    const layout =
      byValue.get(value) ??
      (typeof value === 'string' ? byValue.get(value.trimEnd()) : undefined) ??
      byValue.get(OTHER_VALUES);
    if (layout) return layout;
    throw new MappingError(
      `A row of ${type.name} has the discriminator ${JSON.stringify(value)}, which no subclass has. Map it, or set 'force' on the discriminator to skip such rows.`,
    );
  };
}

const idReader = ({ type, positions }: EntityShape): ((row: Row) => Key | undefined) =>
  keyReader(
    type.id.columns.map((column) => positions.get(column)!),
    type.id.columns[0]!.type.kind !== 'bytes',
  );

/** Nothing for an entity whose making looks into the session, as an eager association does, or runs the app's constructor. */
export function entryMaker(runtime: Runtime, shape: EntityShape): MakeEntry | undefined {
  const { type } = shape;
  if (type.family.some(({ instantiate, references }) => instantiate || references.some(({ mapping }) => mapping.eager)))
    return undefined;
  const [keyOf, layoutOf] = [idReader(shape), layouts(runtime, shape)];
  return (row, context, previous) => {
    const key = keyOf(row);
    if (key === undefined || key === previous?.key || context.get(type, key)) return undefined;
    const { persister, copy } = layoutOf(row);
    const entry = new Entry(context, persister, key, copy ? copy(row) : row, true);
    // Only an eager association uses the load.
    persister.hydrate(entry.state!, entry, undefined as never);
    return entry;
  };
}

/** Gives the entry of a row's entity, which is hydrated unless the session has it. Nothing, where an outer join found none. */
export function entityReader(runtime: Runtime, shape: EntityShape): Reader<Entry | undefined> {
  const { type, positions, fetch } = shape;
  const keyOf = idReader(shape);
  const layoutOf = layouts(runtime, shape);
  const references = shape.joined.flatMap((joined) => (joined.kind === 'entity' ? entityReader(runtime, joined) : []));
  const collections = shape.joined.flatMap((joined) =>
    joined.kind === 'collection' ? joinedCollectionReader(runtime, joined) : [],
  );
  const lazy = [...positions].filter(([column]) => column.lazy);

  return (load) => {
    const { context, headStart } = load;
    const { refreshing } = load.options;
    const identities = context.identityMap(type);
    const readReferences = openAll(references, load);
    const readCollections = openAll(collections, load);
    const fetchFrom: object[] | undefined = fetch?.size ? [] : undefined;
    if (fetchFrom) load.fetch(type, fetch!, fetchFrom);
    let previous: Entry | undefined;

    return (row) => {
      const key = keyOf(row);
      if (key === undefined) return undefined;
      // Targets come first, so that an eager attribute finds its entity at once.
      for (let i = 0; i < readReferences.length; i++) readReferences[i]!(row);
      let entry = identities.get(key);
      const made = entry ? undefined : headStart?.take(identities, key);
      if (made) {
        load.fresh?.push({ type: made.type, key, state: made.state! });
        entry = admit(load, made, identities);
      } else if (!entry || refreshing?.delete(entry)) {
        const { persister, copy } = layoutOf(row);
        const state = copy ? copy(row) : row;
        load.fresh?.push({ type: persister.type, key, state });
        if (entry) {
          refresh(entry, state, load);
          load.include(entry, true);
        } else entry = addEntry(load, persister, key, state, identities);
      } else {
        if (lazy.length > 0) fillFromRow(entry, lazy, row);
        load.include(entry, false);
      }
      if (entry !== previous) fetchFrom?.push(entry.entity);
      previous = entry;
      for (let i = 0; i < readCollections.length; i++) readCollections[i]!(row, entry);
      return entry;
    };
  };
}

const openAll = <R>(readers: readonly ((load: Load) => R)[], load: Load): readonly R[] =>
  readers.length === 0 ? NONE : readers.map((open) => open(load));

// Within the reader, the closure over `row` would cost an allocation for every row.
function fillFromRow(entry: Entry, lazy: readonly (readonly [Column, number])[], row: Row): void {
  fillLazyValues(
    entry,
    lazy.map(([column, position]) => [column, row[position]]),
  );
}

/** Makes a managed entity of a state. */
export function addEntry(
  load: Load,
  persister: Persister,
  key: Key,
  state: State,
  identities = load.context.identityMap(persister.type),
): Entry {
  const entry = new Entry(load.context, persister, key, state, true);
  persister.hydrate(state, entry, load);
  return admit(load, entry, identities);
}

/** Has the session manage an entry that was just made. */
function admit(load: Load, entry: Entry, identities: IdentityMap): Entry {
  const { persister } = entry;
  if (load.readOnly) entry.state = undefined;
  identities.set(entry.key!, entry);
  if (persister.needsName) load.core.runtime.knownTypes.set(entry.entity, persister.type);
  load.include(entry, true);
  return entry;
}

/** Overwrites an entity, and its snapshot, with a state. */
export function refresh(entry: Entry, state: State, load: Load): void {
  if (entry.state) entry.state = state;
  entry.persister.hydrate(state, entry, load, entry.entity);
}

/** Adds one row to a collection. `repeats` says that a join may bring the same row again. */
export function collectionRowReader(
  runtime: Runtime,
  { mapping, positions, joined }: CollectionShape,
  repeats: boolean,
): (load: Load) => (row: Row, into: Gathering | undefined) => void {
  const { element, index } = mapping;
  const entities = joined.map((shape) => entityReader(runtime, shape));
  const copy = writesRows(mapping) || index || mapping.cache ? stateCopier(mapping.columns, positions) : undefined;
  const [readElement, readIndex] = [partReader(element), index && partReader(index)];
  const keyPosition = positions.get(mapping.key[0]!)!;
  return (load) => {
    const readEntities = entities.map((open) => open(load));
    return (row, into) => {
      const entry = readEntities[0]?.(row);
      readEntities[1]?.(row);
      if (!into || row[keyPosition] === null || (element.kind === 'to-one' && !entry)) return;
      const state = copy?.(row);
      if (repeats && !into.isNew(entry?.entity, state)) return;
      if (element.kind === 'to-one') into.addEntity(entry!);
      else into.elements.push(readElement(state!, into.owner, load));
      if (readIndex) into.indexes.push(readIndex(state!, into.owner, load));
      if (state) into.rows.push(state);
    };
  };
}

function joinedCollectionReader(
  runtime: Runtime,
  shape: CollectionShape,
): (load: Load) => (row: Row, owner: Entry) => void {
  const rows = collectionRowReader(runtime, shape, true);
  return (load) => {
    const readRow = rows(load);
    const gatherings = new Map<Entry, Gathering | undefined>();
    const gatheringOf = (owner: Entry): Gathering | undefined => {
      const attribute = owner.type.collections.find(({ mapping }) => mapping === shape.mapping);
      const collection = attribute && trackedCollection(owner, attribute);
      if (!collection || stateOf(collection).contents || load.gatherings?.has(collection)) return undefined;
      const gathering = new Gathering(collection);
      load.gatherings = (load.gatherings ?? new Map()).set(collection, gathering);
      return gathering;
    };
    let last: Entry | undefined;
    let into: Gathering | undefined;
    return (row, owner) => {
      if (owner !== last) {
        if (!gatherings.has(owner)) gatherings.set(owner, gatheringOf(owner));
        [last, into] = [owner, gatherings.get(owner)];
      }
      readRow(row, into);
    };
  };
}
