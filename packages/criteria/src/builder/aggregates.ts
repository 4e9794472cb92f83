import { QueryError } from '@dormouse/core';
import type { Call, FrameBound } from '@dormouse/query/internal';
import { literal, type Node, word } from '../tree/draft.js';
import { Computed, type Expression, nodeOf, type Operand, operandOf, type Predicate } from './expression.js';
import type { Numeric } from './numbers.js';
import { type Sort, sortNodeOf } from './sorts.js';

/** Rows before the current one are negative, and those after it positive. The infinities are unbounded. */
type Frame = readonly [start: number, end: number];

export interface Window {
  readonly partitionBy?: readonly Expression<unknown>[] | undefined;
  readonly orderBy?: readonly (Sort | Expression<unknown>)[] | undefined;
  /** The frame, in at most one of these units. */
  readonly rows?: Frame | undefined;
  readonly range?: Frame | undefined;
  readonly groups?: Frame | undefined;
}

function frameBound(offset: number): FrameBound {
  if (offset === 0) return { kind: 'current row' };
  const side = offset < 0 ? 'preceding' : 'following';
  if (Math.abs(offset) === Number.POSITIVE_INFINITY) return { kind: `unbounded ${side}` };
  if (!Number.isInteger(offset)) throw new QueryError('The bound of a frame is a whole number, or an infinity.');
  return { kind: side, offset: literal(Math.abs(offset)) };
}

/** A call over a group of rows, or over a window. */
export class Aggregate<V> extends Computed<V> {
  readonly #call: Call;

  constructor(call: Call) {
    super(call);
    this.#call = call;
  }

  /** Takes each value once. */
  distinct(): Aggregate<V> {
    return new Aggregate({ ...this.#call, distinct: true });
  }

  /** Takes only the rows that meet the condition. */
  filter(condition: Predicate): Aggregate<V> {
    return new Aggregate({ ...this.#call, filter: nodeOf(condition) });
  }

  /** The order in which `listagg` takes its values. */
  withinGroup(...keys: readonly (Sort | Expression<unknown>)[]): Aggregate<V> {
    return new Aggregate({ ...this.#call, withinGroup: keys.map(sortNodeOf) });
  }

  over(window: Window = {}): Expression<V> {
    const [unit, another] = (['rows', 'range', 'groups'] as const).filter((name) => window[name]);
    if (another) throw new QueryError(`A window has one frame, and this one has '${unit}' and '${another}'.`);
    const over = {
      partitionBy: window.partitionBy?.map(nodeOf) ?? [],
      orderBy: window.orderBy?.map(sortNodeOf) ?? [],
      frame: unit && { unit, start: frameBound(window[unit]![0]), end: frameBound(window[unit]![1]) },
    };
    return new Computed({ ...this.#call, over });
  }
}

/** A function that means something only over a window. */
export type WindowFunction<V> = Pick<Aggregate<V>, 'over'>;

const aggregate = <V>(name: string, ...args: readonly Node[]): Aggregate<V> =>
  new Aggregate({ kind: 'call', name, args });

const statistic =
  (name: string) =>
  (value: Expression<Numeric | null>): Aggregate<number | null> =>
    aggregate(name, nodeOf(value));

/** The number of rows, or of those in which the value is not null. */
export const count = (value?: Expression<unknown>): Aggregate<number> =>
  aggregate('count', value ? nodeOf(value) : word('*'));

export const sum = <V extends Numeric | null>(value: Expression<V>): Aggregate<V | null> =>
  aggregate('sum', nodeOf(value));
export const min = <V>(value: Expression<V>): Aggregate<V | null> => aggregate('min', nodeOf(value));
export const max = <V>(value: Expression<V>): Aggregate<V | null> => aggregate('max', nodeOf(value));
export const avg = statistic('avg');
export const varSamp = statistic('var_samp');
export const varPop = statistic('var_pop');
export const stddevSamp = statistic('stddev_samp');
export const stddevPop = statistic('stddev_pop');

/** Whether the condition holds in some row of the group. For a comparison with some row of a subquery, see `some`. */
export const any = (condition: Predicate): Aggregate<boolean | null> => aggregate('any', nodeOf(condition));
export const every = (condition: Predicate): Aggregate<boolean | null> => aggregate('every', nodeOf(condition));

export const listagg = (text: Expression<string | null>, separator: string): Aggregate<string | null> =>
  aggregate('listagg', nodeOf(text), literal(separator));

export const rowNumber = (): WindowFunction<number> => aggregate('row_number');
export const rank = (): WindowFunction<number> => aggregate('rank');
export const denseRank = (): WindowFunction<number> => aggregate('dense_rank');
export const percentRank = (): WindowFunction<number> => aggregate('percent_rank');
export const cumeDist = (): WindowFunction<number> => aggregate('cume_dist');

export const ntile = (buckets: number): WindowFunction<number> => aggregate('ntile', literal(buckets));

const shifted =
  (name: string) =>
  <V>(value: Expression<V>, offset = 1, otherwise?: NoInfer<Operand<V>>): WindowFunction<V | null> =>
    aggregate(name, nodeOf(value), literal(offset), ...(otherwise === undefined ? [] : [operandOf(otherwise)]));

export const lag = shifted('lag');
export const lead = shifted('lead');
export const firstValue = <V>(value: Expression<V>): WindowFunction<V | null> =>
  aggregate('first_value', nodeOf(value));
export const lastValue = <V>(value: Expression<V>): WindowFunction<V | null> => aggregate('last_value', nodeOf(value));
export const nthValue = <V>(value: Expression<V>, position: number): WindowFunction<V | null> =>
  aggregate('nth_value', nodeOf(value), literal(position));
