import { type FlushMode, MappingError, SessionError } from '@dormouse/core';
import { describeValue, Reference } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { ArgumentContext, Arguments } from '@dormouse/query/internal';
import type { Result, RowListener } from '@dormouse/sql/spi';
import { CACHE_MODES, type CacheMode } from '../caching/cache.js';
import type { SessionCache } from '../caching/session-cache.js';
import { Events, NO_EVENTS } from '../events/events.js';
import type { Holders } from '../execution/holders.js';
import { checkSignal } from '../execution/interruption.js';
import { type Control, Link } from '../execution/link.js';
import type { Rows, Statement } from '../execution/statement.js';
import { WorkQueue } from '../execution/work-queue.js';
import { checkChoice, checkOptionNames, FLUSH_MODES } from '../factory/check-options.js';
import type { SessionOptions } from '../factory/options.js';
import { checkTenant, type Route, type Tenant } from '../factory/routing.js';
import type { Runtime } from '../factory/runtime.js';
import { decodedRows, type HeadStart } from '../loading/head-start.js';
import type { Session } from '../session.js';
import type { TransactionState } from '../transaction/transaction-state.js';
import type { Entry } from './entry.js';
import { PersistenceContext } from './persistence-context.js';
import { initialView, type View } from './view.js';

const SESSION_OPTIONS = ['flushMode', 'readOnly', 'tenant', 'interceptor', 'connectionRelease', 'cacheMode', 'signal'];

/** The inside of a session, stateful or not, which every operation works on. */
export class SessionCore implements ArgumentContext {
  readonly runtime: Runtime;
  readonly stateless: boolean;
  readonly tenant: Tenant | undefined;
  /** The tenant if it was an option, and not the factory's current one. */
  readonly givenTenant: Tenant | undefined;
  readonly events: Events;
  readonly queue: WorkQueue;
  /** The front that events carry. */
  session!: Session;
  context: PersistenceContext;
  view: View;
  flushMode: FlushMode;
  cacheMode: CacheMode;
  /** Absent without the cache plugin. */
  readonly cache: SessionCache | undefined;
  defaultReadOnly: boolean;
  transaction: TransactionState | undefined;
  flushing = false;
  /** The error of a failed flush, after which the context no longer matches the database. */
  failure: { readonly error: unknown } | undefined;
  unfinishedHooks: Promise<unknown>[] | undefined;
  /** From the call of `close`; work that was queued before still runs. */
  closed = false;
  /** Why it was closed under work that is still running. */
  abandoned: { readonly reason: unknown } | undefined;
  /** For the factory's `Holders`. */
  place = 0;
  #closing: Promise<void> | undefined;
  /** The factory's sessions that hold a connection. */
  readonly #connected: Holders<SessionCore>;
  readonly #route: Route;
  #link: Link | undefined;
  #connections = 0;
  #sealed = false;

  constructor(
    runtime: Runtime,
    options: SessionOptions | undefined,
    stateless: boolean,
    connected: Holders<SessionCore>,
  ) {
    const defaults = runtime.options;
    if (options) {
      checkOptionNames('A session', options, SESSION_OPTIONS);
      checkChoice('cacheMode', options.cacheMode, CACHE_MODES);
      checkChoice('flushMode', options.flushMode, FLUSH_MODES);
      checkChoice('connectionRelease', options.connectionRelease, ['after-transaction', 'on-close']);
      checkSignal(options.signal);
    }
    this.runtime = runtime;
    this.stateless = stateless;
    this.givenTenant = options?.tenant ?? undefined;
    this.tenant = this.givenTenant ?? defaults.currentTenant?.() ?? undefined;
    checkTenant(this.tenant);
    this.events = stateless
      ? NO_EVENTS
      : options?.interceptor
        ? new Events(runtime.listeners, options.interceptor)
        : runtime.events;
    this.flushMode = options?.flushMode ?? defaults.flushMode ?? 'auto';
    this.cacheMode = options?.cacheMode ?? 'normal';
    this.cache = runtime.cache?.forSession(this);
    this.defaultReadOnly = options?.readOnly ?? false;
    this.#route = runtime.router.routeFor(this.tenant);
    if (options) this.#link = this.#openLink(options);
    this.#connected = connected;
    this.queue = new WorkQueue(() => this.#link?.idle());
    this.context = new PersistenceContext(this);
    this.view = initialView(runtime);
    runtime.statistics.sessionsOpened++;
  }

  /** Made on first use, which a session that the cache serves never comes to. */
  get link(): Link {
    this.#link ??= this.#openLink(undefined);
    return this.#link;
  }

  get isConnected(): boolean {
    return this.#connections > 0;
  }

  get filters(): ArgumentContext['filters'] {
    return this.view.filters;
  }

  /** Whether entities are loaded without a snapshot, unless a query says otherwise. */
  get loadsReadOnly(): boolean {
    return this.defaultReadOnly || !!this.transaction?.readOnly;
  }

  /** Takes no further calls but those of hooks. What a callback left running would otherwise run outside its transaction. */
  seal(): void {
    this.#sealed = true;
  }

  get #refusesCaller(): boolean {
    return (this.closed || this.#sealed) && !(this.queue.busy && this.queue.insideHook);
  }

  check(): void {
    if (this.#refusesCaller)
      throw new SessionError(
        'The session is closed. Open a new one, and await all work on a session before it closes.',
      );
    this.checkNotFailed();
  }

  checkNotFailed(): void {
    if (!this.failure) return;
    const cause = this.failure.error;
    throw new SessionError(
      `The session cannot be used after a failed flush. Open a new one. The flush failed with: ${(cause as Error)?.message}`,
      { cause },
    );
  }

  /** Queues an operation. */
  run<T>(task: () => T | Promise<T>): Promise<T> {
    if (this.#refusesCaller || this.failure) return (async () => this.check())() as Promise<never>;
    if (this.stateless) return this.queue.run(() => this.#inContextOfItsOwn(task));
    if (!this.queue.busy) return this.queue.run(task);
    return this.queue.run(() => {
      this.checkNotFailed();
      return task();
    });
  }

  /** A read of the past neither takes from the caches nor puts into them. */
  cacheModeFor({ cacheMode }: { readonly cacheMode?: CacheMode | undefined }): CacheMode {
    return this.transaction?.options.asOf ? 'ignore' : (cacheMode ?? this.cacheMode);
  }

  /** Within a transaction that has begun, the database may go on using the snapshot of its first statement. */
  beforeRead(): void {
    if (this.cache && !(this.transaction && this.link.isConnected)) this.cache.beforeSnapshot();
  }

  /** Runs a statement, and gives its rows as column values. */
  async rows(statement: Statement, args: Arguments, control?: Control, headStart?: HeadStart): Promise<Rows> {
    return decodedRows(statement, await this.send(statement, args, control, headStart), headStart);
  }

  /** Runs a statement that reads. There is no promise where the driver answered at once. */
  send(
    { sql, bind, kinds, single }: Statement,
    args: Arguments,
    control: Control | undefined,
    listener?: RowListener,
  ): Result | Promise<Result> {
    this.beforeRead();
    return this.link.send({ sql, params: bind(args), reusable: true, kinds, single, listener }, control);
  }

  clear(): void {
    this.context.core = undefined;
    this.context = new PersistenceContext(this);
  }

  requireTenant(type: EntityType): Tenant {
    if (this.tenant !== undefined) return this.tenant;
    throw new SessionError(
      `${type.name} belongs to a tenant, and the session has none. Give the option 'tenant', or the factory's 'currentTenant'.`,
    );
  }

  typeOf(object: object): EntityType | undefined {
    const { metamodel, knownTypes } = this.runtime;
    const name = this.events.interceptor?.getEntityName?.(object) ?? (object as { $type$?: string }).$type$;
    return knownTypes.get(object) ?? (name === undefined ? metamodel.typeOf(object) : metamodel.entity(name));
  }

  /** The entity that an object is an instance of. `expected` is what the caller named, or what an association leads to. */
  requireType(object: unknown, expected?: EntityType): EntityType {
    if (typeof object !== 'object' || object === null || object instanceof Reference) {
      throw new MappingError(
        `Expected an entity, got ${object instanceof Reference ? 'a reference. Load it first' : describeValue(object)}.`,
      );
    }
    const found = this.typeOf(object);
    const type =
      found && (!expected || found.root === expected.root)
        ? found
        : expected && (!expected.class || object instanceof expected.class)
          ? expected
          : undefined;
    if (type) return type;
    const cure = expected
      ? `Expected ${expected.name}.`
      : "List its class in 'entities', or give the entity's name before a plain object.";
    throw new MappingError(
      `${describeValue(object).replace(/^a/, 'A')} is not ${expected ? 'of the right entity' : 'an entity of this factory'}. ${cure}`,
    );
  }

  requireEntry(entity: unknown, operation: string): Entry {
    const entry = this.context.entryOf(entity instanceof Reference && entity.isLoaded ? entity.target : entity);
    if (entry) return entry;
    throw new SessionError(
      `Cannot ${operation} this ${this.requireType(entity).name}: the session does not manage it. Find or merge it first.`,
    );
  }

  /** Closes it under its work. The rest of that work then fails, where it would otherwise begin a transaction of its own. */
  abandon(reason: unknown): Promise<void> {
    this.abandoned ??= { reason };
    return this.close();
  }

  close(): Promise<void> {
    if (this.#closing) return this.#closing;
    this.closed = true;
    this.runtime.statistics.sessionsClosed++;
    const idle = !this.queue.busy && this.#connections === 0 && !this.transaction;
    if (idle) this.context.core = undefined;
    this.#closing = idle ? DONE : this.queue.run(() => this.#release());
    return this.#closing;
  }

  #openLink(options: SessionOptions | undefined): Link {
    const { interceptor } = this.events;
    return new Link(this.runtime, this.#route, {
      limits: options?.signal && { signal: options.signal },
      readOnly: options?.readOnly,
      hold: (options?.connectionRelease ?? this.runtime.options.connectionRelease) === 'on-close',
      inspect: interceptor?.inspectStatement?.bind(interceptor),
      onConnection: (held) => this.#noteConnection(held),
    });
  }

  async #release(): Promise<void> {
    try {
      await this.transaction?.rollBackNow();
    } finally {
      this.context.core = undefined;
      await this.link.close();
    }
  }

  #noteConnection(held: boolean): void {
    this.#connections += held ? 1 : -1;
    if (this.#connections > 0) this.#connected.add(this);
    else this.#connected.delete(this);
  }

  async #inContextOfItsOwn<T>(task: () => T | Promise<T>): Promise<T> {
    try {
      return await task();
    } finally {
      this.clear();
    }
  }
}

/** What `close` gives where there was nothing to wait for. */
export const DONE = Promise.resolve();
