import { type EntityToken, TransactionError, ValueError } from '@dormouse/core';
import { keyOfId } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { Session, StatelessSession } from '@dormouse/session';
import { coreOf, type SessionCore } from '@dormouse/session/internal';
import { layoutOf } from './audit-plugin.js';
import type { Layout } from './layout/layout.js';
import type { RevisionData } from './options.js';
import { type AttributeChange, attributeChanges } from './reading/attribute-changes.js';
import { type ChangedEntity, changedIn, type EntityRevision, revisionsOf } from './reading/listings.js';
import { Past } from './reading/past.js';
import { PastRows } from './reading/past-rows.js';
import { checkRevisionData, type Revision, readRevisions, revisionNumberAt } from './store/revisions.js';
import { openJournal } from './writing/journal.js';
import { record } from './writing/record.js';

/** A revision's number, or a time, which stands for the last revision until then. */
export type PointInHistory = number | Date;

/** Reads the history through a session. `D` is the app's own data in each revision. */
export class History<D = RevisionData> {
  readonly #core: SessionCore;
  readonly #layout: Layout;

  constructor(core: SessionCore) {
    this.#core = core;
    this.#layout = layoutOf(core.runtime);
  }

  /** An entity as it was, or `null` if it did not exist then. Its associations load as they were too. */
  async find<T>(entity: EntityToken<T>, id: unknown, at: PointInHistory): Promise<T | null> {
    const type = this.#audited(entity);
    const key = keyOfId(type, id);
    const found = await this.#past(await this.#numberAt(at)).find(type, key);
    return (found?.entity as T | undefined) ?? null;
  }

  /** All instances that existed then, in the order of their ids. */
  async findAll<T>(entity: EntityToken<T>, at: PointInHistory): Promise<T[]> {
    const type = this.#audited(entity);
    return (await this.#past(await this.#numberAt(at)).findAll(type)) as T[];
  }

  /** The revisions that changed an entity, oldest first. */
  async revisions(entity: EntityToken<unknown>, id: unknown): Promise<EntityRevision<D>[]> {
    const type = this.#audited(entity);
    const key = keyOfId(type, id);
    return (await this.#core.run(() => revisionsOf(this.#core, this.#layout, type, key))) as EntityRevision<D>[];
  }

  /** What a revision changed in an entity; or, with `since`, how the entity differs from what it was then. */
  async changes(
    entity: EntityToken<unknown>,
    id: unknown,
    at: PointInHistory,
    since?: PointInHistory,
  ): Promise<AttributeChange[]> {
    const type = this.#audited(entity);
    const key = keyOfId(type, id);
    const to = await this.#numberAt(at);
    const from = since === undefined ? to - 1 : await this.#numberAt(since);
    return attributeChanges(await this.#past(from).find(type, key), await this.#past(to).find(type, key));
  }

  /** A revision, or `null` if there is none. */
  async revision(at: PointInHistory): Promise<Revision<D> | null> {
    const number = await this.#numberAt(at);
    const [revision] = await this.#core.run(() => readRevisions(this.#core, [number]));
    return (revision as Revision<D> | undefined) ?? null;
  }

  /** The entities that a revision changed, but for those of other tenants. */
  async changedEntities(at: PointInHistory): Promise<ChangedEntity[]> {
    const number = await this.#numberAt(at);
    const histories = [...this.#layout.entities.values()].filter(
      ({ root }) => !root.tenant || this.#core.tenant !== undefined,
    );
    return (
      await Promise.all(histories.map((each) => this.#core.run(() => changedIn(this.#core, each, number))))
    ).flat();
  }

  /** Gives data to the revision of the running transaction. It overrides that of the plugin's `revision.data`. */
  setRevisionData(data: Partial<D>): void {
    const core = this.#core;
    core.check();
    checkRevisionData(core, data);
    if (!core.transaction)
      throw new TransactionError('setRevisionData needs a transaction. Call it within inTransaction().');
    openJournal(core.transaction).data.push({ ...data });
  }

  /**
   * Has the commit record how these entities differ from their history: after bulk HQL or native SQL has changed them, or
   * for rows from before auditing began.
   */
  async record(entity: EntityToken<unknown>, ids: readonly unknown[]): Promise<void> {
    const type = this.#audited(entity);
    if (!Array.isArray(ids)) throw new ValueError('record takes a list of ids.');
    const keys = ids.map((id) => keyOfId(type, id));
    await this.#core.run(() => record(this.#core, this.#layout.historyOf(type), type, keys));
  }

  #audited(entity: EntityToken<unknown>): EntityType {
    const type = this.#core.runtime.metamodel.entity(entity);
    this.#layout.historyOf(type);
    return type;
  }

  #past(revision: number): Past {
    return new Past(new PastRows(this.#core, this.#layout, revision));
  }

  async #numberAt(at: PointInHistory): Promise<number> {
    if (typeof at === 'number' && Number.isSafeInteger(at)) return at;
    if (at instanceof Date && !Number.isNaN(at.getTime()))
      return this.#core.run(() => revisionNumberAt(this.#core, at));
    throw new ValueError("A point in history is a revision's number or a valid Date.");
  }
}

/**
 * The audit history, as a session sees it.
 *
 * @example
 * const lastWeek = await historyOf(session).find(Album, 1, new Date(Date.now() - 7 * 86_400_000));
 */
export function historyOf<D = RevisionData>(session: Session | StatelessSession): History<D> {
  return new History(coreOf(session));
}
