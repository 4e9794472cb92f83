import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import type { Session } from '../session.js';

/** Keeps track of the current session. An `AsyncLocalStorage` is one. */
export interface CurrentSessionContext {
  getStore(): Session | undefined;
  run<T>(session: Session, work: () => T): T;
}

/** A factory's own. */
export class SessionStorage implements CurrentSessionContext {
  readonly #storage = new AsyncLocalStorage<Session>();

  getStore(): Session | undefined {
    return this.#storage.getStore();
  }

  /** The storage's own `run` copies the whole context twice, the second time to restore it. A resource's scope only puts it back. */
  run<T>(session: Session, work: () => T): T {
    return new AsyncResource('dormouse.session').runInAsyncScope(this.#enter<T>, this, session, work);
  }

  /** Before Node 24, each storage that was ever used slows every promise of the process until it is disabled. */
  close(): void {
    this.#storage.disable();
  }

  #enter<T>(session: Session, work: () => T): T {
    this.#storage.enterWith(session);
    return work();
  }
}
