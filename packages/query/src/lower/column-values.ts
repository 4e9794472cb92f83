import { scalarType } from '@dormouse/core/internal';
import { type BasicType, type ColumnType, Misfit } from '@dormouse/core/spi';
import { type Scalar, scalar } from './terms.js';

/** The type whose values are the column values themselves: no converter runs, and a timestamp keeps its microseconds. */
export function columnValueType(column: ColumnType): BasicType {
  const plain = scalarType(column);
  return {
    column,
    converted: true,
    toColumn(value) {
      if (column.kind !== 'timestamp') return (plain.unbounded ?? plain).toColumn(value);
      if (typeof value !== 'number') throw new Misfit('expected the milliseconds of a timestamp');
      // It checks the range; its result would have lost the fraction.
      plain.toColumn(new Date(value));
      return value;
    },
  };
}

export const asColumnValue = ({ sql, type, path }: Scalar): Scalar => scalar(sql, columnValueType(type.column), path);
