import { type EntityToken, QueryError } from '@dormouse/core';
import { didYouMean } from '@dormouse/core/spi';
import { type Order, PageRequest, Restriction } from '@dormouse/criteria';
import { checkStatement, fetchTree, isQuery, splitByImplementor } from '@dormouse/query/internal';
import type { Query } from '@dormouse/session';
import { REVISE, type Runtime } from '@dormouse/session/internal';
import { specialsOf } from './arguments.js';
import type { AnySession, Site } from './method.js';
import type { Source } from './sources.js';

/** All that is declared about a query method. */
export interface Declaration {
  readonly source: Source;
  /** `'entity'` is the repository's own. */
  readonly result: 'entity' | { readonly class: EntityToken<unknown> | undefined };
  readonly orders: readonly Order<never>[];
  readonly fetch: readonly string[];
  readonly profiles: readonly string[];
}

/** How a method's query is run, which decides what it accepts. */
export type Use = 'select' | 'page' | 'cursored-page' | 'mutation';

export interface Prepared {
  readonly query: Query;
  readonly orders: readonly Order<never>[];
  readonly request: PageRequest;
}

const resultOf = ({ result }: Declaration, { entity }: Site, use: Use): EntityToken<unknown> | undefined =>
  use === 'mutation' ? undefined : result === 'entity' ? entity : result.class;

export function checkDeclaration(runtime: Runtime, site: Site, declaration: Declaration, use: Use): void {
  const { metamodel, environment } = runtime;
  const { orders, fetch, profiles } = declaration;
  const { fetchProfiles } = metamodel.named;
  for (const name of profiles)
    if (!fetchProfiles.has(name))
      throw new QueryError(`There is no fetch profile '${name}'.${didYouMean(name, fetchProfiles.keys())}`);
  fetchTree(metamodel.entity(site.entity), fetch);

  const tree = declaration.source.check(runtime, site, resultOf(declaration, site, use));
  if (!tree && (orders.length > 0 || use === 'cursored-page'))
    throw new QueryError('Native SQL cannot be ordered or paged by key. Write the order into the SQL.');
  if (!tree) return;
  const { statement } = tree;
  if (isQuery(statement) === (use === 'mutation'))
    throw new QueryError(
      use === 'mutation'
        ? 'executeUpdate() takes an update, delete or insert.'
        : 'The statement has no results. End the method with executeUpdate().',
    );
  if (use === 'cursored-page' && isQuery(statement) && statement.orderBy?.length)
    throw new QueryError("A cursored page cannot follow the query's 'order by'. Give the order with orderBy().");
  const ordered = orders.reduce((before, order) => order[REVISE](tree, 'order').apply(before), statement);
  if (orders.length > 0)
    for (const part of splitByImplementor(metamodel, ordered)) checkStatement(environment, part, undefined);
}

/** The query of one call, with all that its arguments say. */
export function prepare(
  session: AnySession,
  site: Site,
  declaration: Declaration,
  use: Use,
  args: readonly unknown[],
): Prepared {
  const { query, rest } = declaration.source.open(session, site, resultOf(declaration, site, use), args);
  const { restrictions, orders: given, stretch } = specialsOf(site.name, rest);
  const orders = [...declaration.orders, ...given];
  if (use.endsWith('page') && !(stretch instanceof PageRequest))
    throw new QueryError(`${site.name} needs a PageRequest.`);
  // A restriction that is left out by mistake would change every row.
  if (use === 'mutation' && rest.includes(undefined))
    throw new QueryError(`${site.name} got undefined. To change every row, pass Restriction.unrestricted().`);

  if (restrictions.length > 0) query.addRestriction<never>(Restriction.all(restrictions));
  if (orders.length > 0 && use !== 'cursored-page') query.setOrder<never>(orders);
  if (declaration.fetch.length > 0) query.fetch(...(declaration.fetch as never[]));
  for (const name of declaration.profiles) query.enableFetchProfile(name);
  if (stretch && !use.endsWith('page')) query.setFirstResult(stretch.firstResult).setMaxResults(stretch.maxResults);
  return { query, orders, request: stretch as PageRequest };
}
