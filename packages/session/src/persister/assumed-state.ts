import { toColumnValue, valuesOfKey } from '@dormouse/core/internal';
import type { Column } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { keyOfTarget } from './dirty-check.js';
import type { Targets } from './extract.js';
import type { State } from './persister.js';

/** Takes references at face value. What only the database or a flush could tell stays unknown. */
export function assumedTargets(core: SessionCore): Targets {
  return {
    strict: false,
    typeOf: (target) => core.typeOf(target),
    write(mapping, target, columns, targetColumns, state) {
      const key = keyOfTarget(mapping, target) ?? undefined;
      const id = key === undefined ? [] : valuesOfKey(mapping.target.id.columns, key);
      for (const [i, { slot }] of columns.entries())
        state[slot] = id[mapping.target.id.columns.indexOf(targetColumns[i]!)];
    },
  };
}

/** A state of which only the id and the version are known, so that every other column counts as changed. */
export function unknownState({ type, key, entity }: Entry): State {
  const state: State = type.columns.map(() => undefined);
  for (const [slot, value] of valuesOfKey(type.id.columns, key!).entries()) state[slot] = value;
  const { version } = type;
  if (version)
    state[version.mapping.column.slot] = toColumnValue(version.mapping.type, version.get(entity), version.mapping.path);
  return state;
}

/** The state that an entity has if it matches its row. */
export function assumedState(core: SessionCore, entry: Entry): State {
  return entry.persister.extract(entry.entity, unknownState(entry), assumedTargets(core));
}

/** Some of a stored entity's column values, which a read-only one keeps no snapshot of. */
export function columnValues(core: SessionCore, entry: Entry, columns: readonly Column[]): unknown[] {
  if (columns === entry.type.id.columns) return valuesOfKey(columns, entry.key!);
  const state = entry.state ?? assumedState(core, entry);
  return columns.map(({ slot }) => state[slot] ?? null);
}
