import { TransactionError } from '@dormouse/core';
import { isSubtype, type Key } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import { atomically, loadByKeys, type SessionCore } from '@dormouse/session/internal';
import type { EntityHistory } from '../layout/layout.js';
import { byId, latest, readEntityRows } from '../store/entity-rows.js';
import { openJournal } from './journal.js';

/** Has the commit compare entities with their history. It runs within an operation. */
export function record(
  core: SessionCore,
  history: EntityHistory,
  type: EntityType,
  keys: readonly Key[],
): Promise<void> {
  if (core.transaction?.readOnly)
    throw new TransactionError('The transaction is read-only, so it cannot record history.');
  return atomically(core, async () => {
    // Loading them tells their subclasses, and keeps to what the session may see.
    const found = await loadByKeys(core, type, keys, undefined, { cacheMode: 'ignore' });
    const missing = keys.filter((_, i) => found[i] === null);
    const gone = await readEntityRows(core, history, byId(type, missing), latest(history));
    const subjects = [
      ...found.flatMap((entity) => (entity ? core.context.entryOf(entity)! : [])).filter(({ stored }) => stored),
      ...gone.filter((row) => isSubtype(row.type, type)),
    ];
    const { entities } = openJournal(core.transaction!);
    for (const subject of subjects) entities.push({ type: subject.type, key: subject.key!, kind: 'compare' });
  });
}
