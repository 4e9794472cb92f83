import type { Command, Connection, Driver } from './driver.js';

/** A driver that is `driver` in all but the members given. */
export const forwardDriver = (driver: Driver, own: Partial<Driver>): Driver => forward(driver, own);

/** Every member, the optional ones too, so that a new one does not compile until it is decided how to forward it. */
type EveryMember<T> = { [K in keyof Required<T>]: T[K] };

/**
 * A connection that is `connection` in all but the members given. `beginWith` would go past a `begin` or an `execute`
 * that is given, so it is then absent unless it is given too. An `execute` or `beginWith` that is given may change the rows, so
 * its commands have no `listener`.
 */
export function forwardConnection(connection: Connection, own: Partial<Connection>): Connection {
  const joined = withMembers(connection, own);
  const { execute, beginWith } = own;
  if (execute) joined.execute = (command) => execute.call(joined, unheard(command));
  if (beginWith) joined.beginWith = (mode, command) => beginWith.call(joined, mode, unheard(command));
  return joined;
}

const unheard = (command: Command): Command => (command.listener ? { ...command, listener: undefined } : command);

/** The same, for members that leave the rows as they are. */
export function withMembers(connection: Connection, own: Partial<Connection>): Connection {
  const forwarded: EveryMember<Connection> = {
    raw: connection.raw,
    execute: connection.execute.bind(connection),
    openCursor: connection.openCursor.bind(connection),
    cancel: connection.cancel?.bind(connection),
    useSchema: connection.useSchema?.bind(connection),
    begin: connection.begin.bind(connection),
    beginWith: own.begin || own.execute ? undefined : connection.beginWith?.bind(connection),
    checkTransaction: connection.checkTransaction?.bind(connection),
    commit: connection.commit.bind(connection),
    rollback: connection.rollback.bind(connection),
    release: connection.release.bind(connection),
  };
  return { ...forwarded, ...own };
}

function forward<T extends object>(inner: T, own: Partial<T>): T {
  return new Proxy(own as T, {
    get(_own, key) {
      if (Object.hasOwn(own, key)) return Reflect.get(own, key);
      const member: unknown = Reflect.get(inner, key);
      return typeof member === 'function' ? member.bind(inner) : member;
    },
  });
}
