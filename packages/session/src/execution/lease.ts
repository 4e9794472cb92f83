import type { Connection } from '@dormouse/sql/spi';
import type { Route } from '../factory/routing.js';
import { endsWithin, type Limits, reasonOf } from './interruption.js';

/** Holds at most one connection of a route. */
export class Lease {
  connection: Connection | undefined;
  /** Whether the connection, or else the last one, is to a replica. */
  onReplica = false;
  readonly #route: Route;
  readonly #onChange: ((held: boolean) => void) | undefined;

  /** `onChange` is told from the moment that a connection is asked for. */
  constructor(route: Route, onChange: ((held: boolean) => void) | undefined) {
    this.#route = route;
    this.#onChange = onChange;
  }

  take(readOnly: boolean, limits: readonly Limits[] | undefined): Connection | Promise<Connection> {
    const replica = readOnly ? this.#route.replica() : undefined;
    this.#onChange?.(true);
    const coming = this.#route.connect(replica);
    if (!(coming instanceof Promise)) return this.#hold(coming, replica !== undefined);
    return (limits ? within(limits, coming) : coming).then(
      (connection) => this.#hold(connection, replica !== undefined),
      (error) => {
        this.#onChange?.(false);
        throw error;
      },
    );
  }

  /** A `broken` connection is closed instead of being lent again. */
  release(broken: boolean): void {
    const { connection } = this;
    if (!connection) return;
    this.connection = undefined;
    this.#onChange?.(false);
    connection.release(broken);
  }

  #hold(connection: Connection, onReplica: boolean): Connection {
    this.connection = connection;
    this.onReplica = onReplica;
    return connection;
  }
}

async function within(limits: readonly Limits[], coming: Promise<Connection>): Promise<Connection> {
  if (await endsWithin(limits, coming)) return coming;
  coming.then((late) => late.release(false)).catch(() => {});
  throw reasonOf(limits);
}
