import { didYouMean } from '../errors/did-you-mean.js';
import { MappingError } from '../errors/errors.js';
import { definitionOf, superclassesOf } from '../mapping/class-definitions.js';
import type { EntityToken } from '../mapping/entity-definition.js';
import type { NamedDefinitions } from '../mapping/named-definitions.js';
import { type BasicType, describeValue } from '../types/basic-type.js';
import { resolveType } from '../types/resolve-type.js';
import type { Class, Converter, TypeSpec } from '../types/value-types.js';
import type { EntityType } from './entity-type.js';

export type NamedRegistry = {
  readonly [K in keyof NamedDefinitions]-?: ReadonlyMap<string, NonNullable<NamedDefinitions[K]>[number]>;
};

/** The checked, complete description of a factory's entities. */
export class Metamodel {
  readonly entities: readonly EntityType[];
  readonly named: NamedRegistry;
  /** The classes that the mappings offer to `select new`, by name. */
  readonly resultClasses = new Map<string, Class>();
  readonly #byToken = new Map<unknown, EntityType>();
  readonly #converters: readonly Converter<unknown>[];

  constructor(
    entities: readonly EntityType[],
    converters: readonly Converter<unknown>[],
    named: NamedRegistry,
    imports: ReadonlyMap<string, string | Class>,
  ) {
    this.named = named;
    this.entities = entities;
    this.#converters = converters;
    for (const type of entities) {
      this.#byToken.set(type.name, type).set(type.definition, type);
      if (type.class && !this.#byToken.has(type.class)) this.#byToken.set(type.class, type);
    }
    for (const [name, target] of imports) {
      if (typeof target !== 'string') this.resultClasses.set(name, target);
      else if (!this.#byToken.has(name)) this.#byToken.set(name, this.entity(target));
    }
  }

  find(token: EntityToken<unknown>): EntityType | undefined {
    return this.#byToken.get(token);
  }

  /** Like `find`, but throws a `MappingError` for an unknown entity. */
  entity(token: EntityToken<unknown>): EntityType {
    const type = this.#byToken.get(token);
    if (type) return type;
    const name = typeof token === 'string' ? token : (token?.name ?? describeValue(token));
    const names = this.entities.map((entity) => entity.name).filter((known) => known !== name);
    throw new MappingError(
      `${name} is not an entity of this factory.${didYouMean(name, names)} List it in 'entities'.`,
    );
  }

  /** The entity that an object is an instance of, as far as its class or a tuplizer tells. */
  typeOf(object: object): EntityType | undefined {
    for (const { options } of this.#withResolvers()) {
      const name = options.tuplizer!.entityName!(object);
      if (name !== undefined) return this.entity(name);
    }
    const own = Object.getPrototypeOf(object)?.constructor as Class | undefined;
    if (typeof own !== 'function') return undefined;
    const exact = this.#byToken.get(own);
    // An unmapped subclass counts as its entity; a mapped one that the factory lacks would lose its attributes.
    if (exact || definitionOf(own)) return exact;
    for (const parent of superclassesOf(own)) if (this.#byToken.has(parent)) return this.#byToken.get(parent);
    return undefined;
  }

  /** The root entities that a query of a mapped superclass, given by class or name, ranges over. */
  implementors(superclass: Class<unknown> | string): EntityType[] {
    const isIt = (parent: Class): boolean =>
      parent === superclass || (definitionOf(parent)?.name === superclass && !this.#byToken.has(parent));
    const inherits = (type: EntityType | undefined): boolean => !!type?.class && superclassesOf(type.class).some(isIt);
    return this.entities.filter(
      (type) => inherits(type) && !inherits(type.supertype) && type.options.polymorphism !== 'explicit',
    );
  }

  /** The type that a mapping would give to `spec`, with no limit of size. */
  basicType(spec: TypeSpec): BasicType {
    const type = resolveType(spec, {}, this.#converters);
    return type.unbounded ?? type;
  }

  /** The factory's converter for the class of a value. */
  converterOf(value: object): Converter<unknown> | undefined {
    return this.#converters.find(({ appliesTo }) => typeof appliesTo === 'function' && value instanceof appliesTo);
  }

  #resolvers: EntityType[] | undefined;

  #withResolvers(): EntityType[] {
    this.#resolvers ??= this.entities.filter((type) => type.options.tuplizer?.entityName);
    return this.#resolvers;
  }
}
