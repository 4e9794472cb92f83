import { keyOfEntity } from '@dormouse/core/internal';
import type { BasicMapping } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { checkKeyIsFree } from '../lifecycle/persist.js';
import { groupBy } from '../writing/write-rows.js';
import { generateIds, generatesBefore } from './generate-ids.js';

export const awaitsId = (entry: Entry): boolean =>
  entry.key === undefined && entry.status === 'managed' && generatesBefore(entry.type.id.generator);

/** Gives new entities the ids that are made before the insert. The session is in a transaction. */
export async function assignIds(core: SessionCore, entries: readonly Entry[]): Promise<void> {
  for (const [{ id, root }, group] of groupBy(entries, (entry) => entry.type.root)) {
    const ids = await generateIds(
      core,
      root,
      id.generator,
      id.mapping as BasicMapping,
      group.map(({ entity }) => entity),
    );
    const [attribute] = id.attributes;
    core.transaction!.onRollback(() => {
      for (const { entity } of group) attribute!.set(entity, undefined);
    });
    for (const [i, entry] of group.entries()) {
      attribute!.set(entry.entity, ids[i]);
      const key = keyOfEntity(root, entry.entity)!;
      checkKeyIsFree(entry.context, entry.type, key);
      entry.context.identify(entry, key);
    }
  }
}
