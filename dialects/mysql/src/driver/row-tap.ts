import type { Command } from '@dormouse/sql/spi';
import type { FieldPacket, PoolConnection, Query } from 'mysql2';
import { isReadable, RowReader } from './row-reader.js';
import { socketOf } from './sockets.js';

/** What is used of a command of `mysql2`, which does not publish it. Where a member is missing, `mysql2` reads the rows. */
interface Execution {
  buildParserFromFields?(fields: FieldPacket[], connection: unknown): unknown;
  /** The method that takes the next packet. It is `row` while rows are expected. */
  readonly next?: unknown;
  readonly row?: unknown;
  readonly _rowParser?: unknown;
  readonly _currentRows?: unknown[][] | null;
}

/** A packet begins with three bytes of length, and its number. */
const HEADER = 4;
/** A packet of this length goes on in the next. */
const FULL = 0xff_ffff;
/** The client's flag that asks for compression. */
const COMPRESS = 0x20;

/** The factories that share a pool share its taps. */
const TAPS = new WeakMap<object, RowTap>();

/**
 * Stands between a socket and `mysql2`, and takes out the rows of Dormouse's own commands, where a read holds them whole.
 * `mysql2` would pass each through six calls. Everything else goes on to it as it came.
 */
export class RowTap {
  readonly #connection: { sequenceId: number };
  readonly #forward: (bytes: Buffer) => void;
  #execution: Execution | undefined;
  #listener: Command['listener'];
  /** Of a packet that has not come whole: how much of its header has, its length, and how many bytes it lacks after the header. */
  #headerBytes = 0;
  #length = 0;
  #lacking = 0;

  /** The socket must be between two packets. Gives nothing unless `mysql2` alone listens to it, without compression. */
  static install(connection: PoolConnection): RowTap | undefined {
    const socket = socketOf(connection);
    if (TAPS.has(socket)) return TAPS.get(socket);
    const [listener, ...others] = socket.listeners('data') as ((bytes: Buffer) => void)[];
    const numbered = connection as { sequenceId: number };
    if (!listener || others.length > 0 || typeof numbered.sequenceId !== 'number') return undefined;
    if (connection.config.compress || ((connection.config as { clientFlags?: number }).clientFlags ?? 0) & COMPRESS)
      return undefined;
    const tap = new RowTap(numbered, listener);
    TAPS.set(socket, tap);
    socket.on('data', (chunk: Buffer) => tap.#take(chunk)).off('data', listener);
    return tap;
  }

  private constructor(connection: { sequenceId: number }, forward: (bytes: Buffer) => void) {
    this.#connection = connection;
    this.#forward = forward;
  }

  /** For a prepared statement that has just been sent. */
  watch(query: Query, listener: Command['listener']): void {
    const execution = query as Execution;
    if (!execution.buildParserFromFields || !execution.row) return;
    execution.buildParserFromFields = parserFor;
    this.#execution = execution;
    this.#listener = listener;
  }

  stopWatching(): void {
    this.#execution = undefined;
    this.#listener = undefined;
  }

  #take(chunk: Buffer): void {
    let [at, unsent] = [0, 0];
    while (at < chunk.length) {
      if (this.#lacking > 0 || this.#headerBytes > 0 || at + HEADER >= chunk.length) {
        at = this.#skipPart(chunk, at);
        continue;
      }
      const continues = this.#length === FULL;
      this.#length = chunk[at]! | (chunk[at + 1]! << 8) | (chunk[at + 2]! << 16);
      const end = at + HEADER + this.#length;
      if (end > chunk.length) this.#lacking = end - chunk.length;
      else if (this.#execution && chunk[at + HEADER] === 0 && !continues && this.#length < FULL) {
        // What came before decides whether this is a row.
        if (unsent < at) this.#forward(chunk.subarray(unsent, at));
        unsent = this.#takeRow(chunk, at, end) ? end : at;
      }
      at = end;
    }
    if (unsent < chunk.length) this.#forward(unsent === 0 ? chunk : chunk.subarray(unsent));
    const execution = this.#execution;
    if (execution && execution.next === execution.row && execution._currentRows?.length)
      this.#listener?.onRows(execution._currentRows);
  }

  /** Goes over some of a packet that is split between reads. */
  #skipPart(chunk: Buffer, at: number): number {
    if (this.#lacking > 0) {
      const count = Math.min(this.#lacking, chunk.length - at);
      this.#lacking -= count;
      return at + count;
    }
    const position = this.#headerBytes;
    if (position < 3) this.#length = (position === 0 ? 0 : this.#length) | (chunk[at]! << (8 * position));
    else this.#lacking = this.#length;
    this.#headerBytes = (position + 1) % HEADER;
    return at + 1;
  }

  #takeRow(chunk: Buffer, at: number, end: number): boolean {
    const execution = this.#execution;
    if (!execution || execution.next !== execution.row) return false;
    const { _rowParser: reader, _currentRows: rows } = execution;
    const row = rows && reader instanceof RowReader ? reader.read(chunk, at + HEADER, end) : undefined;
    if (!row) return false;
    rows!.push(row);
    this.#connection.sequenceId = (chunk[at + 3]! + 1) & 0xff;
    return true;
  }
}

// A closure that is assigned to a property is made in V8's old generation, and would keep the command and its session there.
function parserFor(this: Execution, fields: FieldPacket[], connection: unknown): unknown {
  if (fields.every(isReadable)) return RowReader;
  return (Object.getPrototypeOf(this) as Execution).buildParserFromFields!.call(this, fields, connection);
}
