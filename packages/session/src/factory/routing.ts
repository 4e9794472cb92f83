import { SessionError, UnsupportedFeatureError, ValueError } from '@dormouse/core';
import type { Connection, Database, DatabaseSource, Driver } from '@dormouse/sql/spi';
import { isPending } from '../execution/pending.js';
import type { IdSource } from '../ids/id-source.js';

export type Tenant = string | number;

/** Keeps tenants apart by schema or by database. To do it by a column, map an attribute with `tenantId`. */
export type Tenancy = { schema(tenant: Tenant): string } | { database(tenant: Tenant): DatabaseSource };

/** Where a session's statements go. */
export interface Route {
  /** The replica whose turn it is, if there are any. */
  replica(): Driver | undefined;
  /** A connection to that replica, or else to the primary, that is in the tenant's schema. */
  connect(replica: Driver | undefined): Connection | Promise<Connection>;
  /** Blocks of ids belong to the schema whose sequence gave them. */
  readonly ids: Map<object, IdSource>;
}

export const factoryClosed = (): SessionError => new SessionError('The session factory is closed.');

export function checkTenant(tenant: unknown): void {
  if (tenant !== undefined && !(typeof tenant === 'string' ? tenant !== '' : Number.isSafeInteger(tenant)))
    throw new SessionError('A tenant must be a string that is not empty, or a whole number.');
}

export class Router {
  /** For work that belongs to no tenant. */
  readonly home: Route;
  /** While set, it gives every route's connections. `acquire` gives a real one, to the route's primary. */
  detour: ((route: Route, acquire: () => Promise<Connection>) => Promise<Connection>) | undefined;
  readonly #main: Database;
  readonly #replicas: readonly Driver[];
  readonly #tenancy: Tenancy | undefined;
  readonly #routes = new Map<string, Route>();
  /** The tenants' own. */
  readonly #drivers = new Set<Promise<Driver>>();
  #turn = 0;
  #closed = false;

  constructor(main: Database, replicas: readonly Driver[], tenancy: Tenancy | undefined) {
    const { schema, database } = (tenancy ?? {}) as { schema?: unknown; database?: unknown };
    if (tenancy && (typeof schema === 'function') === (typeof database === 'function'))
      throw new ValueError("'tenancy' takes one function: either 'schema' or 'database'.");
    this.#main = main;
    this.#replicas = replicas;
    this.#tenancy = tenancy;
    this.home = this.#route(replicas, (replica) => (replica ?? main.driver).acquire());
  }

  routeFor(tenant: Tenant | undefined): Route {
    const tenancy = this.#tenancy;
    if (!tenancy) return this.home;
    if (tenant === undefined)
      throw new SessionError(
        "This factory keeps tenants apart, so a session needs one. Give the option 'tenant', or the factory's 'currentTenant'.",
      );
    let route = this.#routes.get(String(tenant));
    if (!route) {
      route = 'schema' in tenancy ? this.#toSchema(tenancy.schema(tenant)) : this.#toDatabase(tenancy.database(tenant));
      this.#routes.set(String(tenant), route);
    }
    return route;
  }

  async close(): Promise<void> {
    this.#closed = true;
    const opened = await Promise.allSettled(this.#drivers);
    const own = opened.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
    await Promise.all([this.#main.driver, ...this.#replicas, ...own].map((driver) => driver.close()));
  }

  #toSchema(schema: string): Route {
    const { dialect, driver } = this.#main;
    if (typeof schema !== 'string' || schema === '')
      throw new SessionError("The tenant has no schema: 'tenancy.schema' gave none.");
    // A database may cut a name short, which would put two tenants in one schema.
    const longest = dialect.capabilities.maxIdentifierLength;
    if (Buffer.byteLength(schema) > longest || schema.includes('\0'))
      throw new SessionError(`The tenant's schema needs a name of at most ${longest} bytes, with no NUL.`);
    return this.#route(this.#replicas, async (replica) => {
      const connection = await (replica ?? driver).acquire();
      try {
        if (!connection.useSchema)
          throw new UnsupportedFeatureError(
            `${dialect.name} cannot switch a connection to a tenant's schema. Use 'tenancy.database', or a tenant column.`,
          );
        await connection.useSchema(schema);
        return connection;
      } catch (error) {
        connection.release(true);
        throw error;
      }
    });
  }

  /** The database is opened at its first statement, and again at the next if that failed. */
  #toDatabase(source: DatabaseSource): Route {
    if (typeof source?.open !== 'function')
      throw new SessionError("The tenant has no database: 'tenancy.database' gave none.");
    let opening: Promise<Driver> | undefined;
    return this.#route([], async () => {
      if (!opening) {
        const started = source.open().then(({ driver }) => driver);
        opening = started;
        this.#drivers.add(started);
        started.catch(() => {
          this.#drivers.delete(started);
          opening = undefined;
        });
      }
      return (await opening).acquire();
    });
  }

  #route(replicas: readonly Driver[], acquire: Route['connect']): Route {
    const fail = (cause: unknown): never => {
      throw this.#main.driver.translateError(cause);
    };
    const take: Route['connect'] = (replica) =>
      this.detour ? this.detour(route, async () => acquire(undefined)) : acquire(replica);
    const route: Route = {
      ids: new Map(),
      replica: () => (replicas.length === 0 ? undefined : replicas[this.#turn++ % replicas.length]),
      connect: (replica) => {
        if (this.#closed) return Promise.reject(factoryClosed());
        try {
          const taken = take(replica);
          return isPending(taken) ? Promise.resolve(taken).catch(fail) : taken;
        } catch (error) {
          return Promise.reject(error).catch(fail);
        }
      },
    };
    return route;
  }
}
