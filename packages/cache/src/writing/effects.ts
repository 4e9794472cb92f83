import { SessionError } from '@dormouse/core';
import { type Key, keyOf, keyOfValues, referencesIn, tableKey, tableOf } from '@dormouse/core/internal';
import type { Column, EntityType } from '@dormouse/core/spi';
import type { Tenant } from '@dormouse/session';
import type { CollectionChange, EntityChange } from '@dormouse/session/internal';
import type { CollectionSpace, Space } from '../spaces/space.js';
import type { Spaces } from '../spaces/spaces.js';
import type { Invalidations } from './invalidations.js';

const overlaps = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean => [...a].some((table) => b.has(table));

/** Works out which entries a write makes out of date. Where it cannot name them, it takes the whole region. */
export class Effects {
  readonly #spaces: Spaces;
  readonly #into: Invalidations;
  readonly #tenant: Tenant | undefined;
  readonly #queries: boolean;

  constructor(spaces: Spaces, into: Invalidations, tenant: Tenant | undefined, queries: boolean) {
    [this.#spaces, this.#into, this.#tenant, this.#queries] = [spaces, into, tenant, queries];
  }

  /** Any row of these tables, or of all, may have been changed or deleted. */
  ofTables(written: ReadonlySet<string> | undefined): void {
    if (written) this.#touch(new Set([...written, ...this.#spaces.cascadedFrom(written)]), () => false);
    else for (const space of this.#spaces.all) this.#into.add(space);
    if (!written && this.#queries) this.#into.addTable();
  }

  /** Changes to instances of one entity. */
  ofEntities(type: EntityType, changes: readonly EntityChange[]): void {
    const own = this.#spaces.entities.get(type.root);
    if (own?.usage === 'read-only' && changes.some(({ kind }) => kind === 'update')) throw readOnlyError(type.name);
    if (own) for (const { key } of changes) this.#add(own, key);

    const holding = [...this.#spaces.collections.values()].filter(({ mapping }) =>
      referencesIn(mapping.element).some(({ target }) => target.root === type.root),
    );
    for (const space of holding) for (const change of changes) this.#ofElement(space, change);
    const deletes = changes.filter(({ kind }) => kind === 'delete');
    for (const { mapping } of type.collections) {
      const space = this.#spaces.collections.get(mapping);
      if (space) for (const { before } of deletes) this.#addByColumns(space, mapping.ownerColumns, before);
    }
    const whole = changes.some(({ kind }) => kind !== 'update');
    const tables = new Set(
      (whole ? type.tables : changes.flatMap(({ changed }) => changed.map((column) => tableOf(type, column)))).map(
        tableKey,
      ),
    );
    this.#touch(tables, (space) => space === own || holding.includes(space as CollectionSpace));
    if (deletes.length > 0) this.#touch(this.#spaces.cascadedFrom(tables), () => false);
  }

  ofCollection({ mapping, cleared, rows }: CollectionChange): void {
    const table = tableKey(mapping.table!);
    const named = [...this.#spaces.collections.values()].filter((space) => {
      // The inverse side has the same columns in other roles.
      const key =
        space.mapping.table && tableKey(space.mapping.table) === table
          ? space.mapping.key.map(({ name }) => mapping.columns.find((column) => column.name === name))
          : [undefined];
      if (key.includes(undefined) || (cleared && space.mapping !== mapping)) return false;
      if (cleared) this.#add(space, keyOfValues(cleared));
      for (const row of rows) this.#addByColumns(space, key as Column[], row);
      return true;
    });
    this.#touch(new Set([table]), (space) => named.includes(space as CollectionSpace));
  }

  /**
   * The owner that an element leaves may not be the one that the session knows of. That is made up for when a
   * collection is read, by checking that its elements still exist and belong to it.
   */
  #ofElement(space: CollectionSpace, { kind, type, before, after, changed }: EntityChange): void {
    const { table, element, inverse } = space.mapping;
    const key = table ? [] : space.mapping.key.map(({ source }) => source!);
    if (kind === 'update' && space.watched.size > 0) {
      // An update writes unchanged columns too, over what another transaction may have put there. Only if the key goes
      // with them is the owner known.
      const tables = changed.map((column) => tableOf(type, column));
      const written = (column: Column): boolean => tables.includes(tableOf(type, column));
      const ownerIsKnown = inverse && !table && key.every((column) => column.updatable && written(column));
      const affected = (column: Column): boolean =>
        changed.includes(column) || column.generated === 'always' || (!ownerIsKnown && written(column));
      if (type.columns.some((column) => space.watched.has(column) && affected(column))) this.#into.add(space);
    }
    // Without a foreign key a row may be there before its element, and an element of any type is not checked when read.
    const unconstrained = element.kind === 'any' || (element.kind === 'to-one' && !element.constraint);
    if (table && unconstrained && kind !== 'update') this.#into.add(space);
    if (key.length === 0 || !key.every((column) => type.columns.includes(column))) return;
    if (key.some(({ formula }) => formula !== undefined)) this.#into.add(space);
    this.#add(space, keyOf(key, before));
    if (kind === 'insert' && key.some((column) => column.default !== undefined || column.generated))
      this.#into.add(space);
    const moves = changed.some((column) => space.mapping.columns.some(({ source }) => source === column));
    if (moves) this.#addByColumns(space, key, after);
  }

  #addByColumns(space: Space, columns: readonly Column[], state: readonly unknown[]): void {
    if (columns.some(({ slot }) => state[slot] === undefined)) this.#into.add(space);
    else this.#add(space, keyOf(columns, state));
  }

  #add(space: Space, key: Key | undefined): void {
    if (key !== undefined) this.#into.add(space, this.#spaces.keyOf(space, key, this.#tenant));
  }

  /** `handled` are the spaces whose keys have been named. */
  #touch(tables: ReadonlySet<string>, handled: (space: Space) => boolean): void {
    for (const space of this.#spaces.all)
      if (overlaps(tables, space.dependsOn) || (overlaps(tables, space.tables) && !handled(space)))
        this.#into.add(space);
    if (this.#queries) for (const table of tables) this.#into.addTable(table);
  }
}

export function readOnlyError(subject: string): SessionError {
  return new SessionError(
    `${subject} is cached as 'read-only', so it cannot be changed. Map it with cache: 'read-write'.`,
  );
}
