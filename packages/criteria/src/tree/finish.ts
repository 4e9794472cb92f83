import type { Metamodel } from '@dormouse/core/spi';
import { parameterNames, type Statement } from '@dormouse/query/internal';
import type { Revisable, Revision } from '@dormouse/session/internal';
import { Walk } from './walk.js';

/** The key and the values of a whole draft, and the way to its tree. `given` are values that it came with. */
export function finish(
  metamodel: Metamodel,
  draft: Statement,
  given: ReadonlyMap<string, unknown> | undefined,
): { readonly key: string; readonly values: ReadonlyMap<string, unknown>; statement(): Statement } {
  // A clause that was replaced may have taken parameters with it.
  const taken = given ? parameterNames(draft) : [];
  const setting = { metamodel, taken, around: undefined };
  const walk = new Walk(setting, false);
  walk.run(draft);
  return {
    key: walk.key,
    values: given ? new Map([...[...given].filter(([name]) => taken.includes(name)), ...walk.values]) : walk.values,
    statement: () => new Walk(setting, true).run(draft),
  };
}

/** A draft of some clauses, as a revision. `name` stands for `apply`, which puts them into the statement. */
export function revisionOf<T>(
  { metamodel, statement, parameters }: Revisable,
  name: string,
  draft: T,
  apply: (statement: Statement, clauses: T) => Statement,
): Revision {
  const setting = { metamodel, taken: parameters, around: statement };
  const walk = new Walk(setting, false);
  walk.run(draft);
  return {
    key: name + walk.key,
    values: walk.values,
    apply: (before) => apply(before, new Walk(setting, true).run(draft)),
  };
}
