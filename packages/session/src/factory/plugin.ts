import { UnsupportedFeatureError } from '@dormouse/core';
import type { EntitySource, Metamodel } from '@dormouse/core/spi';
import type { FromItem, Statement } from '@dormouse/query/internal';
import type { Database, Dialect, Driver, FunctionDefinition } from '@dormouse/sql/spi';
import type { CreateCache } from '../caching/session-cache.js';
import type { Listeners } from '../events/event-types.js';
import type { WriteObserver } from '../flush/write-observer.js';
import type { Locking } from '../locking/locking.js';
import type { Runtime } from './runtime.js';

/** What a plugin is told of the factory that is starting. */
export interface PluginContext {
  readonly metamodel: Metamodel;
  readonly dialect: Dialect;
}

/** What a package adds to a factory. Every part is optional, and one that is absent costs nothing. */
export interface Plugin {
  /** Of two plugins with one name, the later is used. */
  readonly name: string;
  /** Runs before the factory is handed out. */
  start?(context: PluginContext): unknown;
  close?(): unknown;
  /** By their names in queries. */
  readonly functions?: Readonly<Record<string, FunctionDefinition>>;
  readonly listeners?: Listeners;
  /** Further entities, derived from the app's own. They are mapped, and so in the schema, like any other. */
  entities?(mapped: Metamodel, dialect: Dialect): readonly EntitySource[];
  /** The driver to use in place of a database's own: the main one's, a replica's or a tenant's. */
  wrapDriver?(database: Database): Driver;
}

/** A plugin of Dormouse's own, with the parts that see the inside of the engine. */
export interface EnginePlugin extends Plugin {
  start?(runtime: Runtime): unknown;
  /** `implied` is the root of a query whose text has no from clause. */
  readonly parseQuery?: (text: string, implied?: FromItem) => Statement;
  readonly locking?: Locking;
  readonly cache?: CreateCache;
  readonly writes?: WriteObserver;
}

export const enginePlugin = (plugin: EnginePlugin): Plugin => plugin;

export const distinctPlugins = (plugins: readonly Plugin[] = []): EnginePlugin[] => [
  ...new Map(plugins.map((plugin) => [plugin.name, plugin])).values(),
];

export function missingPlugin(feature: string, name: string): UnsupportedFeatureError {
  return new UnsupportedFeatureError(
    `${feature} needs @dormouse/${name}. Install it, and add ${name}Plugin() to the factory's 'plugins'.`,
  );
}
