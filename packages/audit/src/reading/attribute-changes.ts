import { flattenAttributes, isStored, LazyValue, readAttribute, signatureOf, stateOf } from '@dormouse/core/internal';
import type { Attribute, CollectionMapping } from '@dormouse/core/spi';
import { pathWithin } from '@dormouse/query/internal';
import { groupBy, newCollection } from '@dormouse/session/internal';
import { valuesAt } from '../layout/history-table.js';
import { fill, type Member } from './past-collections.js';
import type { PastEntity } from './past-entity.js';

export interface AttributeChange {
  /** A dotted path, into embeddables. */
  readonly attribute: string;
  /** As the entity of that revision holds it, but a collection as `load` gives it. `undefined` where there was no entity. */
  readonly before: unknown;
  readonly after: unknown;
  /** For a collection, the elements that came and went. Both are empty if they only changed places. */
  readonly added?: readonly unknown[];
  readonly removed?: readonly unknown[];
}

type Side = PastEntity | undefined;

/** The id and the version are left out, and so is what the other side of an association writes. */
export async function attributeChanges(before: Side, after: Side): Promise<AttributeChange[]> {
  const either = after ?? before;
  if (!either) return [];
  const { type } = either.row;
  const { rows } = either.past;
  const { excluded } = rows.layout.historyOf(type);
  const skipped = new Set<Attribute | undefined>([...flattenAttributes(type.id.attributes), type.version, ...excluded]);
  const changes: AttributeChange[] = [];
  for (const attribute of flattenAttributes(type.attributes)) {
    const { mapping, parent } = attribute;
    if (skipped.has(attribute) || parent?.mapping.userType || (mapping.kind === 'embedded' && !mapping.userType))
      continue;
    // An id may have been used again, by another subclass.
    const sides = [before, after].map((side) =>
      side && flattenAttributes(side.row.type.attributes).includes(attribute) ? side : undefined,
    );
    const change =
      mapping.kind !== 'collection'
        ? valueChange(attribute, sides)
        : !mapping.inverse && rows.holds(mapping) && (await collectionChange(mapping, sides));
    if (change) changes.push({ attribute: pathWithin(attribute), ...change });
  }
  return changes;
}

type Difference = Omit<AttributeChange, 'attribute'> | undefined;

function valueChange(attribute: Attribute, sides: readonly Side[]): Difference {
  const columns = attribute.mapping.columns.filter(isStored);
  const [was, is] = sides.map((side) => signatureOf(valuesAt(columns, side?.row.state ?? [])));
  if (was === is) return undefined;
  const [before, after] = sides.map((side) => {
    const value = side && (readAttribute(attribute, side.entity) ?? null);
    return value instanceof LazyValue ? value.get() : value;
  });
  return { before, after };
}

async function collectionChange(mapping: CollectionMapping, sides: readonly Side[]): Promise<Difference> {
  const [was, is] = await Promise.all(sides.map((side) => side?.past.load((steps) => side.members(mapping, steps))));
  const placed = (members: readonly Member[] = []): string =>
    signatureOf(members.map((member) => member.indexSignature + member.elementSignature).sort());
  if (placed(was) === placed(is)) return undefined;
  const [before, after] = [was, is].map((members) => {
    if (!members) return undefined;
    const collection = newCollection(mapping);
    fill(collection, mapping, members);
    return stateOf(collection).contents!.view();
  });
  return { before, after, added: without(is, was), removed: without(was, is) };
}

function without(members: readonly Member[] = [], others: readonly Member[] = []): unknown[] {
  const unmatched = groupBy(others, (member) => member.elementSignature);
  return members.filter((member) => !unmatched.get(member.elementSignature)?.pop()).map(({ element }) => element);
}
