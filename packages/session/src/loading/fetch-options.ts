import { type EntityGraph, MappingError, QueryError } from '@dormouse/core';
import { isSubtype } from '@dormouse/core/internal';
import type { EntityType, Metamodel } from '@dormouse/core/spi';
import { fetchTree } from '@dormouse/query/internal';
import { named } from '../context/view.js';

/** The paths of a named or built graph, which must be one of `type`'s hierarchy. */
export function graphPaths(metamodel: Metamodel, graph: string | EntityGraph, type?: EntityType): readonly string[] {
  const { entity, paths } =
    typeof graph === 'string' ? named('entity graph', metamodel.named.entityGraphs, graph) : graph;
  const owner = metamodel.entity(entity);
  if (type && !isSubtype(type, owner) && !isSubtype(owner, type))
    throw new QueryError(`The entity graph is for ${owner.name}, not for ${type.name}.`);
  return paths;
}

export function checkFetchDefinitions(metamodel: Metamodel): void {
  const check = (subject: string, { entity, paths }: EntityGraph): void => {
    try {
      fetchTree(metamodel.entity(entity), paths);
    } catch (cause) {
      throw new MappingError(`${subject}: ${(cause as Error).message}`, { cause });
    }
  };
  for (const graph of metamodel.named.entityGraphs.values()) check(`The entity graph '${graph.name}'`, graph);
  for (const { name, fetches } of metamodel.named.fetchProfiles.values()) {
    for (const { entity, association } of fetches)
      check(`The fetch profile '${name}'`, { entity, paths: [association] });
  }
}
