import { SchemaError } from '@dormouse/core';
import type { Link } from '@dormouse/session/internal';
import type { Dialect } from '@dormouse/sql/spi';
import { asOneChange, execute } from '../apply/exclusive.js';
import { checksumOf, type Migration } from './files.js';
import type { Applied, History } from './history.js';
import { halfDone } from './status.js';

export type Direction = 'up' | 'down';

/** Runs migrations on one connection, which holds the lock. */
export class MigrationRun {
  readonly #link: Link;
  readonly #dialect: Dialect;
  readonly #history: History;

  constructor(link: Link, dialect: Dialect, history: History) {
    [this.#link, this.#dialect, this.#history] = [link, dialect, history];
  }

  /** Tells whether it ran, which it does not if another process has just run it. */
  async run(migration: Migration, direction: Direction): Promise<boolean> {
    if (!migration[direction])
      throw new SchemaError(`The migration ${migration.name} has no '-- down' section, so it cannot be reverted.`);
    const atomic = migration.transactional && this.#dialect.alterations.transactional;
    const work = async (): Promise<boolean> => {
      const applied = (await this.#history.read()).some(({ name }) => name === migration.name);
      if (applied === (direction === 'up')) return false;
      await this.#history.record(progress(migration, direction, 0), direction === 'up');
      await this.#statements(migration, direction, 0, atomic);
      return true;
    };
    return atomic ? asOneChange(this.#link, this.#dialect, work) : work();
  }

  /** Goes on with a migration that stopped half-way. */
  async resume(migration: Migration | undefined, { name, state, statements, checksum }: Applied): Promise<void> {
    const direction = state === 'applying' ? 'up' : 'down';
    if (!migration?.[direction] || progress(migration, direction, statements).checksum !== checksum) {
      throw new SchemaError(
        `The migration ${name} cannot be resumed, because its file is gone or the statements that ran were changed. Restore them.`,
      );
    }
    await this.#statements(migration, direction, statements, false);
  }

  async #statements(migration: Migration, direction: Direction, first: number, atomic: boolean): Promise<void> {
    const { name, up } = migration;
    const applied = { name, checksum: checksumOf(up), state: 'applied', statements: up.length } as const;
    const settle = (isApplied: boolean): Promise<void> =>
      isApplied ? this.#history.record(applied, false) : this.#history.forget(name);
    for (const [done, sql] of [...migration[direction]!.entries()].slice(first)) {
      try {
        await execute(this.#link, sql);
      } catch (cause) {
        // After a lost connection, nobody knows whether the statement ran.
        const untouched = atomic || (done === 0 && (cause as { code?: string }).code !== 'CONNECTION');
        if (!untouched) throw halfDone(progress(migration, direction, done), cause);
        if (!atomic) await settle(direction === 'down');
        throw new SchemaError(
          `The migration ${name} failed at statement ${done + 1}, and changed nothing: ${(cause as Error).message}\n  ${sql}`,
          { cause },
        );
      }
      if (!atomic) await this.#history.record(progress(migration, direction, done + 1), false);
    }
    await settle(direction === 'up');
  }
}

function progress({ name, up }: Migration, direction: Direction, statements: number): Omit<Applied, 'changedAt'> {
  return direction === 'up'
    ? { name, state: 'applying', statements, checksum: checksumOf(up.slice(0, statements)) }
    : { name, state: 'reverting', statements, checksum: checksumOf(up) };
}
