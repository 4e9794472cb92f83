import { type EntityToken, QueryError } from '@dormouse/core';
import { isSubtype } from '@dormouse/core/internal';
import type { Class, CollectionMapping, EntityType } from '@dormouse/core/spi';
import {
  checkStatement,
  type FromItem,
  isQuery,
  parameterNames,
  type Statement,
  splitByImplementor,
} from '@dormouse/query/internal';
import { missingPlugin } from '../factory/plugin.js';
import type { Runtime } from '../factory/runtime.js';

/** A query that has been checked against the mapping. */
export interface ParsedQuery {
  /** Tells it from every other query of the factory. */
  readonly key: string;
  readonly text: string | undefined;
  readonly statement: Statement;
  /** Several where it is about a mapped superclass. */
  readonly parts: readonly Statement[];
  readonly parameters: readonly string[];
  /** Stands for the long `key` in the keys of its plans. */
  readonly number: number;
}

let parsedQueries = 0;

/** `key` must tell the statement from every other. It is made, and checked against the mapping, once. */
export function queryOfStatement(
  runtime: Runtime,
  key: string,
  make: () => Statement,
  text?: string,
  result?: EntityType,
): ParsedQuery {
  return runtime.cached(`query ${key}`, () => {
    const statement = make();
    const parts = splitByImplementor(runtime.metamodel, statement);
    for (const part of parts) {
      const shape = checkStatement(runtime.environment, part, text);
      if (!result || !shape || (shape.kind === 'entity' && isSubtype(shape.type, result))) continue;
      const selected =
        shape.kind === 'entity' ? shape.type.name : shape.kind === 'array' ? `${shape.items.length} items` : 'a value';
      throw new QueryError(`The query selects ${selected}, which is not the result class ${result.name}.`);
    }
    const parameters = parameterNames(statement);
    // A criteria query's key is short, so its values tell its size.
    if (text === undefined) runtime.plans.weigh('', parameters.length);
    return { key, text, statement, parts, parameters, number: ++parsedQueries };
  });
}

function parse({ parseQuery }: Runtime, text: string, implied?: FromItem): Statement {
  if (typeof text !== 'string')
    throw new QueryError('A query is a string, a value of the hql tag, or a criteria query.');
  if (!parseQuery) throw missingPlugin('A query in HQL', 'hql');
  return parseQuery(text, implied);
}

/** With an entity as its result, a query may leave out its from clause, and selects that entity among several roots. */
export function queryOfText(runtime: Runtime, text: string, result?: EntityType): ParsedQuery {
  const make = (): Statement => {
    const statement = parse(runtime, text, result && { type: 'root', source: { kind: 'entity', entity: result.name } });
    const first = statement.kind === 'select' && !statement.items && result ? statement.from[0] : undefined;
    return first && isQuery(statement)
      ? ({ ...statement, items: [{ expression: { kind: 'name', name: first.alias ?? 'this' } }] } as Statement)
      : statement;
  };
  return queryOfStatement(runtime, `${result?.index ?? ''} ${text}`, make, text, result);
}

/** A query over the elements of one owner's collection, which it calls `this`. */
export function queryOfCollection(runtime: Runtime, text: string, collection: CollectionMapping): ParsedQuery {
  return queryOfStatement(
    runtime,
    `filter ${collection.path} ${text}`,
    () => parse(runtime, text, { type: 'root', source: { kind: 'owned', collection } }),
    text,
  );
}

/** What a result class means: an entity that is selected, or a class to construct from the selected items. */
export function resultOf(
  { metamodel }: Runtime,
  token: EntityToken<unknown> | undefined,
): { readonly entity?: EntityType; readonly construct?: Class } {
  if (token === undefined) return {};
  const entity = typeof token === 'function' ? metamodel.find(token) : metamodel.entity(token);
  const plain = [String, Number, Boolean, BigInt, Date, Array, Object, Uint8Array].includes(token as never);
  return entity
    ? { entity }
    : plain || metamodel.implementors(token as Class).length > 0
      ? {}
      : { construct: token as Class };
}
