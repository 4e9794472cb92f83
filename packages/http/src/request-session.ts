import { SessionError, ValueError } from '@dormouse/core';
import type { Session, SessionFactory, Tenant, TransactionOptions } from '@dormouse/session';
import { checkOptionNames, coreOf } from '@dormouse/session/internal';

/** `true` for a transaction with the defaults, and `false` for none. */
export type RequestTransaction = boolean | Omit<TransactionOptions, 'signal'>;

export interface RequestSessionOptions<R> {
  /** Whether a request runs in a transaction; by default it does not. */
  readonly transaction?: RequestTransaction | ((request: R) => RequestTransaction) | undefined;
  /** Gives the tenant of the request's session. Throwing refuses the request. */
  readonly tenant?: ((request: R) => Tenant | undefined | Promise<Tenant | undefined>) | undefined;
}

/**
 * Runs `handle` in a current session, which has ended when the result settles. `handle` resolves to whether the work is
 * to be kept. If `dropped` aborts first, the work is rolled back without waiting for it.
 */
export type RunRequest<R> = (request: R, dropped: AbortSignal, handle: () => Promise<boolean>) => Promise<void>;

/** Leaves a transaction by the way that rolls it back. */
const DISCARD = Symbol('discard');

export const isSuccess = (status: number): boolean => status < 400;

export function requestRunner<R>(factory: SessionFactory, options: RequestSessionOptions<R>): RunRequest<R> {
  if (typeof factory?.inTransaction !== 'function')
    throw new ValueError('A session for each request needs a session factory. Await createSessionFactory() first.');
  checkOptionNames('A session for each request', options, ['transaction', 'tenant']);
  if (options.tenant !== undefined && typeof options.tenant !== 'function')
    throw new ValueError("'tenant' must be a function of the request.");

  return async (request, dropped, handle) => {
    const signal = withReason(dropped);
    const tenant = await options.tenant?.(request);
    const transaction = typeof options.transaction === 'function' ? options.transaction(request) : options.transaction;
    const work = async (session: Session): Promise<void> => {
      if (!(await unlessDropped(session, signal, handle))) throw DISCARD;
    };
    try {
      if (!transaction) return await factory.inSession(work, { tenant, signal });
      const given = transaction === true ? {} : transaction;
      await factory.inTransaction(work, { ...given, propagation: 'requires-new', tenant, signal });
    } catch (error) {
      if (error !== DISCARD) throw error;
    }
  };
}

function unlessDropped(session: Session, signal: AbortSignal, handle: () => Promise<boolean>): Promise<boolean> {
  signal.throwIfAborted();
  const { transaction } = session;
  return new Promise((resolve, reject) => {
    const drop = (): void => {
      // Ending the transaction in the usual way would wait for the calls that have joined it.
      if (transaction) coreOf(session).abandon(signal.reason).catch(reject);
      reject(signal.reason);
    };
    signal.addEventListener('abort', drop, { once: true });
    (async () => handle())()
      .finally(() => signal.removeEventListener('abort', drop))
      .then(resolve, reject);
  });
}

/** Servers abort with reasons of their own, some of which are not errors. */
function withReason(dropped: AbortSignal): AbortSignal {
  const controller = new AbortController();
  const abort = (): void =>
    controller.abort(new SessionError("The client went away, so the request's session was ended."));
  if (dropped.aborted) abort();
  else dropped.addEventListener('abort', abort, { once: true });
  return controller.signal;
}

/** What `droppedSignal` needs of a response of `node:http` or `node:http2`. */
export interface ClosableResponse {
  readonly destroyed: boolean;
  readonly writableEnded: boolean;
  once(event: 'close', listener: () => void): unknown;
}

/** Aborts if the client goes away before the response has been ended. */
export function droppedSignal(response: ClosableResponse): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => {
    if (!response.writableEnded) controller.abort();
  };
  if (response.destroyed) abort();
  else response.once('close', abort);
  return controller.signal;
}
