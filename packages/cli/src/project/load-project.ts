import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { checkOptionNames, FACTORY_OPTIONS } from '@dormouse/session/internal';
import { UsageError } from '../terminal/failure.js';
import type { Config, DialectName } from './config.js';
import { type Exports, loadModules } from './load-modules.js';
import { existingFile, loadMappings } from './mappings.js';
import { readText } from './read-text.js';

/** The options that say which database and mapping a command works on. */
export interface ProjectOptions {
  readonly config?: string | undefined;
  readonly url?: string | undefined;
  readonly mapping?: readonly string[] | undefined;
  readonly dialect?: DialectName | undefined;
}

/** The config, with the command line's options laid over it. */
export interface Project {
  /** The folder of the config, or else the working directory. */
  readonly root: string;
  readonly config: Config;
  /** Where the path in a SQLite URL starts. */
  readonly urlBase: string;
  /** The app's modules that were loaded, by their paths. */
  readonly modules: ReadonlyMap<string, Exports>;
}

const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'cts', 'cjs'].map((extension) => `dormouse.config.${extension}`);

export const configIn = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => join(folder, name)).find(existsSync);

/** The search goes up as far as the folder of the nearest `package.json`. */
function findConfig(folder: string): string | undefined {
  const isTop = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return configIn(folder) ?? (isTop ? undefined : findConfig(dirname(folder)));
}

async function loadEnvFile(path: string): Promise<void> {
  if (!existsSync(path)) return;
  for (const [name, value] of Object.entries(parseEnv(await readText(path)))) process.env[name] ??= value;
}

async function loadConfig(path: string): Promise<Pick<Project, 'config' | 'modules'>> {
  await loadEnvFile(join(dirname(path), '.env'));
  const { exports, modules } = await loadModules([path]);
  const exported = await exports[0]!.default;
  if (typeof exported !== 'object' || exported === null || Object.keys(exported).length === 0)
    throw new UsageError(`${path} exports no config. Write: export default defineConfig({ url, entities }).`);
  // An app may share its factory's options with the config. Their `schema` must never run as a side effect of a command.
  const { schema: _, ...config }: Config & { readonly schema?: unknown } = exported;
  checkOptionNames(path, config, [...FACTORY_OPTIONS, 'url', 'dialectOptions', 'migrations', 'check']);
  checkOptionNames(`'migrations' in ${path}`, config.migrations ?? {}, ['directory', 'table']);
  checkOptionNames(`'check' in ${path}`, config.check ?? {}, ['include', 'exclude', 'output']);
  return { config, modules };
}

export async function loadProject(cwd: string, options: ProjectOptions): Promise<Project> {
  if (options.url === '') throw new UsageError('--url is empty. Is the variable that should hold it set?');
  const path = options.config === undefined ? findConfig(cwd) : existingFile(cwd, options.config);
  const root = path === undefined ? cwd : dirname(path);
  const loaded = path === undefined ? { config: {}, modules: [] } : await loadConfig(path);
  const mapped = options.mapping && (await loadMappings(cwd, options.mapping));
  const config: Config = {
    ...loaded.config,
    ...(mapped && { entities: mapped.entities }),
    ...(options.url !== undefined && { url: options.url, dialect: undefined }),
    ...(options.dialect !== undefined && { url: undefined, dialect: options.dialect, dialectOptions: undefined }),
  };
  const modules = new Map([...loaded.modules, ...(mapped?.modules ?? [])]);
  return { root, config, urlBase: options.url === undefined ? root : cwd, modules };
}
