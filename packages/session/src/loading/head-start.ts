import { AsyncResource } from 'node:async_hooks';
import type { Key } from '@dormouse/core/internal';
import type { Result, RowListener } from '@dormouse/sql/spi';
import type { Entry } from '../context/entry.js';
import type { IdentityMap } from '../context/identity-map.js';
import { listOf } from '../context/list-of.js';
import type { PersistenceContext } from '../context/persistence-context.js';
import type { Rows, Statement } from '../execution/statement.js';
import type { Row } from './entity-reader.js';

/** Makes the entry of a decoded row, with its entity, and touches nothing else. Nothing, if the session has it or it is `previous`. */
export type MakeEntry = (row: Row, context: PersistenceContext, previous: Entry | undefined) => Entry | undefined;

/** A result's rows as column values, of which a head start may have decoded some. */
export const decodedRows = (statement: Statement, { rows }: Result, headStart: HeadStart | undefined): Rows =>
  headStart ? headStart.finish(rows) : statement.decode(rows);

/**
 * Makes entities of a statement's first rows while the database is still sending, in time that would else be spent waiting.
 * It changes neither the rows nor the session, so its work can be dropped at any point. The load, which reads all rows once
 * the statement has succeeded, takes an entity from here in place of making it.
 */
export class HeadStart implements RowListener {
  readonly #context: PersistenceContext;
  readonly #statement: Statement;
  readonly #make: MakeEntry;
  /** The app's converters run in the context of its call, and not in that of the socket. */
  readonly #caller = new AsyncResource('dormouse.rows');
  #shown: Rows | undefined;
  #done = 0;
  #stopped = false;
  /** By their positions, the rows that decoding changed. */
  readonly #decoded: Rows = listOf();
  readonly #entries: Entry[] = listOf();
  #taken = 0;

  constructor(context: PersistenceContext, statement: Statement, make: MakeEntry) {
    this.#context = context;
    this.#statement = statement;
    this.#make = make;
  }

  onRows(rows: Rows): void {
    this.#shown ??= rows;
    if (this.#stopped || rows !== this.#shown) return;
    try {
      this.#caller.runInAsyncScope(this.#read, this, rows);
    } catch {
      // The load comes to the same row, and fails there.
      this.#stopped = true;
    }
  }

  /** Decodes the result. It may have other rows than were shown, as when the statement was sent again. */
  finish(rows: Rows): Rows {
    this.#stopped = true;
    if (rows !== this.#shown) {
      this.#entries.length = 0;
      return this.#statement.decode(rows);
    }
    const decoded = this.#decoded;
    for (let i = 0; i < decoded.length; i++) rows[i] = decoded[i] ?? rows[i]!;
    return this.#statement.decode(rows, this.#done);
  }

  /** The entry for a key that `identities` lacks. They are asked for in the order in which they were made. */
  take(identities: IdentityMap, key: Key): Entry | undefined {
    while (this.#taken < this.#entries.length) {
      const entry = this.#entries[this.#taken]!;
      if (entry.type.root !== identities.root) break;
      if (entry.key !== key && !identities.get(entry.key!)) break;
      this.#taken++;
      if (entry.key === key) return entry;
    }
    return undefined;
  }

  #read(rows: Rows): void {
    const entries = this.#entries;
    for (; this.#done < rows.length; this.#done++) {
      const raw = rows[this.#done]!;
      const row = this.#statement.decodeApart(raw);
      const entry = this.#make(row, this.#context, entries.length > 0 ? entries[entries.length - 1] : undefined);
      if (row !== raw) this.#decoded[this.#done] = row;
      if (entry) entries.push(entry);
    }
  }
}
