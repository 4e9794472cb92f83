import type { EntityToken } from '@dormouse/core';
import type { Session, StatelessSession } from '@dormouse/session';
import type { Runtime } from '@dormouse/session/internal';

export type AnySession = Session | StatelessSession;

/** Where a method is declared. */
export interface Site {
  readonly entity: EntityToken;
  /** Such as `The repository of Book: byTitle`, for messages. */
  readonly name: string;
}

declare const SIGNATURE: unique symbol;

/** The declaration of a repository method, which becomes a function of type `F`. */
export interface Method<F> {
  readonly [SIGNATURE]?: F;
  /** Throws if the method does not fit the mapping. It sends no statement. */
  check(runtime: Runtime, site: Site): void;
  /** `session` throws if there is none, so a method that gives a promise calls it where that rejects. */
  invoke(session: () => AnySession, site: Site, args: readonly unknown[]): unknown;
}
