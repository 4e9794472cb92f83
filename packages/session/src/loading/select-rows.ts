import { AsyncResource } from 'node:async_hooks';
import type { Arguments } from '@dormouse/query/internal';
import type { Result, RowListener } from '@dormouse/sql/spi';
import type { Control } from '../execution/link.js';
import type { Rows, Statement } from '../execution/statement.js';
import type { Row } from './entity-reader.js';
import type { Load } from './load.js';

/**
 * Runs a statement of a load, and has `read` take each row. Where the driver shows rows as they arrive, entities are made
 * while the database is still sending, in time that would else be spent waiting.
 */
export function selectRows(
  load: Load,
  statement: Statement,
  args: Arguments,
  control: Control | undefined,
  read: (row: Row) => unknown,
): void | Promise<void> {
  const selection = new RowSelection(load, statement, read);
  const result = load.core.send(statement, args, control, selection);
  return result instanceof Promise ? selection.waitFor(result) : selection.finish(result.rows);
}

export class RowSelection implements RowListener {
  readonly #load: Load;
  readonly #statement: Statement;
  readonly #read: (row: Row) => unknown;
  #done = 0;
  #failure: { readonly error: unknown } | undefined;
  /** The app's converters and constructors run in the context of its call, and not in that of the socket. */
  #caller: AsyncResource | undefined;

  constructor(load: Load, statement: Statement, read: (row: Row) => unknown) {
    this.#load = load;
    this.#statement = statement;
    this.#read = read;
  }

  onRows(rows: Rows): void {
    if (this.#failure || !this.#caller) return;
    try {
      this.#caller.runInAsyncScope(this.#take, this, rows);
    } catch (error) {
      this.#failure = { error };
    }
    this.#load.noteEarlyRows();
  }

  waitFor(result: Promise<Result>): Promise<void> {
    this.#caller = new AsyncResource('dormouse.rows');
    return result.then(
      ({ rows }) => this.finish(rows),
      (error) => {
        this.#failure = { error };
        this.finish([]);
      },
    );
  }

  finish(rows: Rows): void {
    try {
      if (this.#failure) throw this.#failure.error;
      this.#take(rows);
    } finally {
      this.#load.endStatement();
    }
  }

  #take(rows: Rows): void {
    const read = this.#read;
    this.#statement.decode(rows, this.#done);
    for (let i = this.#done; i < rows.length; i++) read(rows[i]!);
    this.#done = rows.length;
  }
}
