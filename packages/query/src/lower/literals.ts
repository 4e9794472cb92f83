import { scalarType } from '@dormouse/core/internal';
import {
  type BasicType,
  didYouMean,
  isIntegral,
  isNumeric,
  isTemporal,
  Misfit,
  parseTimestamp,
} from '@dormouse/core/spi';
import { literal, type SqlExpression } from '@dormouse/sql/spi';
import type { Literal } from '../tree/expressions.js';
import { isDuration } from './durations.js';
import type { Lowering } from './lowering.js';
import { type Scalar, scalar, type Unresolved } from './terms.js';

/** Numbers and booleans are written into the statement. Text is bound, like all that a user may have typed. */
export function constant(lowering: Lowering, value: unknown, type: BasicType, inferable: boolean): Scalar {
  const { column } = type;
  const inline = value === null || isNumeric(column) || column.kind === 'boolean';
  const sql: SqlExpression = inline
    ? literal(value, column)
    : { kind: 'parameter', source: lowering.binder(['constant', value], () => value), type: column, inferable };
  return scalar(sql, type);
}

/** A literal takes the type of what stands beside it, where it can be read as that. */
export function lowerLiteral(
  lowering: Lowering,
  node: Literal,
  beside: Scalar | undefined,
  inferable: boolean,
): Scalar {
  const expected = beside && (beside.type.unbounded ?? beside.type);
  const converted = expected?.converted && !isDuration(expected) ? attempt(expected, node.value) : null;
  if (converted !== null) return constant(lowering, converted, expected!, inferable);
  const column = expected?.column;
  try {
    // An integer column is compared exactly too, which lets the database use its index.
    if (node.untyped && column?.kind !== 'decimal' && !(inferable && column && isIntegral(column)))
      return lowerLiteral(
        lowering,
        { ...node, type: 'double', value: Number(node.value), untyped: false },
        beside,
        inferable,
      );
    if (column?.kind === 'timestamp' && (node.type === 'string' || node.type === 'date' || node.type === 'datetime')) {
      return constant(lowering, parseTimestamp(node.value as string), scalarType('timestamp'), inferable);
    }
    if (column?.kind === 'datetime' && /^\d{4}-\d\d-\d\d$/.test(String(node.value)))
      return lowerLiteral(lowering, { ...node, type: 'string', value: `${node.value}T00:00` }, beside, inferable);
    const spelled = node.type === 'string' && !!column && (column.kind === 'uuid' || isTemporal(column));
    const scale = node.type === 'decimal' ? (String(node.value).split('.')[1]?.length ?? 0) : undefined;
    const type = scalarType({ kind: spelled ? column.kind : node.type, scale });
    return constant(
      lowering,
      type.toColumn(node.value),
      type,
      inferable && (spelled || !isTemporal(type.column) || column?.kind === node.type),
    );
  } catch (error) {
    if (error instanceof Misfit) lowering.fail(node, `This literal does not fit: ${error.message}`);
    throw error;
  }
}

/** A converter is the app's code, and need not expect a value of the column's own type. */
function attempt(type: BasicType, value: unknown): unknown {
  try {
    return type.toColumn(value);
  } catch {
    return null;
  }
}

export function lowerEnumConstant(
  lowering: Lowering,
  term: Unresolved,
  beside: Scalar | undefined,
  inferable: boolean,
): Scalar {
  const constants = beside?.type.constants;
  if (!constants) return lowering.fail(term, term.problem);
  const name = term.names.at(-1)!;
  if (!constants.has(name))
    lowering.fail(
      term,
      `'${name}' is not a constant of ${beside.path ?? 'the enum'}.${didYouMean(name, constants.keys())}`,
    );
  return constant(lowering, beside.type.toColumn(constants.get(name)), beside.type, inferable);
}
