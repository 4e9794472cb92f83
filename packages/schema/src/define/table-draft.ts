import { createHash } from 'node:crypto';
import { isStored } from '@dormouse/core/internal';
import type { Column, ForeignKeyConstraint, QualifiedName, Table } from '@dormouse/core/spi';
import type {
  ColumnDefinition,
  Dialect,
  ForeignKeyDefinition,
  IndexDefinition,
  TableDefinition,
} from '@dormouse/sql/spi';
import { widerType } from './wider-type.js';

export const identityOf = ({ catalog, schema, name }: QualifiedName): string => JSON.stringify([catalog, schema, name]);

/** The stored columns. Where several attributes map one, the attribute that writes it defines it. */
export const writtenFirst = (columns: readonly Column[]): Column[] => {
  const shadowed = (column: Column): boolean =>
    !column.insertable && columns.some((other) => other.insertable && other.name === column.name);
  return columns.filter((column) => isStored(column) && !shadowed(column));
};

const SUFFIXES = { 'unique-constraint': 'key', 'unique-index': 'key', index: 'idx' };

/** Gives constraints and indexes their default names. Those that are too long, or taken, end in a hash. */
export class Names {
  readonly #maxLength: number;
  readonly #upperCase: boolean;
  readonly #taken = new Set<string>();

  constructor({ capabilities, platform }: Dialect) {
    this.#maxLength = capabilities.maxIdentifierLength;
    this.#upperCase = platform.unquotedCase === 'upper';
  }

  make(table: QualifiedName, columns: readonly string[], suffix: string): string {
    const plain = [table.name, ...columns, suffix].join('_');
    const hash = createHash('sha1')
      .update(JSON.stringify([table.name, columns, suffix]))
      .digest('hex')
      .slice(0, 8);
    let name = plain;
    for (
      let kept = [...plain];
      Buffer.byteLength(name) > this.#maxLength || this.#taken.has(`${table.schema} ${name.toLowerCase()}`);
      kept = kept.slice(0, -1)
    ) {
      name = `${kept.join('')}_${hash}`;
    }
    this.#taken.add(`${table.schema} ${name.toLowerCase()}`);
    // Only ASCII is sure to keep its length.
    return this.#upperCase ? name.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : name;
  }
}

type Unnamed<T> = Omit<T, 'name'> & { readonly name: string | undefined };

const sameNames = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name) => b.includes(name));

/** A table while its parts are collected. Several entities and collections may map one. */
export class TableDraft {
  readonly name: QualifiedName;
  primaryKey: readonly string[] = [];
  initialRows: TableDefinition['initialRows'];
  readonly #columns = new Map<string, ColumnDefinition>();
  readonly #indexes: Unnamed<IndexDefinition>[] = [];
  readonly #foreignKeys: Unnamed<ForeignKeyDefinition>[] = [];
  readonly #checks = new Map<string, { readonly name: string | undefined; readonly column: string | undefined }>();
  #comment: string | undefined;

  constructor({ catalog, schema, name }: QualifiedName) {
    this.name = { catalog, schema, name };
  }

  /** The first definition of a column stands, with room for the values of the others. */
  addColumn(given: ColumnDefinition): void {
    const { nominal, ...type } = given.type;
    const column = { ...given, type: { ...type, ...nominal } };
    const first = this.#columns.get(column.name);
    this.#columns.set(column.name, first ? { ...first, type: widerType(first.type, column.type) } : column);
  }

  addMapped(
    { name, type, nullable, default: initial, comment, check }: Column,
    overrides?: Partial<ColumnDefinition>,
  ): void {
    this.addColumn({ name, type, nullable, default: initial, comment, ...overrides });
    if (check !== undefined) this.#checks.set(check, { name: undefined, column: name });
  }

  addConstraints({ indexes, checks, comment }: Table, named = true): void {
    this.#comment ??= comment;
    for (const { kind, name, columns } of indexes) this.addIndex(kind, columns, named ? name : undefined);
    for (const { name, condition } of checks)
      this.#checks.set(condition, { name: named ? name : undefined, column: undefined });
  }

  addIndex(kind: IndexDefinition['kind'], on: readonly { readonly name: string }[], name?: string): void {
    const columns = on.map((column) => column.name);
    const covered = (other: Unnamed<IndexDefinition>): boolean =>
      kind === 'index'
        ? other.columns.join() === columns.join()
        : other.kind !== 'index' && sameNames(other.columns, columns);
    if (name === undefined ? !this.#indexes.some(covered) : !this.#indexes.some((other) => other.name === name))
      this.#indexes.push({ kind, name, columns });
  }

  addForeignKey(
    from: readonly Column[],
    target: QualifiedName,
    to: readonly Column[],
    { name, onDelete }: ForeignKeyConstraint,
  ): void {
    const columns = from.map((column) => column.name);
    if (
      this.#foreignKeys.some((key) => sameNames(key.columns, columns) && identityOf(key.target) === identityOf(target))
    )
      return;
    const { catalog, schema } = target;
    this.#foreignKeys.push({
      name,
      columns,
      target: { catalog, schema, name: target.name },
      targetColumns: to.map((column) => column.name),
      onDelete,
    });
  }

  /** Each foreign key gets an index, unless one already starts with its columns. */
  finish(names: Names): TableDefinition {
    const { name: table, primaryKey } = this;
    const indexes = this.#indexes.filter(
      ({ kind, name, columns }) => name !== undefined || kind === 'index' || !sameNames(columns, primaryKey),
    );
    for (const { columns } of this.#foreignKeys) {
      const leads = (indexed: readonly string[]): boolean => sameNames(indexed.slice(0, columns.length), columns);
      if (!leads(primaryKey) && !indexes.some((index) => leads(index.columns)))
        indexes.push({ kind: 'index', name: undefined, columns });
    }
    return {
      ...table,
      columns: [...this.#columns.values()].map((column) =>
        primaryKey.includes(column.name) ? { ...column, nullable: false } : column,
      ),
      primaryKey,
      indexes: indexes.map((index) => ({
        ...index,
        name: index.name ?? names.make(table, index.columns, SUFFIXES[index.kind]),
      })),
      foreignKeys: this.#foreignKeys.map((key) => ({
        ...key,
        name: key.name ?? names.make(table, key.columns, 'fkey'),
      })),
      checks: [...this.#checks].map(([condition, { name, column }], i) => ({
        condition,
        name: name ?? names.make(table, [column ?? String(i + 1)], 'check'),
      })),
      comment: this.#comment,
      initialRows: this.initialRows,
    };
  }
}
