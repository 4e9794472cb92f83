import { QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import { Limit, Order, PageRequest, Restriction } from '@dormouse/criteria';

/** What may follow a method's own arguments, in any order. An `undefined` is passed over. */
export type SpecialArgument<E> = Restriction<E> | Order<E> | readonly Order<E>[] | undefined;

export interface Specials {
  readonly restrictions: Restriction<never>[];
  readonly orders: Order<never>[];
  stretch: Limit | PageRequest | undefined;
}

export function specialsOf(method: string, args: readonly unknown[]): Specials {
  const specials: Specials = { restrictions: [], orders: [], stretch: undefined };
  for (const arg of args.flat()) {
    if (arg instanceof Restriction) specials.restrictions.push(arg);
    else if (arg instanceof Order) specials.orders.push(arg);
    else if (arg instanceof Limit || arg instanceof PageRequest) {
      if (specials.stretch) throw new QueryError(`${method} takes one Limit or PageRequest, and got two.`);
      specials.stretch = arg;
    } else if (arg !== undefined)
      throw new QueryError(
        `After its own arguments, ${method} takes a Restriction, an Order, a Limit or a PageRequest, and got ${describeValue(arg)}.`,
      );
  }
  return specials;
}

/** `?1` and its kin take an argument each. Named parameters take one object between them. */
export function bindArguments(
  method: string,
  parameters: readonly (string | number)[],
  args: readonly unknown[],
): { readonly values: Record<string, unknown>; readonly rest: readonly unknown[] } {
  if (parameters.every((name) => /^\d+$/.test(String(name)))) {
    const count = Math.max(0, ...parameters.map(Number));
    checkArity(method, count, args);
    return {
      values: Object.fromEntries(parameters.map((name) => [name, args[Number(name) - 1]])),
      rest: args.slice(count),
    };
  }
  const [values, ...rest] = args;
  if (typeof values !== 'object' || values === null || isSpecial(values))
    throw new QueryError(`${method} takes an object with ${parameters.join(', ')} first.`);
  return { values: Object.fromEntries(parameters.map((name) => [name, Reflect.get(values, name)])), rest };
}

const isSpecial = (arg: unknown): boolean =>
  arg instanceof Restriction || arg instanceof Order || arg instanceof Limit || arg instanceof PageRequest;

export function checkArity(method: string, count: number, args: readonly unknown[]): void {
  for (let i = 0; i < count; i++)
    if (args[i] === undefined || isSpecial(args[i]))
      throw new QueryError(
        `Argument ${i + 1} of ${method} is missing or undefined. It takes ${count} before any other.`,
      );
}
