import { ValueError } from '@dormouse/core';
import type { RequestSessionOptions } from '@dormouse/http';
import { requestRunner } from '@dormouse/http/internal';
import type { RepositoryDefinition } from '@dormouse/repository';
import type { SessionFactory } from '@dormouse/session';
import { checkOptionNames, contextualSession } from '@dormouse/session/internal';
import type {
  DynamicModule,
  FactoryProvider,
  ModuleMetadata,
  NestInterceptor,
  OnApplicationShutdown,
} from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR } from '@nestjs/core';
import { ProblemFilter } from './problem-filter.js';
import { SessionInterceptor } from './session-interceptor.js';
import { getRepositoryToken, getSessionFactoryToken, getSessionToken } from './tokens.js';

export interface RequestOptions {
  /** The session of each HTTP request, or `false` for none. Its functions get the platform's request. */
  readonly request?: RequestSessionOptions<never> | false | undefined;
}

export interface DatabaseName {
  /** Tells one of several databases from the others. */
  readonly name?: string | undefined;
}

export interface AsyncOptions<O>
  extends DatabaseName,
    Pick<ModuleMetadata, 'imports'>,
    Pick<FactoryProvider, 'inject'> {
  useFactory(...injected: never[]): (O & RequestOptions) | Promise<O & RequestOptions>;
}

/** Makes the modules of databases whose factories take the options `O`. */
export interface DormouseModules<O> {
  /** Opens a database for the whole app, and closes it at shutdown. */
  forRoot(options: O & RequestOptions & DatabaseName): DynamicModule;
  /** The same, with options that come from other providers. */
  forRootAsync(options: AsyncOptions<O>): DynamicModule;
  /** Provides repositories to the importing module, and checks them at start-up. */
  forFeature(repositories: readonly RepositoryDefinition<unknown>[], database?: string): DynamicModule;
}

export function dormouseModules<O>(open: (options: O) => Promise<SessionFactory>): DormouseModules<O> {
  function forRootAsync(given: AsyncOptions<O>): DynamicModule {
    checkOptionNames('forRootAsync', given, ['name', 'imports', 'inject', 'useFactory']);
    const { name, imports, inject, useFactory } = given;
    const [options, factory, session] = [Symbol('options'), getSessionFactoryToken(name), getSessionToken(name)];
    return {
      module: class DormouseRootModule {},
      global: true,
      imports,
      providers: [
        { provide: options, inject, useFactory },
        { provide: factory, inject: [options], useFactory: ({ request: _, ...rest }) => open(rest as O) },
        { provide: session, inject: [factory], useFactory: contextualSession },
        { provide: Symbol('shutdown'), inject: [factory], useFactory: closeAtShutdown },
        { provide: APP_INTERCEPTOR, inject: [factory, options], useFactory: interceptorOf },
        { provide: APP_FILTER, useClass: ProblemFilter },
      ],
      exports: [factory, session],
    };
  }
  return {
    forRoot: ({ name, ...options }) => forRootAsync({ name, useFactory: () => options as O & RequestOptions }),
    forRootAsync,
    forFeature,
  };
}

function forFeature(repositories: readonly RepositoryDefinition<unknown>[], database?: string): DynamicModule {
  if (!Array.isArray(repositories) || !repositories.every((repository) => typeof repository?.on === 'function'))
    throw new ValueError(
      "forFeature takes a list of what defineRepository() returned. Entities go in forRoot's 'entities'.",
    );
  const providers = repositories.map((repository) => ({
    provide: getRepositoryToken(repository, database),
    inject: [getSessionFactoryToken(database)],
    useFactory: (factory: SessionFactory) => repository.on(factory),
  }));
  return { module: class DormouseFeatureModule {}, providers, exports: providers.map(({ provide }) => provide) };
}

/** This is the last of Nest's hooks, so the others may still use the database. */
const closeAtShutdown = (factory: SessionFactory): OnApplicationShutdown => ({
  onApplicationShutdown: () => factory.close(),
});

const interceptorOf = (factory: SessionFactory, { request = {} }: RequestOptions): NestInterceptor =>
  request ? new SessionInterceptor(requestRunner(factory, request)) : { intercept: (_context, next) => next.handle() };
