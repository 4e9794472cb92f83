import { tableKey } from '@dormouse/core/internal';
import type { CollectionMapping, ToOneMapping } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { collectionWrite } from '../native/custom/custom-statements.js';
import { keyOfTarget } from '../persister/dirty-check.js';
import { rowWriter } from '../writing/write-rows.js';
import { resolvePending } from './actions.js';
import { hidesRows } from './changed-collections.js';
import type { CollectionDiff, ElementRow } from './collection-diff.js';

/** The changes to a collection without a table that its mapping has SQL for. They are timed as a collection table's are. */
export class CustomPlacements {
  /** The changes that generated SQL still makes. */
  readonly generated: CollectionDiff;
  readonly #core: SessionCore;
  readonly #mapping: CollectionMapping;
  readonly #clears: boolean;
  readonly #leaving: readonly ElementRow[];
  readonly #joining: readonly ElementRow[];

  constructor(core: SessionCore, diff: CollectionDiff, ownerIsRemoved: boolean) {
    const { mapping, removed, changed, added, snapshot } = diff;
    const { sql } = mapping;
    [this.#core, this.#mapping] = [core, mapping];
    // As in Hibernate, a key that cannot be null is never cleared, and is also written with its row.
    const nullable = mapping.key.every(({ source }) => source!.nullable);
    const emptied = ownerIsRemoved || (snapshot.rows.length === 0 && !hidesRows(core.view, mapping));
    this.#clears = emptied && sql?.deleteAll !== undefined;
    this.#leaving = nullable && (this.#clears || sql?.delete !== undefined) ? removed : [];
    this.#joining = sql?.insert === undefined ? [] : [...changed.map(({ after }) => after), ...added];
    this.generated = {
      ...diff,
      ...(this.#leaving.length > 0 && { removed: [] }),
      ...(this.#joining.length > 0 && nullable && { changed: [], added: [] }),
    };
    this.#forgetPlaces(this.#leaving);
  }

  get isEmpty(): boolean {
    return this.#leaving.length + this.#joining.length === 0;
  }

  before(): Promise<void> {
    return this.#clears ? this.#write('deleteAll', this.#leaving.slice(0, 1)) : this.#write('delete', this.#leaving);
  }

  async after(): Promise<void> {
    await this.#write('insert', this.#joining);
    this.#forgetPlaces(this.#joining);
  }

  async #write(kind: 'insert' | 'delete' | 'deleteAll', rows: readonly ElementRow[]): Promise<void> {
    if (rows.length === 0) return;
    const [{ runtime, link, cache }, mapping] = [this.#core, this.#mapping];
    const custom = collectionWrite(runtime, mapping, kind)!;
    const { set, match } = custom;
    const table = mapping.key[0]!.source!.table!;
    const writer = rowWriter(runtime, `${mapping.path} ${kind}`, () => ({ kind: 'update', table, set, match }), custom);
    for (const { row } of rows) resolvePending(row);
    const values = rows.map(({ row }) => [...set, ...match].map(({ slot }) => row[slot]));
    const write = (): Promise<unknown> => writer.write(link, values);
    await (cache ? cache.write(new Set([tableKey(table)]), write) : write());
  }

  /** What the statements leave in the elements' rows is not known. */
  #forgetPlaces(rows: readonly ElementRow[]): void {
    const { context } = this.#core;
    const { key, index } = this.#mapping;
    const reference = this.#mapping.element as ToOneMapping;
    for (const { element } of rows) {
      const entry = context.entryOf(element) ?? context.get(reference.target, keyOfTarget(reference, element)!);
      for (const { source } of [...key, ...(index?.columns ?? [])])
        if (entry?.state && entry.persister.hidden.has(source!)) entry.state[source!.slot] = undefined;
    }
  }
}
