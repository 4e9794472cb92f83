import type { EntityType } from '@dormouse/core/spi';

/** The session's side of a statement's values. */
export interface ArgumentContext {
  /** The enabled filters, with the values of their parameters. */
  readonly filters: ReadonlyMap<string, Readonly<Record<string, unknown>>>;
  /** Throws if the session has no tenant. */
  requireTenant(type: EntityType): unknown;
  /** The entity that an object is an instance of, if that is known. */
  typeOf(object: object): EntityType | undefined;
}

/** Everything that is bound when a plan runs. */
export interface Arguments {
  readonly context: ArgumentContext;
  readonly values?: ReadonlyMap<string, unknown> | undefined;
  /** For a load, the column values of each key. */
  readonly keys?: readonly (readonly unknown[])[] | undefined;
  readonly firstResult?: number | undefined;
  readonly maxResults?: number | undefined;
}

/** The `source` of every parameter in a plan. It gives a column value. */
export type Binder = (args: Arguments) => unknown;

/** A longer list is bound as one array, where the database can take one. */
export const MAX_EXPANDED_LIST = 1024;

/**
 * A list is padded, by repeating its last item, so that few statements serve all lengths. Beyond 64 items the padding costs
 * the database enough to be worth four lengths to each doubling.
 */
export function paddedLength(length: number): number {
  if (length <= 4) return length;
  const power = 2 ** Math.ceil(Math.log2(length));
  const step = length > MAX_EXPANDED_LIST ? MAX_EXPANDED_LIST : length > 64 ? power / 8 : power;
  return Math.ceil(length / step) * step;
}

export type ValueClass =
  'null' | 'int' | 'long' | 'double' | 'bigint' | 'string' | 'boolean' | 'timestamp' | 'bytes' | 'object';

/** All that a plan may assume about a value. For a list it is the class of the widest item. */
export function classOf(value: unknown): ValueClass {
  switch (typeof value) {
    case 'number':
      return (value | 0) === value ? 'int' : Number.isSafeInteger(value) ? 'long' : 'double';
    case 'string':
      return 'string';
    case 'boolean':
      return 'boolean';
    case 'bigint':
      return 'bigint';
    default:
      if (value === null || value === undefined) return 'null';
      if (Array.isArray(value)) return value.reduce<ValueClass>((widest, item) => wider(widest, classOf(item)), 'null');
      return value instanceof Date ? 'timestamp' : value instanceof Uint8Array ? 'bytes' : 'object';
  }
}

const WIDTHS: readonly ValueClass[] = ['null', 'int', 'long', 'bigint', 'double'];

function wider(a: ValueClass, b: ValueClass): ValueClass {
  return a === 'null' || (WIDTHS.includes(a) && WIDTHS.indexOf(b) > WIDTHS.indexOf(a)) ? b : a;
}

/** Values with equal signatures can use one plan. */
export function signatureOfValue(value: unknown): string {
  return Array.isArray(value) ? `${classOf(value)}[${paddedLength(value.length)}]` : classOf(value);
}
