import { AsyncLocalStorage } from 'node:async_hooks';
import { isPending } from './pending.js';

/** One call of the app's code by a session. */
interface HookScope {
  readonly session: WorkQueue;
  /** Where the hook's own calls wait. A detached hook, which goes on beside the queue, has none. */
  readonly inner: WorkQueue | undefined;
  /** A hook may use another session, whose hooks may use the first. */
  readonly parent: HookScope | undefined;
}

const hookScope = new AsyncLocalStorage<HookScope>();

interface Waiter {
  /** Is told the queue whose turn it has got. */
  readonly start: (queue: WorkQueue) => void;
  readonly detached: boolean;
}

/**
 * Runs a session's operations one at a time, in the order of the calls. An operation that waits for a hook lets the
 * hook's own calls through, on an inner queue.
 */
export class WorkQueue {
  #busy = false;
  #waiting: Waiter[] | undefined;
  #next = 0;
  #anyDetached = false;
  #inner: WorkQueue | undefined;
  readonly #onIdle: (() => void) | undefined;

  constructor(onIdle: (() => void) | undefined) {
    this.#onIdle = onIdle;
  }

  get busy(): boolean {
    return this.#busy;
  }

  /** Whether the caller is a hook that `callDetached` started, or one that `callOut` is waiting for. */
  get insideHook(): boolean {
    const scope = this.#scope();
    return scope !== undefined && (!scope.inner || this.#queueOf(scope) !== this);
  }

  /** Starts a hook that nothing waits for yet. Since any later `callOut` may, each lets the hook's calls through. */
  callDetached<T>(hook: () => T): T {
    return hookScope.run({ session: this, inner: undefined, parent: hookScope.getStore() }, hook);
  }

  run<T>(task: () => T | Promise<T>): Promise<T> {
    if (!this.#busy) return this.#start(task);
    const scope = this.#scope();
    return this.#queueOf(scope).#enqueue(task, !!scope && !scope.inner);
  }

  /** Calls the app's code from within an operation, and lets that code use the session. */
  async callOut<T>(hook: () => T | Promise<T>): Promise<T> {
    const queue = this.#innermost();
    const inner = new WorkQueue(undefined);
    queue.#inner = inner;
    queue.#handOverDetached(inner);
    try {
      return await hookScope.run({ session: this, inner, parent: hookScope.getStore() }, hook);
    } finally {
      // What the hook started and did not await ends before the operation goes on.
      while (inner.#busy) await inner.#enqueue(() => {}, false);
      queue.#inner = undefined;
    }
  }

  #enqueue<T>(task: () => T | Promise<T>, detached: boolean): Promise<T> {
    if (!this.#busy) return this.#start(task);
    return new Promise<WorkQueue>((start) => this.#admit({ start, detached })).then((queue) => queue.#start(task));
  }

  /** A task that needs no wait, such as a hit in a cache, ends its turn at once. */
  #start<T>(task: () => T | Promise<T>): Promise<T> {
    this.#busy = true;
    let outcome: T | Promise<T>;
    try {
      outcome = task();
    } catch (error) {
      outcome = Promise.reject(error);
    }
    if (isPending(outcome)) return this.#leaveAfter(outcome);
    this.#leave();
    return Promise.resolve(outcome);
  }

  #leaveAfter<T>(outcome: T | Promise<T>): Promise<T> {
    return Promise.resolve(outcome).then(
      (result) => {
        this.#leave();
        return result;
      },
      (error) => {
        this.#leave();
        throw error;
      },
    );
  }

  #admit(waiter: Waiter): void {
    if (this.#busy) {
      this.#waiting ??= [];
      this.#waiting.push(waiter);
      this.#anyDetached ||= waiter.detached;
      return;
    }
    this.#busy = true;
    waiter.start(this);
  }

  #handOverDetached(inner: WorkQueue): void {
    if (!this.#anyDetached) return;
    const rest = this.#waiting?.slice(this.#next) ?? [];
    this.#waiting = rest.filter(({ detached }) => !detached);
    this.#next = 0;
    this.#anyDetached = false;
    for (const waiter of rest) if (waiter.detached) inner.#admit(waiter);
  }

  #scope(): HookScope | undefined {
    let scope = hookScope.getStore();
    while (scope && scope.session !== this) scope = scope.parent;
    return scope;
  }

  #innermost(): WorkQueue {
    let queue: WorkQueue = this;
    while (queue.#inner) queue = queue.#inner;
    return queue;
  }

  /** A call that comes after its hook has ended belongs to the hook around that one, if any. */
  #queueOf(scope: HookScope | undefined): WorkQueue {
    for (let at = scope; at; at = at.parent) {
      if (at.session !== this) continue;
      if (!at.inner) return this.#innermost();
      for (let queue = this.#inner; queue; queue = queue.#inner) if (queue === at.inner) return queue;
    }
    return this;
  }

  #leave(): void {
    const next = this.#waiting?.[this.#next++];
    if (next) {
      next.start(this);
      return;
    }
    this.#busy = false;
    this.#waiting = undefined;
    this.#next = 0;
    this.#onIdle?.();
  }
}
