import { tableKey } from '@dormouse/core/internal';
import { groupBy, type Rows, RowWriter, type SessionCore } from '@dormouse/session/internal';
import type { NamedColumn } from '@dormouse/sql/spi';
import type { HistoryTable } from '../layout/history-table.js';
import type { Layout } from '../layout/layout.js';
import { CHANGE, ENTITY, ORDINAL, REVISION, REVISION_TABLE } from '../layout/names.js';
import type { RevisionOptions } from '../options.js';
import { checkRevisionData, insertRevision } from '../store/revisions.js';
import { collectionChanges } from './collection-changes.js';
import { entityChanges } from './entity-changes.js';
import type { Journal } from './journal.js';

interface Addition {
  readonly table: HistoryTable;
  /** The column between the change and the copies. */
  readonly tag: NamedColumn;
  readonly rows: Rows;
}

/**
 * Records a transaction that is about to commit. It takes its number only now, when it holds the locks on all that it
 * has written, so the revisions of one entity are numbered in the order of their commits.
 */
export async function writeRevision(
  core: SessionCore,
  layout: Layout,
  journal: Journal,
  options: RevisionOptions = {},
): Promise<void> {
  const additions = (await additionsOf(core, layout, journal)).filter(({ rows }) => rows.length > 0);
  if (additions.length === 0) return;
  const usual = options.data ? await core.queue.callOut(options.data) : {};
  checkRevisionData(core, usual);
  const write = async (): Promise<void> => {
    const revision = await insertRevision(core, Object.assign({}, usual, ...journal.data));
    for (const { table, tag, rows } of additions) {
      const set = [REVISION, CHANGE, tag, ...table.columns];
      const writer = new RowWriter(core.runtime, { kind: 'insert', table: table.name, set, match: [] });
      await writer.write(
        core.link,
        rows.map((row) => [revision, ...row]),
      );
    }
  };
  const tables = [{ name: options.table ?? REVISION_TABLE }, ...additions.map(({ table }) => table.name)];
  await (core.cache ? core.cache.write(new Set(tables.map(tableKey)), write) : write());
}

async function additionsOf(core: SessionCore, layout: Layout, journal: Journal): Promise<Addition[]> {
  const additions: Addition[] = [];
  let touched = journal.collections;
  for (const [root, notes] of groupBy(journal.entities, ({ type }) => type.root)) {
    const history = layout.historyOf(root);
    const { rows, collections } = await entityChanges(core, layout, history, notes);
    additions.push({ table: history.table, tag: ENTITY, rows });
    touched = touched.concat(collections);
  }
  for (const [mapping, notes] of groupBy(touched, (note) => note.mapping)) {
    const table = layout.collections.get(mapping)!;
    additions.push({ table, tag: ORDINAL, rows: await collectionChanges(core, mapping, table, notes) });
  }
  return additions;
}
