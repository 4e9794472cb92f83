import { MappingError } from '@dormouse/core';
import { attributeAt, flattenAttributes, isStored } from '@dormouse/core/internal';
import {
  type Attribute,
  type CollectionMapping,
  didYouMean,
  type EntityType,
  type Metamodel,
  type QualifiedName,
} from '@dormouse/core/spi';
import { pathWithin } from '@dormouse/query/internal';
import { type AuditOptions, auditedEntities } from '../options.js';
import { HistoryTable } from './history-table.js';
import { ENTITY_SUFFIX, fitted, historyColumnName, TABLE_SUFFIX } from './names.js';

export interface EntityHistory {
  readonly root: EntityType;
  readonly table: HistoryTable;
  /** The attributes that are left out, with those within them. */
  readonly excluded: ReadonlySet<Attribute>;
  /** Those that the hierarchy writes to tables of their own. */
  readonly collections: readonly CollectionHistory[];
}

export interface CollectionHistory {
  readonly mapping: CollectionMapping;
  readonly table: HistoryTable;
}

const identityOf = ({ catalog, schema, name }: QualifiedName): string => JSON.stringify([catalog, schema, name]);

/** Which entities and collections are audited, and in which tables. */
export class Layout {
  readonly entities = new Map<EntityType, EntityHistory>();
  /** An inverse side shares the table of the side that writes. */
  readonly collections = new Map<CollectionMapping, HistoryTable>();
  readonly #suffix: string;

  constructor(metamodel: Metamodel, options: AuditOptions) {
    this.#suffix = options.tableSuffix ?? TABLE_SUFFIX;
    for (const { entity, exclude = [] } of auditedEntities(options)) this.#addEntity(metamodel.entity(entity), exclude);
    const owning = [...this.collections];
    for (const { mapping } of metamodel.entities.flatMap((type) => type.collections)) {
      const shared = mapping.inverse && mapping.table && identityOf(mapping.table);
      const [, table] = owning.find(([other]) => identityOf(other.table!) === shared) ?? [];
      if (!table) continue;
      for (const column of mapping.columns.filter(isStored)) table.alias(column);
      this.collections.set(mapping, table);
    }
  }

  /** Throws for an entity that is not audited. */
  historyOf({ root, name }: EntityType): EntityHistory {
    const history = this.entities.get(root);
    if (history) return history;
    throw new MappingError(`${name} is not audited. List ${root.name} in auditPlugin's 'entities'.`);
  }

  #addEntity(root: EntityType, exclude: readonly string[]): void {
    const primary = root.tables[0]!;
    if (root !== root.root)
      throw new MappingError(`${root.name}: a hierarchy is audited as a whole. List ${root.root.name} instead.`);
    if (this.entities.has(root)) throw new MappingError(`${root.name} is listed twice in auditPlugin's 'entities'.`);
    if (primary.subselect !== undefined)
      throw new MappingError(`${root.name} has no table, so it cannot be audited. Audit the entities behind it.`);
    const excluded = new Set(exclude.flatMap((path) => flattenAttributes(excludedAt(root, path))));
    const omitted = new Set([...excluded].flatMap(({ mapping }) => mapping.columns));
    const table = this.#table(root.name, primary);
    for (const column of new Set(root.family.flatMap((type) => type.columns))) {
      const internal = column === root.softDelete?.column || column === root.discriminator?.column;
      if (isStored(column) && !omitted.has(column) && !internal) table.add(column, historyColumnName(root, column));
    }
    const collections = [...new Set(root.family.flatMap((type) => type.collections))]
      .filter((attribute) => attribute.mapping.table && !attribute.mapping.inverse && !excluded.has(attribute))
      .map((attribute) => this.#addCollection(attribute));
    this.entities.set(root, { root, table, excluded, collections });
  }

  #addCollection(attribute: Attribute<CollectionMapping>): CollectionHistory {
    const { mapping } = attribute;
    const table = this.#table(`${mapping.owner.name}_${pathWithin(attribute).replaceAll('.', '_')}`, mapping.table!);
    for (const column of mapping.columns.filter(isStored)) table.add(column, column.name);
    this.collections.set(mapping, table);
    return { mapping, table };
  }

  #table(subject: string, { catalog, schema, name }: QualifiedName): HistoryTable {
    return new HistoryTable(subject + ENTITY_SUFFIX, { catalog, schema, name: fitted(name + this.#suffix) });
  }

  /** Throws if a history table would be one that something else maps. It is given the app's own entities. */
  checkTablesAreFree({ entities }: Metamodel, revisions: QualifiedName): void {
    const mapped = entities.flatMap((type) => [
      ...type.tables,
      ...type.collections.flatMap(({ mapping }) => mapping.table ?? []),
    ]);
    const taken = new Set(mapped.map((table) => identityOf(table).toLowerCase()));
    const histories = [...this.entities.values()].flatMap((history) => [history, ...history.collections]);
    for (const table of [revisions, ...histories.map((history) => history.table.name)]) {
      if (taken.size < taken.add(identityOf(table).toLowerCase()).size) continue;
      throw new MappingError(
        `Auditing needs the table ${table.name}, which is taken. Set 'tableSuffix' or 'revision.table'; or, of two mappings of one table, audit only one.`,
      );
    }
  }
}

function excludedAt(root: EntityType, path: string): Attribute[] {
  const found = root.family.flatMap((type) => attributeAt(type.attributes, path) ?? []);
  if (found.length === 0) {
    const paths = root.family.flatMap((type) => flattenAttributes(type.attributes)).map(pathWithin);
    throw new MappingError(`${root.name} has no attribute '${path}' to exclude.${didYouMean(path, paths)}`);
  }
  const needed = [...root.id.columns, root.tenant?.mapping.column];
  if (found.some(({ mapping }) => mapping.columns.some((column) => needed.includes(column))))
    throw new MappingError(`${root.name}.${path} tells whose history a row is, so it cannot be excluded.`);
  return found;
}
