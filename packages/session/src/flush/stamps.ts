import { lazy } from '@dormouse/core';
import { holderOf, toColumnValue } from '@dormouse/core/internal';
import type { Attribute, BasicMapping } from '@dormouse/core/spi';
import { call } from '@dormouse/sql/spi';
import type { SessionCore } from '../context/session-core.js';
import { prepareStatement } from '../execution/statement.js';
import { readBasic } from '../persister/read-value.js';
import type { Action } from './actions.js';

/** The time of a flush, in milliseconds, on each clock. */
export interface Clocks {
  readonly process: number;
  readonly database: number;
}

export const isStamped = ({ entry: { persister } }: Action): boolean =>
  persister.stamps.length > 0 || persister.type.version !== undefined;

export function usesDatabaseClock({ entry: { persister, type } }: Action): boolean {
  return (
    type.version?.mapping.stamp?.clock === 'database' ||
    persister.stamps.some(({ mapping }) => mapping.stamp!.clock === 'database')
  );
}

export async function databaseTime(core: SessionCore): Promise<number> {
  const type = { kind: 'timestamp' } as const;
  const statement = core.runtime.cached('now', () =>
    prepareStatement(core.runtime, { kind: 'select', items: [{ expression: call('current_timestamp', [], type) }] }, [
      { type, subject: "The database's clock" },
    ]),
  );
  return (await core.rows(statement, { context: core }))[0]![0] as number;
}

const timeOf = ({ type, stamp, path }: BasicMapping, clocks: Clocks): number =>
  toColumnValue(type, new Date(clocks[stamp!.clock]), path) as number;

function nextVersion(mapping: BasicMapping, current: unknown, clocks: Clocks): unknown {
  const { kind, precision = 6 } = mapping.column.type;
  // Two writes within one tick of the clock must still differ.
  if (kind === 'timestamp')
    return Math.max(
      timeOf(mapping, clocks),
      Math.floor((current as number | null) ?? 0) + 10 ** Math.max(0, 3 - precision),
    );
  if (kind === 'bigint') return ((current as bigint | null) ?? -1n) + 1n;
  const next = ((current as number | null) ?? -1) + 1;
  // A version only has to differ from the one before, so it may wrap round.
  return next === { smallint: 2 ** 15, int: 2 ** 31 }[kind as string] ? 0 : next;
}

/** Puts the new version and timestamps into an insert or an update. */
export function stamp(action: Action, clocks: Clocks): void {
  const { entry, kind } = action;
  const { version } = entry.type;
  const write = ({ column }: BasicMapping, value: unknown): void => {
    action.set(column, value);
    if (kind === 'update' && !action.changed.includes(column)) action.changed.push(column);
  };
  const keeps = !!entry.extras?.keepVersion;
  const ownChange =
    kind === 'insert' || action.raisesVersion || action.changed.some((column) => !entry.persister.hidden.has(column));
  for (const { mapping } of entry.persister.stamps) {
    const wanted = kind === 'insert' || (mapping.stamp!.on === 'write' && ownChange);
    if (wanted && !(keeps && action.state[mapping.column.slot])) write(mapping, timeOf(mapping, clocks));
  }
  if (!version || version.mapping.column.generated || (kind === 'update' && !action.raisesVersion)) return;
  const { mapping } = version;
  const own =
    keeps || (kind === 'insert' && !mapping.stamp)
      ? toColumnValue(mapping.type, version.get(entry.entity), mapping.path)
      : null;
  write(mapping, own ?? nextVersion(mapping, kind === 'insert' ? null : action.before[mapping.column.slot], clocks));
}

/** Sets an attribute to what a column holds. */
export function showValue(entity: object, attribute: Attribute<BasicMapping>, stored: unknown): void {
  const holder = holderOf(attribute, entity);
  const value = readBasic(attribute.mapping, stored);
  if (holder) attribute.set(holder, attribute.mapping.column.lazy ? lazy(value) : value);
}
