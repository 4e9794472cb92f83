import { Reference } from '@dormouse/core/internal';
import type { SessionCore } from '../context/session-core.js';
import { emitNow, isObserved } from '../events/emit.js';
import { cascadeFrom } from './cascade.js';
import { forgetNew } from './persist.js';

export function detach(core: SessionCore, target: unknown): void {
  core.check();
  const { context } = core;
  const entity = target instanceof Reference ? target.isLoaded && target.target : target;
  if (!entity) return;
  if (!context.entryOf(entity)) core.requireType(entity);
  cascadeFrom([[entity as object, undefined]], 'detach', (each) => {
    const entry = context.entryOf(each);
    if (!entry || (isObserved(core, 'detach', entry.type) && !emitNow(core, 'detach', entry))) return undefined;
    if (entry.stored) context.evict(entry);
    else forgetNew(entry);
    return entry.persister;
  });
}
