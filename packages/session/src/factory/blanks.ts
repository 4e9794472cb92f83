import { PersistentSet } from '@dormouse/core';
import { Reference } from '@dormouse/core/internal';
import type { EntityTable, EntityType } from '@dormouse/core/spi';
import { Gathering } from '../collections/gather.js';
import { Entry } from '../context/entry.js';
import { IdentityMap } from '../context/identity-map.js';
import { SessionCore } from '../context/session-core.js';
import { NO_EVENTS } from '../events/events.js';
import { Holders } from '../execution/holders.js';
import type { Statement } from '../execution/statement.js';
import { Action, Pending } from '../flush/actions.js';
import { FlushPlan } from '../flush/plan.js';
import { Preparation } from '../flush/prepare.js';
import { HeadStart } from '../loading/head-start.js';
import { Load } from '../loading/load.js';
import type { Persister } from '../persister/persister.js';
import { Session } from '../session.js';
import { TransactionState } from '../transaction/transaction-state.js';
import { TableWrites } from '../writing/entity-tables.js';
import type { Runtime } from './runtime.js';

/**
 * One unused object of each class that lives no longer than a session. Once a class has no instance, V8 forgets its layout
 * and drops all optimized code that touches it. A full collection between two sessions would do that each time, and the next
 * few thousand operations would be several times slower.
 */
export function makeBlanks(): readonly object[] {
  const runtime = {
    options: {},
    events: NO_EVENTS,
    router: { routeFor: () => ({}) },
    metamodel: { named: { filters: new Map() } },
    statistics: { sessionsOpened: 0 },
  } as unknown as Runtime;
  const type = {} as EntityType;
  const core = new SessionCore(runtime, undefined, false, new Holders());
  const entry = new Entry(core.context, {} as Persister, undefined, undefined, false);
  const preparation = new Preparation(core, 'all');
  return [
    new Session(core),
    new TransactionState(core, {}, false),
    new Load(core, {}),
    new HeadStart(core.context, {} as Statement, () => undefined),
    new IdentityMap(type),
    new Gathering(new PersistentSet()),
    new Reference(entry, undefined, undefined),
    preparation,
    new FlushPlan(core, preparation),
    new Action('insert', entry, [], []),
    new Pending(entry, 0),
    new TableWrites(core, type, {} as EntityTable),
  ];
}
