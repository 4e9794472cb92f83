import type { FlushMode } from '@dormouse/core';
import { Reference } from '@dormouse/core/internal';
import type { SessionCore } from '../context/session-core.js';
import { flush } from './flush.js';
import { hasChanges } from './has-changes.js';

/**
 * Flushes before a statement on `tables`, if it could see the difference. As in Hibernate, that happens only within a
 * transaction. `values` are its parameters, among which a new entity needs its id.
 */
export function autoFlush(
  core: SessionCore,
  tables: ReadonlySet<string> | undefined,
  mode: FlushMode = core.flushMode,
  values?: Iterable<unknown>,
): Promise<void> | undefined {
  const { context } = core;
  if (mode !== 'auto' || !core.transaction || core.flushing || core.stateless) return undefined;
  if (context.hierarchies.length + context.added.length + context.removedKeys.length === 0) return undefined;
  const isNew = (value: unknown): boolean =>
    Array.isArray(value)
      ? value.some(isNew)
      : typeof value === 'object' &&
        context.entryOf(value instanceof Reference ? value.target : value)?.stored === false;
  return (context.added.length > 0 && [...(values ?? [])].some(isNew)) || hasChanges(core, tables)
    ? flush(core)
    : undefined;
}
