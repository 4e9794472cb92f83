import { SessionError } from '@dormouse/core';
import { idOfEntity } from '@dormouse/core/internal';
import type { CallbackEvent, EntityType } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import type { EntityEvent, EventType } from './event-types.js';

const CALLBACKS: { readonly [T in EventType]?: CallbackEvent } = {
  persist: 'prePersist',
  remove: 'preRemove',
  postLoad: 'postLoad',
  preUpdate: 'preUpdate',
  postInsert: 'postPersist',
  postUpdate: 'postUpdate',
  postDelete: 'postRemove',
};

function callbacksFor(
  core: SessionCore,
  event: EventType,
  type: EntityType,
): readonly ((entity: object) => unknown)[] | undefined {
  const name = CALLBACKS[event];
  return name && (!core.stateless || event === 'postLoad') ? type.callbacks[name] : undefined;
}

export function isObserved(core: SessionCore, event: EventType, type: EntityType): boolean {
  return core.events.on[event] !== undefined || callbacksFor(core, event, type) !== undefined;
}

export interface Subject {
  readonly type: EntityType;
  readonly entity: object;
}

/** The entity's callbacks and then the listeners, as calls yet to be made. */
function callsFor(
  core: SessionCore,
  name: EventType,
  subject: Subject | undefined,
  details: object | undefined,
  veto: () => void,
): (() => unknown)[] {
  const about =
    subject &&
    ({
      entity: subject.entity,
      entityName: subject.type.name,
      id: idOfEntity(subject.type, subject.entity) ?? undefined,
    } satisfies Partial<EntityEvent>);
  const event = { session: core.session, ...about, ...details, veto };
  const callbacks = (subject && callbacksFor(core, name, subject.type)) ?? [];
  return [
    ...callbacks.map((callback) => () => callback(subject!.entity)),
    ...(core.events.on[name] ?? []).map((listener) => () => listener(event as never)),
  ];
}

/** Tells each in turn, from within an operation. Resolves to whether the operation is to go on. */
export async function emit(core: SessionCore, name: EventType, subject?: Subject, details?: object): Promise<boolean> {
  let allowed = true;
  const calls = callsFor(core, name, subject, details, () => {
    allowed = false;
  });
  if (calls.length === 0) return true;
  await core.queue.callOut(async () => {
    for (const call of calls) await call();
  });
  return allowed;
}

/** For a synchronous call. What a listener leaves unfinished is awaited by the next flush. */
export function emitNow(core: SessionCore, name: EventType, subject: Subject): boolean {
  let allowed = true;
  let decided = false;
  const calls = callsFor(core, name, subject, undefined, () => {
    if (decided)
      throw new SessionError(
        `The veto came too late: ${name}() does not wait for its listeners. Veto before the first await, or throw.`,
      );
    allowed = false;
  });
  for (const call of calls) {
    const outcome = core.queue.callDetached(call);
    if (!(outcome instanceof Promise)) continue;
    outcome.catch(() => {});
    core.unfinishedHooks ??= [];
    core.unfinishedHooks.push(outcome);
  }
  decided = true;
  return allowed;
}
