import type { LockMode } from '@dormouse/core';
import type { Arguments, FetchTree, SelectPlan } from '@dormouse/query/internal';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import type { Rows, Statement } from '../execution/statement.js';
import { missingPlugin } from '../factory/plugin.js';

export interface LockSettings {
  readonly mode: LockMode;
  /** Milliseconds to wait for a pessimistic lock, or `Infinity`. By default, as long as the database waits. */
  readonly timeout?: number | 'no-wait' | 'skip-locked' | undefined;
  /** Beside the entity's own tables, also its owned `'collections'`, or also all that is `'fetched'`. */
  readonly scope?: 'entity' | 'collections' | 'fetched' | undefined;
  /** Whether rows may be locked by a second statement, where the query cannot lock them itself. */
  readonly followOn?: 'allow' | 'disallow' | 'ignore' | 'force' | undefined;
  /** A mode for each alias of a query, in place of `mode`. */
  readonly aliases?: Readonly<Record<string, LockMode>> | undefined;
}

export type LockRequest = LockMode | LockSettings;

/** A select that is to lock what it reads. */
export interface LockedSelect {
  readonly plan: SelectPlan;
  /** Whether the app wrote the query, or it loads by id. A refresh cannot skip its entity. */
  readonly purpose: 'query' | 'find' | 'refresh';
  /** Adds the query's comment and hints. */
  readonly annotate?: ((statement: Statement) => Statement) | undefined;
  readonly args: Arguments;
  readonly control: Control | undefined;
  readonly lock: LockRequest;
}

export type JustRead = (entry: Entry) => boolean;

/** Tells the entities that enter the session from now on. */
export function watchReads({ context }: SessionCore): JustRead {
  const earlier = new Set(context.entries());
  return (entry) => !earlier.has(entry);
}

/** How the entities to lock came by. */
export interface LockOrigin {
  /** Further entities that the lock cascades to. Each gets as much of the mode as its mapping allows. */
  readonly cascaded?: readonly Entry[] | undefined;
  /** Those that this very operation read. A change in any of their columns is a conflict, even without a version. */
  readonly justRead?: JustRead | undefined;
  /** The paths that it fetched from them. */
  readonly fetch?: FetchTree | undefined;
}

/** What the locking plugin gives a session. `select` and `lock` run within one of its operations. */
export interface Locking {
  /** Throws if the settings are not those of a lock. */
  check(lock: LockRequest): void;
  /** `read` turns the rows into results, and their entities into entries of the session. */
  select<T>(core: SessionCore, select: LockedSelect, read: (rows: Rows) => Promise<T>): Promise<T>;
  /** The first statement that `select` would send. */
  statement(core: SessionCore, plan: SelectPlan, lock: LockRequest): Statement;
  /** Locks entities that the session manages, and rejects if one is stale. It cannot skip any. */
  lock(core: SessionCore, entries: readonly Entry[], lock: LockRequest, origin?: LockOrigin): Promise<void>;
}

export function asksForLock(lock: LockRequest | undefined): lock is LockRequest {
  if (lock === undefined || lock === null) return false;
  return typeof lock === 'string' ? lock !== 'none' : lock.mode !== 'none' || !!lock.aliases;
}

export function lockingOf({ runtime }: Pick<SessionCore, 'runtime'>): Locking {
  if (runtime.locking) return runtime.locking;
  throw missingPlugin('A lock', 'locking');
}
