import type { Command, Connection } from './driver.js';
import { withMembers } from './forward.js';

/** Runs around a command, and must leave its result as it is. Errors are still the driver's own. */
export type CommandObserver = <T>(command: Pick<Command, 'sql' | 'params'>, run: () => Promise<T>) => Promise<T>;

/** A connection whose statements, and whose `begin`, `commit` and `rollback`, pass through `observe`. */
export function observeCommands(connection: Connection, observe: CommandObserver): Connection {
  return withMembers(connection, {
    execute: (command) => observe(command, async () => connection.execute(command)),
    openCursor: (command) => observe(command, () => connection.openCursor(command)),
    begin: (mode) => observe({ sql: 'begin', params: [] }, async () => connection.begin(mode)),
    beginWith:
      connection.beginWith &&
      (async (mode, command) => {
        // The two make one trip, whose time counts as the command's.
        await observe({ sql: 'begin', params: [] }, async () => {});
        return observe(command, () => connection.beginWith!(mode, command));
      }),
    commit: () => observe({ sql: 'commit', params: [] }, async () => connection.commit()),
    rollback: () => observe({ sql: 'rollback', params: [] }, () => connection.rollback()),
  });
}
