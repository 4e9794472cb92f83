import { idOfEntity } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import { flush } from '../flush/flush.js';
import { assignIds, awaitsId } from '../ids/assign-ids.js';
import { atomically } from '../transaction/transaction-state.js';
import { addNew } from './persist.js';
import { saveOrUpdateAll } from './reattach.js';

export function save(core: SessionCore, entity: object, named: EntityType | undefined): Promise<unknown> {
  core.check();
  const entry = core.context.entryOf(entity) ?? addNew(core, core.requireType(entity, named), entity);
  return core.run(async () => {
    if (!entry) return undefined;
    await saveOrUpdateAll(core, [[entity, named]]);
    if (awaitsId(entry)) await atomically(core, () => assignIds(core, [entry]));
    if (entry.key === undefined) await flush(core, 'new');
    return idOfEntity(entry.type, entity);
  });
}
