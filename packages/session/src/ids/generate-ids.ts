import { ValueError } from '@dormouse/core';
import { fromColumnValue, scalarType, toColumnValue } from '@dormouse/core/internal';
import type { BasicMapping, CollectionMapping, EntityType, IdGenerator } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import type { IdSource } from './id-source.js';
import { incrementSource } from './increment-source.js';
import { sequenceSource } from './sequence-source.js';
import { tableSource } from './table-source.js';
import { newUuid } from './uuids.js';

/** Whether the id is made before the row is inserted. */
export const generatesBefore = ({ strategy }: IdGenerator): boolean =>
  strategy !== 'assigned' && strategy !== 'identity';

function sourceFor(core: SessionCore, holder: EntityType | CollectionMapping, generator: IdGenerator): IdSource {
  const { ids } = core.link.route;
  let source = ids.get(generator);
  if (!source) {
    source =
      generator.strategy === 'sequence'
        ? sequenceSource(generator)
        : generator.strategy === 'table'
          ? tableSource(core.runtime, generator)
          : incrementSource(holder);
    ids.set(generator, source);
  }
  return source;
}

/** One new id for each of `subjects`, as its attribute holds it. A custom generator is given the subject. */
export async function generateIds(
  core: SessionCore,
  holder: EntityType | CollectionMapping,
  generator: IdGenerator,
  mapping: BasicMapping,
  subjects: readonly object[],
): Promise<unknown[]> {
  const { path, column } = mapping;
  if (generator.strategy === 'uuid')
    return subjects.map(() => fromColumnValue(mapping.type, newUuid(generator.form), path));
  if (generator.strategy === 'custom') {
    return core.queue.callOut(async () => {
      const ids: unknown[] = [];
      for (const subject of subjects) ids.push(await generator.generate(subject));
      if (ids.some((id) => id === null || id === undefined)) throw new ValueError(`${path}: its generator gave no id.`);
      return ids;
    });
  }
  const stored = scalarType(column.type);
  const ids = await sourceFor(core, holder, generator).next(core, subjects.length);
  return ids.map((id) =>
    fromColumnValue(mapping.type, toColumnValue(stored, column.type.kind === 'bigint' ? id : Number(id), path), path),
  );
}
