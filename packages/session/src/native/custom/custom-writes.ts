import { DatabaseError, OptimisticLockError, SessionError, UnsupportedFeatureError } from '@dormouse/core';
import {
  bindNative,
  type NativeScalar,
  type NativeSql,
  nativeTemplate,
  type RowChange,
  type WrittenCall,
} from '@dormouse/sql/internal';
import type { RoutineArgument } from '@dormouse/sql/spi';
import { rowDecoder } from '../../execution/decode-rows.js';
import type { Control, Link } from '../../execution/link.js';
import type { Rows } from '../../execution/statement.js';
import type { Runtime } from '../../factory/runtime.js';
import type { Written } from '../../writing/write-rows.js';
import { routinesOf, writtenCall } from '../routines/call-routine.js';
import type { CustomWrite } from './custom-statements.js';

interface Outcome {
  /** In the driver's form, like `id`. */
  readonly count: unknown;
  readonly id?: unknown;
}

type Run = (link: Link, valueFor: (name: string) => NativeScalar, control: Control | undefined) => Promise<Outcome>;

const COUNT = { kind: 'int' } as const;

/** Makes a change with the mapping's own SQL, a row at a time. A row gives the column values of `set`, then those of `match`. */
export function customWriter(
  runtime: Runtime,
  custom: CustomWrite,
  change: RowChange,
): (link: Link, rows: Rows, control?: Control) => Promise<Written> {
  const { statement, subject } = custom;
  const sources = sourcesOf(custom, change);
  const run =
    'tokens' in statement ? statementRunner(runtime, statement, change) : callRunner(runtime, custom, statement);
  const decodeIds = rowDecoder(
    runtime,
    (change.read ?? []).map(({ type }) => ({ type, subject })),
  );

  return async (link, rows, control) => {
    let total = 0;
    const ids: Rows = [];
    for (const row of rows) {
      const valueFor = (name: string): NativeScalar => {
        const { position, type } = sources.get(name)!;
        return { value: row[position] ?? null, type, typing: 'inferred' };
      };
      const { count, id } = await run(link, valueFor, control);
      total += checked(custom, count);
      if (!change.read?.length) continue;
      if (id === undefined || id === null)
        throw new DatabaseError(`${subject} gave no generated id. Have it return one.`);
      ids.push([id]);
    }
    return { count: total, returned: decodeIds(ids) };
  };
}

/** Where in a row each parameter's value is. One that an insert leaves out, or that is matched with null, is null. */
function sourcesOf(
  { subject, names, set, match }: CustomWrite,
  change: RowChange,
): Map<string, { position: number; type: NativeScalar['type'] }> {
  const unknown = change.kind === 'update' && set.find((column) => !change.set.includes(column));
  if (unknown)
    throw new SessionError(
      `${subject} needs ${unknown.path}, whose value is not known. Set it, or load the entity first.`,
    );
  const positions = [
    ...set.map((column) => change.set.indexOf(column)),
    ...match.map((column) => (change.match.includes(column) ? change.set.length + change.match.indexOf(column) : -1)),
  ];
  return new Map([...set, ...match].map(({ type }, i) => [names[i]!, { position: positions[i]!, type }]));
}

function checked({ subject, check, required, single }: CustomWrite, given: unknown): number {
  if (check === 'none') return 1;
  if (given === undefined) {
    throw new UnsupportedFeatureError(
      `${subject} gives no row count on this database. Set its 'check' to 'parameter' or 'none'.`,
    );
  }
  const count = Number(given);
  if (single && count > 1)
    throw new DatabaseError(
      `${subject} affected ${count} rows, and one was expected. Correct it, or set its 'check' to 'none'.`,
    );
  if (required && !(count > 0))
    throw new OptimisticLockError(`${subject} affected no row. If that is right, set its 'check' to 'none'.`);
  return count > 0 ? 1 : 0;
}

function statementRunner(runtime: Runtime, { tokens }: NativeSql, { read }: RowChange): Run {
  const { native, syntax, capabilities } = runtime.dialect;
  const returns = !!read?.length && capabilities.generatedIds !== 'insert-id';
  const template = nativeTemplate(
    tokens,
    returns
      ? (insert) =>
          native.returning(
            insert,
            read.map(({ name }) => syntax.quote(name)),
          )
      : undefined,
  );
  return async (link, valueFor, control) => {
    const { rowCount, rows, insertId } = await link.execute(bindNative(template, valueFor, runtime), control);
    return { count: rowCount, id: rows[0]?.[0] ?? insertId };
  };
}

/** The count is the first parameter of a procedure, or the result of a function. */
function callRunner(runtime: Runtime, { check, names }: CustomWrite, written: WrittenCall): Run {
  const counter = written.arguments.findIndex((each) => 'parameter' in each && !names.includes(each.parameter));
  const out: RoutineArgument = { mode: 'out', type: COUNT, value: null };
  return async (link, valueFor, control) => {
    const call = writtenCall(runtime, written, (name) => (names.includes(name) ? valueFor(name) : out));
    const { outputs, resultSets, rowCount } = await routinesOf(runtime.dialect)(
      counter < 0 ? call : { ...call, arguments: call.arguments.with(counter, out) },
      (command) => link.execute(command, control),
    );
    return {
      count: check !== 'parameter' ? rowCount : ((counter < 0 ? resultSets[0]?.rows[0]?.[0] : outputs[0]) ?? 0),
    };
  };
}
