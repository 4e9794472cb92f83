import { EntityNotFoundError, type EntityToken, type IdOf, type Loaded } from '@dormouse/core';
import { idOfEntity, keyOfEntity } from '@dormouse/core/internal';
import type { SessionCore } from '../context/session-core.js';
import { type Named, singleEntity, splitNamed } from '../entity-arguments.js';
import { attach, type Outsider } from '../lifecycle/reattach.js';
import { reread } from '../lifecycle/refresh.js';
import { initialize } from '../loading/fetch.js';
import { findMultiple } from '../loading/find.js';
import type { FindOptions } from '../loading/find-options.js';
import { loading } from '../loading/load.js';
import { coreOf } from '../query/query-producer.js';
import type { PlainEntity } from '../session.js';
import { SharedSession } from '../shared-session.js';
import { deleteAll, insertAll, outsiders, updateAll } from './stateless-writes.js';
import { upsertAll } from './upsert.js';

/**
 * A session that keeps nothing. Each call runs its statements at once, and gives detached entities. It does not
 * cascade, load lazily or call listeners.
 */
export class StatelessSession extends SharedSession {
  async get<T extends object = PlainEntity, P extends string = never>(
    entity: EntityToken<T>,
    id: unknown,
    options?: FindOptions<T, P>,
  ): Promise<Loaded<T, P> | null> {
    return (await this.getMultiple(entity, [id], options))[0]!;
  }

  /** For each id, in order, its entity or `null`. */
  getMultiple<T extends object = PlainEntity, P extends string = never>(
    entity: EntityToken<T>,
    ids: readonly unknown[],
    options?: FindOptions<T, P>,
  ): Promise<(Loaded<T, P> | null)[]> {
    return findMultiple(coreOf(this), entity, ids, options) as never;
  }

  /** Resolves to the id. */
  async insert<T extends object>(...args: Named<T>): Promise<IdOf<T>> {
    const [inserted] = await this.#write(insertAll, args, false);
    return idOfEntity(inserted!.type, inserted!.entity) as IdOf<T>;
  }

  async insertMultiple(...args: Named<readonly object[]>): Promise<void> {
    await this.#write(insertAll, args, true);
  }

  /** Writes all of an entity's columns, and checks and raises its version. */
  async update(...args: Named<object>): Promise<void> {
    await this.#write(updateAll, args, false);
  }

  async updateMultiple(...args: Named<readonly object[]>): Promise<void> {
    await this.#write(updateAll, args, true);
  }

  /** Updates the row with the entity's id, or inserts it if there is none. */
  async upsert(...args: Named<object>): Promise<void> {
    await this.#write(upsertAll, args, false);
  }

  async upsertMultiple(...args: Named<readonly object[]>): Promise<void> {
    await this.#write(upsertAll, args, true);
  }

  async delete(...args: Named<object>): Promise<void> {
    await this.#write(deleteAll, args, false);
  }

  async deleteMultiple(...args: Named<readonly object[]>): Promise<void> {
    await this.#write(deleteAll, args, true);
  }

  /** Overwrites an entity with its row. */
  async refresh(...args: Named<object>): Promise<void> {
    await this.#write(
      async (core, [outsider]) => {
        const key = keyOfEntity(outsider!.type, outsider!.entity);
        const entry = key === undefined ? undefined : attach(core, outsider!, key);
        if (entry) await reread(core, [entry]);
        if (entry?.status !== 'managed')
          throw new EntityNotFoundError(`This ${outsider!.type.name} cannot be refreshed, because it has no row.`);
      },
      args,
      false,
    );
  }

  /** Loads references, collections and lazy values of entities that this session gave. */
  fetch(...values: readonly unknown[]): Promise<void> {
    const core = coreOf(this);
    return core.run(() => loading(core, {}, (load) => initialize(load, values)));
  }

  async #write(
    write: (core: SessionCore, all: readonly Outsider[]) => Promise<void>,
    args: Named<object>,
    several: boolean,
  ): Promise<Outsider[]> {
    const core = coreOf(this);
    const [given, type] = several ? splitNamed(core, args) : singleEntity(core, args);
    const all = outsiders(core, several ? (given as object[]) : [given], type);
    await core.run(() => write(core, all));
    return all;
  }
}
