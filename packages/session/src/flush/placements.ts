import { type Key, sameColumnValue } from '@dormouse/core/internal';
import type { CollectionMapping, Column, ToOneMapping } from '@dormouse/core/spi';
import { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { keyOfTarget } from '../persister/dirty-check.js';
import type { Action } from './actions.js';
import type { CollectionDiff, ElementRow } from './collection-diff.js';

/** A collection without a table of its own is written as changes to its elements' rows: their key and their position. */
export class Placements {
  readonly #core: SessionCore;
  #values: Map<Entry, Map<Column, unknown>> | undefined;
  #standIns: Map<object, Entry> | undefined;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  get isEmpty(): boolean {
    return !this.#values;
  }

  /** Entries, outside the session, through which the rows of detached elements are written. */
  get standIns(): Iterable<Entry> {
    return this.#standIns?.values() ?? [];
  }

  has(entry: Entry): boolean {
    return !!this.#values?.has(entry);
  }

  add({ mapping, removed, changed, added }: CollectionDiff): void {
    for (const each of removed) this.#place(mapping, each, true);
    for (const { after } of changed) this.#place(mapping, after, false);
    for (const each of added) this.#place(mapping, each, false);
  }

  applyTo(action: Action): void {
    const { entry } = action;
    for (const [column, value] of this.#values?.get(entry) ?? []) {
      const hidden = entry.persister.hidden.has(column);
      if (action.kind === 'update' && hidden && sameColumnValue(action.before[column.slot], value)) continue;
      // Where an attribute maps the column too, the snapshot goes on following the attribute.
      if (hidden) action.set(column, value);
      else action.override(column, value);
      if (action.kind === 'update' && !action.changed.includes(column)) action.changed.push(column);
    }
  }

  /** Joining one collection wins over leaving another, in this flush or an earlier one. */
  #place(mapping: CollectionMapping, { element, row }: ElementRow, leaves: boolean): void {
    const entry = this.#entryOf(mapping.element as ToOneMapping, element as object);
    if (entry.status === 'removed' || (leaves && hasMovedOn(entry, mapping, row))) return;
    this.#values ??= new Map();
    const values = this.#values.get(entry) ?? new Map<Column, unknown>();
    this.#values.set(entry, values);
    for (const { slot, source } of [...(mapping.inverse ? [] : mapping.key), ...(mapping.index?.columns ?? [])]) {
      const written = source?.insertable && (!mapping.inverse || entry.persister.hidden.has(source));
      if (written && !(leaves && values.has(source))) values.set(source, leaves ? null : row[slot]);
    }
  }

  #entryOf(mapping: ToOneMapping, entity: object): Entry {
    const { context } = this.#core;
    const key = keyOfTarget(mapping, entity) ?? undefined;
    return (
      context.entryOf(entity) ??
      (key === undefined ? undefined : context.get(mapping.target, key)) ??
      this.#standIns?.get(entity) ??
      this.#standIn(mapping, entity, key!)
    );
  }

  #standIn({ target }: ToOneMapping, entity: object, key: Key): Entry {
    const core = this.#core;
    const entry = new Entry(
      core.context,
      core.runtime.persister(core.requireType(entity, target)),
      key,
      undefined,
      true,
    );
    entry.entity = entity;
    entry.status = 'detached';
    this.#standIns ??= new Map();
    this.#standIns.set(entity, entry);
    return entry;
  }
}

/** Whether an element's row is known to name another owner than the collection's row did. */
function hasMovedOn(
  { state, persister }: Entry,
  { key, inverse }: CollectionMapping,
  row: readonly unknown[],
): boolean {
  return key.some(({ slot, source }) => {
    const stored = source && (inverse || persister.hidden.has(source)) ? state?.[source.slot] : undefined;
    return stored !== undefined && stored !== null && !sameColumnValue(stored, row[slot]);
  });
}
