import { TransientReferenceError, ValueError } from '@dormouse/core';
import {
  describeValue,
  flattenValue,
  keyOfEntity,
  Reference,
  scalarType,
  toColumnValue,
} from '@dormouse/core/internal';
import {
  type AnyMapping,
  type BasicType,
  type ColumnType,
  type EmbeddedMapping,
  type EntityType,
  isIntegral,
  isNumeric,
  type ToOneMapping,
} from '@dormouse/core/spi';
import type { SqlExpression, SqlParameter } from '@dormouse/sql/spi';
import type { Lowering } from '../lower/lowering.js';
import { type ParameterTerm, type Scalar, scalar } from '../lower/terms.js';
import { type Arguments, classOf, type ValueClass } from './arguments.js';

export const parameterLabel = (name: string): string => `${/^\d/.test(name) ? '?' : ':'}${name}`;

function read({ name, item }: ParameterTerm, { values }: Arguments): unknown {
  const value = values!.get(name);
  const list = value as readonly unknown[];
  const chosen = item === undefined ? value : list[Math.min(item, list.length - 1)];
  if (chosen === undefined) throw new ValueError(`The list of the parameter ${parameterLabel(name)} holds undefined.`);
  return chosen;
}

/** Thrown where a statement is planned without values, and a parameter's type depends on its value. */
export const NEEDS_VALUES = Symbol('needs values');

const NUMBERS: readonly ValueClass[] = ['int', 'long', 'bigint', 'double'];

/** A query may give a number of any kind where one of another is stored. */
export function lenient(type: BasicType): BasicType {
  const { kind } = type.column;
  if (type.converted || !isNumeric(type.column)) return type;
  const convert = (value: unknown): unknown => {
    if (typeof value !== 'number' && typeof value !== 'bigint') return value;
    if (kind === 'bigint') return Number.isInteger(value) ? BigInt(value) : value;
    return kind === 'decimal' ? String(value) : Number(value);
  };
  return { ...type, toColumn: (value) => type.toColumn(convert(value)) };
}

/** The type of a parameter, from what stands beside it or else from its value. */
export function typeOfParameter(
  lowering: Lowering,
  term: ParameterTerm,
  beside: Scalar | undefined,
  assigned = false,
): BasicType {
  const declared = lowering.options.parameterTypes?.get(term.name);
  if (declared) return declared;
  const value = lowering.options.values?.get(term.name);
  const valueClass = classOf(value);
  if (beside && assigned) return lenient(beside.type);
  if (!beside && !lowering.options.values) throw NEEDS_VALUES;
  const expected = beside && (beside.type.unbounded ?? beside.type);
  // An integer column may well be compared with a fraction, or with more than it can hold.
  const narrow = expected && !expected.converted && isIntegral(expected.column) && NUMBERS.includes(valueClass);
  const fits =
    valueClass === 'int'
      ? expected?.column.kind !== 'smallint'
      : valueClass !== 'double' && expected?.column.kind === 'bigint';
  if (expected && (!narrow || fits || (valueClass === 'long' && expected.column.kind === 'long')))
    return lenient(expected);
  if (valueClass === 'object' || (Array.isArray(value) && term.item === undefined && !term.list)) {
    lowering.fail(
      term,
      `The type of ${parameterLabel(term.name)} is not known. Compare it with an attribute, or give setParameter its type`,
    );
  }
  return lenient(scalarType(valueClass === 'null' ? 'string' : valueClass));
}

function parameter(
  lowering: Lowering,
  key: readonly unknown[],
  type: ColumnType,
  inferable: boolean,
  bind: (args: Arguments) => unknown,
): SqlParameter {
  return { kind: 'parameter', source: lowering.binder(key, bind), type, inferable };
}

const subjectOf = ({ name }: ParameterTerm, path: string | undefined): string =>
  `The parameter ${parameterLabel(name)}${path ? `, for ${path}` : ''}`;

/** `assigned` holds the value to the limits of the column beside it. */
export function bindScalar(
  lowering: Lowering,
  term: ParameterTerm,
  beside: Scalar | undefined,
  use: 'compared' | 'assigned' | 'computed',
): Scalar {
  const type = typeOfParameter(lowering, term, beside, use === 'assigned');
  const subject = subjectOf(term, beside?.path);
  const inferable = use !== 'computed' && beside?.sql.kind === 'column' && beside.type.column.kind === type.column.kind;
  lowering.noteParameter(term.name, { kind: 'scalar', type, expected: beside?.type, assigned: use === 'assigned' });
  const key = [
    term.name,
    term.item,
    beside?.type.converted || use === 'assigned' ? beside?.type : `${type.column.kind} ${type.column.scale}`,
  ];
  return scalar(
    parameter(lowering, key, type.column, inferable, (args) => toColumnValue(type, read(term, args), subject)),
    type,
  );
}

/** The whole list as one array, of values like `beside`. */
export function bindScalarArray(lowering: Lowering, term: ParameterTerm, beside: Scalar): SqlParameter {
  const type = typeOfParameter(lowering, { ...term, list: true }, beside);
  const subject = subjectOf(term, beside.path);
  const inferable = beside.sql.kind === 'column' && beside.type.column.kind === type.column.kind;
  lowering.noteParameter(term.name, { kind: 'scalar', type, expected: beside.type, assigned: false });
  return parameter(lowering, [term.name, 'list', type], { kind: 'array', element: type.column }, inferable, (args) =>
    (args.values!.get(term.name) as unknown[]).map((_, item) =>
      toColumnValue(type, read({ ...term, item }, args), subject),
    ),
  );
}

/** An entity may be given as itself, as a reference, or as its id. */
function keyValues(type: EntityType, term: ParameterTerm, args: Arguments): unknown[] {
  const value = read(term, args);
  const entity = value instanceof Reference ? value.target : value;
  const own = typeof entity === 'object' && entity !== null ? args.context.typeOf(entity) : undefined;
  const actual = own ?? (value instanceof Reference ? Reference.mappingOf(value)?.target : undefined);
  // A reference may come from another factory, so entities are compared by name.
  if (actual && actual.root.name !== type.root.name)
    throw new ValueError(`${subjectOf(term, undefined)}: expected ${type.name}, got ${actual.name}.`);
  if (own && keyOfEntity(own, entity as object) === undefined) {
    throw new TransientReferenceError(
      `${subjectOf(term, undefined)} is a new ${own.name}, which has no id yet. Persist it and flush first.`,
    );
  }
  return flattenValue({ kind: 'to-one', target: type } as ToOneMapping, value, []);
}

export function bindEntity(lowering: Lowering, term: ParameterTerm, type: EntityType): SqlExpression[] {
  lowering.noteParameter(term.name, { kind: 'entity', type });
  return type.id.columns.map((column, i) =>
    parameter(lowering, [term.name, term.item, column], column.type, true, (args) => keyValues(type, term, args)[i]),
  );
}

/** The whole list as one array, of ids of one column. */
export function bindEntityArray(lowering: Lowering, term: ParameterTerm, type: EntityType): SqlParameter {
  lowering.noteParameter(term.name, { kind: 'entity', type });
  return parameter(
    lowering,
    [term.name, 'list', type],
    { kind: 'array', element: type.id.columns[0]!.type },
    true,
    (args) => (args.values!.get(term.name) as unknown[]).map((_, item) => keyValues(type, { ...term, item }, args)[0]),
  );
}

/** An embedded value, or the target of an `any`. `types` are those of the columns that it is compared by. */
export function bindComposite(
  lowering: Lowering,
  term: ParameterTerm,
  mapping: EmbeddedMapping | AnyMapping,
  types: readonly ColumnType[],
): SqlExpression[] {
  lowering.noteParameter(term.name, { kind: 'composite', mapping });
  const values = (args: Arguments): unknown[] => {
    const value = read(term, args);
    if (mapping.kind !== 'any') return flattenValue(mapping, value, []);
    if (value === null) return [null, null];
    const actual =
      value instanceof Reference && !value.target
        ? Reference.mappingOf(value)!.target
        : args.context.typeOf(value instanceof Reference ? value.target! : (value as object));
    const [name, branch] =
      [...mapping.branches].findLast(([, { target }]) => target.family.some(({ name }) => name === actual?.name)) ?? [];
    if (!branch)
      throw new ValueError(
        `${subjectOf(term, mapping.path)}: expected one of its targets, got ${describeValue(value)}.`,
      );
    return [name, ...keyValues(branch.target, term, args)];
  };
  return types.map((type, i) =>
    parameter(lowering, [term.name, term.item, mapping, i], type, true, (args) => values(args)[i]),
  );
}

/** An entity's class or name, as the value of `type()`. */
export function bindEntityType(
  lowering: Lowering,
  term: ParameterTerm,
  type: ColumnType,
  toValue: (entity: EntityType) => unknown,
): SqlExpression {
  lowering.noteParameter(term.name, { kind: 'entity-type' });
  const { metamodel } = lowering;
  return parameter(lowering, [term.name, term.item, toValue], type, true, (args) =>
    toValue(metamodel.entity(read(term, args) as string)),
  );
}
