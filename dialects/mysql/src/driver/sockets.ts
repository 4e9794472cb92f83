import type { Socket } from 'node:net';
import type Mysql from 'mysql2';

/** How long a cancellation, or the end of the pool, waits for a server that may be gone. */
const PATIENCE_MS = 2000;

export const socketOf = (connection: Mysql.Connection): Socket => (connection as unknown as { stream: Socket }).stream;

/** The driver's own `destroy` only half-closes the socket, which a silent server would keep open. */
export function destroy(connection: Mysql.Connection): void {
  connection.destroy();
  socketOf(connection).destroy();
}

/** Uses a connection of its own, since the pool may have none to spare. */
export function killQuery(mysql: typeof Mysql, pool: Mysql.Pool, threadId: number): Promise<void> {
  const config = Object.create((pool.config as { connectionConfig: object }).connectionConfig);
  const connection = new (mysql.Connection as unknown as new (options: object) => Mysql.Connection)({ config });
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      destroy(connection);
      resolve();
    };
    const timer = setTimeout(end, PATIENCE_MS);
    connection.on('error', end);
    connection.query(`kill query ${threadId}`, (error) => (error ? end() : connection.end(end)));
  });
}

/** Gives the function that ends a pool, and leaves none of its sockets open. */
export function closerOf(pool: Mysql.Pool): () => Promise<void> {
  const open = new Set<Mysql.Connection>();
  pool.on('connection', (connection) => {
    open.add(connection);
    socketOf(connection).once('close', () => open.delete(connection));
  });
  return () =>
    new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        open.forEach(destroy);
        resolve();
      };
      const timer = setTimeout(end, PATIENCE_MS);
      // The goodbyes have only been handed to the sockets.
      pool.end(() => setImmediate(end));
    });
}
