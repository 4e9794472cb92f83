import type { SessionFactory, Tenant } from '@dormouse/session';
import { type Link, type Runtime, runtimeOf } from '@dormouse/session/internal';
import { exclusively } from './apply/exclusive.js';
import { compare } from './compare/comparison.js';
import { diffSchema, type SchemaDiff } from './compare/diff.js';
import { matchTables, type RenameOptions } from './compare/renames.js';

export const HISTORY_TABLE = 'dormouse_migrations';

export interface SchemaOptions {
  /** Works on this tenant's schema or database, instead of the factory's own. */
  readonly tenant?: Tenant | undefined;
  /** The milliseconds to wait while another process changes the schema; ten minutes by default. */
  readonly lockTimeout?: number | undefined;
}

/** The database whose schema is read or changed. */
export class SchemaTarget {
  readonly runtime: Runtime;
  readonly #options: SchemaOptions;

  constructor(source: SessionFactory | Runtime, options: SchemaOptions) {
    this.runtime = 'withLink' in source ? source : runtimeOf(source);
    this.#options = options;
  }

  /** Runs `work` on one connection. */
  read<T>(work: (link: Link) => Promise<T>): Promise<T> {
    const { runtime } = this;
    const { tenant } = this.#options;
    return runtime.withLink(work, tenant === undefined ? undefined : runtime.router.routeFor(tenant));
  }

  /** The same under the lock. */
  change<T>(work: (link: Link) => Promise<T>): Promise<T> {
    return this.read((link) => exclusively(link, this.runtime.dialect, () => work(link), this.#options.lockTimeout));
  }

  /** For after a change of data, which the second-level cache cannot know of. */
  async evictCache(): Promise<void> {
    await this.runtime.cache?.front.evictAll();
  }
}

export function diffOf(
  target: SchemaTarget,
  options: RenameOptions,
  historyTable = HISTORY_TABLE,
): Promise<SchemaDiff> {
  const { metamodel, dialect } = target.runtime;
  const oldSchemas = Object.keys(options.renames ?? {}).flatMap((name) =>
    name.includes('.') ? { schema: name.split('.')[0], name } : [],
  );
  return target.read(async (link) => {
    const comparison = await compare(link, metamodel, dialect, oldSchemas);
    const { up, down, losses, warnings } = diffSchema(comparison, await matchTables(comparison, options, historyTable));
    return { up, down, losses, warnings };
  });
}
