import { type Key, referencesIn, signatureOf, tableKey } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType, Metamodel } from '@dormouse/core/spi';
import type { Tenant } from '@dormouse/session';
import { tablesOfQueries } from './query-tables.js';
import { type CollectionSpace, collectionSpace, type EntitySpace, entitySpace, type Space, tablesOf } from './space.js';

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\p{M} ]/gu, '')
    .toUpperCase();

/** What a mapping has cached. */
export class Spaces {
  /** By the root of the hierarchy. */
  readonly entities = new Map<EntityType, EntitySpace>();
  readonly collections = new Map<CollectionMapping, CollectionSpace>();
  /** The region of each hierarchy's natural ids. */
  readonly naturalIds = new Map<EntityType, string>();
  readonly all: readonly Space[];
  readonly tablesOfQuery: ReturnType<typeof tablesOfQueries>;
  /** For each table, those whose rows the database changes by itself when one of its own is deleted. */
  readonly #cascades = new Map<string, Set<string>>();
  readonly #separateTenants: boolean;

  constructor(metamodel: Metamodel, separateTenants: boolean) {
    const { entities } = metamodel;
    this.tablesOfQuery = tablesOfQueries(metamodel);
    this.#separateTenants = separateTenants;
    for (const type of entities) {
      const { cache, naturalIdCache = !!type.root.options.cache } = type.options;
      if (cache) this.entities.set(type, entitySpace(type, cache));
      if (naturalIdCache && type.naturalId.length > 0 && !this.naturalIds.has(type.root)) {
        this.naturalIds.set(type.root, naturalIdCache === true ? `${type.root.name}#naturalId` : naturalIdCache);
      }
      for (const key of type.foreignKeys) this.#noteCascade(key.target, key.constraint, tablesOf(type.root));
      for (const { mapping } of type.collections) {
        if (mapping.cache && !this.collections.has(mapping))
          this.collections.set(mapping, collectionSpace(mapping, mapping.cache));
        const keys = [
          { target: mapping.owner, constraint: mapping.constraint },
          ...referencesIn(mapping.element),
          ...referencesIn(mapping.index),
        ];
        for (const { target, constraint } of mapping.table ? keys : [])
          this.#noteCascade(target, constraint, [tableKey(mapping.table!)]);
      }
    }
    this.all = [...this.entities.values(), ...this.collections.values()];
  }

  /** Tenants that have schemas or databases of their own have the same ids for different rows. */
  keyIn(name: string, key: Key, tenant: Tenant | undefined): string {
    return this.#separateTenants ? `${name}#${signatureOf([String(tenant), String(key)])}` : `${name}#${key}`;
  }

  /**
   * The key of an entity or a collection. A database may take 'ABC' for the row of 'abc', so texts that a collation may
   * hold equal share a key, and invalidate each other. An entry's stamp says which of them it is for.
   */
  keyOf({ name }: Space, key: Key, tenant: Tenant | undefined): string {
    return this.keyIn(name, typeof key === 'string' ? folded(key) : key, tenant);
  }

  /** The tables that deleting from these may change, at any remove. */
  cascadedFrom(tables: Iterable<string>): Set<string> {
    const reached = new Set([...tables].flatMap((table) => [...(this.#cascades.get(table) ?? [])]));
    for (const table of reached) for (const next of this.#cascades.get(table) ?? []) reached.add(next);
    return reached;
  }

  #noteCascade(target: EntityType, constraint: CollectionMapping['constraint'], tables: readonly string[]): void {
    if (constraint?.onDelete !== 'cascade' && constraint?.onDelete !== 'set-null') return;
    for (const table of tablesOf(target.root))
      this.#cascades.set(table, new Set([...(this.#cascades.get(table) ?? []), ...tables]));
  }
}
