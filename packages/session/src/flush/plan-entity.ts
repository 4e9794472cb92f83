import { SessionError } from '@dormouse/core';
import { isStored, LazyValue, readAttribute, sameColumnValue } from '@dormouse/core/internal';
import type { Attribute, BasicMapping, CollectionMapping, Column } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { claimForTenant } from '../lifecycle/persist.js';
import { assumedState } from '../persister/assumed-state.js';
import type { Targets } from '../persister/extract.js';
import { Action } from './actions.js';

export function planInsert(entry: Entry, targets: Targets): Action {
  if (entry.type.tenant) claimForTenant(entry.context.core!, entry.type, entry.entity);
  const { insertedLazily } = entry.persister;
  for (let i = 0; i < insertedLazily.length; i++) checkLoaded(entry, insertedLazily[i]!);
  const state = entry.persister.extract(entry.entity, undefined, targets);
  const { softDelete } = entry.type;
  if (softDelete) state[softDelete.column.slot] = softDelete.live;
  return new Action('insert', entry, state, state);
}

/** The row that an unloaded value stands for is not the new one, which would be left without it. */
function checkLoaded(entry: Entry, attribute: Attribute<BasicMapping>): void {
  const value = readAttribute(attribute, entry.entity);
  if (value instanceof LazyValue && !value.isLoaded)
    throw new SessionError(
      `${attribute.mapping.path} of ${entry} is not loaded, so it cannot be inserted. Load it first.`,
    );
}

/** Without `targets`, the entity's attributes are not looked at. `collections` are the changed ones that raise its version. */
export function planUpdate(
  core: SessionCore,
  entry: Entry,
  targets: Targets | undefined,
  collections: readonly Attribute<CollectionMapping>[],
): Action {
  const { type, extras } = entry;
  const before = entry.state ?? assumedState(core, entry);
  const state = targets ? entry.persister.extract(entry.entity, before, targets) : before.slice(0, type.columns.length);
  const action = new Action('update', entry, before, state);
  action.changed = [];
  for (const column of type.columns)
    if (!sameColumnValue(state[column.slot], before[column.slot]) && isWritten(action, column))
      action.changed.push(column);
  action.collections = collections;
  action.raisesVersion =
    !!type.version &&
    (!!extras?.forceUpdate || collections.length > 0 || action.changed.some((column) => column.versioned));
  if (extras?.forceUpdate) extras.forceUpdate = false;
  return action;
}

export function planDelete(core: SessionCore, entry: Entry): Action {
  const { state } = entry;
  const before =
    state && !state.includes(undefined)
      ? state
      : assumedState(core, entry).map((assumed, slot) => (state?.[slot] === undefined ? assumed : state[slot]));
  return new Action('delete', entry, before, before.slice());
}

/** For a column that differs from the snapshot. One that cannot be updated is put back. */
function isWritten({ entry, before, state }: Action, column: Column): boolean {
  const known = before[column.slot] !== undefined;
  if (known) checkChangeable(entry, column);
  if (!isStored(column)) return false;
  if (column.updatable && column.table!.writable && column !== entry.type.tenant?.mapping.column) return true;
  if (known) state[column.slot] = before[column.slot];
  return false;
}

function checkChangeable(entry: Entry, column: Column): void {
  const { id, naturalId, tenant } = entry.type;
  for (const part of naturalId)
    if (part.naturalId === 'immutable' && part.mapping.columns.includes(column))
      refuse(entry, column, "an immutable natural id. Map it with naturalId: 'mutable'");
  const cure = 'which cannot change. Remove the entity and persist another';
  if (column === tenant?.mapping.column) refuse(entry, column, `the tenant id, ${cure}`);
  if (column.slot < id.columns.length) refuse(entry, column, `the id, ${cure}`);
}

function refuse(entry: Entry, column: Column, reason: string): never {
  throw new SessionError(`${column.path} of ${entry} was changed, but it is ${reason}.`);
}
