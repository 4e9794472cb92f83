import type { EventEmitter } from 'node:events';
import type { Command } from '@dormouse/sql/spi';

/** Where the rows of the running command go. */
export interface RowSink {
  readonly rows: unknown[][];
  readonly kinds: Command['kinds'];
  readonly listener: Command['listener'];
}

const [DATA_ROW, PARSE_COMPLETE, BIND_COMPLETE] = [0x44, 0x31, 0x32];
/** A message begins with its type, and then its length without the type. */
const HEADER = 5;

/**
 * Stands between a socket and `pg`, and takes out the rows of Dormouse's own commands. `pg` would make a string of every
 * value, which is most of what reading costs. All other messages pass on as they are.
 */
export class RowTap {
  sink: RowSink | undefined;
  readonly #forward: (bytes: Buffer) => void;
  /** The parts of a message that has not come whole, and how many bytes it lacks at least. */
  #parts: Buffer[] = [];
  #lacking = 0;

  /** The socket must be between two messages. Gives nothing unless `pg` alone listens to it. */
  static install(socket: EventEmitter): RowTap | undefined {
    const [listener, ...others] = socket.listeners('data') as ((bytes: Buffer) => void)[];
    if (!listener || others.length > 0) return undefined;
    const tap = new RowTap(listener);
    socket.on('data', (chunk: Buffer) => tap.#take(chunk)).off('data', listener);
    return tap;
  }

  private constructor(forward: (bytes: Buffer) => void) {
    this.#forward = forward;
  }

  #take(chunk: Buffer): void {
    let rest = chunk;
    while (this.#parts.length > 0 && rest.length > 0) {
      const part = rest.subarray(0, this.#lacking);
      rest = rest.subarray(part.length);
      this.#parts.push(part);
      this.#lacking -= part.length;
      if (this.#lacking === 0) this.#read(Buffer.concat(this.#parts.splice(0)));
    }
    if (rest.length > 0) this.#read(rest);
    if (this.sink?.rows.length) this.sink.listener?.onRows(this.sink.rows);
  }

  #read(bytes: Buffer): void {
    let [at, unsent] = [0, 0];
    while (at < bytes.length) {
      const end = at + (at + HEADER > bytes.length ? HEADER : 1 + int32(bytes, at + 1));
      if (end > bytes.length) {
        this.#parts.push(bytes.subarray(at));
        this.#lacking = end - bytes.length;
        break;
      }
      const type = bytes[at];
      if (type === DATA_ROW || type === BIND_COMPLETE || type === PARSE_COMPLETE) {
        // What came before may end the command, and with it the sink.
        if (unsent < at) this.#forward(bytes.subarray(unsent, at));
        const { sink } = this;
        unsent = sink ? end : at;
        if (sink && type === DATA_ROW) sink.rows.push(readRow(bytes, at + HEADER, sink));
      }
      at = end;
    }
    if (unsent < at) this.#forward(bytes.subarray(unsent, at));
  }
}

const int32 = (bytes: Buffer, at: number): number =>
  (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;

function readRow(bytes: Buffer, start: number, { rows, kinds }: RowSink): unknown[] {
  const row = new Array<unknown>((bytes[start]! << 8) | bytes[start + 1]!);
  const above = rows.length > 0 ? rows[rows.length - 1] : undefined;
  for (let i = 0, at = start + 2; i < row.length; i++) {
    const length = int32(bytes, at);
    at += 4;
    if (length < 0) {
      row[i] = null;
      continue;
    }
    const kind = kinds?.[i];
    const known =
      kind === 'int' || kind === 'long' || kind === 'smallint'
        ? digits(bytes, at, length)
        : repeated(bytes, at, length, above?.[i]);
    row[i] = known ?? bytes.toString(undefined, at, at + length);
    at += length;
  }
  return row;
}

/** The number, if the value is nothing but digits that a double holds exactly. */
function digits(bytes: Buffer, start: number, length: number): number | undefined {
  if (length === 0 || length > 15) return undefined;
  let value = 0;
  for (let at = start; at < start + length; at++) {
    const digit = bytes[at]! - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

/** The row above's string, if the value is the same ASCII text. Prices, states and joined columns often are. */
function repeated(bytes: Buffer, start: number, length: number, above: unknown): string | undefined {
  if (typeof above !== 'string' || above.length !== length || length > 64) return undefined;
  for (let i = length - 1; i >= 0; i--)
    if (bytes[start + i] !== above.charCodeAt(i) || bytes[start + i]! > 127) return undefined;
  return above;
}
