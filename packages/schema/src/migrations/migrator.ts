import { fileURLToPath } from 'node:url';
import { SchemaError, ValueError } from '@dormouse/core';
import { didYouMean } from '@dormouse/core/spi';
import type { SessionFactory } from '@dormouse/session';
import type { Link } from '@dormouse/session/internal';
import { asOneChange } from '../apply/exclusive.js';
import type { SchemaDiff } from '../compare/diff.js';
import type { RenameOptions } from '../compare/renames.js';
import { diffOf, HISTORY_TABLE, type SchemaOptions, SchemaTarget } from '../schema-target.js';
import { byName, checksumOf, type Migration, readMigrations, writeMigration } from './files.js';
import { History } from './history.js';
import { type Direction, MigrationRun } from './run.js';
import { checkUnchanged, type MigrationStatus, statusOf } from './status.js';

export interface MigratorOptions extends SchemaOptions {
  /** The folder of the migrations' files. */
  readonly directory: string | URL;
  /** The table of the history; `dormouse_migrations` by default. */
  readonly table?: string | undefined;
  /** Called before each migration runs. */
  readonly onMigration?: ((name: string, direction: Direction) => void) | undefined;
}

export interface GenerateOptions extends RenameOptions {
  /** Without it, a difference that would lose data is refused. */
  readonly allowDataLoss?: boolean | undefined;
  /** Writes a file even if there is no difference, to be filled by hand. */
  readonly allowEmpty?: boolean | undefined;
}

export interface GeneratedMigration extends SchemaDiff {
  readonly name: string;
  readonly path: string;
}

/** What to do about a migration that stopped half-way: go on with it, or record what was done by hand. */
export type Resolution = 'resume' | 'applied' | 'reverted';

/** Writes and runs migrations. Whatever changes the database holds a lock, so that several processes may start together. */
export class Migrator {
  readonly #target: SchemaTarget;
  readonly #options: MigratorOptions;
  readonly #directory: string;

  constructor(factory: SessionFactory, options: MigratorOptions) {
    if (!options?.directory) throw new ValueError("migrator() needs the option 'directory'.");
    this.#target = new SchemaTarget(factory, options);
    this.#options = options;
    this.#directory = options.directory instanceof URL ? fileURLToPath(options.directory) : options.directory;
  }

  /** Writes the difference between the mapping and the database as a new migration. Nothing, if there is none. */
  async generate(title: string, options: GenerateOptions = {}): Promise<GeneratedMigration | undefined> {
    const unsettled = (await this.status()).find(({ state }) => state !== 'applied' && state !== 'missing');
    if (unsettled)
      throw new SchemaError(
        `The migration ${unsettled.name} is ${unsettled.state}. Apply or settle it first, or the new one would repeat it.`,
      );
    const diff = await diffOf(this.#target, options, this.#options.table);
    if (diff.losses.length > 0 && !options.allowDataLoss) {
      throw new SchemaError(
        `The migration would lose data:\n${diff.losses.map((loss) => `- ${loss}\n`).join('')}Give a hint for what was renamed, or allow the loss of data.`,
      );
    }
    if (diff.up.length === 0 && !options.allowEmpty) return undefined;
    const [existing, { dialect }] = [await this.#files(false), this.#target.runtime];
    return { ...diff, ...(await writeMigration(this.#directory, String(title ?? ''), diff, existing, dialect)) };
  }

  /** Every migration that has a file or was applied, in order. */
  status(): Promise<MigrationStatus[]> {
    return this.#target.read(async (link) => statusOf(await this.#files(false), await this.#history(link).read()));
  }

  /** Applies the pending migrations, up to and including `to`, and gives the names of those that it applied. */
  up({ to }: { readonly to?: string | undefined } = {}): Promise<string[]> {
    return this.#migrate('up', (migrations, applied) =>
      migrations
        .slice(0, to === undefined ? undefined : positionOf(migrations, to) + 1)
        .filter(({ name }) => !applied.includes(name)),
    );
  }

  /** Reverts the last applied migration, the last `steps`, or all that come after `to`. Gives their names. */
  down({
    steps = 1,
    to,
  }: {
    readonly steps?: number | undefined;
    readonly to?: string | undefined;
  } = {}): Promise<string[]> {
    return this.#migrate('down', (migrations, applied) => {
      if (!(steps >= 1)) throw new ValueError("'steps' must be 1 or more.");
      const last = to === undefined ? undefined : migrations[positionOf(migrations, to)]!.name;
      const names = last === undefined ? applied.slice(-steps) : applied.filter((name) => byName(name, last) > 0);
      return names.reverse().map((name) => migrations[positionOf(migrations, name)]!);
    });
  }

  /** Settles the migration that stopped half-way, and gives its name. */
  resolve(resolution: Resolution): Promise<string> {
    return this.#locked(async (migrations, history, run) => {
      const half = (await history.read()).find(({ state }) => state !== 'applied');
      if (!['resume', 'applied', 'reverted'].includes(resolution))
        throw new ValueError(`'${resolution}' is not a resolution. Use resume, applied or reverted.`);
      if (!half) throw new SchemaError('No migration stopped half-way, so there is nothing to resolve.');
      const file = migrations.find(({ name }) => name === half.name);
      if (resolution === 'resume') await run.resume(file, half);
      else if (resolution === 'reverted') await history.forget(half.name);
      else
        await history.record(
          { ...half, state: 'applied', ...(file && { checksum: checksumOf(file.up), statements: file.up.length }) },
          false,
        );
      await this.#target.evictCache();
      return half.name;
    });
  }

  #migrate(
    direction: Direction,
    choose: (migrations: readonly Migration[], applied: string[]) => readonly Migration[],
  ): Promise<string[]> {
    return this.#locked(async (migrations, history, run) => {
      const rows = await history.read();
      checkUnchanged(migrations, rows);
      const done: string[] = [];
      for (const migration of choose(migrations, rows.map(({ name }) => name).sort(byName))) {
        this.#options.onMigration?.(migration.name, direction);
        if (await run.run(migration, direction)) done.push(migration.name);
      }
      if (done.length > 0) await this.#target.evictCache();
      return done;
    });
  }

  async #locked<T>(
    work: (migrations: readonly Migration[], history: History, run: MigrationRun) => Promise<T>,
  ): Promise<T> {
    const { dialect } = this.#target.runtime;
    const migrations = await this.#files(true);
    return this.#target.change(async (link) => {
      const history = this.#history(link);
      if (!(await history.exists())) await asOneChange(link, dialect, () => history.create());
      return work(migrations, history, new MigrationRun(link, dialect, history));
    });
  }

  #files(mustExist: boolean): Promise<Migration[]> {
    return readMigrations(this.#directory, this.#target.runtime.dialect, mustExist);
  }

  #history(link: Link): History {
    return new History(link, this.#target.runtime, this.#options.table ?? HISTORY_TABLE);
  }
}

/** A migration may be named by its number alone. */
function positionOf(migrations: readonly Migration[], wanted: string): number {
  const position = migrations.findIndex(
    ({ name }) => name === wanted || name === wanted.replace(/\.sql$/i, '') || name.startsWith(`${wanted}_`),
  );
  if (position >= 0) return position;
  throw new SchemaError(
    `There is no file for the migration ${wanted}.${didYouMean(
      wanted,
      migrations.map(({ name }) => name),
    )}`,
  );
}

/**
 * @example
 * await migrator(factory, { directory: 'migrations' }).up();
 */
export function migrator(factory: SessionFactory, options: MigratorOptions): Migrator {
  return new Migrator(factory, options);
}
