import { type Key, signatureOf, valuesOfKey } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import { groupBy, loadColumns, type Rows, type SessionCore } from '@dormouse/session/internal';
import { type State, valuesAt } from '../layout/history-table.js';
import type { EntityHistory, Layout } from '../layout/layout.js';
import { type Change, storedNameOf } from '../layout/names.js';
import { byId, type EntityRow, latest, readEntityRows } from '../store/entity-rows.js';
import { tenantValue } from '../store/select.js';
import { auditedCollections, type CollectionNote, type EntityNote } from './journal.js';

export interface EntityChanges {
  /** Each holds the change, the entity's stored name, and the history table's columns. */
  readonly rows: Rows;
  /** Collections whose history may be behind, though no flush has written them. */
  readonly collections: CollectionNote[];
}

/** The rows that a revision adds to one hierarchy's history. */
export async function entityChanges(
  core: SessionCore,
  layout: Layout,
  history: EntityHistory,
  notes: readonly EntityNote[],
): Promise<EntityChanges> {
  const { root, table } = history;
  const byKey = groupBy(notes, ({ key }) => key);
  const unsure = [...byKey].filter(
    ([, group]) => group[0]!.kind !== 'insert' && (history.collections.length > 0 || !group.some(isWrite)),
  );
  const recorded = await readEntityRows(
    core,
    history,
    byId(
      root,
      unsure.map(([key]) => key),
    ),
    latest(history),
  );
  const lastRows = new Map(recorded.filter(({ change }) => change !== 'delete').map((row) => [row.key, row]));
  const changes: EntityChanges = { rows: [], collections: [] };

  for (const [type, groups] of groupBy(byKey.values(), (group) => group.at(-1)!.type)) {
    const states = await currentStates(
      core,
      history,
      type,
      groups.map((group) => group[0]!.key),
    );
    const columns = type.columns.filter((column) => table.has(column));
    for (const group of groups) {
      const { key, kind: first } = group[0]!;
      const [state, last] = [states.get(key), lastRows.get(key)];
      const change = changeOf(group, state, last);
      if (change) {
        const values = valuesAt(columns, state ?? remainsOf(core, type, key)).map((value) => value ?? null);
        changes.rows.push([change, storedNameOf(type), ...table.toRow(columns, values)]);
      }
      // An entity from before auditing began gets all of its collections with its first row.
      const known = state ?? last?.state;
      if (!known || first === 'insert' || (last && !group.some(({ kind }) => kind === 'compare'))) continue;
      for (const mapping of auditedCollections(layout, type))
        changes.collections.push({ mapping, owner: valuesAt(mapping.ownerColumns, known) });
    }
  }
  return changes;
}

const isWrite = ({ kind }: EntityNote): boolean => kind !== 'owner' && kind !== 'compare';

/**
 * A change to a collection alone adds no row for its owner. The owner's row is not locked then, so a copy of it could be
 * older than that of a revision with a lower number.
 */
function changeOf(
  notes: readonly EntityNote[],
  state: State | undefined,
  last: EntityRow | undefined,
): Change | undefined {
  const has = (kind: EntityNote['kind']): boolean => notes.some((note) => note.kind === kind);
  if (notes[0]!.kind === 'insert') return state && 'insert';
  if (!state) return has('delete') || (has('compare') && last) ? 'delete' : undefined;
  if (notes.some(isWrite)) return 'update';
  if (!last) return has('compare') ? 'insert' : 'update';
  return has('compare') && signatureOf(state) !== signatureOf(last.state) ? 'update' : undefined;
}

/** Filters do not apply, and a row that is marked as deleted is gone. */
async function currentStates(
  core: SessionCore,
  { table }: EntityHistory,
  type: EntityType,
  keys: readonly Key[],
): Promise<Map<Key, State>> {
  const { softDelete } = type;
  const columns = type.columns.filter((column) => table.has(column));
  const rows = await loadColumns(core, type, keys, softDelete ? [...columns, softDelete.column] : columns);
  const live = [...rows].filter(([, row]) => !softDelete || row.at(-1) === softDelete.live);
  const positions = type.columns.map((column) => columns.indexOf(column));
  return new Map(live.map(([key, row]) => [key, positions.map((position) => row[position])]));
}

/** What tells whose delete a row records. */
function remainsOf(core: SessionCore, type: EntityType, key: Key): State {
  const state = valuesOfKey(type.id.columns, key);
  if (type.tenant) state[type.tenant.mapping.column.slot] = tenantValue(core, type);
  return state;
}
