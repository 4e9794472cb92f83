import type { CollectionState } from '@dormouse/core/internal';
import type { Entry } from '../context/entry.js';
import type { PersistenceContext } from '../context/persistence-context.js';

/**
 * A collection that is loaded between `remove` and the flush still finds the removed entity's row. The app did not put
 * it there, so the cascade of persist must not take it as a reason to undo the removal.
 */
export function noteRemovedElements(state: CollectionState, elements: readonly unknown[]): void {
  const { context, status } = state.owner as Entry;
  const { cascade } = state.mapping!;
  if (status !== 'managed' || context.removed.length + context.removedKeys.length === 0) return;
  if (!cascade.has('persist') && !cascade.has('save-update')) return;
  const removed = elements
    .flatMap((element) => context.entryOf(element) ?? [])
    .filter((entry) => entry.status === 'removed' || context.isRemovedByKey(entry.type, entry.key!));
  if (removed.length === 0) return;
  context.loadedWhileRemoved ??= new Map();
  context.loadedWhileRemoved.set(state, removed);
}

/** Takes those that are still removed out of their collections. */
export function dropRemovedElements(context: PersistenceContext): void {
  for (const [state, entries] of context.loadedWhileRemoved ?? []) {
    const gone = new Set<unknown>(entries.filter(({ status }) => status === 'removed').map(({ entity }) => entity));
    const { contents, mapping } = state;
    if (gone.size === 0 || !contents) continue;
    const kept = [...contents.entries()].filter(([, element]) => !gone.has(element));
    contents.clear();
    for (const [index, element] of kept) contents.put(mapping!.semantics === 'map' ? index : undefined, element);
    state.dirty = true;
  }
  if (context.removedKeys.length === 0) context.loadedWhileRemoved = undefined;
}
