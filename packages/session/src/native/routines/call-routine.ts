import { QueryError, UnsupportedFeatureError } from '@dormouse/core';
import { parameterLabel } from '@dormouse/query/internal';
import { annotate, type NativeScalar, type NativeValue, type WrittenCall } from '@dormouse/sql/internal';
import type { CallRoutine, Dialect, RoutineArgument, RoutineCall, RoutineOutcome } from '@dormouse/sql/spi';
import type { SessionCore } from '../../context/session-core.js';
import { convert } from '../../execution/decode-rows.js';
import type { Control } from '../../execution/link.js';
import type { Runtime } from '../../factory/runtime.js';
import type { QueryRequest } from '../../query/request.js';

export function routinesOf({ name, native }: Dialect): CallRoutine {
  if (native.call) return native.call;
  throw new UnsupportedFeatureError(
    `${name} has no stored procedures or functions. Write their statements as native queries.`,
  );
}

export function inArgument({ driver }: Runtime, name: string, bound: NativeValue): RoutineArgument & { mode: 'in' } {
  if (Array.isArray(bound))
    throw new QueryError(
      `The parameter ${parameterLabel(name)} of a call is a list. Give it a type such as arrayOf('int').`,
    );
  const { type, value } = bound as NativeScalar;
  return { mode: 'in', type, value: convert(value, driver.encoder(type)) };
}

export function writtenCall(runtime: Runtime, call: WrittenCall, valueFor: (name: string) => NativeValue): RoutineCall {
  const all = call.arguments.map(
    (each): RoutineArgument =>
      'sql' in each ? { mode: 'sql', sql: each.sql } : inArgument(runtime, each.parameter, valueFor(each.parameter)),
  );
  return { kind: call.kind, name: call.name, arguments: all, byName: false };
}

/** Calls a routine, from within an operation. */
export async function callRoutine(
  core: SessionCore,
  call: RoutineCall,
  request: QueryRequest,
  control: Control | undefined,
): Promise<RoutineOutcome> {
  const { dialect } = core.runtime;
  const run = (): Promise<RoutineOutcome> =>
    routinesOf(dialect)(call, (command) =>
      core.link.execute({ ...command, sql: annotate(command.sql, { comment: request.comment }, dialect) }, control),
    );
  // A cursor ends with its transaction. Other procedures are given none, since they may commit.
  const mayOpenCursor = call.kind === 'function' || call.arguments.some(({ mode }) => mode === 'ref-cursor');
  const { link } = core;
  if (!mayOpenCursor || core.transaction) return run();
  // It is the connection's transaction alone: the session's entities have no part in it, and outlive its rollback.
  link.begin({ readOnly: control?.readOnly ?? core.defaultReadOnly }, undefined);
  try {
    const outcome = await run();
    await link.commit();
    return outcome;
  } catch (error) {
    await link.rollback();
    throw error;
  }
}
