import {
  attributeAt,
  type CollectionProbe,
  CREATE_CONTENTS,
  compareKeys,
  type Key,
  keyOf,
  type PersistentCollection,
  Reference,
  readAttribute,
  sameValue,
  signatureOf,
  stateOf,
} from '@dormouse/core/internal';
import type { AnyMapping, CollectionMapping, ToOneMapping, ValueMapping } from '@dormouse/core/spi';
import { branchOf, groupBy } from '@dormouse/session/internal';
import { type State, valuesAt } from '../layout/history-table.js';
import type { Steps } from './past.js';
import type { PastEntity } from './past-entity.js';

type Collection = PersistentCollection<unknown>;

/** One element of a collection at a revision. */
export interface Member {
  readonly element: unknown;
  /** Its position in a list, or its key in a map. */
  readonly index: unknown;
  /** These two are equal across revisions for equal elements, and for equal indexes. */
  readonly elementSignature: string;
  readonly indexSignature: string;
}

const isAssociation = (mapping: ValueMapping | undefined): mapping is ToOneMapping | AnyMapping =>
  mapping?.kind === 'to-one' || mapping?.kind === 'any';

export async function readMembers(owner: PastEntity, mapping: CollectionMapping, steps: Steps): Promise<Member[]> {
  const { past } = owner;
  const { element, index, identifier, keyAttribute } = mapping;
  const found = await past.rows.collection(mapping, owner.row.state);
  const rows = found.map(({ row }) => row);
  if (mapping.table) await past.rows.findTargets(mapping.columns, rows);
  else
    await past.take(
      found.map((each) => each.element!),
      steps,
    );
  if (identifier)
    found.sort((a, b) =>
      compareKeys(keyOf(identifier.mapping.columns, a.row)!, keyOf(identifier.mapping.columns, b.row)!),
    );

  const targets = [mapping.table && element, index]
    .filter(isAssociation)
    .flatMap((part) => rows.flatMap((row) => targetIn(part, row) ?? []));
  for (const [type, group] of groupBy(targets, (target) => target.mapping.target))
    await past.fetch(
      type,
      group.map(({ key }) => key),
      steps,
    );
  const read = (part: ValueMapping, row: State): unknown => {
    if (!isAssociation(part)) return owner.read(part, row, steps);
    const target = targetIn(part, row);
    return target ? past.target(target.mapping, target.key) : null;
  };

  const members: Member[] = [];
  for (const { row, element: own } of found) {
    const value = own ? past.peek(own.type, own.key) : read(element, row);
    // The row of a join table may outlive its element, as under soft delete.
    if (value === null && isAssociation(element)) continue;
    if (value && element.kind === 'embedded' && element.parent !== undefined)
      Reflect.set(value, element.parent, owner.entity);
    const key = keyAttribute ? readAttribute(keyAttribute, value as object) : index && read(index, row);
    if (key instanceof Reference && !key.isLoaded)
      await past.fetch(Reference.mappingOf(key)!.target, [key.key!], steps);
    members.push({
      element: value,
      index: key instanceof Reference ? key.get() : key,
      elementSignature: signatureOf(own ? [own.key] : valuesAt(element.columns, row)),
      indexSignature: signatureOf(valuesAt(index?.columns ?? [], row)),
    });
  }
  return members.sort(orderOf(mapping));
}

/** The mapping's `orderBy`, as far as it names the elements' attributes. SQL cannot be run on the past. */
function orderOf({ element, orderBy }: CollectionMapping): (a: Member, b: Member) => number {
  const attributes =
    element.kind === 'to-one' ? element.target.attributes : element.kind === 'embedded' ? element.attributes : [];
  const keys = (orderBy?.split(',') ?? []).flatMap((item) => {
    const [, path, direction] = /^\s*(.*?)\s*(?:\b(asc|desc))?(?:\s+nulls\s+\w+)?\s*$/is.exec(item)!;
    const attribute = attributeAt(attributes, path!);
    const mapping = path === '' ? element : attribute?.mapping;
    if (mapping?.kind !== 'basic') return [];
    const sortKey = (member: Member): Key => {
      const value = attribute ? readAttribute(attribute, member.element as object) : member.element;
      return (mapping.column.type.kind === 'decimal' ? Number(value) : value) as Key;
    };
    return { sortKey, sign: direction?.toLowerCase() === 'desc' ? -1 : 1 };
  });
  return (a, b) => keys.reduce((order, { sortKey, sign }) => order || sign * compareKeys(sortKey(a), sortKey(b)), 0);
}

export function fill(
  collection: Collection,
  { semantics, indexBase }: CollectionMapping,
  members: readonly Member[],
): void {
  const state = stateOf(collection);
  const contents = collection[CREATE_CONTENTS](state);
  const ordered = semantics === 'list' || semantics === 'array';
  // An element that was added from the other side has no position, and goes last.
  const placed = ({ index }: Member): boolean => !ordered || typeof index === 'number';
  for (const { element, index } of members.filter(placed))
    contents.put(ordered ? (index as number) - indexBase : index, element);
  for (const { element } of members.filter((member) => !placed(member))) contents.put(undefined, element);
  state.contents = contents;
}

/** What the database would say of an extra-lazy collection, from its loaded contents. */
export function answer(collection: Collection, { element, index }: CollectionMapping, probe: CollectionProbe): unknown {
  const contents = stateOf(collection).contents!;
  if (probe.kind === 'size') return contents.size;
  if (probe.kind === 'has') return contents.elements().some((each) => sameValue(element, each, probe.element));
  return [...contents.entries()].find(([key]) => sameValue(index, key, probe.index))?.[1];
}

export function targetIn(
  association: ToOneMapping | AnyMapping,
  state: State,
): { mapping: ToOneMapping; key: Key } | undefined {
  const mapping = branchOf(association, state);
  const key = mapping && keyOf(mapping.keyColumns, state);
  return key === undefined ? undefined : { mapping: mapping!, key };
}
