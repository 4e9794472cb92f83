import { UnsupportedFeatureError } from '@dormouse/core';
import { roundDecimal, trimFraction } from '@dormouse/core/internal';
import { type ColumnType, formatTimestamp, Misfit, normalizeDecimal, parseTimestamp } from '@dormouse/core/spi';
import type { Codec } from './driver.js';

/** Loads a driver, which is a peer dependency that the app may not have installed. */
export async function importDriver<T>(name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    // A driver that is there may itself lack a module, such as its binary, and its own error names that.
    const { code, message } = cause as { code?: unknown; message?: unknown };
    if (!String(code).endsWith('MODULE_NOT_FOUND') || !String(message).split(/['"]/).includes(name)) throw cause;
    throw new UnsupportedFeatureError(`The driver '${name}' is not installed. Run: npm install ${name}`, { cause });
  }
}

export function decodeLong(value: string | number | bigint): number {
  const number = Number(value);
  if (Number.isSafeInteger(number)) return number;
  throw new Misfit(
    Number.isInteger(number)
      ? "the database holds an integer past 2^53, which a number would round; map it as 'bigint'"
      : 'the database holds a value that is not an integer',
  );
}

export function decodeBigint(value: string | number | bigint): bigint {
  return BigInt(typeof value === 'string' ? value.replace(/\.0*$/, '') : value);
}

/** Reads an exact decimal at the type's scale, keeping further digits if the database has them. */
export function decimalDecoder({ scale }: ColumnType): (value: string | number | bigint) => string {
  const unit = 10 ** (scale ?? 0);
  function fromNumber(value: number): string {
    const units = Math.round(value * unit);
    if (scale && scale <= 15 && units >= 0 && units < 1e15 && units / unit === value) {
      const fraction = units % unit;
      return `${(units - fraction) / unit}.${String(fraction).padStart(scale, '0')}`;
    }
    if (Number.isSafeInteger(value)) return normalizeDecimal(String(value), scale);
    // A double holds 15 decimal digits faithfully; the rest is the noise of binary arithmetic.
    const faithful = String(Number(value.toPrecision(15)));
    return scale === undefined ? normalizeDecimal(faithful, undefined) : roundDecimal(faithful, scale);
  }
  // A column often has the value of the row above.
  let [last, lastText] = [Number.NaN, ''];
  return (value) => {
    if (typeof value === 'string' && scale && value.charCodeAt(value.length - scale - 1) === 46) return value;
    if (typeof value !== 'number') return normalizeDecimal(String(value), scale);
    if (value !== last) {
      lastText = fromNumber(value);
      last = value;
    }
    return lastText;
  };
}

/** For drivers that give dates and times as SQL text. */
export const temporalDecoders: Readonly<Record<'timestamp' | 'date' | 'time' | 'datetime', (text: string) => unknown>> =
  {
    timestamp: parseTimestamp,
    date(text) {
      if (!/^\d{4}-\d\d-\d\d(?:$|[ T][^B]*$)/.test(text)) throw new Misfit('is not a date in the years 1 to 9999');
      return text.slice(0, 10);
    },
    time: (text) => trimFraction(text.length === 5 ? `${text}:00` : text),
    datetime(text) {
      const [, date, time = '00:00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T]([\d:.]+)(?:Z|\+00)?)?$/.exec(text) ?? [];
      if (!date) throw new Misfit('is not a date and time in the years 1 to 9999');
      return `${date}T${trimFraction(time)}`;
    },
  };

export const temporalEncoders: Readonly<Partial<Record<ColumnType['kind'], Codec>>> = {
  timestamp: formatTimestamp,
  datetime: (text: string) => text.replace('T', ' '),
};

/** For databases without arrays: a JSON array, with what JSON lacks as strings. */
export function jsonArrayCodecs({ kind }: ColumnType): { readonly encode: Codec; readonly decode: Codec } {
  const forms: Partial<Record<ColumnType['kind'], [encode: Codec, decode: Codec]>> = {
    bigint: [String, BigInt],
    decimal: [String, String],
    boolean: [Boolean, Boolean],
    timestamp: [formatTimestamp, parseTimestamp],
    datetime: [temporalEncoders.datetime!, temporalDecoders.datetime],
    bytes: [(bytes: Uint8Array) => Buffer.from(bytes).toString('hex'), (hex: string) => Buffer.from(hex, 'hex')],
  };
  const [encode, decode] = forms[kind] ?? [];
  const each = (items: never[], codec: Codec | undefined): unknown[] =>
    codec ? items.map((item) => (item === null ? null : codec(item))) : items;
  return {
    encode: (items: never[]) => JSON.stringify(each(items, encode)),
    decode: (text: string) => each(JSON.parse(text), decode),
  };
}
