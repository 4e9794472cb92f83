import { type LockMode, QueryError } from '@dormouse/core';
import { isStored } from '@dormouse/core/internal';
import {
  type Attribute,
  type CollectionMapping,
  type Column,
  didYouMean,
  type EntityType,
  type ValueMapping,
} from '@dormouse/core/spi';

/** Stands for the value that tells an entity's class, which not every hierarchy has a column for. */
export const CLASS = Symbol('class');

/** Something that one column of a result holds. */
export type Part = Column | typeof CLASS;

/** The names that a result gives to mapped columns, where they are not the columns' own. */
export class Labels {
  readonly #labels = new Map<unknown, string>();

  get isEmpty(): boolean {
    return this.#labels.size === 0;
  }

  get(part: Part): string | undefined {
    return this.#labels.get(storageOf(part));
  }

  set(part: Part, label: string): void {
    this.#labels.set(storageOf(part), label);
  }
}

/** Two attributes may be mapped to one column. */
const storageOf = (part: Part): unknown =>
  part !== CLASS && isStored(part) ? `${part.table?.name}\0${part.name}` : part;

/** An entity that each row of a native result holds. */
export class EntityResult {
  readonly kind = 'entity';
  readonly type: EntityType;
  readonly labels = new Labels();
  readonly joined: MappedResult[] = [];
  alias: string | undefined;
  lock: LockMode | undefined;

  constructor(type: EntityType) {
    this.type = type;
  }

  get isPolymorphic(): boolean {
    return this.type.family.length > 1 || this.type.abstract;
  }

  /** Those of the entity and of its subclasses, its own first. */
  get columns(): Column[] {
    return [...new Set(this.type.family.flatMap((member) => member.columns))];
  }

  get attributes(): Attribute[] {
    return this.type.family.flatMap((member) => member.attributes);
  }

  partsAt(path: readonly string[]): Located[] {
    const [name, ...rest] = path as [string];
    const { type } = this;
    const special = !this.attributes.some((attribute) => attribute.name === name);
    if (special && name === 'class' && rest.length === 0) return [[this, CLASS]];
    const mapping = special && name === 'id' ? type.id.mapping : attributeOf(type.name, this.attributes, name).mapping;
    return columnsAt(mapping, rest).map((column) => [this, column]);
  }
}

/** One row of a collection that each row of a native result holds. */
export class CollectionResult {
  readonly kind = 'collection';
  readonly mapping: CollectionMapping;
  readonly labels = new Labels();
  readonly element: EntityResult | undefined;

  constructor(mapping: CollectionMapping) {
    this.mapping = mapping;
    this.element = mapping.element.kind === 'to-one' ? new EntityResult(mapping.element.target) : undefined;
  }

  partsAt(path: readonly string[]): Located[] {
    const [name, ...rest] = path as [string];
    const { mapping, element } = this;
    const own = (columns: readonly Column[]): Located[] =>
      columns.map((column) => (column.source ? [element!, column.source] : [this, column]));
    if (name === 'key' && rest.length === 0) return own(mapping.key);
    if (name === 'index' && mapping.index) return own(columnsAt(mapping.index, rest));
    if (name === 'id' && mapping.identifier) return own(columnsAt(mapping.identifier.mapping, rest));
    const within = name === 'element' ? rest : path;
    return element && within.length > 0 ? element.partsAt(within) : own(columnsAt(mapping.element, within));
  }
}

export type MappedResult = EntityResult | CollectionResult;

/** A part, and the result whose labels name it. */
export type Located = readonly [owner: MappedResult, part: Part];

export function attributeOf(holder: string, attributes: readonly Attribute[], name: string): Attribute {
  const found = attributes.find((attribute) => attribute.name === name);
  if (found) return found;
  const names = attributes.map((attribute) => attribute.name);
  throw new QueryError(`${holder} has no attribute '${name}'.${didYouMean(name, names)}`);
}

/** The columns at a path within a value. A path may lead on through a reference, as far as its key holds the value. */
export function columnsAt(mapping: Attribute['mapping'], path: readonly string[]): readonly Column[] {
  if (mapping.kind === 'collection')
    throw new QueryError(`${mapping.path} is a collection, which has no column in its owner's row. Join it.`);
  if (path.length === 0)
    return mapping.kind === 'to-one' && mapping.foreignKey.length > 0 ? mapping.foreignKey : mapping.columns;
  const found = columnsBelow(mapping, path);
  if (found.length > 0 && !found.includes(undefined)) return found as Column[];
  throw new QueryError(`${mapping.path} has no column for '${path.join('.')}'.`);
}

function columnsBelow(mapping: ValueMapping, path: readonly string[]): readonly (Column | undefined)[] {
  const [name, ...rest] = path as [string];
  switch (mapping.kind) {
    case 'embedded':
      return columnsAt(attributeOf(mapping.path, mapping.attributes, name).mapping, rest);
    case 'any':
      return rest.length > 0 ? [] : name === 'class' ? [mapping.typeColumn] : name === 'id' ? [mapping.idColumn] : [];
    case 'to-one':
      return new EntityResult(mapping.target)
        .partsAt(path)
        .map(([, part]) => mapping.foreignKey[mapping.targetColumns.indexOf(part as Column)]);
    default:
      return [];
  }
}
