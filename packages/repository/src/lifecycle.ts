import { OptimisticLockError, ValueError } from '@dormouse/core';
import { describeValue, idOfEntity, isSubtype, keyOfEntity } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { Session, StatelessSession } from '@dormouse/session';
import { coreOf } from '@dormouse/session/internal';
import type { AnySession, Method, Site } from './method.js';

/** One operation, for each kind of session. Both give the instances that now stand for the entities. */
interface Operation {
  stateful(session: Session, type: EntityType, entities: readonly object[]): Promise<readonly object[]>;
  stateless(session: StatelessSession, type: EntityType, entities: readonly object[]): Promise<unknown>;
}

async function mergeAll(session: Session, { name }: EntityType, entities: readonly object[]): Promise<object[]> {
  const merged: object[] = [];
  for (const entity of entities) merged.push(await session.merge(name, entity));
  return merged;
}

/** The managed instances of entities that must have rows. A merge alone would insert those that have none. */
async function mergeExisting(session: Session, type: EntityType, entities: readonly object[]): Promise<object[]> {
  const detached = entities.filter((entity) => !session.contains(entity));
  const saved = detached.every((entity) => keyOfEntity(type, entity) !== undefined);
  const ids = saved ? detached.map((entity) => idOfEntity(type, entity)) : [];
  if (!saved || (await session.findMultiple(type.name, ids)).includes(null))
    throw new OptimisticLockError(`This ${type.name} has no row. It was deleted, or never inserted.`);
  return mergeAll(session, type, entities);
}

const OPERATIONS = {
  insert: {
    async stateful(session, { name }, entities) {
      for (const entity of entities) session.persist(name, entity);
      return entities;
    },
    stateless: (session, { name }, entities) => session.insertMultiple(name, entities),
  },
  update: {
    stateful: mergeExisting,
    stateless: (session, { name }, entities) => session.updateMultiple(name, entities),
  },
  save: {
    stateful: mergeAll,
    async stateless(session, type, entities) {
      const fresh = new Set(entities.filter((entity) => keyOfEntity(type, entity) === undefined));
      const known = entities.filter((entity) => !fresh.has(entity));
      if (fresh.size > 0) await session.insertMultiple(type.name, [...fresh]);
      if (known.length > 0) await session.upsertMultiple(type.name, known);
    },
  },
  delete: {
    async stateful(session, type, entities) {
      for (const entity of await mergeExisting(session, type, entities)) session.remove(entity);
      return [];
    },
    stateless: (session, { name }, entities) => session.deleteMultiple(name, entities),
  },
} satisfies Record<string, Operation>;

function checkedEntities(session: AnySession, site: Site, type: EntityType, given: unknown): object[] {
  return (Array.isArray(given) ? given : [given]).map((entity: unknown) => {
    const own =
      typeof entity === 'object' && entity !== null
        ? (coreOf(session).typeOf(entity) ?? (type.class ? undefined : type))
        : undefined;
    if (own && isSubtype(own, type)) return entity as object;
    throw new ValueError(`${site.name} takes a ${type.name} or a list of them, and got ${describeValue(entity)}.`);
  });
}

/** The entities are written, all or none, by the time that the method resolves. */
export function lifecycleMethod<F>(name: keyof typeof OPERATIONS): Method<F> {
  const operation: Operation = OPERATIONS[name];
  return {
    check() {},
    async invoke(current, site, [given]) {
      const session = current();
      const type = coreOf(session).runtime.metamodel.entity(site.entity);
      const entities = checkedEntities(session, site, type, given);
      const results = await session.inTransaction(async () => {
        if (!('flush' in session)) return operation.stateless(session, type, entities).then(() => entities);
        const managed = await operation.stateful(session, type, entities);
        await session.flush();
        return managed;
      });
      return name === 'delete' ? undefined : Array.isArray(given) ? results : results[0];
    },
  };
}
