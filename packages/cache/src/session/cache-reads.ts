import { createHash } from 'node:crypto';
import { type Key, signatureOf } from '@dormouse/core/internal';
import type { CollectionMapping, EntityType } from '@dormouse/core/spi';
import type { CacheAccess, CacheableQuery, CollectionRows, EntityState, Lookup } from '@dormouse/session/internal';
import { fingerprintOf } from '../spaces/space.js';
import type { Awaitable, Ticket } from '../store/cache-store.js';
import { TABLES_REGION } from '../writing/invalidations.js';
import { entityEntry, entityOfEntry, isStamped, naturalIdOf, stampOf } from './entries.js';
import { Reader } from './reader.js';

type Rows = unknown[][];

export const QUERY_REGION = 'queries';

const copyRows = (rows: readonly (readonly unknown[])[]): Rows => rows.map((row) => row.slice());

/** What a session reads from the cache and adds to it: entities, collections, natural ids and the rows of queries. */
export class CacheReads extends Reader {
  findEntities(
    type: EntityType,
    keys: readonly Key[],
    access: CacheAccess,
  ): Awaitable<Lookup<EntityState>> | undefined {
    const { spaces } = this.shared;
    const space = spaces.entities.get(type.root);
    if (!space || !this.mayGet(access) || this.isFiltered(space, access)) return undefined;
    const { tenant } = this.core;
    return this.lookUp(
      space.region,
      keys.map((key) => spaces.keyOf(space, key, tenant)),
      access,
      (entry, i) =>
        isStamped(entry, stampOf(space, keys[i]!, tenant)) ? entityOfEntry(space, keys[i]!, entry) : undefined,
    );
  }

  findCollections(
    mapping: CollectionMapping,
    keys: readonly Key[],
    access: CacheAccess,
  ): Awaitable<Lookup<Rows>> | undefined {
    const { spaces } = this.shared;
    const space = spaces.collections.get(mapping);
    if (!space || !this.mayGet(access) || this.isFiltered(space, access)) return undefined;
    const { tenant } = this.core;
    return this.lookUp(
      space.region,
      keys.map((key) => spaces.keyOf(space, key, tenant)),
      access,
      (entry, i) => (isStamped(entry, stampOf(space, keys[i]!, tenant)) ? copyRows(entry[1] as Rows) : undefined),
    );
  }

  async findNaturalId(type: EntityType, values: readonly unknown[], access: CacheAccess): Promise<Key | undefined> {
    const region = this.shared.spaces.naturalIds.get(type.root);
    if (region === undefined || !this.mayGet(access)) return undefined;
    const { found, done } = await this.lookUp(region, [this.#naturalKey(type, values)], access, (entry) =>
      isStamped(entry, this.#idStamp(type)) ? (entry[1] as Key) : undefined,
    );
    done?.();
    return found[0];
  }

  put(entities: readonly EntityState[], collections: readonly CollectionRows[], access: CacheAccess): Promise<unknown> {
    const { spaces } = this.shared;
    const { tenant, link } = this.core;
    const byRegion = new Map<string, { key: string; value: unknown }[]>();
    const add = (region: string, key: string, value: unknown): unknown =>
      byRegion.get(region)?.push({ key, value }) ?? byRegion.set(region, [{ key, value }]);
    // A replica may lag behind an invalidation.
    const trusted = this.mayPut(access) && !link.onReplica;
    for (const entity of trusted ? entities : []) {
      const { type, key, state } = entity;
      const space = spaces.entities.get(type.root);
      const naturalIds = type.naturalId.length > 0 ? spaces.naturalIds.get(type.root) : undefined;
      if (space && !this.isFiltered(space, access))
        add(space.region, spaces.keyOf(space, key, tenant), entityEntry(space, stampOf(space, key, tenant), entity));
      if (naturalIds !== undefined)
        add(naturalIds, this.#naturalKey(type, naturalIdOf(type, state)), [this.#idStamp(type), key]);
    }
    for (const { mapping, key, rows } of trusted ? collections : []) {
      const space = spaces.collections.get(mapping);
      if (space && !this.isFiltered(space, access))
        add(space.region, spaces.keyOf(space, key, tenant), [stampOf(space, key, tenant), copyRows(rows)]);
    }
    return Promise.all([...byRegion].map(([region, entries]) => this.offer(region, entries, access)));
  }

  async queryRows(query: CacheableQuery, access: CacheAccess, run: () => Promise<Rows>): Promise<Rows> {
    const { regions, flights, spaces, queries } = this.shared;
    const { region = QUERY_REGION } = query;
    if (!queries || access.mode === 'ignore') return run();
    const tables = spaces.tablesOfQuery(query.sql, query.tables);
    const key = spaces.keyIn(
      'query',
      createHash('sha256')
        .update(signatureOf([query.sql, query.params.map((value) => [typeof value, value])]))
        .digest('base64url'),
      this.core.tenant,
    );
    const stamp = fingerprintOf(query.columns.map(({ type }) => type));
    const ownChanges =
      this.written && (!tables || [...tables].some((table) => this.written!.covers(TABLES_REGION, table)));
    const cached = async (): Promise<Rows | undefined> => {
      const [entry] = await regions.get(region, [key]);
      if (!isStamped(entry, stamp)) return void (await regions.get(TABLES_REGION, []));
      const since: Ticket = { epoch: entry[1] as string, clock: entry[2] as number };
      return (await regions.isCurrent(TABLES_REGION, since, tables ? [...tables] : 'all'))
        ? copyRows(entry[3] as Rows)
        : undefined;
    };

    const gets = this.mayGet(access) && !ownChanges;
    let rows = gets || access.mode === 'put' ? await cached() : undefined;
    const others = gets && !rows ? this.awaitOthers(region, [key]) : undefined;
    if (others) rows = await others.then(cached);
    if (gets) regions.countsOf(region)[rows ? 'hits' : 'misses']++;
    if (rows || !this.mayPut(access)) return gets && rows ? rows : run();
    if (!regions.tickets.has(region)) await regions.get(region, []);

    const done = flights.takeOff(region, [key]);
    try {
      const fresh = await run();
      const since = this.tickets.get(TABLES_REGION);
      if (since && !this.core.link.onReplica)
        await this.offer(region, [{ key, value: [stamp, since.epoch, since.clock, copyRows(fresh)] }], {
          ...access,
          mode: 'refresh',
        });
      return fresh;
    } finally {
      done();
    }
  }

  #naturalKey({ root }: EntityType, values: readonly unknown[]): string {
    return this.shared.spaces.keyIn(
      `${root.name}#naturalId`,
      signatureOf(root.tenant ? [this.core.tenant, ...values] : values),
      this.core.tenant,
    );
  }

  #idStamp({ id }: EntityType): string {
    return id.columns.map(({ type }) => type.kind).join();
  }
}
