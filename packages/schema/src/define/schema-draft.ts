import { MappingError } from '@dormouse/core';
import { isStored, sourceIncrement, tableOf } from '@dormouse/core/internal';
import type { Column, EntityType, ForeignKeyConstraint, IdGenerator, QualifiedName, Table } from '@dormouse/core/spi';
import type { Dialect, SchemaDefinition, SequenceDefinition, ViewDefinition } from '@dormouse/sql/spi';
import { identityOf, Names, TableDraft } from './table-draft.js';

/** A schema while its objects are collected from the mapping. */
export class SchemaDraft {
  readonly views: ViewDefinition[] = [];
  readonly #tables = new Map<string, TableDraft>();
  readonly #sequences = new Map<string, SequenceDefinition>();

  table(name: QualifiedName): TableDraft {
    const draft = this.#tables.get(identityOf(name)) ?? new TableDraft(name);
    this.#tables.set(identityOf(name), draft);
    return draft;
  }

  /** Adds a foreign key, where the target's rows are in one real table. */
  refer(
    from: Table,
    columns: readonly Column[],
    target: EntityType,
    targetColumns: readonly Column[],
    constraint: ForeignKeyConstraint | undefined,
  ): void {
    const toId =
      targetColumns.length === target.id.columns.length &&
      targetColumns.every((column) => target.id.columns.includes(column));
    const table = toId
      ? target.tables.findLast(({ role }) => role !== 'secondary')!
      : tableOf(target, targetColumns.at(-1)!);
    const spread = target.inheritance === 'table-per-class' && (target.family.length > 1 || target.abstract);
    if (!constraint || spread || table.subselect !== undefined || table.view || !columns.every(isStored)) return;
    const referenced = targetColumns.map((column) =>
      target.id.columns.includes(column) ? table.key[column.slot]! : column,
    );
    if (!toId) this.table(table).addIndex('unique-constraint', referenced);
    // Some databases want the columns in the order of the primary key.
    const order = [...targetColumns.keys()].sort((a, b) =>
      toId ? targetColumns[a]!.slot - targetColumns[b]!.slot : 0,
    );
    this.table(from).addForeignKey(
      order.map((i) => columns[i]!),
      table,
      order.map((i) => referenced[i]!),
      constraint,
    );
  }

  addGenerator(generator: IdGenerator): void {
    if (generator.strategy === 'sequence') {
      const sequence = { ...generator.sequence, start: generator.initialValue, increment: sourceIncrement(generator) };
      const other = this.#sequences.get(identityOf(sequence)) ?? sequence;
      if (other.increment !== sequence.increment)
        throw new MappingError(
          `Two generators share the sequence ${sequence.name}, with different allocation sizes. Give them the same.`,
        );
      this.#sequences.set(identityOf(sequence), other);
    }
    if (generator.strategy !== 'table') return;
    const table = this.table(generator.table);
    const { segment } = generator;
    if (segment) table.addColumn({ name: segment.column, type: { kind: 'string', length: 255 }, nullable: false });
    table.addColumn({ name: generator.valueColumn, type: { kind: 'long' }, nullable: false });
    if (segment) table.primaryKey = [segment.column];
    else table.initialRows = [[generator.initialValue]];
  }

  finish(dialect: Dialect): SchemaDefinition {
    const names = new Names(dialect);
    return {
      tables: [...this.#tables.values()].map((table) => table.finish(names)),
      sequences: [...this.#sequences.values()],
      views: this.views,
    };
  }
}
