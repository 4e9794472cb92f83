import { EntityNotFoundError } from '@dormouse/core';
import { compareKeys, describeEntity, isSubtype, type Key } from '@dormouse/core/internal';
import type { EntityType, ToOneMapping } from '@dormouse/core/spi';
import { groupBy, loadByKeys } from '@dormouse/session/internal';
import { byId, type EntityRow } from '../store/entity-rows.js';
import { PastEntity } from './past-entity.js';
import { isLive, type PastRows } from './past-rows.js';

/** What is left to load before a result is handed out. Entities may refer to each other, so it cannot be done at once. */
export type Steps = (() => Promise<unknown>)[];

/** The entities of one revision, one object for each. No session manages them. */
export class Past {
  readonly rows: PastRows;
  /** `null` is one that was deleted by then, or, of an entity that is not audited, one that is deleted now. */
  readonly #entities = new Map<EntityType, Map<Key, object | null>>();
  readonly #records = new WeakMap<object, PastEntity>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(rows: PastRows) {
    this.rows = rows;
  }

  /** Runs one load at a time, so that none sees what another has half made. */
  load<T>(read: (steps: Steps) => Promise<T>): Promise<T> {
    const result = this.#turn.then(async () => {
      const steps: Steps = [];
      const value = await read(steps);
      for (const step of steps) await step();
      return value;
    });
    this.#turn = result.catch(() => {});
    return result;
  }

  /** `undefined` if it is not loaded, or has no history. */
  peek({ root }: EntityType, key: Key): object | null | undefined {
    return this.#entities.get(root)?.get(key);
  }

  async find(type: EntityType, key: Key): Promise<PastEntity | undefined> {
    await this.load((steps) => this.fetch(type, [key], steps));
    const record = this.#records.get(this.peek(type, key) ?? {});
    return record && isSubtype(record.row.type, type) ? record : undefined;
  }

  findAll(type: EntityType): Promise<object[]> {
    return this.load(async (steps) => {
      const rows = (await this.rows.entities(type)).filter(isLive).sort((a, b) => compareKeys(a.key, b.key));
      await this.take(rows, steps);
      return rows.map(({ key }) => this.peek(type, key)!);
    });
  }

  /** An entity that is not audited comes from the session, as it is now. */
  async fetch(type: EntityType, keys: readonly Key[], steps: Steps): Promise<void> {
    const { core, layout } = this.rows;
    const missing = [...new Set(keys)].filter((key) => this.peek(type, key) === undefined);
    if (missing.length === 0) return;
    if (layout.entities.has(type.root)) return this.take(await this.rows.entities(type, byId(type, missing)), steps);
    const current = await core.run(() => loadByKeys(core, type, missing));
    for (const [i, key] of missing.entries()) this.#put(type, key, current[i]!);
  }

  async take(rows: readonly EntityRow[], steps: Steps): Promise<void> {
    const fresh = rows.filter(({ type, key }) => this.peek(type, key) === undefined);
    for (const [type, group] of groupBy(fresh.filter(isLive), (row) => row.type))
      await this.rows.findTargets(
        type.columns,
        group.map(({ state }) => state),
      );
    for (const row of fresh) {
      const record = isLive(row) ? new PastEntity(this, row, steps) : undefined;
      if (record) this.#records.set(record.entity, record);
      this.#put(row.type, row.key, record?.entity ?? null);
    }
  }

  /** The target of an association, once it has been fetched. */
  target({ target, path }: ToOneMapping, key: Key): object | null {
    const entity = this.peek(target, key);
    if (entity !== undefined) return entity;
    throw new EntityNotFoundError(
      `${path} refers to ${describeEntity(target, key)}, which has no history at revision ${this.rows.revision}. Use record() on entities from before auditing began.`,
    );
  }

  #put({ root }: EntityType, key: Key, entity: object | null): void {
    this.#entities.set(root, (this.#entities.get(root) ?? new Map<Key, object | null>()).set(key, entity));
  }
}
