import { DormouseError, MappingError } from '@dormouse/core';
import { fromColumnValue, idOfKey, keyOfValues, scalarType } from '@dormouse/core/internal';
import { type CollectionMapping, type Column, didYouMean, type EntityType } from '@dormouse/core/spi';
import type { Runtime } from '../../factory/runtime.js';
import { type ParsedQuery, queryOfText } from '../../query/parsed-query.js';
import type { QueryRequest } from '../../query/request.js';
import { namedDefinition } from '../named-native.js';
import { type NativePlan, nativePlan } from '../native-plan.js';

/** The named query that a mapping gives as its loader. */
export type LoaderQuery = ({ readonly native: NativePlan } | { readonly hql: ParsedQuery }) & {
  /** The settings of a run for the column values of one key. */
  request(key: readonly unknown[]): QueryRequest;
};

export function entityLoaderQuery(runtime: Runtime, type: EntityType): LoaderQuery {
  return runtime.cached(`loader ${type.index}`, () => {
    const loader = loaderQuery(runtime, type.name, type.options.sql!.loader!, type, type.id.columns, type);
    const [item, other] = 'native' in loader ? loader.native.model.items : [];
    if (item && (other || item.kind !== 'entity' || item.type.root !== type.root))
      throw new MappingError(`The loader of ${type.name} must have that entity as its one result.`);
    return loader;
  });
}

export function collectionLoaderQuery(runtime: Runtime, mapping: CollectionMapping): LoaderQuery {
  return runtime.cached(`loader ${mapping.path}`, () => {
    const { path, owner, ownerColumns, element } = mapping;
    const target = element.kind === 'to-one' ? element.target : undefined;
    const loader = loaderQuery(runtime, path, mapping.sql!.loader!, owner, ownerColumns, target, mapping);
    const [item, other] = 'native' in loader ? loader.native.model.items : [];
    if (item?.kind === 'collection' && item.mapping === mapping && !other) return loader;
    const byId =
      element.kind !== 'to-one' || element.targetColumns.every((column, i) => column === target!.id.columns[i]);
    const wrong = other || item?.kind === 'collection' || (item?.kind === 'entity' && item.type.root !== target?.root);
    if (wrong || mapping.index || mapping.identifier || element.kind === 'any' || !byId)
      throw new MappingError(`The loader of ${path} must be native SQL whose one result is that collection.`);
    return loader;
  });
}

/** A native query that does not say what its rows are gives those of `collection`, or else `entity`. */
function loaderQuery(
  runtime: Runtime,
  subject: string,
  name: string,
  owner: EntityType,
  key: readonly Column[],
  entity: EntityType | undefined,
  collection?: CollectionMapping,
): LoaderQuery {
  const { metamodel } = runtime;
  const { namedQueries } = metamodel.named;
  const definition = namedQueries.get(name);
  if (!definition)
    throw new MappingError(
      `The loader of ${subject} is '${name}', which is no named query.${didYouMean(name, namedQueries.keys())}`,
    );
  const implied = collection
    ? ({ kind: 'collection', entity: owner.name, attribute: collection.path.slice(owner.name.length + 1) } as const)
    : ({ kind: 'entity', entity: entity!.name } as const);
  let query: { readonly native: NativePlan } | { readonly hql: ParsedQuery };
  try {
    query =
      'hql' in definition
        ? { hql: queryOfText(runtime, definition.hql, entity) }
        : {
            native: nativePlan(
              runtime,
              namedDefinition(
                metamodel,
                definition.results?.length ? definition : { ...definition, results: [implied] },
              ),
            ),
          };
  } catch (cause) {
    throw cause instanceof DormouseError
      ? new MappingError(`The loader of ${subject}: ${cause.message}`, { cause })
      : cause;
  }
  const parameters = 'hql' in query ? query.hql.parameters : query.native.statement.parameters;
  const wholeId = 'hql' in query && parameters.length === 1 && key.every((column, i) => column === owner.id.columns[i]);
  if (!wholeId && parameters.length !== key.length) {
    throw new MappingError(
      `The loader of ${subject} has ${parameters.length} parameters. It must have one for each of these: ${key.map((column) => column.name).join(', ')}.`,
    );
  }
  const names = parameters.every((each) => /^\d/.test(each))
    ? parameters.toSorted((a, b) => Number(a) - Number(b))
    : parameters;
  const types = key.map(({ type }) => scalarType(type));
  const { comment, hints } = definition;
  return {
    ...query,
    request(values) {
      const bound = wholeId
        ? [idOfKey(owner, keyOfValues(values)!)]
        : values.map((value, i) => fromColumnValue(types[i]!, value, subject));
      return { values: new Map(names.map((each, i) => [each, bound[i]])), comment, hints };
    },
  };
}

/** A fault in a loader stops the factory from starting, instead of waiting for a load. */
export function checkLoaders(runtime: Runtime): void {
  for (const type of runtime.metamodel.entities) {
    if (type.options.sql?.loader !== undefined) entityLoaderQuery(runtime, type);
    for (const { mapping } of type.collections)
      if (mapping.sql?.loader !== undefined) collectionLoaderQuery(runtime, mapping);
  }
}
