import type { Column } from '@dormouse/core/spi';
import { type KeyCount, paddedLength } from '@dormouse/query/internal';
import type { Capabilities } from '@dormouse/sql/spi';

/** Leaves room for the parameters of filters. */
const RESERVED = 200;
const MAX_ARRAY = 100_000;
const MAX_LIST = 1024;
/** A list of row values becomes a nest of conditions, which is slow to plan and can overflow a database's stack. */
const MAX_ROW_LIST = 256;

/** Splits keys into as few statements as the database takes, each with the size of plan that it needs. */
export function keyChunks<T>(
  can: Capabilities,
  columns: readonly Column[],
  keys: readonly T[],
): { readonly keys: readonly T[]; readonly count: KeyCount }[] {
  if (keys.length === 1) return [{ keys, count: 1 }];
  const asArray =
    columns.length === 1 && (can.arrayParameters === 'always' || (!!can.arrayParameters && keys.length > MAX_LIST));
  const size = asArray
    ? MAX_ARRAY
    : Math.min(
        columns.length > 1 ? MAX_ROW_LIST : MAX_LIST,
        2 ** Math.floor(Math.log2((can.maxParameters - RESERVED) / columns.length)),
      );
  return Array.from({ length: Math.ceil(keys.length / size) }, (_, i) => {
    const chunk = keys.slice(i * size, (i + 1) * size);
    return { keys: chunk, count: asArray ? 'array' : paddedLength(chunk.length) };
  });
}
