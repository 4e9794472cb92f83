import { EntityNotFoundError, lazy } from '@dormouse/core';
import {
  assemble,
  bindUnloaded,
  build,
  type CollectionProbe,
  describeEntity,
  flattenAttributes,
  fromColumnValue,
  type Key,
  type LazyOwner,
  type PersistentCollection,
  Reference,
  readAttribute,
  stateOf,
} from '@dormouse/core/internal';
import type { Attribute, CollectionMapping, EmbeddedMapping, ToOneMapping } from '@dormouse/core/spi';
import { newCollection } from '@dormouse/session/internal';
import { type State, valuesAt } from '../layout/history-table.js';
import type { EntityRow } from '../store/entity-rows.js';
import type { Past, Steps } from './past.js';
import { answer, fill, type Member, readMembers, targetIn } from './past-collections.js';

type Collection = PersistentCollection<unknown>;

/** Makes an entity from a row of its history, and loads its associations at the same revision. */
export class PastEntity implements LazyOwner {
  readonly past: Past;
  readonly row: EntityRow;
  readonly entity: object;
  readonly #members = new Map<CollectionMapping, readonly Member[]>();

  constructor(past: Past, row: EntityRow, steps: Steps) {
    this.past = past;
    this.row = row;
    const { type, state } = row;
    const { excluded } = past.rows.layout.historyOf(type);
    const values = type.attributes.map((each) =>
      excluded.has(each) ? undefined : this.read(each.mapping, state, steps),
    );
    this.entity = build(type, values);
    this.#complete(type.attributes, this.entity, state, steps);
  }

  /** `undefined` for what the history does not hold. */
  read(mapping: Attribute['mapping'], state: State, steps: Steps): unknown {
    switch (mapping.kind) {
      case 'basic': {
        const stored = state[mapping.column.slot];
        if (stored === undefined) return undefined;
        const value = fromColumnValue(mapping.type, stored, mapping.path);
        return mapping.column.lazy ? lazy(value) : value;
      }
      case 'embedded':
        return this.#readEmbedded(mapping, state, steps);
      case 'collection': {
        if (mapping.semantics === 'array') return undefined;
        const collection = newCollection(mapping);
        bindUnloaded(collection, this, mapping);
        return collection;
      }
      default: {
        if (valuesAt(mapping.columns, state).includes(undefined)) return undefined;
        const target = targetIn(mapping, state);
        return target ? new Reference(this, target.mapping, target.key) : null;
      }
    }
  }

  async members(mapping: CollectionMapping, steps: Steps): Promise<readonly Member[]> {
    if (!this.#members.has(mapping)) this.#members.set(mapping, await readMembers(this, mapping, steps));
    return this.#members.get(mapping)!;
  }

  peek({ target }: ToOneMapping, key: Key): object | undefined {
    return this.past.peek(target, key) ?? undefined;
  }

  async loadReference(mapping: ToOneMapping, key: Key): Promise<object> {
    await this.past.load((steps) => this.past.fetch(mapping.target, [key], steps));
    const target = this.past.target(mapping, key);
    if (target) return target;
    throw new EntityNotFoundError(
      `${mapping.path} refers to ${describeEntity(mapping.target, key)}, which was deleted.`,
    );
  }

  async loadCollection(mapping: CollectionMapping, collection: object): Promise<void> {
    const members = await this.past.load((steps) => this.members(mapping, steps));
    if (!stateOf(collection as Collection).contents) fill(collection as Collection, mapping, members);
  }

  async probeCollection(mapping: CollectionMapping, probe: CollectionProbe): Promise<unknown> {
    const collection = readAttribute(
      this.row.type.collections.find((each) => each.mapping === mapping)!,
      this.entity,
    ) as Collection;
    await collection.load();
    return answer(collection, mapping, probe);
  }

  /** Nothing is ever flushed, so nothing can become an orphan. */
  noteGained(): void {}

  async loadValue(): Promise<unknown> {
    return undefined;
  }

  #readEmbedded(mapping: EmbeddedMapping, state: State, steps: Steps): unknown {
    const parts = flattenAttributes(mapping.attributes).map((part) => part.mapping);
    const required =
      !mapping.nullable && !mapping.userType && parts.every((part) => part.kind === 'collection' || part.nullable);
    const empty = valuesAt(mapping.columns, state).every((value) => value === null || value === undefined);
    if (empty && !required && !parts.some(({ kind }) => kind === 'collection')) return null;
    const value = assemble(
      mapping,
      mapping.attributes.map((part) => this.read(part.mapping, state, steps)),
    );
    if (!mapping.userType) this.#complete(mapping.attributes, value as object, state, steps);
    return value;
  }

  /** Sets what needs the holder to exist: the way back from an embeddable, and all that is not lazy. */
  #complete(attributes: readonly Attribute[], holder: object, state: State, steps: Steps): void {
    const { past } = this;
    for (const attribute of attributes) {
      const { mapping } = attribute;
      const value = attribute.get(holder);
      if (mapping.kind === 'embedded' && mapping.parent !== undefined && value)
        Reflect.set(value, mapping.parent, holder);
      if ((mapping.kind === 'to-one' || mapping.kind === 'any') && mapping.eager && value) {
        const target = targetIn(mapping, state)!;
        steps.push(async () => {
          await past.fetch(target.mapping.target, [target.key], steps);
          attribute.set(holder, past.target(target.mapping, target.key));
        });
      }
      if (mapping.kind !== 'collection' || !past.rows.holds(mapping)) continue;
      if (mapping.semantics !== 'array' && !(mapping.eager && value)) continue;
      steps.push(async () => {
        const collection = (value as Collection | undefined) ?? newCollection(mapping);
        fill(collection, mapping, await this.members(mapping, steps));
        if (!value) attribute.set(holder, [...stateOf(collection).contents!.elements()]);
      });
    }
  }
}
