import { hqlPlugin } from '@dormouse/hql';
import { lockingPlugin } from '@dormouse/locking';
import { type ReverseEngineered, type ReverseOptions, reverseEngineer } from '@dormouse/schema/internal';
import { createSessionFactory, type Plugin, type SessionFactory, type SessionFactoryOptions } from '@dormouse/session';
import type { DatabaseSource } from '@dormouse/sql/spi';
import { UsageError } from '../terminal/failure.js';
import type { Terminal } from '../terminal/terminal.js';
import { anyOfflineDatabase, databaseAt, dialectOf, offlineDatabase } from './dialects.js';
import type { Project } from './load-project.js';

/** Whether a command needs a database that is there, may make a SQLite file, or sends no statement at all. */
export type Access = 'existing' | 'creating' | 'offline';

async function databaseOf({ config, urlBase }: Project, access: Access): Promise<DatabaseSource> {
  const { url, dialect, dialectOptions = {} } = config;
  if (typeof dialect === 'object') return dialect;
  if (access === 'offline') {
    const name = dialect ?? (url ? dialectOf(url) : undefined);
    return name ? offlineDatabase(name, dialectOptions) : anyOfflineDatabase;
  }
  if (url) return databaseAt(url, urlBase, dialectOptions, access === 'existing');
  throw new UsageError(
    "No database is given. Pass --url, or set 'url' in dormouse.config.ts, which `dormouse init` writes.",
  );
}

export const hasMapping = ({ config }: Project): boolean => (config.entities?.length ?? 0) > 0;

export function requireMapping(project: Project): Project {
  if (hasMapping(project)) return project;
  throw new UsageError("No entities are given. Pass --mapping, or list them as 'entities' in dormouse.config.ts.");
}

/** A factory with the project's options. It reads no replica, and never changes the schema by starting. */
export async function openFactory(
  project: Project,
  access: Access,
  overrides: Partial<SessionFactoryOptions> = {},
): Promise<SessionFactory> {
  const { url: _url, dialectOptions: _options, migrations: _migrations, check: _check, ...options } = project.config;
  const own = (options.plugins ?? []).filter(({ name }) => name !== 'schema');
  // Offline, a plugin adds to the mapping and the language, and connects to nothing.
  const plugins =
    access === 'offline'
      ? own.map(({ start: _start, close: _close, cache: _cache, ...rest }: Plugin & { cache?: unknown }) => rest)
      : own;
  return createSessionFactory({
    ...options,
    entities: options.entities ?? [],
    dialect: await databaseOf(project, access),
    replicas: undefined,
    plugins: [hqlPlugin(), lockingPlugin(), ...plugins],
    ...overrides,
  });
}

/** Which tables to map, as the command line gives them. */
export interface TableOptions {
  readonly schema?: readonly string[] | undefined;
  readonly table?: readonly string[] | undefined;
}

/** The project with only what does not depend on its own entities. */
function unmapped(project: Project): Project {
  const { url, dialect, dialectOptions, naming, functions, migrations } = project.config;
  return { ...project, config: { url, dialect, dialectOptions, naming, functions, migrations } };
}

export async function readDatabase(
  terminal: Terminal,
  project: Project,
  { schema, table }: TableOptions,
): Promise<ReverseEngineered> {
  const options: ReverseOptions = { schemas: schema, tables: table, historyTable: project.config.migrations?.table };
  const read = await terminal.progress('Reading the database', async () => {
    await using factory = await openFactory(unmapped(project), 'existing');
    return await reverseEngineer(factory, options);
  });
  for (const warning of read.warnings) terminal.note(`warning: ${warning}`, 'yellow');
  return read;
}

/** The project as it is if it has a mapping, and otherwise with one that is read from its database. */
export async function withAnyMapping(terminal: Terminal, project: Project, options: TableOptions): Promise<Project> {
  if (hasMapping(project) && !options.schema && !options.table) return project;
  const { entities } = await readDatabase(terminal, project, options);
  return { ...project, config: { ...unmapped(project).config, entities } };
}
