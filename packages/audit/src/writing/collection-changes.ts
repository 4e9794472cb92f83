import { signatureOf } from '@dormouse/core/internal';
import type { CollectionMapping } from '@dormouse/core/spi';
import type { Rows, SessionCore } from '@dormouse/session/internal';
import type { HistoryTable } from '../layout/history-table.js';
import { REVISION } from '../layout/names.js';
import { RowCounts, replay } from '../store/collection-rows.js';
import { own, select } from '../store/select.js';
import type { CollectionNote } from './journal.js';

/**
 * What a revision adds to a collection's history: the difference between its rows and what the history adds up to. Each
 * holds the change, an ordinal, and the history table's columns.
 */
export async function collectionChanges(
  core: SessionCore,
  mapping: CollectionMapping,
  table: HistoryTable,
  notes: readonly CollectionNote[],
): Promise<Rows> {
  const keys = [...new Map(notes.map(({ owner }) => [signatureOf(owner), owner])).values()];
  const owners = { columns: mapping.key, keys: keys.filter((key) => key.every((value) => value !== undefined)) };
  for (;;) {
    const { counts, steps } = await replay(core, table, owners);
    const current = await select(core, mapping.table!, table.columns.map(own), owners);
    // The changes of a transaction that committed between the two reads would be recorded a second time.
    const { concurrentWriters } = core.runtime.dialect.capabilities;
    if (concurrentWriters && (await select(core, table.name, [own(REVISION)], owners)).length !== steps) continue;
    const difference = new RowCounts();
    for (const row of current) difference.add(row, 1);
    for (const row of counts.rows()) difference.add(row, -1);
    // Two transactions may both have recorded that a row went, of which one must be made up for.
    for (const row of counts.rows(-1)) difference.add(row, 1);
    return [
      ...difference.rows(-1).map((row) => ['delete', row] as const),
      ...difference.rows().map((row) => ['insert', row] as const),
    ].map(([change, row], ordinal) => [change, ordinal, ...row]);
  }
}
