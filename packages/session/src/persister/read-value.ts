import { ValueError } from '@dormouse/core';
import {
  assemble,
  flattenAttributes,
  fromColumnValue,
  keyOf,
  type LazyOwner,
  LazyValue,
  Reference,
  type ReferenceOwner,
} from '@dormouse/core/internal';
import type {
  AnyMapping,
  Attribute,
  BasicMapping,
  EmbeddedMapping,
  ToOneMapping,
  ValueMapping,
} from '@dormouse/core/spi';
import { unloadedCollection } from '../collections/instances.js';
import type { Entry } from '../context/entry.js';
import type { Load } from '../loading/load.js';
import { rememberImmutable } from './immutable-values.js';
import type { State } from './persister.js';

/** Makes a value from column values. `owner` is the entity's entry, or the context for a value outside any entity. */
export type ReadValue = (state: State, owner: ReferenceOwner, load: Load) => unknown;

/** What is left to do once the holder of an attribute exists. */
export type AfterRead = (holder: object, state: State, load: Load) => void;

export function branchOf(mapping: ToOneMapping | AnyMapping, state: State): ToOneMapping | undefined {
  if (mapping.kind === 'to-one') return mapping;
  const name = state[mapping.typeColumn.slot];
  const branch = mapping.branches.get(name);
  if (branch || name === null || name === undefined) return branch;
  throw new ValueError(`${mapping.path}: its type column holds '${String(name)}', which is not among its 'targets'.`);
}

export function readReference(
  mapping: ToOneMapping | AnyMapping,
  state: State,
  owner: ReferenceOwner,
): Reference | null {
  const branch = branchOf(mapping, state);
  const key = branch && keyOf(branch.keyColumns, state);
  return key === undefined ? null : new Reference(owner, branch, key);
}

export function readBasic(mapping: BasicMapping, stored: unknown): unknown {
  const value = fromColumnValue(mapping.type, stored, mapping.path);
  return mapping.immutable ? rememberImmutable(value, stored) : value;
}

export function valueReader(mapping: Attribute['mapping']): ReadValue {
  switch (mapping.kind) {
    case 'basic': {
      const { slot, lazy } = mapping.column;
      if (!lazy) return (state) => readBasic(mapping, state[slot]);
      return (state, owner) =>
        new LazyValue(
          owner as LazyOwner,
          mapping,
          state[slot] === undefined ? undefined : readBasic(mapping, state[slot]),
        );
    }
    case 'embedded':
      return embeddedReader(mapping);
    case 'collection':
      return (_state, owner) => unloadedCollection(owner as Entry, mapping);
    default:
      if (!mapping.eager) return (state, owner) => readReference(mapping, state, owner);
      return (state, owner) => {
        const reference = readReference(mapping, state, owner);
        return reference?.isLoaded ? reference.target : null;
      };
  }
}

export function afterRead(attribute: Attribute): AfterRead | undefined {
  const { mapping } = attribute;
  if (mapping.kind === 'embedded' && mapping.parent !== undefined)
    return (holder) => linkToParent(mapping, attribute.get(holder), holder);
  if ((mapping.kind !== 'to-one' && mapping.kind !== 'any') || !mapping.eager) return undefined;
  return (holder, state, load) => {
    const reference = readReference(mapping, state, load.context);
    if (reference && !reference.isLoaded) load.need(reference, (target) => attribute.set(holder, target));
    else if (reference && attribute.get(holder) !== reference.target) attribute.set(holder, reference.target);
  };
}

export function linkToParent(mapping: ValueMapping, value: unknown, holder: object): void {
  if (value && mapping.kind === 'embedded' && mapping.parent !== undefined) Reflect.set(value, mapping.parent, holder);
}

function embeddedReader(mapping: EmbeddedMapping): ReadValue {
  const readers = mapping.attributes.map((attribute) => valueReader(attribute.mapping));
  const steps = mapping.attributes.flatMap((attribute) => afterRead(attribute) ?? []);
  const holdsCollection = flattenAttributes(mapping.attributes).some(
    (attribute) => attribute.mapping.kind === 'collection',
  );
  const slots = mapping.columns.map(({ slot }) => slot);
  // An outer join, or a sibling class's row, can leave even a required embeddable without values.
  const mayBeNull =
    !holdsCollection &&
    (mapping.nullable ||
      !!mapping.userType ||
      mapping.attributes.some((part) => part.mapping.kind !== 'collection' && !part.mapping.nullable));
  return (state, owner, load) => {
    if (mayBeNull && slots.every((slot) => state[slot] === null)) return null;
    const value = assemble(
      mapping,
      readers.map((read) => read(state, owner, load)),
    );
    for (const step of steps) step(value as object, state, load);
    return value;
  };
}
