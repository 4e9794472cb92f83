import { MappingError } from '@dormouse/core';
import { isSubtype, keyOfValues, tableOf, valuesOfKey } from '@dormouse/core/internal';
import type { CollectionMapping, Column, EntityType, ToOneMapping } from '@dormouse/core/spi';
import { groupBy, type SessionCore } from '@dormouse/session/internal';
import { type State, valuesAt } from '../layout/history-table.js';
import type { Layout } from '../layout/layout.js';
import { replay } from '../store/collection-rows.js';
import { type EntityRow, latest, readEntityRows } from '../store/entity-rows.js';
import { type Match, own, select } from '../store/select.js';

/** What the rows of entities and collections held at one revision. */
export class PastRows {
  readonly core: SessionCore;
  readonly layout: Layout;
  readonly revision: number;

  constructor(core: SessionCore, layout: Layout, revision: number) {
    this.core = core;
    this.layout = layout;
    this.revision = revision;
  }

  /** The last row of each instance that matches, be it that of its delete. */
  async entities(type: EntityType, match?: Match<Column>): Promise<EntityRow[]> {
    const history = this.layout.historyOf(type);
    const rows = await this.core.run(() => readEntityRows(this.core, history, match, latest(history, this.revision)));
    return rows.filter((row) => isSubtype(row.type, type));
  }

  /** Whether the history has all that it takes to read a collection. */
  holds(mapping: CollectionMapping): boolean {
    if (mapping.table) return this.layout.collections.has(mapping);
    const history = this.layout.entities.get((mapping.element as ToOneMapping).target.root);
    return !!history && mapping.key.every(({ source }) => history.table.has(source!));
  }

  /** The rows of one owner's collection. Where they are its elements' own, those come too. */
  async collection(mapping: CollectionMapping, owner: State): Promise<{ row: State; element?: EntityRow }[]> {
    const keys = [valuesAt(mapping.ownerColumns, owner)];
    if (!this.holds(mapping) || keys[0]!.includes(undefined))
      throw new MappingError(
        `${mapping.path} has no history. Audit the entity and the attribute whose table holds the association.`,
      );
    const table = this.layout.collections.get(mapping);
    if (table) {
      const { counts } = await this.core.run(() =>
        replay(this.core, table, { columns: mapping.key, keys }, this.revision),
      );
      return counts.rows().map((row) => ({ row: table.toState(mapping.columns, row) }));
    }
    const columns = mapping.key.map(({ source }) => source!);
    const elements = await this.entities((mapping.element as ToOneMapping).target, { columns, keys });
    return elements.filter(isLive).map((element) => ({
      element,
      row: mapping.columns.map(({ source }) => source && element.state[source.slot]),
    }));
  }

  /** Fills in the ids that only the other entity's row tells, as for the inverse side of a one-to-one. */
  async findTargets(layout: readonly Column[], states: readonly State[]): Promise<void> {
    for (const [association, probes] of groupBy(
      layout.filter(({ probe }) => probe),
      ({ probe }) => probe!.association,
    )) {
      const keyOf = (state: State) => keyOfValues(valuesAt(association.ownerColumns, state));
      const distinct = new Map(states.map((state) => [keyOf(state), valuesAt(association.ownerColumns, state)]));
      distinct.delete(undefined);
      const found = await this.#targetIds(association, [...distinct.values()]);
      if (!found) continue;
      const width = association.targetColumns.length;
      const ids = new Map(found.map((row) => [keyOfValues(row.slice(0, width)), row.slice(width)]));
      for (const state of states.filter((each) => !valuesAt(association.ownerColumns, each).includes(undefined)))
        for (const { slot, probe } of probes) state[slot] = ids.get(keyOf(state))?.[probe!.column.slot] ?? null;
    }
  }

  /** Rows of the target's columns and then its id; nothing where the history cannot tell. */
  async #targetIds(association: ToOneMapping, keys: Match['keys']): Promise<unknown[][] | undefined> {
    const { target, targetColumns, foreignKey } = association;
    const history = this.layout.entities.get(target.root);
    if (history) {
      if (!targetColumns.every((column) => history.table.has(column))) return undefined;
      const rows = (await this.entities(target, { columns: targetColumns, keys })).filter(isLive);
      return rows.map(({ state, key }) => [...valuesAt(targetColumns, state), ...valuesOfKey(target.id.columns, key)]);
    }
    if (foreignKey.length === 0) return undefined;
    const table = tableOf(target, targetColumns.at(-1)!);
    const items = [...targetColumns, ...table.key].map(own);
    return this.core.run(() => select(this.core, table, items, { columns: targetColumns, keys }));
  }
}

export const isLive = ({ change }: EntityRow): boolean => change !== 'delete';
