import { type EntityToken, QueryError } from '@dormouse/core';
import { type Attribute, cb, Range, Restriction } from '@dormouse/criteria';
import type { Query } from '@dormouse/session';
import {
  checkedQuery,
  describeQuery,
  nativePlan,
  type QuerySource,
  type Revisable,
  type Runtime,
  resultOf,
  specOf,
} from '@dormouse/session/internal';
import { bindArguments, checkArity } from './arguments.js';
import type { AnySession, Site } from './method.js';

/** The entity or class that a query gives, if that is declared. */
type Result = EntityToken<unknown> | undefined;

/** Where a method's query comes from. */
export interface Source {
  /** Throws if the query does not fit the mapping. Gives its tree, where it has one. */
  check(runtime: Runtime, site: Site, result: Result): Revisable | undefined;
  /** The query with the method's own arguments bound, and the arguments that are left. */
  open(
    session: AnySession,
    site: Site,
    result: Result,
    args: readonly unknown[],
  ): { readonly query: Query; readonly rest: readonly unknown[] };
}

function checked(runtime: Runtime, source: string | QuerySource, result: Result): Revisable {
  const { statement, parameters } = checkedQuery(
    runtime,
    describeQuery(runtime, source),
    resultOf(runtime, result).entity,
  );
  return { metamodel: runtime.metamodel, statement, parameters };
}

/** A finder's parameter whose argument is a `like` pattern. */
export class PatternParameter<E> {
  readonly attribute: Attribute<E, string | null>;
  readonly options: Parameters<typeof Range.pattern>[1];

  constructor(attribute: Attribute<E, string | null>, options: PatternParameter<E>['options']) {
    this.attribute = attribute;
    this.options = options;
  }
}

export type FinderParameter<E> = Attribute<E, unknown> | PatternParameter<E>;

function restrictionOf(parameter: FinderParameter<never>, arg: unknown): Restriction<never> {
  const attribute = parameter instanceof PatternParameter ? parameter.attribute : parameter;
  if (arg === null) return Restriction.isNull(attribute);
  if (arg instanceof Range) return Restriction.restrict(attribute, arg);
  return parameter instanceof PatternParameter
    ? Restriction.like(parameter.attribute, arg as string, parameter.options)
    : Restriction.equal(attribute, arg);
}

/** With `deletes`, the statement deletes what the finder would find. */
export function finderSource(parameters: readonly FinderParameter<never>[], deletes = false): Source {
  const criteria = ({ entity }: Site, args: readonly unknown[]): QuerySource =>
    (deletes ? cb.delete(entity) : cb.from(entity)).where(
      ...parameters.map((parameter, i) => restrictionOf(parameter, args[i])),
    );
  return {
    check: (runtime, site) =>
      checked(
        runtime,
        criteria(
          site,
          parameters.map((parameter) => (parameter instanceof PatternParameter ? '' : null)),
        ),
        undefined,
      ),
    open(session, site, _, args) {
      checkArity(site.name, parameters.length, args);
      return { query: session.createQuery(criteria(site, args)), rest: args.slice(parameters.length) };
    },
  };
}

/** A statement with parameters, which `create` makes a query of. */
function writtenSource(
  text: string,
  check: (runtime: Runtime, result: Result) => Revisable | undefined,
  create: (session: AnySession, result: Result) => Query,
): Source {
  if (typeof text !== 'string')
    throw new QueryError("A method's query is a string, with parameters for its arguments.");
  // Asking a query for its parameters plans it once more, and the text decides them.
  let parameters: (string | number)[] | undefined;
  return {
    check: (runtime, _, result) => check(runtime, result),
    open(session, site, result, args) {
      const query = create(session, result);
      parameters ??= query.getParameters().map(({ name }) => name);
      const { values, rest } = bindArguments(site.name, parameters, args);
      return { query: query.setParameters(values), rest };
    },
  };
}

export const hqlSource = (text: string): Source =>
  writtenSource(
    text,
    (runtime, result) => checked(runtime, text, result),
    (session, result) => session.createQuery(text, result!),
  );

export const nativeSource = (sql: string): Source =>
  writtenSource(
    sql,
    (runtime, result) => void nativePlan(runtime, { sql, ...specOf(runtime.metamodel, result) }),
    (session, result) => session.createNativeQuery(sql, result!),
  );
