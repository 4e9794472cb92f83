import { flattenAttributes, referencesIn } from '@dormouse/core/internal';
import type {
  AnyMapping,
  Attribute,
  BasicMapping,
  CascadeOperation,
  CollectionMapping,
  Column,
  EntityType,
  ToOneMapping,
} from '@dormouse/core/spi';
import type { Runtime } from '../factory/runtime.js';
import { uniqueKeys } from '../flush/dependencies.js';
import type { EntityLoader } from '../loading/load-entities.js';
import { type DirtyCheck, dirtyCheck } from './dirty-check.js';
import { type Extract, extractor } from './extract.js';
import { type Hydrate, hydrator } from './hydrate.js';

/** Column values by slot. `undefined` is a value that is not known, or that is left to the database. */
export type State = unknown[];

export type AssociationAttribute = Attribute<ToOneMapping | AnyMapping | CollectionMapping>;

/** What is worked out once for an entity, to load, check and write its instances. */
export class Persister {
  readonly type: EntityType;
  /** With those of embeddables. */
  readonly basics: readonly Attribute<BasicMapping>[];
  /** The lazy ones that an insert writes. */
  readonly insertedLazily: readonly Attribute<BasicMapping>[];
  readonly stamps: readonly Attribute<BasicMapping>[];
  /** Whether an instance's class fails to tell its entity. */
  readonly needsName: boolean;
  /** The columns that collections of other entities keep here, and that no attribute writes. */
  readonly hidden: ReadonlySet<Column>;
  /** Whether an association cascades `save-update` and not `persist`. */
  readonly savesWithoutPersisting: boolean;
  /** Whether an association is eager, or is mapped with `fetch: 'join'`. */
  readonly fetchesByMapping: boolean;
  /** That, or it has a callback for when it is loaded. */
  readonly followsLoadUp: boolean;
  /** The load of one instance by id, in a session without filters or profiles. */
  plainLoader: EntityLoader | undefined;
  readonly #runtime: Runtime;
  readonly #cascades = new Map<CascadeOperation, readonly AssociationAttribute[]>();
  #hydrate: Hydrate | undefined;
  #isDirty: DirtyCheck | undefined;
  #extract: Extract | undefined;
  #keyColumns: ReadonlySet<Column> | undefined;

  constructor(runtime: Runtime, type: EntityType) {
    this.#runtime = runtime;
    this.type = type;
    const all = flattenAttributes(type.attributes);
    this.basics = all.filter(({ mapping }) => mapping.kind === 'basic') as Attribute<BasicMapping>[];
    this.insertedLazily = this.basics.filter(({ mapping: { column } }) => column.lazy && column.insertable);
    this.stamps = this.basics.filter((attribute) => attribute.mapping.stamp && attribute !== type.version);
    this.needsName = !type.class || runtime.metamodel.find(type.class) !== type;
    this.savesWithoutPersisting = this.cascading('save-update').some(
      (attribute) => !this.cascading('persist').includes(attribute),
    );
    this.fetchesByMapping = [...type.collections, ...type.references].some(
      ({ mapping }) => mapping.eager || mapping.fetch === 'join',
    );
    this.followsLoadUp = this.fetchesByMapping || type.callbacks.postLoad !== undefined;
    const mapped = new Set(all.flatMap(({ mapping }) => (mapping.kind === 'collection' ? [] : mapping.columns)));
    this.hidden = new Set(type.columns.filter((column) => !mapped.has(column)));
  }

  get hydrate(): Hydrate {
    this.#hydrate ??= hydrator(this.#runtime, this.type);
    return this.#hydrate;
  }

  get isDirty(): DirtyCheck {
    this.#isDirty ??= dirtyCheck(this.#runtime, this.type);
    return this.#isDirty;
  }

  get extract(): Extract {
    this.#extract ??= extractor(this.type);
    return this.#extract;
  }

  /** The columns that are part of a unique key, or that a foreign key refers to. */
  get keyColumns(): ReadonlySet<Column> {
    this.#keyColumns ??= new Set([
      ...uniqueKeys(this.type).flat(),
      ...this.#runtime.metamodel.entities
        .flatMap(({ foreignKeys }) => foreignKeys)
        .flatMap(({ target, targetColumns }) => (target.root === this.type.root ? targetColumns : [])),
    ]);
    return this.#keyColumns;
  }

  /** The associations along which an operation goes on, perhaps from within a collection's embeddables. */
  cascading(operation: CascadeOperation): readonly AssociationAttribute[] {
    let attributes = this.#cascades.get(operation);
    if (!attributes) {
      const cascades = ({ mapping }: AssociationAttribute): boolean =>
        mapping.cascade.has(operation) ||
        (mapping.kind === 'collection' && referencesIn(mapping.element).some(({ cascade }) => cascade.has(operation)));
      attributes = [...this.type.references, ...this.type.collections].filter(cascades);
      this.#cascades.set(operation, attributes);
    }
    return attributes;
  }
}
