import type { CacheAccess, Lookup, SessionCore } from '@dormouse/session/internal';
import { storeKey, type Tickets } from '../regions/regions.js';
import type { Space } from '../spaces/space.js';
import type { Awaitable, StoreEntry } from '../store/cache-store.js';
import type { Invalidations } from '../writing/invalidations.js';
import type { Shared } from './shared.js';

/** Gives what an entry holds, or nothing if it is of no use. `i` is the position of its key. */
export type Open<T> = (entry: unknown, i: number) => T | undefined;

/** When a session may read from the store and add to it, and how. */
export class Reader {
  protected readonly shared: Shared;
  protected readonly core: SessionCore;
  /** From before the snapshot that the session's last rows came from. */
  protected tickets: Tickets;
  /** Set once the running transaction has written. */
  protected written: Invalidations | undefined;

  constructor(shared: Shared, core: SessionCore) {
    this.shared = shared;
    this.core = core;
    this.tickets = shared.regions.tickets;
  }

  beforeSnapshot(): void {
    this.tickets = this.shared.regions.tickets;
  }

  /** The cache has the latest state, which a transaction that asked for a snapshot must not see. */
  protected mayGet({ mode }: CacheAccess): boolean {
    const isolation = this.core.transaction?.options.isolation;
    return (mode === 'normal' || mode === 'get') && isolation !== 'repeatable-read' && isolation !== 'serializable';
  }

  /** After a write, a trigger may have changed any row, so nothing that the transaction reads is known to be committed. */
  protected mayPut({ mode }: CacheAccess): boolean {
    return (
      mode !== 'get' &&
      mode !== 'ignore' &&
      !this.written &&
      this.core.transaction?.options.isolation !== 'read-uncommitted'
    );
  }

  protected isFiltered({ filters }: Space, { view }: CacheAccess): boolean {
    return view.filters.size > 0 && filters.some((name) => view.filters.has(name));
  }

  protected lookUp<T>(
    region: string,
    keys: readonly string[],
    access: CacheAccess,
    open: Open<T>,
  ): Awaitable<Lookup<T>> {
    const entries = this.shared.regions.get(region, keys);
    if (entries instanceof Promise)
      return entries.then((given) => this.#settle(region, keys, access, open, given, true));
    return this.#settle(region, keys, access, open, entries, true);
  }

  /** Offers entries made from the rows of the session's last statement. */
  protected async offer(
    region: string,
    entries: readonly Omit<StoreEntry, 'stripe'>[],
    { mode }: CacheAccess,
  ): Promise<void> {
    const { regions } = this.shared;
    const ticket = this.tickets.get(region);
    const present =
      mode === 'put' || !ticket ? await regions.get(region, mode === 'put' ? entries.map(({ key }) => key) : []) : [];
    const missing = entries.filter((_, i) => present[i] === undefined);
    if (ticket && missing.length > 0)
      await regions.put(region, { ticket, entries: missing.map(({ key, value }) => ({ ...storeKey(key), value })) });
  }

  /** A session that holds a connection does not wait for another's load, which may be waiting for that connection. */
  protected awaitOthers(region: string, keys: readonly string[]): Promise<unknown> | undefined {
    return this.core.link.isConnected ? undefined : this.shared.flights.landing(region, keys);
  }

  #settle<T>(
    region: string,
    keys: readonly string[],
    access: CacheAccess,
    open: Open<T>,
    entries: readonly unknown[],
    mayWait: boolean,
  ): Awaitable<Lookup<T>> {
    const found = new Array<T | undefined>(keys.length);
    let hits = 0;
    for (let i = 0; i < keys.length; i++) {
      found[i] = entries[i] === undefined || this.written?.covers(region, keys[i]!) ? undefined : open(entries[i], i);
      if (found[i] !== undefined) hits++;
    }
    if (hits < keys.length) return this.#miss(region, keys, access, open, found, mayWait);
    this.shared.regions.countsOf(region).hits += hits;
    return { found };
  }

  #miss<T>(
    region: string,
    keys: readonly string[],
    access: CacheAccess,
    open: Open<T>,
    found: readonly (T | undefined)[],
    mayWait: boolean,
  ): Awaitable<Lookup<T>> {
    const { regions, flights } = this.shared;
    const missing = keys.filter((_, i) => found[i] === undefined);
    const others = mayWait ? this.awaitOthers(region, missing) : undefined;
    if (others)
      return others.then(async () => this.#settle(region, keys, access, open, await regions.get(region, keys), false));
    const counts = regions.countsOf(region);
    counts.hits += keys.length - missing.length;
    counts.misses += missing.length;
    return { found, done: this.mayPut(access) ? flights.takeOff(region, missing) : undefined };
  }
}
