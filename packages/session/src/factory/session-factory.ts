import { SessionError } from '@dormouse/core';
import type { Metamodel } from '@dormouse/core/spi';
import type { Cache } from '../caching/cache.js';
import { SessionCore } from '../context/session-core.js';
import { Holders } from '../execution/holders.js';
import { Session } from '../session.js';
import { StatelessSession } from '../stateless/stateless-session.js';
import { type CurrentSessionContext, SessionStorage } from '../transaction/current-session.js';
import { type FactoryTransactionOptions, type Scopes, transactInScope, workInSession } from '../transaction/scopes.js';
import { makeBlanks } from './blanks.js';
import type { SessionOptions } from './options.js';
import { missingPlugin } from './plugin.js';
import { factoryClosed } from './routing.js';
import type { Runtime } from './runtime.js';
import type { Statistics } from './statistics.js';

export let runtimeOf: (factory: SessionFactory) => Runtime;

/** Holds the mapping and the pool, and opens sessions. An app makes one for each database, with `createSessionFactory`. */
export class SessionFactory {
  readonly #runtime: Runtime;
  readonly #current: CurrentSessionContext;
  readonly #scopes: Scopes;
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: they only have to stay alive
  readonly #blanks = makeBlanks();
  readonly #open = new Holders<SessionCore>();
  /** How many callbacks of `inSession` and its kin are running. */
  #running = 0;
  #onDrained: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  static {
    runtimeOf = (factory) => factory.#runtime;
  }

  /** @internal */
  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#current = runtime.options.currentSessionContext ?? new SessionStorage();
    this.#scopes = {
      current: this.#current,
      open: (options) => this.openSession(options),
      enter: () => this.#running++,
      leave: () => {
        if (--this.#running === 0) this.#onDrained?.();
      },
    };
  }

  get metamodel(): Metamodel {
    return this.#runtime.metamodel;
  }

  get statistics(): Statistics {
    return this.#runtime.statistics;
  }

  /** The second-level cache. It needs the cache plugin. */
  get cache(): Cache {
    if (this.#runtime.cache) return this.#runtime.cache.front;
    throw missingPlugin('factory.cache', 'cache');
  }

  /** Opens a session, which the caller closes. It takes no connection until its first statement. */
  openSession(options?: SessionOptions): Session {
    return new Session(this.#core(options, false));
  }

  openStatelessSession(options?: SessionOptions): StatelessSession {
    return new StatelessSession(this.#core(options, true));
  }

  /** Runs `work` in a session of its own. It rejects if `work` leaves a `persist` or `remove` unflushed. */
  inSession<T>(work: (session: Session) => T | Promise<T>, options?: SessionOptions): Promise<T> {
    return workInSession(this.#scopes, work, options);
  }

  /**
   * Runs `work` in a transaction, which commits if it returns and rolls back if it throws. Within another such call it
   * joins that one's session and transaction, unless `propagation` says otherwise.
   *
   * @example
   * await factory.inTransaction(async (session) => session.persist(artist));
   */
  inTransaction<T>(work: (session: Session) => T | Promise<T>, options?: FactoryTransactionOptions): Promise<T> {
    return transactInScope(this.#scopes, work, options);
  }

  /** The session of the `inSession` or `inTransaction` call that is running. */
  getCurrentSession(): Session {
    const session = this.#current.getStore();
    if (session?.isOpen) return session;
    throw new SessionError('There is no current session. Call this within inTransaction() or inSession().');
  }

  /** Waits for running callbacks, closes the sessions that are still open, and then the pool. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #core(options: SessionOptions | undefined, stateless: boolean): SessionCore {
    // The callbacks that `close` waits for may still open sessions.
    if (this.#runtime.closed && !this.#current.getStore()?.isOpen) throw factoryClosed();
    return new SessionCore(this.#runtime, options, stateless, this.#open);
  }

  async #close(): Promise<void> {
    this.#runtime.closed = true;
    // From within a callback, waiting for callbacks would never end.
    if (this.#running > 0 && !this.#current.getStore()?.isOpen) {
      await new Promise<void>((resolve) => {
        this.#onDrained = resolve;
      });
    }
    await Promise.allSettled(this.#open.list().map((core) => core.close()));
    try {
      for (const plugin of this.#runtime.plugins.toReversed()) await plugin.close?.();
    } finally {
      if (this.#current instanceof SessionStorage) this.#current.close();
      await this.#runtime.router.close();
    }
  }
}
