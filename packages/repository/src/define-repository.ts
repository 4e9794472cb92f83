import { DormouseError, type EntityToken, MappingError } from '@dormouse/core';
import type { SessionFactory } from '@dormouse/session';
import { coreOf, enginePlugin, type Runtime, runtimeOf } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import type { AnySession, Method, Site } from './method.js';
import { type Methods, methodsOf } from './methods.js';

const CHECK = Symbol('check');

/** The declaration of a repository, whose methods are `R`. */
export interface RepositoryDefinition<R> {
  /** The repository over a session, a stateless session, or whichever session of a factory is current at each call. */
  on(session: AnySession | SessionFactory): R;
  [CHECK](runtime: Runtime): void;
}

/** The type of the repositories of a definition: `Repository<typeof Books>`. */
export type Repository<D> = D extends RepositoryDefinition<infer R> ? R : never;

type Declared = Record<string, Method<unknown>>;

/**
 * Declares the methods of a repository.
 *
 * @example
 * const Books = defineRepository(Book, (method) => ({ byTitle: method.find(Book_.title).many(), add: method.insert() }));
 * await Books.on(session).byTitle(Range.prefix('Alice'));
 */
export function defineRepository<E, D extends Declared>(
  entity: EntityToken<E>,
  declare: (method: Methods<E>) => D,
): RepositoryDefinition<{ readonly [K in keyof D]: D[K] extends Method<infer F> ? F : never }> {
  const entityName = typeof entity === 'string' ? entity : entity?.name;
  const methods = Object.entries(declare(methodsOf<E>())).map(([name, method]) => {
    const site: Site = { entity: entity as EntityToken, name: `${name}() of the ${entityName} repository` };
    if (typeof method?.invoke !== 'function')
      throw new MappingError(
        `${site.name} does not say what it gives. End it with one(), many(), page() or one of their kin.`,
      );
    return { name, method, site };
  });
  const checked = new WeakSet<Runtime>();

  function check(runtime: Runtime): void {
    if (checked.has(runtime)) return;
    runtime.metamodel.entity(entity);
    for (const { method, site } of methods) {
      try {
        method.check(runtime, site);
      } catch (cause) {
        if (!(cause instanceof DormouseError)) throw cause;
        throw new MappingError(`${site.name}: ${cause.message}`, { cause });
      }
    }
    checked.add(runtime);
  }

  return {
    [CHECK]: check,
    on(holder) {
      const isFactory = 'openSession' in holder;
      check(isFactory ? runtimeOf(holder) : coreOf(holder).runtime);
      const session = (): AnySession => (isFactory ? holder.getCurrentSession() : holder);
      const bound = methods.map(({ name, method, site }) => [
        name,
        (...args: unknown[]) => method.invoke(session, site, args),
      ]);
      return Object.fromEntries(bound);
    },
  };
}

let plugins = 0;

/** Checks repositories when the factory starts. One that is not listed is checked at its first `on`. */
export function repositoryPlugin(...repositories: readonly RepositoryDefinition<unknown>[]): Plugin {
  return enginePlugin({
    // Of plugins with one name only the last is used, and each of these must be.
    name: `repository ${++plugins}`,
    start(runtime) {
      for (const repository of repositories) repository[CHECK](runtime);
    },
  });
}
