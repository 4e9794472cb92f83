import { ValueError } from '@dormouse/core';
import { idOfKey, keyOf } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { checkKeyIsFree } from '../lifecycle/persist.js';
import { insertStates, writableTables } from '../writing/entity-tables.js';
import type { Action } from './actions.js';
import { checkRounding } from './check-rounding.js';
import type { EntityGroup } from './entity-groups.js';
import { showGenerated } from './show-generated.js';
import { showValue } from './stamps.js';

export async function insertEntities(
  core: SessionCore,
  { type, columns }: EntityGroup,
  actions: readonly Action[],
): Promise<void> {
  const { id } = type;
  for (const action of actions) {
    action.resolve();
    if (id.generator.strategy === 'assigned' && keyOf(id.columns, action.row) === undefined)
      throw new ValueError(`${id.mapping.path} is not set, and no association gives it.`);
  }
  await insertStates(
    writableTables(core, type),
    columns,
    actions.map(({ row }) => row),
  );
  markStored(core, type, actions);
  const unknown = (column: Column): boolean =>
    !column.probe && !columns.includes(column) && (column.default !== undefined || !column.insertable);
  const rounding = checkRounding(core, type, actions);
  if (rounding) await rounding;
  await showGenerated(core, type, actions, unknown);
  core.runtime.statistics.entityInserts += actions.length;
}

/** Gives the entries their snapshots, and the entities the ids that came from the database or from an association. */
function markStored(core: SessionCore, type: EntityType, actions: readonly Action[]): void {
  const { id } = type;
  const idParts = core.runtime.persister(type).basics.filter(({ mapping }) => mapping.column.slot < id.columns.length);
  const derived = type.references.some(({ mapping }) => mapping.kind === 'to-one' && mapping.derives);
  for (const { entry, row, state } of actions) {
    state[0] = row[0];
    entry.state = state;
    entry.stored = true;
    if (entry.key !== undefined && !derived) continue;
    const key = keyOf(id.columns, state)!;
    if (key !== entry.key) {
      if (entry.key !== undefined) entry.context.identityMap(type).delete(entry.key);
      checkKeyIsFree(entry.context, type, key);
      entry.context.identify(entry, key);
    }
    if (id.attributes.length === 1 && id.mapping.kind === 'embedded' && !id.attributes[0]!.get(entry.entity))
      id.attributes[0]!.set(entry.entity, idOfKey(type, key));
    for (const part of idParts) showValue(entry.entity, part, state[part.mapping.column.slot]);
  }
}

/** If the inserts are rolled back, the entities are new again, so they lose the ids that were generated for them. */
export function forgetIdsOnRollback(core: SessionCore, inserts: readonly Action[]): void {
  const entries: Entry[] = [];
  for (const { entry } of inserts)
    if (entry.type.id.generator.strategy !== 'assigned' && !entry.extras?.keepVersion) entries.push(entry);
  if (entries.length === 0) return;
  core.transaction!.onRollback(() => {
    for (const { type, entity } of entries) type.id.attributes[0]!.set(entity, undefined);
  });
}
