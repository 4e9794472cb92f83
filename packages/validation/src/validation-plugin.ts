import { type EntityToken, MappingError } from '@dormouse/core';
import { isSubtype } from '@dormouse/core/internal';
import type { EntityType, Metamodel } from '@dormouse/core/spi';
import type { Entry, Runtime, SessionCore, Writes } from '@dormouse/session/internal';
import { enginePlugin } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ValidationError, type ValidationIssue } from './validation-error.js';

/** An entity or a mapped superclass, with a schema that its instances must pass. */
export type EntitySchema = readonly [entity: EntityToken<unknown>, schema: StandardSchemaV1];

type Schemas = ReadonlyMap<EntityType, readonly StandardSchemaV1[]>;

let plugins = 0;

/**
 * Validates each new or changed entity before a flush sends any statement. The schema is given the entity itself, and
 * its output is not used.
 *
 * @example
 * plugins: [validationPlugin([[Customer, z.object({ email: z.email() })]])]
 */
export function validationPlugin(schemas: Iterable<EntitySchema>): Plugin {
  const pairs = checked(schemas);
  const byFactory = new WeakMap<Runtime, Schemas>();
  return enginePlugin({
    // Of plugins with one name only the last is used, and each of these must be.
    name: `validation ${++plugins}`,
    start: (runtime) => byFactory.set(runtime, byEntity(runtime.metamodel, pairs)),
    writes: { beforeWrite: (core, writes) => validate(core, writes, byFactory.get(core.runtime)!) },
  });
}

function checked(schemas: Iterable<EntitySchema>): EntitySchema[] {
  const pairs = typeof schemas?.[Symbol.iterator] === 'function' ? [...schemas] : undefined;
  if (pairs?.every((pair) => typeof pair?.[1]?.['~standard']?.validate === 'function')) return pairs;
  throw new MappingError(
    'validationPlugin takes pairs of an entity and a Standard Schema, as in [[Customer, z.object({ … })]].',
  );
}

function byEntity(metamodel: Metamodel, pairs: readonly EntitySchema[]): Schemas {
  const rules = pairs.map(([token, schema]) => {
    const heirs = metamodel.find(token) || typeof token === 'object' ? [] : metamodel.implementors(token);
    return { schema, types: heirs.length > 0 ? heirs : [metamodel.entity(token)] };
  });
  return new Map(
    metamodel.entities.map((type) => [
      type,
      rules.filter(({ types }) => types.some((other) => isSubtype(type, other))).map(({ schema }) => schema),
    ]),
  );
}

async function validate(core: SessionCore, writes: Writes, schemas: Schemas): Promise<void> {
  const changed = new Set([
    ...[...writes.inserts, ...writes.updates].filter(({ standsIn }) => !standsIn).map(({ entry }) => entry),
    ...writes.changedCollections.map(({ owner }) => owner as Entry),
  ]);
  const entries = [...changed].filter(({ type }) => schemas.get(type)!.length > 0);
  if (entries.length === 0) return;
  const issues: ValidationIssue[] = [];
  await core.queue.callOut(async () => {
    for (const { entity, type } of entries) {
      for (const schema of schemas.get(type)!) {
        const result = await schema['~standard'].validate(entity);
        for (const { message, path = [] } of result.issues ?? []) {
          const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
          issues.push({ entity, entityName: type.name, path: keys.join('.'), message });
        }
      }
    }
  });
  if (issues.length > 0) throw new ValidationError(issues);
}
