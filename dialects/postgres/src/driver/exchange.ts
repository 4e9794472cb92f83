import type { Command, Result, ResultColumn } from '@dormouse/sql/spi';
import type { Connection as Wire } from 'pg';
import { toWire, typeOfOid } from './codecs.js';
import { Request } from './request.js';
import type { RowSink, RowTap } from './row-tap.js';

/** What is used of `pg`'s connection, and that its typings lack. */
interface Messages {
  readonly stream: { readonly writable: boolean; write(bytes: Buffer): void };
  sync(): void;
  sendCopyFail(reason: string): void;
}

/** What the commands of one connection share. */
export interface Line {
  /** The prepared statements to close before the next command. */
  readonly obsolete: string[];
  tap: RowTap | undefined;
}

export interface PreparedStatement {
  readonly name: string;
  parsed: boolean;
}

/**
 * One command's trip to the server, in the form that `pg` takes for a custom query. Its own queries describe the
 * result each time and convert each row; here a row is kept as it was read from the wire.
 */
export class Exchange implements Result, RowSink {
  readonly rows: unknown[][] = [];
  readonly kinds: Command['kinds'];
  readonly listener: Command['listener'];
  rowCount = 0;
  columns: ResultColumn[] | undefined;
  /** The server's word for what it did, such as `COMMIT`. */
  tag = '';
  /** `pg` wraps this one to enforce `query_timeout`. */
  callback: (error: unknown, exchange?: Exchange) => void;
  readonly #command: Command;
  readonly #statement: PreparedStatement | undefined;
  readonly #line: Line;
  readonly #before: string | undefined;

  /** `before` is a statement without rows that goes first. If it fails, the server skips the command. */
  constructor(
    command: Command,
    statement: PreparedStatement | undefined,
    line: Line,
    before: string | undefined,
    callback: Exchange['callback'],
  ) {
    this.kinds = command.kinds;
    this.listener = command.listener;
    this.#command = command;
    this.#statement = statement;
    this.#line = line;
    this.#before = before;
    this.callback = callback;
  }

  submit(connection: Wire): void {
    const { stream } = connection as unknown as Messages;
    const { obsolete, tap } = this.#line;
    const name = this.#statement?.name ?? '';
    const values = this.#command.params.map(toWire);
    const request = new Request();
    while (obsolete.length > 0) request.close(obsolete.pop()!);
    if (this.#before) request.parse('', this.#before).bind('', []).execute();
    if (!this.#statement?.parsed) request.parse(name, this.#command.sql);
    if (this.#statement) this.#statement.parsed = true;
    request.bind(name, values);
    if (this.#command.describe) request.describe();
    if (tap) tap.sink = this;
    if (stream.writable) stream.write(request.execute().finish());
  }

  handleRowDescription({ fields }: { fields: readonly { name: string; dataTypeID: number }[] }): void {
    this.columns = fields.map(({ name, dataTypeID }) => ({ name, type: typeOfOid(dataTypeID) }));
  }

  handleDataRow({ fields }: { fields: unknown[] }): void {
    this.rows.push(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    this.tag = text;
    this.rowCount = Number(text.slice(text.lastIndexOf(' ') + 1)) || 0;
  }

  handleCopyInResponse(wire: Messages): void {
    wire.sendCopyFail('Dormouse has no data to copy.');
    wire.sync();
  }

  handleCopyData(): void {}

  handleEmptyQuery(): void {}

  handleError(error: unknown): void {
    this.#leave();
    this.callback(error);
  }

  handleReadyForQuery(): void {
    this.#leave();
    this.callback(undefined, this);
  }

  #leave(): void {
    const { tap } = this.#line;
    if (tap?.sink === this) tap.sink = undefined;
  }
}
