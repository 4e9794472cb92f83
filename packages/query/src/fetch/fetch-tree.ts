import { type FetchProfile, QueryError } from '@dormouse/core';
import { referencesIn } from '@dormouse/core/internal';
import { type Association, type Attribute, didYouMean, type EntityType } from '@dormouse/core/spi';

/** The attributes to load, by their paths within the entity, each with what to load from its target. */
export type FetchTree = ReadonlyMap<string, FetchTree>;

export const NOTHING: FetchTree = new Map();

export const pathWithin = (attribute: Attribute): string =>
  attribute.parent ? `${pathWithin(attribute.parent)}.${attribute.name}` : attribute.name;

export const subtree = (tree: FetchTree | undefined, attribute: Attribute): FetchTree | undefined =>
  tree?.get(pathWithin(attribute));

export function mergeTrees(a: FetchTree | undefined, b: FetchTree | undefined): FetchTree | undefined {
  if (!a || !b) return a ?? b;
  return new Map([
    ...a,
    ...[...b].map(([name, below]): [string, FetchTree] => [name, mergeTrees(a.get(name), below)!]),
  ]);
}

export function treeKey(tree: FetchTree | undefined): string {
  return tree ? [...tree].map(([name, below]) => `${name}(${treeKey(below)})`).join() : '';
}

const attributesOf = (type: EntityType): Attribute[] => type.family.flatMap((member) => member.attributes);

/** Checks dotted paths from an entity, and makes them a tree. */
export function fetchTree(type: EntityType, paths: readonly string[]): FetchTree {
  if (!Array.isArray(paths)) throw new QueryError("'fetch' takes a list of paths, such as ['artist', 'tracks.genre'].");
  return paths.reduce(
    (tree, path) => mergeTrees(tree, branch(attributesOf(type), type.name, String(path).split('.'), []))!,
    NOTHING,
  );
}

function branch(
  among: readonly Attribute[],
  holder: string,
  [name, ...rest]: readonly string[],
  within: readonly string[],
): FetchTree {
  const { mapping } = among.find((attribute) => attribute.name === name) ?? {};
  if (!mapping)
    throw new QueryError(
      `${holder} has no attribute '${name}' to fetch.${didYouMean(
        name!,
        among.map((attribute) => attribute.name),
      )}`,
    );
  const path = [...within, name!];
  if (mapping.kind === 'embedded')
    return rest.length === 0 ? NOTHING : branch(mapping.attributes, mapping.path, rest, path);
  if (mapping.kind === 'basic' && (!mapping.column.lazy || rest.length > 0))
    throw new QueryError(`${mapping.path} is not an association, so it cannot be fetched.`);
  if (rest.length === 0) return new Map([[path.join('.'), NOTHING]]);
  const value = mapping.kind === 'collection' ? mapping.element : mapping;
  const below =
    value.kind === 'embedded' ? value.attributes : referencesIn(value).flatMap(({ target }) => attributesOf(target));
  return new Map([
    [path.join('.'), branch(below, value.kind === 'to-one' ? value.target.name : mapping.path, rest, [])],
  ]);
}

export function inProfile(profiles: readonly FetchProfile[], type: EntityType, attribute: Attribute): boolean {
  const isOwner = (entity: unknown): boolean =>
    type.root.family.some(
      (member) =>
        [member.name, member.class, member.definition].includes(entity as string) &&
        (member.references.includes(attribute as never) || member.collections.includes(attribute as never)),
    );
  return profiles.some(({ fetches }) =>
    fetches.some(({ entity, association }) => association === pathWithin(attribute) && isOwner(entity)),
  );
}

/** Whether a load by id takes the association along without being asked. */
export function joinedByMapping(
  profiles: readonly FetchProfile[],
  type: EntityType,
  attribute: Attribute<Association>,
): boolean {
  return attribute.mapping.fetch === 'join' || inProfile(profiles, type, attribute);
}
