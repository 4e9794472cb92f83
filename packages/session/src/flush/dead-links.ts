import { isStored, referencesIn } from '@dormouse/core/internal';
import type { CollectionMapping } from '@dormouse/core/spi';
import { planDeadLinksLoad } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import { prepareStatement } from '../execution/statement.js';
import { keyChunks } from '../loading/key-chunks.js';
import { groupBy } from '../writing/write-rows.js';
import { type ElementRow, signature } from './collection-diff.js';

/** Whether a row of the collection's table keeps its position or key after its element was deleted softly. */
export const keepsDeadLinks = ({ element, index }: CollectionMapping): boolean =>
  !!index?.columns.every(isStored) &&
  element.kind !== 'embedded' &&
  referencesIn(element).some(({ target }) => target.softDelete);

/** Those of the new rows whose position or key such a row still takes up, unseen by any session. */
export async function blockedByDeadLinks(
  core: SessionCore,
  mapping: CollectionMapping,
  added: readonly ElementRow[],
): Promise<ElementRow[]> {
  const { runtime, view } = core;
  const { key, index } = mapping;
  const place = [...key, ...index!.columns];
  const owners = [...groupBy(added, ({ row }) => signature(key, row)).values()].map(([first]) =>
    key.map(({ slot }) => first!.row[slot]),
  );
  const taken = new Set<unknown>();
  for (const { keys, count } of keyChunks(runtime.dialect.capabilities, key, owners)) {
    const statement = runtime.cached(`dead links ${mapping.path} ${count}`, () => {
      const { query, columns } = planDeadLinksLoad(runtime.environment, { mapping, count }, view);
      return prepareStatement(runtime, query, columns);
    });
    for (const values of await core.rows(statement, { context: core, keys }, { readOnly: false })) {
      const row: unknown[] = [];
      for (const [i, { slot }] of place.entries()) row[slot] = values[i];
      taken.add(signature(place, row));
    }
  }
  return added.filter(({ row }) => taken.has(signature(place, row)));
}
