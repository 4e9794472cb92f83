import { QueryError } from '@dormouse/core';
import { annotate, bindNative, type NativeTemplate } from '@dormouse/sql/internal';
import type { Command, Result } from '@dormouse/sql/spi';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import type { QueryRequest } from '../query/request.js';
import { type NativePlan, templateOf } from './native-plan.js';
import { nativeValue } from './native-values.js';
import { callRoutine, writtenCall } from './routines/call-routine.js';

export const isPaged = ({ firstResult, maxResults }: QueryRequest): boolean =>
  firstResult !== undefined || maxResults !== undefined;

/** Throws unless the statement is a select, whose rows are each a whole result. */
export function checkPlainQuery({ statement, model }: NativePlan, done: 'paged' | 'streamed'): void {
  if (statement.kind !== 'query') throw new QueryError(`Only a select can be ${done}.`);
  if (model.repeats) {
    throw new QueryError(
      `A native query that joins a collection cannot be ${done}, since that would cut the collection short. Use fetch() in place of addJoin().`,
    );
  }
}

/** Names that no parameter of the text can have. */
const [LIMIT, OFFSET] = ['#limit', '#offset'];

function pagedTemplate({ runtime }: SessionCore, plan: NativePlan, request: QueryRequest): NativeTemplate {
  if (!isPaged(request)) return templateOf(plan);
  checkPlainQuery(plan, 'paged');
  const [limited, skips] = [
    request.maxResults !== undefined,
    request.firstResult !== undefined && request.maxResults !== 0,
  ];
  return templateOf(plan, `page ${limited} ${skips}`, (tokens, parameter) =>
    runtime.dialect.native.page(tokens, limited ? parameter(LIMIT) : undefined, skips ? parameter(OFFSET) : undefined),
  );
}

export function nativeCommand(
  core: SessionCore,
  plan: NativePlan,
  request: QueryRequest,
  template = pagedTemplate(core, plan, request),
): Command {
  if (!('tokens' in plan.statement)) throw new QueryError('A call may take several statements, so it has no one text.');
  const { sql, params, reusable } = bindNative(
    template,
    (name) =>
      name === LIMIT || name === OFFSET
        ? {
            value: name === LIMIT ? request.maxResults : request.firstResult,
            type: { kind: 'long' },
            typing: 'inferred',
          }
        : nativeValue(core, request, name),
    core.runtime,
  );
  // Some statements cannot be prepared, and those have no parameters.
  const prepared = reusable && (params.length > 0 || plan.statement.kind !== 'other');
  return { sql: annotate(sql, request, core.runtime.dialect), params, reusable: prepared, describe: true };
}

/** Runs a native statement, from within an operation. Of a call, it gives the first result set. */
export async function runNative(
  core: SessionCore,
  plan: NativePlan,
  request: QueryRequest,
  control: Control | undefined,
): Promise<Result> {
  const { statement } = plan;
  if ('tokens' in statement) return core.link.execute(nativeCommand(core, plan, request), control);
  if (isPaged(request)) checkPlainQuery(plan, 'paged');
  const call = writtenCall(core.runtime, statement, (name) => nativeValue(core, request, name));
  const { resultSets, rowCount = 0 } = await callRoutine(core, call, request, control);
  return { rows: [], ...resultSets[0], rowCount };
}
