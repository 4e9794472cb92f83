import type { FieldPacket } from 'mysql2';

/** What `mysql2` hands a row parser. */
interface Packet {
  readonly buffer: Buffer;
  readonly offset: number;
  readonly end: number;
}

const [SIGNED, UNSIGNED, FLOAT, DOUBLE, TEXT, TEMPORAL] = [0, 1, 2, 3, 4, 5];
const UNSIGNED_FLAG = 32;

/** The bytes of an integer, by the protocol's type codes. */
const WIDTHS: Readonly<Record<number, number>> = { 1: 1, 2: 2, 3: 4, 8: 8, 9: 4 };
const FORMS: Readonly<Record<number, number>> = {
  4: FLOAT,
  5: DOUBLE,
  7: TEMPORAL,
  10: TEMPORAL,
  12: TEMPORAL,
  // A decimal is sent as its digits.
  246: TEXT,
};
const TEXT_TYPES = [15, 249, 250, 251, 252, 253, 254];

function formOf({ columnType = 0, flags, encoding }: FieldPacket): number | undefined {
  if (WIDTHS[columnType]) return (flags as number) & UNSIGNED_FLAG ? UNSIGNED : SIGNED;
  return FORMS[columnType] ?? (encoding === 'utf8' && TEXT_TYPES.includes(columnType) ? TEXT : undefined);
}

export const isReadable = (field: FieldPacket): boolean => formOf(field) !== undefined;

/**
 * Reads rows of the binary protocol to the values that `mysql2` gives, with fewer calls, and with one string for a text that
 * is repeated down a column. Each row begins as a copy: V8 would come to make those of `new Array` in its old generation,
 * since sessions keep them, and there they hold their values long after the session has gone.
 */
export class RowReader {
  readonly #fields: readonly FieldPacket[];
  readonly #forms: number[];
  readonly #widths: number[];
  /** The last short text of each column. */
  readonly #values: unknown[];

  constructor(fields: readonly FieldPacket[]) {
    this.#fields = fields;
    this.#forms = fields.map((field) => formOf(field)!);
    this.#widths = fields.map(({ columnType = 0 }) => WIDTHS[columnType] ?? 0);
    this.#values = fields.map(() => null);
  }

  /** What `mysql2` calls. */
  next({ buffer, offset, end }: Packet): unknown[] {
    const row = this.read(buffer, offset, end);
    if (row) return row;
    throw new RangeError('The server sent a row that does not match its columns.');
  }

  /** Gives nothing if the bytes are not one row. */
  read(buffer: Buffer, start: number, end: number): unknown[] | undefined {
    const forms = this.#forms;
    const row = this.#values.slice();
    // After a status byte, a bit for each column says whether it is null. The first two bits are not used.
    const nulls = start + 1;
    let at = nulls + ((forms.length + 9) >> 3);
    for (let i = 0; i < forms.length; i++) {
      const form = forms[i]!;
      if (buffer[nulls + ((i + 2) >> 3)]! & (1 << ((i + 2) & 7))) row[i] = null;
      else if (form <= UNSIGNED) {
        const width = this.#widths[i]!;
        row[i] = width === 4 && form === SIGNED ? int32(buffer, at) : integer(buffer, at, width, form === SIGNED);
        at += width;
      } else if (form === TEXT) {
        let length = buffer[at++]!;
        if (length > 250) {
          const bytes = length === 252 ? 2 : length === 253 ? 3 : 8;
          length = buffer.readUIntLE(at, Math.min(bytes, 6));
          at += bytes;
        }
        if (!isText(buffer, at, length, row[i])) {
          row[i] = buffer.toString(undefined, at, at + length);
          if (length <= SHARED_LENGTH) this.#values[i] = row[i];
        }
        at += length;
      } else if (form === TEMPORAL) {
        row[i] = temporal(buffer, at, this.#fields[i]!);
        at += 1 + buffer[at]!;
      } else {
        row[i] = form === FLOAT ? buffer.readFloatLE(at) : buffer.readDoubleLE(at);
        at += form === FLOAT ? 4 : 8;
      }
    }
    return at === end ? row : undefined;
  }
}

const SHARED_LENGTH = 64;

/** Whether the bytes are that ASCII text. */
function isText(bytes: Buffer, start: number, length: number, text: unknown): boolean {
  if (typeof text !== 'string' || text.length !== length) return false;
  for (let i = length - 1; i >= 0; i--)
    if (bytes[start + i] !== text.charCodeAt(i) || bytes[start + i]! > 127) return false;
  return true;
}

const int32 = (bytes: Buffer, at: number): number =>
  bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);

/** One that a double cannot hold is given as its digits. */
function integer(bytes: Buffer, at: number, width: number, signed: boolean): number | string {
  if (width < 8) return signed ? bytes.readIntLE(at, width) : bytes.readUIntLE(at, width);
  const [low, high] = [int32(bytes, at), int32(bytes, at + 4)];
  if (high === 0 && low >= 0) return low;
  const value = (signed ? high : high >>> 0) * 2 ** 32 + (low >>> 0);
  return Number.isSafeInteger(value) ? value : String(signed ? bytes.readBigInt64LE(at) : bytes.readBigUInt64LE(at));
}

const DATE = 10;
const padded = (value: number, digits: number): string => String(value).padStart(digits, '0');

/** After a byte that says how many follow come the date, the time and the microseconds. What is zero at the end is left out. */
function temporal(bytes: Buffer, at: number, { columnType, decimals }: FieldPacket): string {
  const length = bytes[at]!;
  const part = (position: number): string => (position <= length ? padded(bytes[at + position]!, 2) : '00');
  const date = `${padded(length > 0 ? bytes.readUInt16LE(at + 1) : 0, 4)}-${part(3)}-${part(4)}`;
  if (columnType === DATE) return date;
  const time = `${date} ${part(5)}:${part(6)}:${part(7)}`;
  // More than six decimals means that their number is not fixed.
  if (decimals === 0 || (decimals > 6 && length <= 7)) return time;
  return `${time}.${padded(length > 7 ? bytes.readUInt32LE(at + 8) : 0, 6).slice(0, decimals)}`;
}
