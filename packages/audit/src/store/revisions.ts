import { ValueError } from '@dormouse/core';
import { fromColumnValue, toColumnValue } from '@dormouse/core/internal';
import { type Attribute, type BasicMapping, didYouMean, type EntityType } from '@dormouse/core/spi';
import { RowWriter, type SessionCore } from '@dormouse/session/internal';
import { compare } from '@dormouse/sql/spi';
import { NUMBER, REVISION_ENTITY, TIMESTAMP } from '../layout/names.js';
import type { RevisionData } from '../options.js';
import { bound, greatest, own, select, tenantValue } from './select.js';

/** One transaction's audited changes. `D` is the app's own data. */
export type Revision<D = RevisionData> = { readonly number: number; readonly timestamp: Date } & D;

const typeIn = ({ runtime }: SessionCore): EntityType => runtime.metamodel.entity(REVISION_ENTITY);

const attributesOf = (type: EntityType): readonly Attribute<BasicMapping>[] =>
  type.attributes as Attribute<BasicMapping>[];

export function checkRevisionData(core: SessionCore, data: RevisionData): void {
  if (typeof data !== 'object' || data === null) throw new ValueError("A revision's data must be an object.");
  const known = typeIn(core)
    .attributes.slice(2)
    .map(({ name }) => name);
  for (const name of Object.keys(data)) {
    if (!known.includes(name))
      throw new ValueError(
        `A revision has no data '${name}'.${didYouMean(name, known)} Map it in 'revision.attributes'.`,
      );
  }
}

/** Gives the new revision's number. */
export async function insertRevision(core: SessionCore, data: RevisionData): Promise<number> {
  const type = typeIn(core);
  const given: RevisionData = { ...data, timestamp: new Date() };
  const values = attributesOf(type)
    .slice(1)
    .flatMap((attribute) => {
      const { column, type: basic, path } = attribute.mapping;
      if (!column.insertable || (given[attribute.name] === undefined && column.default !== undefined)) return [];
      const value =
        attribute === type.tenant ? tenantValue(core, type) : toColumnValue(basic, given[attribute.name], path);
      if (value === null && !column.nullable)
        throw new ValueError(
          `${path} has no value. Give it in 'revision.data' or setRevisionData(), or make it nullable.`,
        );
      return { column, value };
    });
  const set = values.map(({ column }) => column);
  const writer = new RowWriter(core.runtime, {
    kind: 'insert',
    table: type.tables[0]!,
    set,
    match: [],
    read: [NUMBER],
  });
  const { returned } = await writer.write(core.link, [values.map(({ value }) => value)]);
  return returned[0]![0] as number;
}

/** Those of the numbers that exist and that the session's tenant may see, oldest first. */
export async function readRevisions(core: SessionCore, numbers: readonly number[]): Promise<Revision[]> {
  const type = typeIn(core);
  const attributes = attributesOf(type);
  const items = attributes.map(({ mapping }) => own(mapping.column));
  const rows = await select(core, type.tables[0]!, items, {
    columns: [NUMBER],
    keys: numbers.map((number) => [number]),
  });
  return rows
    .filter((row) => !type.tenant || row[attributes.indexOf(type.tenant)] === tenantValue(core, type))
    .map((row) => attributes.map(({ name, mapping }, i) => [name, fromColumnValue(mapping.type, row[i], mapping.path)]))
    .map((entries): Revision => Object.fromEntries(entries))
    .sort((a, b) => a.number - b.number);
}

/** The number of the last revision at a time, or 0 before the first. */
export async function revisionNumberAt(core: SessionCore, time: Date): Promise<number> {
  const condition = compare(own(TIMESTAMP), '<=', bound(time.getTime(), TIMESTAMP));
  const [row] = await select(core, typeIn(core).tables[0]!, [greatest(own(NUMBER))], undefined, [condition]);
  return (row![0] as number | null) ?? 0;
}
