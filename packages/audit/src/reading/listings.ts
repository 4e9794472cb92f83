import { compareKeys, idOfKey, isSubtype, type Key, signatureOf } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { Rows, SessionCore } from '@dormouse/session/internal';
import { valuesAt } from '../layout/history-table.js';
import type { EntityHistory, Layout } from '../layout/layout.js';
import { type Change, REVISION } from '../layout/names.js';
import type { RevisionData } from '../options.js';
import { byId, inRevision, latest, readEntityRows } from '../store/entity-rows.js';
import { type Revision, readRevisions } from '../store/revisions.js';
import { own, select } from '../store/select.js';
import { auditedCollections } from '../writing/journal.js';
import { isLive } from './past-rows.js';

export interface EntityRevision<D = RevisionData> {
  readonly revision: Revision<D>;
  readonly change: Change;
}

export interface ChangedEntity {
  readonly entityName: string;
  readonly id: unknown;
  readonly change: Change;
}

const distinct = (keys: Rows): Rows => [...new Map(keys.map((key) => [signatureOf(key), key])).values()];

/** The revisions that changed an entity or its collections. */
export async function revisionsOf(
  core: SessionCore,
  layout: Layout,
  type: EntityType,
  key: Key,
): Promise<EntityRevision[]> {
  const history = layout.historyOf(type);
  const rows = (await readEntityRows(core, history, byId(type, [key]))).filter((row) => isSubtype(row.type, type));
  const changes = new Map(rows.map(({ revision, change }) => [revision, change]));
  for (const { mapping, table } of history.collections) {
    const owners = rows.filter((row) => isLive(row) && auditedCollections(layout, row.type).includes(mapping));
    const keys = distinct(owners.map(({ state }) => valuesAt(mapping.ownerColumns, state))).filter(
      (values) => !values.includes(undefined),
    );
    for (const [revision] of await select(core, table.name, [own(REVISION)], { columns: mapping.key, keys }))
      if (!changes.has(revision as number)) changes.set(revision as number, 'update');
  }
  const revisions = await readRevisions(core, [...changes.keys()]);
  return revisions.map((revision) => ({ revision, change: changes.get(revision.number)! }));
}

/** The entities of one hierarchy that a revision changed, in the order of their ids. */
export async function changedIn(core: SessionCore, history: EntityHistory, revision: number): Promise<ChangedEntity[]> {
  const changed = new Map(
    (await readEntityRows(core, history, undefined, inRevision(revision))).map((row) => [row.key, row]),
  );
  for (const { mapping, table } of history.collections) {
    if (!mapping.ownerColumns.every((column) => history.table.has(column))) continue;
    const keys = distinct(await select(core, table.name, mapping.key.map(own), undefined, [inRevision(revision)]));
    for (const owner of await readEntityRows(
      core,
      history,
      { columns: mapping.ownerColumns, keys },
      latest(history, revision),
    ))
      if (!changed.has(owner.key)) changed.set(owner.key, { ...owner, change: 'update' });
  }
  return [...changed.values()]
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ type, key, change }) => ({ entityName: type.name, id: idOfKey(type, key), change }));
}
