import { TransientReferenceError, ValueError } from '@dormouse/core';
import { describeEntity, type Key, Reference, valuesOfKey } from '@dormouse/core/internal';
import type { Column, EntityType, ToOneMapping } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { savedState } from '../lifecycle/saved-state.js';
import { loadColumns } from '../loading/load-entities.js';
import { targetOf } from '../loading/references.js';
import type { Targets } from '../persister/extract.js';
import type { State } from '../persister/persister.js';
import { groupBy } from '../writing/write-rows.js';
import { Pending } from './actions.js';

/** A row that a reference depends on, and that the session knows too little of. */
interface Lookup {
  readonly mapping: ToOneMapping;
  readonly key: Key;
  readonly state: State;
}

function transient({ path }: ToOneMapping, subject: string): TransientReferenceError {
  return new TransientReferenceError(
    `${path} refers to ${subject}, which is not persisted. Persist it first, or map the association with cascade: ['persist'].`,
  );
}

/** Turns references into foreign keys, for one flush. */
export class FlushTargets implements Targets {
  readonly strict = true;
  readonly #core: SessionCore;
  #lookups: Lookup[] | undefined;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  typeOf(target: object): EntityType | undefined {
    return this.#core.context.entryOf(target)?.type ?? this.#core.typeOf(target);
  }

  write(
    mapping: ToOneMapping,
    value: object,
    columns: readonly Column[],
    targetColumns: readonly Column[],
    state: State,
  ): void {
    const core = this.#core;
    const { target } = mapping;
    if (value instanceof Reference && this.#writesPlainly(mapping, value, columns, targetColumns, state)) return;
    const writes = mapping.foreignKey.some((column) => column.insertable || column.updatable);
    let key = value instanceof Reference ? value.key : undefined;
    const entity = key === undefined ? (value instanceof Reference ? value.target! : value) : undefined;
    let entry = entity && core.context.entryOf(entity);
    let certain = true;
    const type = entry?.type ?? (entity ? core.requireType(entity, target) : targetOf(core, value as Reference));
    if (type.root !== target.root || (entity && !target.family.includes(type)))
      throw new ValueError(`${mapping.path}: expected ${target.name}, got ${type.name}.`);
    if (entity && !entry) ({ key, certain } = savedState(core, type, entity));
    entry ??= key === undefined ? undefined : core.context.get(target, key);
    if (entry) key = entry.key;
    if (writes && entry?.status === 'removed') {
      throw new TransientReferenceError(
        `${mapping.path} refers to ${entry}, which is removed. Clear the reference, or do not remove it.`,
      );
    }
    if (writes && !entry && key === undefined) throw transient(mapping, describeEntity(type, undefined));

    const byId =
      targetColumns === target.id.columns || targetColumns.every((column) => target.id.columns.includes(column));
    const unknown =
      key !== undefined && writes && (byId ? !entry && !certain && !core.stateless : !entry || entry.readOnly);
    const source = unknown ? this.#lookUp(mapping, key!) : entry;
    const id = byId && key !== undefined ? valuesOfKey(target.id.columns, key) : undefined;
    for (let i = 0; i < columns.length; i++) {
      const { slot } = targetColumns[i]!;
      state[columns[i]!.slot] = id ? id[slot] : source ? new Pending(source, slot) : null;
    }
  }

  get hasLookups(): boolean {
    return this.#lookups !== undefined;
  }

  /** An object with an assigned id may be detached or may never have been saved; only its row tells. */
  async runLookups(): Promise<void> {
    for (const [mapping, lookups] of groupBy(this.#lookups ?? [], (lookup) => lookup.mapping)) {
      const { target, targetColumns } = mapping;
      const rows = await loadColumns(this.#core, target, [...new Set(lookups.map(({ key }) => key))], targetColumns);
      for (const { key, state } of lookups) {
        const row = rows.get(key);
        if (!row) throw transient(mapping, describeEntity(target, key));
        for (const [i, { slot }] of targetColumns.entries()) state[slot] = row[i];
      }
    }
  }

  /** The usual case, in short: the one column of an id that is known, or that a managed entity has yet to get. */
  #writesPlainly(
    { target }: ToOneMapping,
    reference: Reference,
    columns: readonly Column[],
    targetColumns: readonly Column[],
    state: State,
  ): boolean {
    const id = target.id.columns[0]!;
    if (columns.length !== 1 || target.id.columns.length > 1 || targetColumns[0] !== id) return false;
    if (id.type.kind === 'bytes' || id.type.kind === 'bigint') return false;
    const { context } = this.#core;
    const { key } = reference;
    const entry = key === undefined ? context.entryOf(reference.target) : context.get(target, key);
    const type = entry?.type ?? (key === undefined ? undefined : Reference.mappingOf(reference)!.target);
    if (type !== target || (entry && entry.status !== 'managed')) return false;
    state[columns[0]!.slot] = key ?? entry!.key ?? new Pending(entry!, id.slot);
    return true;
  }

  #lookUp(mapping: ToOneMapping, key: Key): Lookup {
    const lookup = { mapping, key, state: [] };
    this.#lookups ??= [];
    this.#lookups.push(lookup);
    return lookup;
  }
}
