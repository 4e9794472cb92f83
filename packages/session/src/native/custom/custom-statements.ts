import { DormouseError, MappingError } from '@dormouse/core';
import { isStored, tableOf } from '@dormouse/core/internal';
import type {
  CollectionMapping,
  Column,
  CustomStatement,
  CustomWrites,
  EntityTable,
  EntityType,
  ToOneMapping,
} from '@dormouse/core/spi';
import type { NativeSql, WrittenCall } from '@dormouse/sql/internal';
import type { Runtime } from '../../factory/runtime.js';
import { identifyingColumns } from '../../flush/collection-diff.js';
import { parseStatement } from '../native-plan.js';
import { routinesOf } from '../routines/call-routine.js';

/** The columns whose values a custom statement takes, in order: those that it writes, then those that pick its row. */
interface Parameters {
  readonly set: readonly Column[];
  readonly match: readonly Column[];
}

/** A mapping's own SQL for one kind of write, checked against that mapping. */
export interface CustomWrite extends Parameters {
  /** Such as "The custom update of Album". */
  readonly subject: string;
  readonly statement: NativeSql | WrittenCall;
  /** The statement's parameters that stand for `set` and `match`. */
  readonly names: readonly string[];
  readonly check: 'none' | 'count' | 'parameter';
  /** Who reports a count of 0: the write itself, or its caller, which knows what that means. */
  readonly required: boolean;
  /** A count above 1 is a fault. */
  readonly single: boolean;
}

/** In one table each subclass has its own columns, so as in Hibernate it does not inherit its superclass's SQL. */
export const customSqlOf = (type: EntityType, table: EntityTable): CustomWrites | undefined =>
  table.role === 'primary' && type.inheritance === 'single-table' ? type.options.sql : table.sql;

export function entityWrite(
  runtime: Runtime,
  type: EntityType,
  table: EntityTable,
  kind: keyof CustomWrites,
): CustomWrite | undefined {
  const given = customSqlOf(type, table)?.[kind];
  if (given === undefined) return undefined;
  return runtime.cached(`custom ${type.index} ${type.tables.indexOf(table)} ${kind}`, () => {
    const subject = `The custom ${kind} of ${type.name}${table.role === 'primary' ? '' : ` for the table ${table.name}`}`;
    const generatesId = kind === 'insert' && table.role === 'primary' && type.id.generator.strategy === 'identity';
    const parameters = entityParameters(runtime, type, table, kind, generatesId);
    const write = bind(runtime, subject, given, parameters, { required: kind === 'insert', single: true });
    if (generatesId && !('tokens' in write.statement))
      throw new MappingError(`${subject} is a call, which cannot give an identity. Use another generator.`);
    if (kind !== 'insert' && (type.optimisticLock === 'all' || type.optimisticLock === 'dirty'))
      throw new MappingError(
        `${subject} cannot compare columns as optimisticLock: '${type.optimisticLock}' does. Use a version.`,
      );
    const lazy = kind === 'update' && write.set.find((column) => column.lazy);
    if (lazy)
      throw new MappingError(`${subject} writes every column, and ${lazy.path} may not be loaded. Remove 'lazy'.`);
    return write;
  });
}

function entityParameters(
  runtime: Runtime,
  type: EntityType,
  table: EntityTable,
  kind: keyof CustomWrites,
  generatesId: boolean,
): Parameters {
  const here = type.columns.filter(
    (column) => column.slot >= type.id.columns.length && isStored(column) && tableOf(type, column) === table,
  );
  if (kind === 'insert') {
    const set = here.filter((column) => column.insertable);
    // Under joined inheritance one statement serves all subclasses, so it cannot name the class itself.
    const discriminator =
      type.inheritance === 'joined' && table.role === 'primary' ? type.discriminator?.column : undefined;
    if (discriminator?.insertable && !set.some(({ name }) => name === discriminator.name)) set.push(discriminator);
    return { set: [...set, ...(generatesId ? [] : table.key)], match: [] };
  }
  const { hidden } = runtime.persister(type);
  const version =
    type.optimisticLock === 'version' ? here.filter((column) => column === type.version?.mapping.column) : [];
  const updated = here.filter(
    (column) => column.updatable && !hidden.has(column) && column !== type.tenant?.mapping.column,
  );
  return { set: kind === 'update' ? updated : [], match: [...table.key, ...version] };
}

export function collectionWrite(
  runtime: Runtime,
  mapping: CollectionMapping,
  kind: keyof CustomWrites | 'deleteAll',
): CustomWrite | undefined {
  const given = mapping.sql?.[kind];
  if (given === undefined || mapping.inverse) return undefined;
  return runtime.cached(`custom ${mapping.path} ${kind}`, () => {
    const subject = `The custom ${kind} of ${mapping.path}`;
    const parameters = mapping.table ? tableParameters(mapping) : elementParameters(runtime, mapping);
    if (kind === 'update' && !mapping.table)
      throw new MappingError(`${subject} would never run: an element that moves is placed by the insert. Remove it.`);
    // A collection may be empty, or another session may have removed the same element, so a delete is checked only on request.
    const deletes = kind === 'delete' || kind === 'deleteAll';
    const required = kind === 'insert' || (deletes && typeof given !== 'string' && given.check !== undefined);
    return bind(runtime, subject, given, parameters[kind], { required, single: !deletes });
  });
}

type CollectionParameters = Record<keyof CustomWrites | 'deleteAll', Parameters>;

function tableParameters(mapping: CollectionMapping): CollectionParameters {
  const identifier = mapping.identifier?.mapping.columns ?? [];
  const generatesId = mapping.identifier?.generator.strategy === 'identity';
  const values = mapping.columns.filter(
    (column) => column.insertable && !mapping.key.includes(column) && !identifier.includes(column),
  );
  const match = [...(mapping.identifier ? [] : mapping.key), ...identifyingColumns(mapping)];
  return {
    insert: { set: [...mapping.key, ...(generatesId ? [] : identifier), ...values], match: [] },
    update: { set: values.filter((column) => !match.includes(column)), match },
    delete: { set: [], match },
    deleteAll: { set: [], match: mapping.key },
  };
}

/** A one-to-many without a table updates its elements' rows. An index that an attribute of theirs holds is not its to write. */
function elementParameters(runtime: Runtime, { key, index, element }: CollectionMapping): CollectionParameters {
  const { hidden } = runtime.persister((element as ToOneMapping).target);
  const position = (index?.columns ?? []).filter(({ source }) => source && hidden.has(source));
  const insert = { set: [...key, ...position], match: element.columns };
  return {
    insert,
    update: insert,
    delete: { set: [], match: [...key, ...element.columns] },
    deleteAll: { set: [], match: key },
  };
}

function bind(
  runtime: Runtime,
  subject: string,
  given: CustomStatement,
  { set, match }: Parameters,
  counts: Pick<CustomWrite, 'required' | 'single'>,
): CustomWrite {
  const options = typeof given === 'string' ? { sql: given } : given;
  let statement: NativeSql | WrittenCall;
  try {
    statement = parseStatement(runtime, options.sql, options.callable);
  } catch (cause) {
    throw cause instanceof DormouseError ? new MappingError(`${subject}: ${cause.message}`, { cause }) : cause;
  }
  const isCall = !('tokens' in statement);
  if (isCall) routinesOf(runtime.dialect);
  const { check = !isCall ? 'count' : statement.kind === 'function' ? 'parameter' : 'none' } = options;
  if (!['none', 'count', 'parameter'].includes(check))
    throw new MappingError(`${subject}: 'check' is 'none', 'count' or 'parameter'.`);
  if (check === 'parameter' && !isCall)
    throw new MappingError(`${subject} has no out parameter to check. Write it as {call name(?, …)}.`);
  const counter = check === 'parameter' && statement.kind === 'procedure' ? ['the row count'] : [];
  const expected = [...counter, ...[...set, ...match].map(({ name }) => name)];
  if (
    statement.parameters.length !== expected.length ||
    !statement.parameters.every((name, i) => name === String(i + 1))
  ) {
    throw new MappingError(
      `${subject} has ${statement.parameters.length} parameters. It must have a ? for each of these, in this order: ${expected.join(', ')}.`,
    );
  }
  return { subject, statement, names: statement.parameters.slice(counter.length), set, match, check, ...counts };
}

/** A fault in custom SQL stops the factory from starting, instead of waiting for a flush. */
export function checkCustomWrites(runtime: Runtime): void {
  const kinds = ['insert', 'update', 'delete'] as const;
  for (const type of runtime.metamodel.entities) {
    for (const table of type.tables) for (const kind of kinds) entityWrite(runtime, type, table, kind);
    for (const { mapping } of type.collections)
      for (const kind of [...kinds, 'deleteAll'] as const) collectionWrite(runtime, mapping, kind);
  }
}
