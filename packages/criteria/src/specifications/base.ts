import { type EntityToken, QueryError } from '@dormouse/core';
import { didYouMean } from '@dormouse/core/spi';
import type { Statement } from '@dormouse/query/internal';
import type { Session, SessionFactory, StatelessSession } from '@dormouse/session';
import {
  checkedQuery,
  coreOf,
  describeQuery,
  type QuerySource,
  type Runtime,
  resultOf,
  runtimeOf,
} from '@dormouse/session/internal';
import { DRAFT, type Draft, snapshot } from '../query/query-draft.js';

export type AnySession = Session | StatelessSession;

/** Gives the draft that a specification starts from. It is shared, so it must not be changed. */
export type Base = (runtime: Runtime) => Draft<Statement>;

export const runtimeBehind = (holder: SessionFactory | AnySession): Runtime =>
  'openSession' in holder ? runtimeOf(holder) : coreOf(holder).runtime;

/** `result` is the entity that HQL selects. A criteria query is taken as it is now. */
export function baseOf(source: string | QuerySource, result?: EntityToken<unknown>): Base {
  const draft = (source as { [DRAFT]?: Draft<Statement> } | undefined)?.[DRAFT];
  const kept = draft && snapshot(draft);
  if (kept) return () => kept;
  return (runtime) => {
    const described = describeQuery(runtime, source);
    const { values, transform, fetch, options } = described;
    const node = checkedQuery(runtime, described, resultOf(runtime, result).entity).statement;
    return { node, values, transform, fetch, options };
  };
}

export function namedBase(name: string, result?: EntityToken<unknown>): Base {
  return (runtime) => {
    const { namedQueries } = runtime.metamodel.named;
    const options = namedQueries.get(name);
    if (!options)
      throw new QueryError(`There is no named query '${name}'.${didYouMean(String(name), namedQueries.keys())}`);
    if (!('hql' in options))
      throw new QueryError(`The named query '${name}' is native SQL, which a specification cannot change.`);
    return { ...baseOf(options.hql, result)(runtime), options };
  };
}
