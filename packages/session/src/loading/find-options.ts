import type { EntityGraph, FetchPath } from '@dormouse/core';
import type { EntityType } from '@dormouse/core/spi';
import { type FetchTree, fetchTree } from '@dormouse/query/internal';
import { CACHE_MODES, type CacheMode } from '../caching/cache.js';
import type { SessionCore } from '../context/session-core.js';
import { withProfile } from '../context/view.js';
import { checkChoice, checkOptionNames } from '../factory/check-options.js';
import type { LockRequest } from '../locking/locking.js';
import { graphPaths } from './fetch-options.js';
import type { LoadOptions } from './load.js';

export interface FindOptions<T = object, P extends string = string> {
  /** Paths to load with the entity. Along them, `.value` compiles. */
  readonly fetch?: readonly FetchPath<T, P>[] | undefined;
  /** A graph, or the name of one, to load on top of what the mapping fetches. */
  readonly loadGraph?: string | EntityGraph | undefined;
  /** A graph to load in place of the lazy associations that the mapping joins. */
  readonly fetchGraph?: string | EntityGraph | undefined;
  /** Fetch profiles to enable for this call. */
  readonly fetchProfiles?: readonly string[] | undefined;
  readonly readOnly?: boolean | undefined;
  readonly lock?: LockRequest | undefined;
  readonly cacheMode?: CacheMode | undefined;
}

export type UntypedFindOptions = Omit<FindOptions, 'fetch'> & { readonly fetch?: readonly string[] | undefined };

export const FIND_OPTIONS = ['fetch', 'loadGraph', 'fetchGraph', 'fetchProfiles', 'readOnly', 'lock', 'cacheMode'];

export function pathsOf(
  { runtime }: SessionCore,
  type: EntityType,
  { fetch = [], loadGraph, fetchGraph }: UntypedFindOptions,
): readonly string[] {
  const graph = fetchGraph ?? loadGraph;
  return graph === undefined ? fetch : [...fetch, ...graphPaths(runtime.metamodel, graph, type)];
}

export function resolveFindOptions(
  core: SessionCore,
  type: EntityType,
  options: UntypedFindOptions,
): [FetchTree | undefined, LoadOptions] {
  checkOptionNames('find', options, FIND_OPTIONS);
  checkChoice('cacheMode', options.cacheMode, CACHE_MODES);
  const { runtime } = core;
  const paths = pathsOf(core, type, options);
  const tree =
    paths.length === 0
      ? undefined
      : runtime.cached(`paths ${type.index} ${JSON.stringify(paths)}`, () => fetchTree(type, paths));
  const view = options.fetchProfiles?.reduce((enabled, name) => withProfile(runtime, enabled, name, true), core.view);
  return [
    tree,
    { readOnly: options.readOnly, cacheMode: options.cacheMode, view, mappedJoins: options.fetchGraph === undefined },
  ];
}
