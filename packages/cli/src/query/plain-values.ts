import { idOfEntity, LazyValue, PersistentCollection, partsOf, Reference } from '@dormouse/core/internal';
import type { Attribute, EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '@dormouse/session/internal';

/** An entity that is shown by its id alone. */
export class EntityLabel {
  readonly entity: string;
  readonly id: unknown;

  constructor(entity: string, id: unknown) {
    this.entity = entity;
    this.id = id;
  }

  toString(): string {
    return `${this.entity}#${typeof this.id === 'object' ? JSON.stringify(this.id) : String(this.id)}`;
  }

  toJSON(): unknown {
    return { id: this.id };
  }
}

/** Turns results into data that JSON can hold, by their mapping. It loads nothing. */
export class PlainValues {
  readonly #core: SessionCore;

  constructor(core: SessionCore) {
    this.#core = core;
  }

  typeOf(value: unknown): EntityType | undefined {
    return typeof value === 'object' && value !== null ? this.#core.context.entryOf(value)?.type : undefined;
  }

  /** An entity that is selected has its attributes. One that it refers to has only its id. */
  selected(value: unknown): unknown {
    const type = this.typeOf(value);
    return type ? this.#attributes(type.attributes, value as object) : this.plain(value);
  }

  plain(value: unknown): unknown {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'function') return value.name;
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array) return `0x${Buffer.from(value).toString('hex')}`;
    if (value instanceof Reference)
      return value.isLoaded
        ? this.plain(value.get())
        : new EntityLabel(Reference.mappingOf(value)!.target.name, this.plain(value.id));
    if (value instanceof PersistentCollection || value instanceof LazyValue)
      return value.isLoaded ? this.plain(value.get()) : undefined;
    if (Array.isArray(value) || value instanceof Map) return [...value].map((item) => this.plain(item));
    const type = this.typeOf(value);
    if (type) return new EntityLabel(type.name, this.plain(idOfEntity(type, value)));
    if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.plain(item)]));
  }

  #attributes(attributes: readonly Attribute[], holder: object): Record<string, unknown> {
    const entries = attributes.map(({ name, mapping }, i) => {
      const value = attributes[i]!.get(holder);
      const isEmbedded = mapping.kind === 'embedded' && value !== null && value !== undefined;
      return [name, isEmbedded ? this.#attributes(mapping.attributes, partsOf(mapping, value)) : this.plain(value)];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
