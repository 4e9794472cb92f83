import { compareKeys, type Key } from '@dormouse/core/internal';
import { type RowChange, rowStatement, rowsPerStatement, usesArrays, usesBatches } from '@dormouse/sql/internal';
import { BoundedCache, type Codec, type Command, type RenderedSql, render } from '@dormouse/sql/spi';
import { convert, rowDecoder } from '../execution/decode-rows.js';
import type { Control, Link } from '../execution/link.js';
import type { Decode, Rows } from '../execution/statement.js';
import type { Runtime } from '../factory/runtime.js';
import type { CustomWrite } from '../native/custom/custom-statements.js';
import { customWriter } from '../native/custom/custom-writes.js';

export interface Written {
  /** How many rows the statements matched. */
  readonly count: number;
  /** The columns of `read`; for an insert, in the order of the rows. */
  readonly returned: Rows;
}

/** Keeps one statement well below the smallest packet limit of a default server. */
const MAX_BYTES = 4_000_000;

/** Makes one kind of change to any number of rows, in as few statements as the database allows. */
export class RowWriter {
  readonly #runtime: Runtime;
  readonly #change: RowChange;
  readonly #encoders: readonly (Codec | undefined)[];
  readonly #decode: Decode;
  readonly #kinds: Command['kinds'];
  readonly #capacity: number;
  readonly #arrays: boolean;
  readonly #batches: boolean;
  /** The positions of values that may be large. */
  readonly #large: readonly number[];
  readonly #rendered = new BoundedCache<number | 'arrays', RenderedSql>(12);

  constructor(runtime: Runtime, change: RowChange) {
    const { capabilities } = runtime.dialect;
    const columns = [...change.set, ...change.match];
    [this.#runtime, this.#change] = [runtime, change];
    this.#encoders = columns.map(({ type }) => runtime.driver.encoder(type));
    this.#decode = rowDecoder(
      runtime,
      (change.read ?? []).map(({ name, type }) => ({ type, subject: `${change.table.name}.${name}` })),
    );
    this.#kinds = change.read?.map(({ type }) => type.kind);
    this.#capacity = rowsPerStatement(change, capabilities);
    this.#arrays = usesArrays(change, capabilities);
    this.#batches = usesBatches(change, capabilities);
    this.#large = columns.flatMap(({ type }, i) =>
      ['string', 'text', 'json', 'bytes'].includes(type.kind) && !(type.length! <= 500) ? i : [],
    );
  }

  /** A row gives the column values of `set`, then those of `match`. */
  async write(link: Link, rows: Rows, control?: Control): Promise<Written> {
    const { kind, read } = this.#change;
    const { generatedIds } = this.#runtime.dialect.capabilities;
    let count = 0;
    let returned: Rows = [];
    for (let start = 0; start < rows.length; ) {
      const end = this.#chunkEnd(rows, start);
      const result = await link.send(
        this.#command(rows.length === end - start ? rows : rows.slice(start, end)),
        control,
      );
      count += result.rowCount;
      start = end;
      if (!read?.length) continue;
      const values = this.#decode(
        kind === 'insert' && generatedIds === 'insert-id' ? [[result.insertId]] : result.rows,
      );
      if (kind === 'insert' && generatedIds === 'returning-ascending')
        values.sort(([a], [b]) => compareKeys(a as Key, b as Key));
      returned = returned.length === 0 ? values : returned.concat(values);
    }
    return { count, returned };
  }

  #chunkEnd(rows: Rows, start: number): number {
    const limit = Math.min(rows.length, start + this.#capacity);
    let bytes = 0;
    for (let end = start; end < limit && this.#large.length > 0; end++) {
      for (const i of this.#large) bytes += (rows[end]![i] as string | null)?.length ?? 0;
      if (bytes > MAX_BYTES) return Math.max(end, start + 1);
    }
    return limit;
  }

  #command(rows: Rows): Command {
    if (this.#batches && rows.length > 1) {
      const commands = rows.map((row) => this.#command([row]));
      return { ...commands[0]!, params: commands.map(({ params }) => params), batch: true };
    }
    const { dialect } = this.#runtime;
    const encoders = this.#encoders;
    const width = encoders.length;
    const size = this.#arrays && rows.length > 1 ? 'arrays' : rows.length;
    const known = this.#rendered.get(size);
    const { sql, parameters } =
      known ?? this.#rendered.set(size, render(rowStatement(this.#change, size, dialect.capabilities), dialect));
    const params = new Array<unknown>(parameters.length);
    for (let i = 0; i < params.length; i++) {
      const at = parameters[i]!.source as number;
      params[i] =
        size === 'arrays'
          ? valuesAt(rows, at, encoders[at])
          : convert(rows[(at / width) | 0]![at % width], encoders[at % width]);
    }
    // A list of an odd length is not worth keeping prepared until it has come again.
    const reusable = !!known || size === 'arrays' || size <= 10 || size === this.#capacity;
    return { sql, params, reusable, kinds: this.#kinds };
  }
}

const valuesAt = (rows: Rows, at: number, encode: Codec | undefined): unknown[] =>
  rows.map((row) => convert(row[at], encode));

/** `key` must tell the change from every other. */
export function rowWriter(
  runtime: Runtime,
  key: string,
  change: () => RowChange,
  custom?: CustomWrite,
): Pick<RowWriter, 'write'> {
  return runtime.cached(`write ${key}`, () =>
    custom ? { write: customWriter(runtime, custom, change()) } : new RowWriter(runtime, change()),
  );
}

export const slotsOf = (columns: readonly { readonly slot: number }[]): string =>
  columns.map(({ slot }) => slot).join();

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
