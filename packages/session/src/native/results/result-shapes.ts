import { QueryError } from '@dormouse/core';
import { isStored, scalarType } from '@dormouse/core/internal';
import type { BasicType, Column, ToOneMapping } from '@dormouse/core/spi';
import {
  type CollectionShape,
  type EntityShape,
  mainTable,
  type Positions,
  type Shape,
} from '@dormouse/query/internal';
import type { Runtime } from '../../factory/runtime.js';
import { ENTITY_NAME } from './inject-aliases.js';
import { CLASS, type CollectionResult, type EntityResult } from './mapped-results.js';
import type { Item, ResultModel } from './result-model.js';
import type { RowLayout } from './row-layout.js';

/** An entity's place in the row, and what the row lacks of it. */
export interface PlacedEntity {
  readonly result: EntityResult;
  readonly shape: EntityShape;
  /** Columns that a statement of their own fills in; or `'all'`, where the row has only the id. */
  readonly lacks: readonly Column[] | 'all';
}

const AS_DECODED: BasicType = { column: { kind: 'string' }, toColumn: (value) => value };

/** Finds a model's items among the columns of one result. */
export class ResultShapes {
  readonly entities: PlacedEntity[] = [];
  readonly #runtime: Runtime;
  readonly #row: RowLayout;

  constructor(runtime: Runtime, row: RowLayout) {
    this.#runtime = runtime;
    this.#row = row;
  }

  /** The shape of a result, and a name for each of its items. */
  result({ items, form, type }: ResultModel): { readonly shape: Shape; readonly aliases: (string | undefined)[] } {
    const row = this.#row;
    const listed = items.length > 0;
    const aliases = listed ? items.map(aliasOf) : row.columns.map(({ name }) => name);
    const shapes = listed
      ? items.map((item) => this.#item(item))
      : row.columns.map((column, source) =>
          this.#basic(
            row.add({ source, type: type?.column ?? column.type, subject: `The column '${column.name}'` }),
            type,
          ),
        );
    if (form === Object) {
      const keys = aliases.map((alias, i) => alias ?? String(i));
      const repeated = keys.find((key, i) => keys.indexOf(key) < i);
      if (repeated === undefined) return { shape: { kind: 'object', keys, items: shapes }, aliases: [undefined] };
      throw new QueryError(`The result has several items named '${repeated}'. Give them different aliases.`);
    }
    if (form && form !== Array)
      return { shape: { kind: 'instance', class: form, items: shapes }, aliases: [undefined] };
    if (shapes.length === 1 && !form) return { shape: shapes[0]!, aliases };
    return { shape: { kind: 'array', items: shapes }, aliases: shapes.length === 1 ? [undefined] : aliases };
  }

  /** Without an `owner`, the cells of the key are left for the caller to fill. */
  collection(result: CollectionResult, owner?: Positions): CollectionShape {
    const { mapping, labels, element } = result;
    const row = this.#row;
    const reference = mapping.element as ToOneMapping;
    const own = (column: Column): number => row.read(labels.get(column) ?? column.name, column.path, column.type);
    const entity =
      element &&
      (this.#holdsElement(result) ? this.#entity(element) : this.#byId(element, reference.foreignKey.map(own)));

    const place = (column: Column): number => {
      const inKey = mapping.key.indexOf(column);
      if (inKey >= 0 && !owner) return row.add({ source: undefined, type: column.type, subject: column.path });
      // A row of values is told from the nulls of an outer join by its own key.
      if (inKey >= 0 && entity) return owner!.get(mapping.ownerColumns[inKey]!)!;
      const { probe } = column;
      const held =
        column.source ??
        (probe?.association === reference
          ? probe.column
          : reference.targetColumns?.[reference.foreignKey.indexOf(column)]);
      const known = held && entity?.positions.get(held);
      if (known !== undefined) return known;
      return own(probe?.association.foreignKey[probe.association.targetColumns.indexOf(probe.column)] ?? column);
    };
    const positions = new Map(mapping.columns.map((column) => [column, place(column)]));
    return { kind: 'collection', mapping, positions, joined: entity ? [entity] : [] };
  }

  /** The rows of a join table may come without their entities. */
  #holdsElement({ mapping, labels, element }: CollectionResult): boolean {
    const { type, joined } = element!;
    const { targetColumns } = mapping.element as ToOneMapping;
    if (!mapping.table || joined.length > 0 || targetColumns.some((column, i) => column !== type.id.columns[i]))
      return true;
    if (!labels.isEmpty || !element!.labels.isEmpty) return !element!.labels.isEmpty;
    return type.columns.every((column) => column.lazy || !isStored(column) || this.#row.has(column.name));
  }

  #byId(result: EntityResult, id: readonly number[]): EntityShape {
    const { type } = result;
    const positions = new Map(type.id.columns.map((column, i) => [column, id[i]!]));
    const shape = { kind: 'entity', type, positions, discriminator: undefined, joined: [], fetch: undefined } as const;
    this.entities.push({ result, shape, lacks: 'all' });
    return shape;
  }

  #entity(result: EntityResult): EntityShape {
    const { type, labels } = result;
    const row = this.#row;
    const positions = new Map<Column, number>();
    const lacks: Column[] = [];
    // No one would expect to select what no attribute stores.
    const hidden = new Set(type.family.flatMap((member) => [...this.#runtime.persister(member).hidden]));
    for (const column of result.columns) {
      const key =
        type.id.columns.includes(column) && !row.has(column.name) ? mainTable(type).key[column.slot]! : column;
      const label = labels.get(column) ?? (column.probe ? undefined : key.name);
      const optional = labels.get(column) === undefined && (column.lazy || hidden.has(column) || !isStored(column));
      if (!optional || (label && row.has(label))) positions.set(column, row.read(label!, column.path, column.type));
      else if (!column.lazy) {
        positions.set(column, row.add({ source: undefined, type: column.type, subject: column.path }));
        lacks.push(column);
      }
    }
    const stored = type.discriminator?.column;
    const label = labels.get(CLASS) ?? (stored && labels.get(stored)) ?? (stored ?? ENTITY_NAME).name;
    // Even for an entity without subclasses it is read, lest a sibling's row be taken for its own.
    const discriminator =
      result.isPolymorphic || (stored && row.has(label))
        ? row.read(label, `the class of ${type.name}`, (stored ?? ENTITY_NAME).type)
        : undefined;
    const joined = result.joined.map((each) =>
      each.kind === 'entity' ? this.#entity(each) : this.collection(each, positions),
    );
    const shape = { kind: 'entity', type, positions, discriminator, joined, fetch: undefined } as const;
    this.entities.push({ result, shape, lacks });
    return shape;
  }

  #item(item: Item): Shape {
    switch (item.kind) {
      case 'entity':
        return this.#entity(item);
      case 'scalar':
        return this.#basic(this.#row.read(item.column, `The item '${item.column}'`, item.type?.column), item.type);
      case 'instance':
        return { kind: 'instance', class: item.class, items: item.items.map((each) => this.#item(each)) };
      case 'value': {
        const cells = [...item.labels].map(
          ([column, label]) => [column, this.#row.read(label, column.path, column.type)] as const,
        );
        return { kind: 'value', mapping: item.mapping, positions: new Map(cells) };
      }
      default:
        throw new QueryError(`The rows of ${item.mapping.path} are a result only for that collection's loader.`);
    }
  }

  #basic(position: number, declared: BasicType | undefined): Shape {
    const { type } = this.#row.cells[position]!;
    return { kind: 'basic', position, type: declared ?? (type ? scalarType(type) : AS_DECODED) };
  }
}

function aliasOf(item: Item): string | undefined {
  if (item.kind === 'entity') return item.alias;
  return item.kind === 'scalar' ? item.column : item.kind === 'value' ? [...item.labels.values()][0] : undefined;
}
