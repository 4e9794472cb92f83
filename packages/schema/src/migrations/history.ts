import type { ColumnType } from '@dormouse/core/spi';
import { type Link, RowWriter, type Runtime } from '@dormouse/session/internal';
import type { RowChange } from '@dormouse/sql/internal';
import { type NamedColumn, renderCreate } from '@dormouse/sql/spi';
import { executeAll } from '../apply/exclusive.js';

/** A row of the history table, which is a stored format. */
export interface Applied {
  readonly name: string;
  /** Of its `up` statements; while it is `'applying'`, of those that have run. */
  readonly checksum: string;
  /** `'applying'` and `'reverting'` stay behind where a migration outside a transaction stops half-way. */
  readonly state: 'applied' | 'applying' | 'reverting';
  /** How many of its statements have run, in that direction. */
  readonly statements: number;
  /** In milliseconds since the epoch. */
  readonly changedAt: number;
}

const column = (name: string, type: ColumnType): NamedColumn => ({ name, type });
const KEY = [column('name', { kind: 'string', length: 255 })];
const VALUES = [
  column('checksum', { kind: 'string', length: 64 }),
  column('state', { kind: 'string', length: 16 }),
  column('statements', { kind: 'int' }),
  column('changed_at', { kind: 'timestamp' }),
];

export class History {
  readonly #link: Link;
  readonly #runtime: Runtime;
  readonly #table: { readonly name: string };

  constructor(link: Link, runtime: Runtime, name: string) {
    [this.#link, this.#runtime, this.#table] = [link, runtime, { name }];
  }

  async exists(): Promise<boolean> {
    return (
      (await this.#link.execute({ ...this.#runtime.dialect.ddl.exists(this.#table), reusable: false })).rows.length > 0
    );
  }

  async create(): Promise<void> {
    const columns = [...KEY, ...VALUES].map((each) => ({ ...each, nullable: false }));
    const table = {
      ...this.#table,
      columns,
      primaryKey: ['name'],
      indexes: [],
      foreignKeys: [],
      checks: [],
      comment: undefined,
    };
    if (!(await this.exists()))
      await executeAll(this.#link, renderCreate({ tables: [table], sequences: [], views: [] }, this.#runtime.dialect));
  }

  async read(): Promise<Applied[]> {
    const rows = (await this.exists())
      ? await this.#run({ kind: 'select', set: [], match: [], read: [...KEY, ...VALUES] }, [])
      : [];
    return rows.map(
      ([name, checksum, state, statements, changedAt]) => ({ name, checksum, state, statements, changedAt }) as Applied,
    );
  }

  async record({ name, checksum, state, statements }: Omit<Applied, 'changedAt'>, isNew: boolean): Promise<void> {
    await this.#run(
      isNew ? { kind: 'insert', set: [...VALUES, ...KEY], match: [] } : { kind: 'update', set: VALUES, match: KEY },
      [checksum, state, statements, Date.now(), name],
    );
  }

  async forget(name: string): Promise<void> {
    await this.#run({ kind: 'delete', set: [], match: KEY }, [name]);
  }

  async #run(change: Omit<RowChange, 'table'>, row: unknown[]): Promise<unknown[][]> {
    return (await new RowWriter(this.#runtime, { ...change, table: this.#table }).write(this.#link, [row])).returned;
  }
}
