/**
 * An array for what a session's entities keep alive. Once most results of a literal have outlived a minor collection, V8
 * makes the next ones in its old generation. There each would hold its whole session, long after that has gone, until a full
 * collection. V8 does not do that to rest parameters, or to instances of classes.
 */
export const listOf = <T>(...items: T[]): T[] => items;
