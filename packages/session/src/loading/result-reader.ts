import { fromColumnValue, Reference } from '@dormouse/core/internal';
import type { ResultColumn, Shape } from '@dormouse/query/internal';
import { partReader } from '../collections/gather.js';
import type { Runtime } from '../factory/runtime.js';
import { entityReader, type Reader, stateCopier } from './entity-reader.js';

/**
 * Reads a row in two steps, since an entity is not whole until its load has finished. `read` takes the values out;
 * `finish`, where there is one, then makes the result of them.
 */
export interface ResultReader {
  readonly read: Reader<unknown>;
  readonly finish?: ((value: unknown) => unknown) | undefined;
}

export function resultReader(runtime: Runtime, shape: Shape, columns: readonly ResultColumn[]): ResultReader {
  switch (shape.kind) {
    case 'entity': {
      const entries = entityReader(runtime, shape);
      return {
        read(load) {
          const entryOf = entries(load);
          return (row) => entryOf(row)?.entity ?? null;
        },
      };
    }
    case 'basic': {
      const { position, type } = shape;
      const { subject } = columns[position]!;
      return { read: () => (row) => fromColumnValue(type, row[position], subject) };
    }
    case 'value': {
      const [copy, read] = [stateCopier(shape.mapping.columns, shape.positions), partReader(shape.mapping)];
      const finish =
        shape.mapping.kind === 'embedded'
          ? undefined
          : (value: unknown) => (value instanceof Reference ? value.get() : value);
      return { read: (load) => (row) => read(copy(row), load.context, load), finish };
    }
    case 'entity-type': {
      const types = new Map([...shape.values].map(([type, value]) => [value, type.class ?? type.name]));
      const other = [...shape.values.keys()].find((type) => type.claimsOtherValues);
      return {
        read: () => (row) =>
          types.get(row[shape.position]) ??
          (row[shape.position] === null ? null : (other?.class ?? other?.name ?? null)),
      };
    }
    default:
      return compositeReader(runtime, shape, columns);
  }
}

function compositeReader(
  runtime: Runtime,
  shape: Extract<Shape, { items: unknown }>,
  columns: readonly ResultColumn[],
): ResultReader {
  const items = shape.items.map((item) => resultReader(runtime, item, columns));
  const read: Reader<unknown[]> = (load) => {
    const readers = items.map((item) => item.read(load));
    return (row) => readers.map((readItem) => readItem(row));
  };
  if (shape.kind === 'array' && items.every((item) => !item.finish)) return { read };
  return {
    read,
    finish(raw) {
      const values = (raw as unknown[]).map((value, i) => (items[i]!.finish ? items[i]!.finish(value) : value));
      if (shape.kind === 'object') return Object.fromEntries(shape.keys.map((key, i) => [key, values[i]]));
      return shape.kind === 'instance' ? Reflect.construct(shape.class, values) : values;
    },
  };
}
