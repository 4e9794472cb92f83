import { Reference, readAttribute } from '@dormouse/core/internal';
import { type FetchTree, pathWithin } from '@dormouse/query/internal';
import { type Entry, elementsAtHand, type SessionCore } from '@dormouse/session/internal';

/** The entities that came with some others: along the paths of a fetch tree, and through eager associations. */
export function fetchedWith(core: SessionCore, owners: readonly Entry[], paths: FetchTree | undefined): Entry[] {
  const reached = new Map<Entry, Set<FetchTree | undefined>>();
  const todo = owners.map((owner) => [owner, paths] as const);
  for (const [{ type, entity }, tree] of todo) {
    for (const attribute of [...type.references, ...type.collections]) {
      const { mapping } = attribute;
      const subtree = tree?.get(pathWithin(attribute));
      if (!subtree && !mapping.eager) continue;
      const value = readAttribute(attribute, entity);
      for (const held of mapping.kind === 'collection' ? elementsAtHand(value) : [value]) {
        const entry = core.context.entryOf(held instanceof Reference && held.isLoaded ? held.target : held);
        if (!entry || reached.get(entry)?.has(subtree)) continue;
        reached.set(entry, (reached.get(entry) ?? new Set<FetchTree | undefined>()).add(subtree));
        todo.push([entry, subtree]);
      }
    }
  }
  return [...reached.keys()];
}
