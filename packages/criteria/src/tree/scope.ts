import { type EntityToken, QueryError } from '@dormouse/core';
import { isSubtype } from '@dormouse/core/internal';
import type { Attribute, CollectionMapping, EntityType, Metamodel, ValueMapping } from '@dormouse/core/spi';
import { type FromItem, namesOf, type SelectItem } from '@dormouse/query/internal';
import type { Node, Restrictable } from './draft.js';

/** What a path leads to. */
export interface Target {
  readonly entity?: EntityType | undefined;
  /** Absent for the entity of a from clause. */
  readonly mapping?: ValueMapping | CollectionMapping | undefined;
  readonly nullable: boolean;
  /** The path from its root entity, such as `Book.publisher.name`. */
  readonly label: string;
}

export interface Element {
  readonly item: FromItem;
  /** Absent for a join without an alias. */
  readonly node: Node | undefined;
  /** Absent where the mapping does not tell, as for a derived table. */
  readonly target: Target | undefined;
  /** The collection that it joins. */
  readonly collection: CollectionMapping | undefined;
}

export const targetOfEntity = (entity: EntityType): Target => ({ entity, nullable: false, label: entity.name });

/** The attributes that a path can go on to. An entity offers those of its subclasses too. */
export function attributesOf({ entity, mapping }: Target): readonly Attribute[] {
  if (entity) return entity.family.flatMap((member) => member.attributes);
  return mapping?.kind === 'embedded' ? mapping.attributes : [];
}

export function memberOf(holder: Target, name: string): Target | undefined {
  const attribute = attributesOf(holder).find((candidate) => candidate.name === name);
  const mapping = attribute?.mapping ?? (name === 'id' ? holder.entity?.id.mapping : undefined);
  if (!mapping) return undefined;
  // A filter may hide the target of any to-one, and an attribute of a subclass is null for its siblings.
  const hidden =
    holder.mapping?.kind === 'to-one' || (!!attribute && holder.entity?.attributes.includes(attribute) === false);
  return {
    entity: mapping.kind === 'to-one' ? mapping.target : undefined,
    mapping,
    nullable: holder.nullable || hidden || (mapping.kind !== 'collection' && mapping.nullable),
    label: `${holder.label}.${name}`,
  };
}

/** The items of a select list, with those of its instantiations in their place. */
export const flatItems = (items: readonly SelectItem[]): SelectItem[] =>
  items.flatMap((item) => (item.expression.kind === 'new' ? flatItems(item.expression.items) : item));

/** What the names in one statement stand for, as far as the mapping tells. Checking them is left to the lowering. */
export class Scope {
  readonly metamodel: Metamodel;
  readonly #statement: Restrictable;
  readonly #parent: Scope | undefined;
  #elements: Element[] | undefined;

  constructor(metamodel: Metamodel, statement: Restrictable, parent?: Scope) {
    this.metamodel = metamodel;
    this.#statement = statement;
    this.#parent = parent;
  }

  /** Whether the statement is an update or a delete, or lies within one. */
  get changesRows(): boolean {
    return this.#statement.kind !== 'select' || !!this.#parent?.changesRows;
  }

  get elements(): readonly Element[] {
    if (!this.#elements) {
      const items = fromItems(this.#statement);
      const outer = items.some(({ type }) => type === 'right' || type === 'full');
      // The list grows as it is read, since each item sees those before it.
      this.#elements = [];
      for (const item of items) this.#elements.push(this.#element(item, outer || item.type === 'left'));
    }
    return this.#elements;
  }

  /** The root entities of the hierarchies that the first root ranges over, if it is a mapped superclass. */
  get implementors(): readonly EntityType[] {
    const token = tokenOf(this.elements[0]?.item);
    return token === undefined || this.metamodel.find(token) ? [] : this.#implementors(token);
  }

  resolve(node: Node): Target | undefined {
    if (node.kind === 'member') {
      const holder = this.resolve(node.of);
      return holder && memberOf(holder, node.name);
    }
    if (node.kind === 'treat') {
      const entity = this.#entity(node.entity);
      return entity && { ...targetOfEntity(entity), nullable: true };
    }
    if (node.kind !== 'name') return undefined;
    const aliased = this.elements.find((element) => element.node?.kind === 'name' && element.node.name === node.name);
    if (aliased) return aliased.target;
    const members = this.elements.map(({ target }) => target && memberOf(target, node.name));
    return members.find(Boolean) ?? this.#parent?.resolve(node);
  }

  /** The select list, which is the roots where none is written. */
  get items(): readonly SelectItem[] {
    const written = this.#statement.kind === 'select' ? this.#statement.items : undefined;
    return (
      written ??
      this.elements.flatMap(({ item, node }) =>
        node && (item.type === 'root' || item.type === 'cross') ? { expression: node } : [],
      )
    );
  }

  /** The selected expression at a position, from 1. */
  selected(position: number): Node {
    const items = flatItems(this.items);
    const item = items[position - 1];
    if (item) return item.expression;
    throw new QueryError(`There is no item ${position} in the select list, which has ${items.length}.`);
  }

  /** Where the statement has the entity: the first such item of its select list, or else of its from clause. */
  subject(owner: EntityToken | undefined): Node {
    const candidates = [
      ...flatItems(this.items).map(({ expression }) => expression),
      ...this.elements.flatMap(({ item, node }) => (node && !item.fetch ? node : [])),
    ];
    const found = candidates.find((node) => {
      const entity = this.resolve(node)?.entity;
      return entity && (owner === undefined || this.#isKin(entity, owner));
    });
    if (found) return found;
    const name = typeof owner === 'object' || typeof owner === 'function' ? owner.name : (owner ?? 'root');
    throw new QueryError(`The query has no ${name}: it neither selects nor joins that entity.`);
  }

  #isKin(entity: EntityType, owner: EntityToken): boolean {
    const type = this.metamodel.find(owner);
    if (type) return isSubtype(entity, type) || isSubtype(type, entity);
    return this.#implementors(owner).some((root) => isSubtype(entity, root));
  }

  #element(item: FromItem, nullable: boolean): Element {
    const { source } = item;
    const unnamed =
      item.type === 'root' && !this.#elements!.some((before) => before.item.type === 'root' && !before.item.alias);
    const name = item.alias ?? (unnamed ? 'this' : undefined);
    const token = tokenOf(item);
    const exact = token === undefined ? undefined : this.metamodel.find(token);
    let target = exact ? undefined : source.kind === 'path' ? this.resolve(source.path) : undefined;
    const entity = exact ?? (target || token === undefined ? undefined : this.#entity(token));
    if (entity) target = targetOfEntity(entity);
    const joined = source.kind === 'path' && source.path.kind === 'treat' ? this.resolve(source.path.of) : target;
    const collection =
      source.kind === 'owned' ? source.collection : joined?.mapping?.kind === 'collection' ? joined.mapping : undefined;
    if (collection) {
      const { element, path } = collection;
      const elements = element.kind === 'to-one' ? { entity: target?.entity ?? element.target } : { mapping: element };
      target = { ...elements, nullable: false, label: joined?.label ?? path };
    }
    return {
      item,
      collection,
      node: name === undefined ? undefined : { kind: 'name', name },
      target: target && { ...target, nullable: nullable || target.nullable },
    };
  }

  /** HQL may name an entity with or without its package. For a mapped superclass, any of its entities will do. */
  #entity(token: EntityToken): EntityType | undefined {
    const last = typeof token === 'string' ? token.slice(token.lastIndexOf('.') + 1) : undefined;
    return (
      this.metamodel.find(token) ??
      this.metamodel.entities.find(({ name }) => name === last || name.endsWith(`.${last}`)) ??
      this.#implementors(token)[0]
    );
  }

  #implementors(token: EntityToken): EntityType[] {
    return typeof token === 'object' ? [] : this.metamodel.implementors(token);
  }
}

function tokenOf(item: FromItem | undefined): EntityToken | undefined {
  const source = item?.source;
  return source?.kind === 'entity'
    ? source.entity
    : source?.kind === 'path'
      ? namesOf(source.path)?.join('.')
      : undefined;
}

function fromItems(statement: Restrictable): readonly FromItem[] {
  if (statement.kind === 'select') return statement.from;
  const { entity, alias } = statement.target;
  return [{ type: 'root', source: { kind: 'entity', entity }, alias }, ...(statement.joins ?? [])];
}
