import { keyOfValues, toColumnValue } from '@dormouse/core/internal';
import type { BasicMapping, Column, EntityType } from '@dormouse/core/spi';
import { type MutationSteps, ownedTables } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import type { Rows } from '../execution/statement.js';
import { clearCollections } from '../flush/write-collections.js';
import { generateIds, generatesBefore } from '../ids/generate-ids.js';
import type { State } from '../persister/persister.js';
import { writableTables } from '../writing/entity-tables.js';

export function statesOf(columns: readonly Column[], rows: Rows): State[] {
  return rows.map((row) => {
    const state: State = [];
    for (const [i, { slot }] of columns.entries()) state[slot] = row[i];
    return state;
  });
}

/** Updates or deletes, by id, the rows that a staged plan found. */
export async function writeStaged(
  core: SessionCore,
  plan: MutationSteps & { readonly kind: 'staged-update' | 'staged-delete'; readonly type: EntityType },
  rows: Rows,
  control: Control,
): Promise<number> {
  const { type, columns } = plan;
  const idColumns = type.id.columns;
  // A join may have brought a row more than once.
  const states = statesOf(
    [...idColumns, ...columns],
    [...new Map(rows.map((row) => [keyOfValues(row.slice(0, idColumns.length)), row])).values()],
  );
  const members = type.family.filter((member) => !member.abstract || type.inheritance !== 'table-per-class');
  const tables = [
    ...new Map(
      members.flatMap((member) => writableTables(core, member, { generatedSqlOnly: true, control })).reverse(),
    ),
  ];

  if (plan.kind === 'staged-delete') {
    for (const mapping of ownedTables(type))
      await clearCollections(
        core,
        mapping,
        states.map((state) => mapping.ownerColumns.map(({ slot }) => state[slot])),
        control,
      );
    const depth = ([{ role, owner }]: (typeof tables)[number]): number =>
      role === 'secondary' ? Number.MAX_SAFE_INTEGER : owner.index;
    for (const [, writes] of tables.sort((a, b) => depth(b) - depth(a))) await writes.delete(states);
    return states.length;
  }
  const changes = states.map((row) => ({ row, before: row.slice(0, idColumns.length) }));
  for (const [table, writes] of tables) {
    const here = writes.among(columns);
    if (here.length > 0) await (table.optional ? writes.merge(here, changes) : writes.update(here, changes));
  }
  return states.length;
}

/** Gives new rows the ids that are not the database's to give. */
export async function withIds(
  core: SessionCore,
  type: EntityType,
  columns: readonly Column[],
  states: State[],
): Promise<State[]> {
  const { generator, mapping } = type.id;
  if (generatesBefore(generator) && !columns.includes(type.id.columns[0]!)) {
    const ids = await generateIds(
      core,
      type,
      generator,
      mapping as BasicMapping,
      states.map(() => ({})),
    );
    for (const [i, state] of states.entries())
      state[0] = toColumnValue((mapping as BasicMapping).type, ids[i], mapping.path);
  }
  return states;
}
