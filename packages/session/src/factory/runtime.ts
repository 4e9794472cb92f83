import { buildMetamodel } from '@dormouse/core/internal';
import type { Class, EntityType, Metamodel } from '@dormouse/core/spi';
import { type Environment, functionRegistry } from '@dormouse/query/internal';
import type { Database, Dialect, Driver } from '@dormouse/sql/spi';
import type { FactoryCache } from '../caching/session-cache.js';
import type { Listeners } from '../events/event-types.js';
import { Events } from '../events/events.js';
import { codeGenerator, type Generate } from '../execution/generate-code.js';
import { Link } from '../execution/link.js';
import type { WriteObserver } from '../flush/write-observer.js';
import type { Locking } from '../locking/locking.js';
import { Persister } from '../persister/persister.js';
import type { SessionFactoryOptions } from './options.js';
import { PlanCache } from './plan-cache.js';
import { distinctPlugins, type EnginePlugin } from './plugin.js';
import { Router } from './routing.js';
import { Monitor, Statistics } from './statistics.js';

/** What a factory's sessions share. */
export class Runtime {
  readonly options: SessionFactoryOptions;
  readonly metamodel: Metamodel;
  readonly dialect: Dialect;
  /** For its codecs and errors. Connections come from a route. */
  readonly driver: Driver;
  readonly router: Router;
  readonly environment: Environment;
  readonly generate: Generate;
  readonly plans: PlanCache;
  readonly statistics = new Statistics();
  readonly monitor: Monitor;
  readonly plugins: readonly EnginePlugin[];
  readonly parseQuery: EnginePlugin['parseQuery'];
  readonly locking: Locking | undefined;
  readonly cache: FactoryCache | undefined;
  readonly listeners: readonly Listeners[];
  readonly events: Events;
  readonly writeObservers: readonly WriteObserver[];
  /** The entities of objects whose class does not tell. */
  readonly knownTypes = new WeakMap<object, EntityType>();
  /** Whether some entity has a callback for `persist` or `remove`. */
  readonly hasCallHooks: boolean;
  readonly hasCallbacks: boolean;
  closed = false;
  readonly #persisters: (Persister | undefined)[];

  constructor(options: SessionFactoryOptions, database: Database, replicas: readonly Driver[]) {
    const { dialect, driver } = database;
    const { resultClasses = [], maxFetchDepth = 3 } = options;
    [this.options, this.dialect, this.driver] = [options, dialect, driver];
    const plugins = distinctPlugins(options.plugins);
    this.metamodel = metamodelOf(options, dialect, plugins);
    this.writeObservers = plugins.flatMap((plugin) => plugin.writes ?? []);
    this.hasCallHooks = this.metamodel.entities.some(({ callbacks }) => callbacks.prePersist ?? callbacks.preRemove);
    this.hasCallbacks = this.metamodel.entities.some(({ callbacks }) => Object.keys(callbacks).length > 0);
    this.router = new Router(database, replicas, options.tenancy);
    this.parseQuery = plugins.findLast((plugin) => plugin.parseQuery)?.parseQuery;
    this.locking = plugins.findLast((plugin) => plugin.locking)?.locking;
    this.listeners = [...plugins.flatMap((plugin) => plugin.listeners ?? []), ...[options.listeners ?? []].flat()];
    this.events = new Events(this.listeners, options.interceptor);
    this.environment = {
      metamodel: this.metamodel,
      dialect,
      functions: functionRegistry([
        dialect.queryFunctions,
        ...plugins.map(({ functions }) => functions),
        options.functions,
      ]),
      classes: new Map<string, Class>([
        ...this.metamodel.resultClasses,
        ...(Array.isArray(resultClasses)
          ? resultClasses.map((type) => [type.name, type] as const)
          : Object.entries(resultClasses)),
      ]),
      maxFetchDepth,
    };
    this.generate = codeGenerator(options.generateCode ?? true);
    this.monitor = new Monitor(this.statistics, options);
    this.#persisters = this.metamodel.entities.map(() => undefined);
    this.plans = new PlanCache(options.planCacheSize);
    const caching = plugins.findLast((plugin) => plugin.cache);
    this.cache = caching?.cache?.(this);
    // The cache starts before, and closes after, whatever may use it.
    this.plugins = this.cache
      ? [
          { ...caching!, start: this.cache.start, close: this.cache.close },
          ...plugins.filter((plugin) => plugin !== caching),
        ]
      : plugins;
  }

  /** Made on first use, which keeps start-up short. */
  persister(type: EntityType): Persister {
    this.#persisters[type.index] ??= new Persister(this, type);
    return this.#persisters[type.index]!;
  }

  /** What depends on the mapping and the key alone is made once, and kept while it is in use. */
  cached<T>(key: string, make: () => T): T {
    return this.plans.get<T>(key) ?? this.plans.add(key, make);
  }

  /** Runs statements outside any session, on one connection to the main database. */
  async withLink<T>(work: (link: Link) => Promise<T>, route = this.router.home): Promise<T> {
    const link = new Link(this, route, { hold: true });
    try {
      return await work(link);
    } finally {
      await link.close();
    }
  }
}

function metamodelOf(options: SessionFactoryOptions, dialect: Dialect, plugins: readonly EnginePlugin[]): Metamodel {
  const mapped = buildMetamodel(options, dialect.platform);
  const derived = plugins.flatMap((plugin) => plugin.entities?.(mapped, dialect) ?? []);
  if (derived.length === 0) return mapped;
  return buildMetamodel({ ...options, entities: [...options.entities, ...derived] }, dialect.platform);
}
