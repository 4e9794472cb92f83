import { ref, ValueError } from '@dormouse/core';
import { describeValue, keyOf, LazyValue, partsOf, Reference, toColumnValue } from '@dormouse/core/internal';
import type {
  AnyMapping,
  Attribute,
  BasicMapping,
  Column,
  EmbeddedMapping,
  EntityType,
  ToOneMapping,
  ValueMapping,
} from '@dormouse/core/spi';
import { keyOfTarget, matchesColumn } from './dirty-check.js';
import { rememberImmutable } from './immutable-values.js';
import type { State } from './persister.js';

/** Finds the values that a reference is stored as. */
export interface Targets {
  /** Whether a missing value is an error. It is not where a state is only wanted for comparing. */
  readonly strict: boolean;
  typeOf(target: object): EntityType | undefined;
  /** Puts in `columns` the values of the target's `targetColumns`, or stand-ins for those that are not known yet. */
  write(
    mapping: ToOneMapping,
    target: object,
    columns: readonly Column[],
    targetColumns: readonly Column[],
    state: State,
  ): void;
}

/** Writes a value's columns into `state`, which holds what the row has now. A column that still matches is left alone. */
export type WriteValue = (value: unknown, state: State, targets: Targets) => void;

/** The state that an entity would be stored as. Without `before`, it is for an insert. */
export type Extract = (entity: object, before: State | undefined, targets: Targets) => State;

export function extractor(type: EntityType): Extract {
  const derived = ({ mapping }: Attribute): number => Number(mapping.kind === 'to-one' && !!mapping.derives);
  const attributes = type.attributes
    .filter((attribute) => attribute.mapping.kind !== 'collection' && attribute !== type.version)
    .sort((a, b) => derived(a) - derived(b));
  const supplied = new Set(
    type.id.generator.strategy !== 'assigned' || type.attributes.some(derived) ? type.id.columns : [],
  );
  const writers = attributes.map((attribute) => attributeWriter(attribute, supplied));
  const blank: State = type.columns.map(() => undefined);
  return (entity, before, targets) => {
    const state = (before ?? blank).slice(0, blank.length);
    for (let i = 0; i < writers.length; i++) writers[i]!(entity, state, targets);
    return state;
  };
}

/** `supplied` columns get their values elsewhere, so their attributes may be unset. */
function attributeWriter(
  attribute: Attribute,
  supplied: ReadonlySet<Column>,
): (holder: object, state: State, targets: Targets) => void {
  const mapping = attribute.mapping as ValueMapping;
  const write = valueWriter(mapping, supplied);
  const wraps = (mapping.kind === 'to-one' || mapping.kind === 'any') && !mapping.eager;
  return (holder, state, targets) => {
    const value = attribute.get(holder);
    write(value, state, targets);
    // Plain JavaScript may assign the entity itself; from here on the attribute behaves as a loaded one does.
    if (wraps && targets.strict && value && !(value instanceof Reference)) attribute.set(holder, ref(value));
  };
}

export function valueWriter(mapping: ValueMapping, supplied: ReadonlySet<Column> = new Set()): WriteValue {
  switch (mapping.kind) {
    case 'basic':
      return basicWriter(mapping, supplied.has(mapping.column) || !!mapping.stamp);
    case 'embedded':
      return embeddedWriter(mapping, supplied);
    case 'to-one':
      return toOneWriter(mapping);
    case 'any':
      return anyWriter(mapping);
  }
}

function missing({ path }: ValueMapping, value: unknown): never {
  throw new ValueError(`${path} is ${value}, and it is not nullable. Give it a value, or map it with nullable: true.`);
}

function basicWriter(mapping: BasicMapping, supplied: boolean): WriteValue {
  const { column, type, path, nullable, immutable } = mapping;
  const { slot, lazy } = column;
  const defaulted = column.default !== undefined;
  return (given, state, targets) => {
    if (lazy && given instanceof LazyValue && !given.isLoaded) return;
    const value = lazy && given instanceof LazyValue ? given.contents : given;
    const stored = state[slot];
    if (stored === undefined ? !column.insertable && !column.updatable : matchesColumn(mapping, value, stored)) return;
    if (value === null || value === undefined) {
      if (stored === undefined && (supplied || !column.insertable || (defaulted && value === undefined))) return;
      if (!nullable && targets.strict) missing(mapping, value);
    }
    state[slot] = toColumnValue(type, value, path);
    if (immutable) rememberImmutable(value, state[slot]);
  };
}

function clear(columns: readonly Column[], state: State): void {
  for (const { slot } of columns) state[slot] = null;
}

function embeddedWriter(mapping: EmbeddedMapping, supplied: ReadonlySet<Column>): WriteValue {
  const writers = mapping.attributes
    .filter((attribute) => attribute.mapping.kind !== 'collection')
    .map((attribute) => attributeWriter(attribute, supplied));
  const optional =
    mapping.nullable ||
    mapping.columns.every((column) => column.nullable || supplied.has(column) || !column.insertable);
  return (value, state, targets) => {
    if (value === null || value === undefined) {
      if (!optional && targets.strict) missing(mapping, value);
      clear(mapping.columns, state);
      return;
    }
    if (typeof value !== 'object' && !mapping.userType)
      throw new ValueError(`${mapping.path}: expected ${mapping.name}, got ${describeValue(value)}.`);
    const holder = partsOf(mapping, value);
    for (const write of writers) write(holder, state, targets);
  };
}

function checkTarget({ path }: ValueMapping, value: unknown): asserts value is object {
  if (typeof value !== 'object')
    throw new ValueError(
      `${path}: expected a reference, got ${describeValue(value)}. For an id, use session.getReference().`,
    );
}

function toOneWriter(mapping: ToOneMapping): WriteValue {
  const { foreignKey, keyColumns, targetColumns, target } = mapping;
  const written = foreignKey.some((column) => column.insertable || column.updatable);
  const probed = keyColumns[0]!.probe !== undefined;
  return (value, state, targets) => {
    const known = state[keyColumns[0]!.slot] !== undefined;
    if (value === null || value === undefined) {
      // A key that matches no row reads as null. It stays as it is until the attribute is given another value.
      if (mapping.derives || (known && keyOf(keyColumns, state) === undefined)) return;
      if (written && !mapping.nullable && targets.strict) missing(mapping, value);
      clear(mapping.columns, state);
      return;
    }
    checkTarget(mapping, value);
    if (known && !mapping.derives && keyOfTarget(mapping, value) === (keyOf(keyColumns, state) ?? null)) return;
    targets.write(mapping, value, foreignKey, targetColumns, state);
    if (probed) targets.write(mapping, value, keyColumns, target.id.columns, state);
  };
}

function anyWriter(mapping: AnyMapping): WriteValue {
  const writers = new Map([...mapping.branches].map(([name, branch]) => [name, toOneWriter(branch)]));
  return (value, state, targets) => {
    if (value === null || value === undefined) {
      if (!mapping.nullable && targets.strict) missing(mapping, value);
      clear(mapping.columns, state);
      return;
    }
    checkTarget(mapping, value);
    const entity = value instanceof Reference ? value.target : value;
    // A reference may come from another factory, so entities are compared by name.
    const type =
      (entity && targets.typeOf(entity)) ??
      (value instanceof Reference ? Reference.mappingOf(value)?.target : undefined);
    const isIt = ({ name }: EntityType): boolean => name === type?.name;
    const matching = [...mapping.branches].filter(([, { target }]) => target.family.some(isIt));
    const [name] =
      matching.find(([candidate]) => candidate === state[mapping.typeColumn.slot]) ??
      matching.find(([, { target }]) => isIt(target)) ??
      matching[0] ??
      [];
    if (name === undefined)
      throw new ValueError(`${mapping.path}: ${type?.name ?? describeValue(entity)} is not among its 'targets'.`);
    if (state[mapping.typeColumn.slot] !== name) state[mapping.idColumn.slot] = undefined;
    state[mapping.typeColumn.slot] = name;
    writers.get(name)!(value, state, targets);
  };
}
