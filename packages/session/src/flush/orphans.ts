import { type CollectionState, keyOf, Reference, readAttribute } from '@dormouse/core/internal';
import type { Association, ToOneMapping } from '@dormouse/core/spi';
import { snapshotOf } from '../collections/snapshot.js';
import { entriesOf, type FlushScope } from '../context/entries-of.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { elementsAtHand } from '../lifecycle/cascade.js';
import { removeAll } from '../lifecycle/remove.js';
import { keyOfTarget } from '../persister/dirty-check.js';
import type { AssociationAttribute } from '../persister/persister.js';
import { groupBy } from '../writing/write-rows.js';

/**
 * Removes the entities that an association with `orphanRemoval` has lost, unless another owner has taken them. Tells
 * whether there were any that `handled` does not list.
 */
export function removeOrphans(
  core: SessionCore,
  collections: readonly CollectionState[],
  handled: Set<unknown>,
  scope: FlushScope,
): boolean {
  const before = handled.size;
  const isUnhandled = (orphan: unknown): boolean => handled.size < handled.add(orphan).size;
  const orphans = collections.length > 0 ? lostElements(core, collections).filter(isUnhandled) : [];

  const owners = [
    ...entriesOf(core, (type) => type.references.some(removesOrphans), scope),
    ...core.context.removed.filter((entry) => entry.status === 'removed'),
  ];
  if (orphans.length + owners.length === 0) return false;
  for (const attribute of new Set(owners.flatMap(({ type }) => type.references.filter(removesOrphans)))) {
    const mapping = attribute.mapping as ToOneMapping;
    const holders = owners.filter(({ type }) => type.references.includes(attribute));
    const held = new Set(holders.map(({ entity }) => identityOf(mapping, readAttribute(attribute, entity))));
    for (const holder of holders) {
      const { state } = holder;
      const key = state && keyOf(mapping.keyColumns, state);
      if (key !== undefined && !held.has(key) && isUnhandled(`${mapping.path} ${key}`))
        core.context.removeByKey(mapping.target, key);
      for (const { entity, stored } of gainedBy(holder, mapping))
        if (!stored && !held.has(identityOf(mapping, entity)) && isUnhandled(entity)) orphans.push(entity);
    }
  }
  if (orphans.length > 0) removeAll(core, orphans);
  return handled.size > before;
}

const removesOrphans = ({ mapping }: AssociationAttribute): boolean => mapping.orphanRemoval;

/** A detached object and the managed one with its id are the same target. */
const identityOf = (mapping: ToOneMapping, value: unknown): unknown =>
  keyOfTarget(mapping, value) ?? (value instanceof Reference ? value.target : value);

/** The session's entries of what an association has gained since the last flush. */
function gainedBy({ extras, context }: Entry, mapping: Association): Entry[] {
  return (extras?.gained?.get(mapping)?.flat() ?? []).flatMap((target) => context.entryOf(target) ?? []);
}

/** Contents give the same array until they change, which spares looking into most collections of new owners. */
function mayHaveLostElements(state: CollectionState): boolean {
  const gained = (state.owner as Entry).extras?.gained?.get(state.mapping!) ?? [];
  const now = state.contents?.elements();
  return [snapshotOf(state)?.elements ?? [], ...gained].some((elements) => elements.length > 0 && elements !== now);
}

function lostElements(core: SessionCore, collections: readonly CollectionState[]): object[] {
  const orphans: object[] = [];
  for (const [mapping, states] of groupBy(
    collections.filter((state) => state.mapping!.orphanRemoval),
    (state) => state.mapping!,
  )) {
    if (!states.some(mayHaveLostElements)) continue;
    const { target } = mapping.element as ToOneMapping;
    const identity = (element: unknown): unknown => identityOf(mapping.element as ToOneMapping, element);
    const attribute = mapping.owner.collections.find((candidate) => candidate.mapping === mapping)!;
    const kept = new Set(
      states.flatMap(({ owner }) => [...elementsAtHand(readAttribute(attribute, owner!.entity))].map(identity)),
    );
    const back = mapping.inverse
      ? target.references.find(
          (each) => each.mapping.kind === 'to-one' && each.mapping.ownerColumns[0] === mapping.key[0]!.source,
        )
      : undefined;
    for (const state of states) {
      const owner = state.owner as Entry;
      const namedOwner = (element: object): unknown => (back && readAttribute(back, element)) ?? undefined;
      // A stored entity that only passed through the collection is left alone, unless it names this owner.
      const gained = gainedBy(owner, mapping).filter((entry) => !entry.stored || namedOwner(entry.entity));
      const had = [...((snapshotOf(state)?.elements ?? []) as object[]), ...gained.map(({ entity }) => entity)];
      for (const element of had)
        if (!kept.has(identity(element)) && !hasOtherOwner(core, namedOwner(element), owner)) orphans.push(element);
    }
  }
  return orphans;
}

function hasOtherOwner({ context }: SessionCore, value: unknown, owner: Entry): boolean {
  if (value === undefined) return false;
  if (value instanceof Reference && value.key !== undefined) return value.key !== owner.key;
  const other = context.entryOf(value instanceof Reference ? value.target : value);
  return other !== undefined && other !== owner;
}
