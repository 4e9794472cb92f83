import { TransactionError } from '@dormouse/core';
import { tableKey } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import {
  type Arguments,
  type Delete,
  type MutationPlan,
  type MutationSteps,
  ownedTables,
  planMutation,
  type RowsPlan,
} from '@dormouse/query/internal';
import type { SqlStatement } from '@dormouse/sql/spi';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import { prepareStatement, type Rows, type Statement } from '../execution/statement.js';
import type { Runtime } from '../factory/runtime.js';
import { autoFlush } from '../flush/auto-flush.js';
import type { State } from '../persister/persister.js';
import { atomically } from '../transaction/transaction-state.js';
import { insertStates, writableTables } from '../writing/entity-tables.js';
import type { ParsedQuery } from './parsed-query.js';
import { annotated, argumentsOf, controlOf, planFor, type QueryRequest } from './request.js';
import { statesOf, withIds, writeStaged } from './staged-writes.js';
import { type UpsertWork, upsert } from './upsert.js';

export interface PreparedMutation {
  readonly plan: MutationPlan;
  /** The statement itself, or those that find its rows. */
  readonly statements: readonly Statement[];
}

export function prepareMutation(
  core: SessionCore,
  query: ParsedQuery,
  request: QueryRequest,
  part = 0,
): PreparedMutation {
  const { runtime } = core;
  return planFor(core, query, request, String(part), (options) => {
    const plan = planMutation(runtime.environment, query.parts[part] as Delete, options);
    return { plan, statements: statementsOf(runtime, plan) };
  });
}

/** Each tree is rendered once, for as long as its plan is cached. */
const rendered = new WeakMap<SqlStatement, Statement>();

function statementOf(runtime: Runtime, tree: SqlStatement, columns?: RowsPlan['columns']): Statement {
  return rendered.get(tree) ?? rendered.set(tree, prepareStatement(runtime, tree, columns)).get(tree)!;
}

function statementsOf(runtime: Runtime, steps: MutationSteps): Statement[] {
  return steps.kind === 'direct'
    ? [statementOf(runtime, steps.statement)]
    : [steps.rows].flat().map((rows) => statementOf(runtime, rows.query, rows.columns));
}

interface Run {
  readonly core: SessionCore;
  readonly type: EntityType;
  readonly request: QueryRequest;
  readonly control: Control;
}

/** Runs the steps of one plan, and gives how many entities they affected. */
async function runSteps(run: Run, steps: MutationSteps, args: Arguments): Promise<number> {
  const { core, type, request, control } = run;
  const { runtime } = core;
  const statements = statementsOf(runtime, steps).map((statement) => annotated(core, statement, request));
  if (steps.kind === 'direct') {
    const { sql, bind } = statements[0]!;
    return (await core.link.execute({ sql, params: bind(args), reusable: true }, control)).rowCount;
  }
  let rows: Rows = [];
  for (const statement of statements) rows = rows.concat(await core.rows(statement, args, control));
  if (steps.kind !== 'staged-insert') return writeStaged(core, { ...steps, type }, rows, control);

  const states = await withIds(core, type, steps.columns, statesOf(steps.columns, rows));
  const insert = (some: State[]): Promise<void> =>
    insertStates(writableTables(core, type, { generatedSqlOnly: true, control }), steps.columns, some);
  if (!steps.conflict) return insert(states).then(() => states.length);
  const work: UpsertWork = {
    run: (nested, bound) => runSteps(run, nested, bound),
    finds: async ({ query, columns }, bound) =>
      (await core.rows(statementOf(runtime, query, columns), bound, control)).length > 0,
    insert: (state) => insert([state]),
    survivesViolation: type.tables.length === 1 && !runtime.dialect.capabilities.errorsAbortTransaction,
  };
  let count = 0;
  for (const state of states) count += await upsert(steps.conflict, state, args, work);
  return count;
}

/** Runs an update, delete or insert, from within an operation, and gives how many entities it affected. */
export async function executeMutation(core: SessionCore, query: ParsedQuery, request: QueryRequest): Promise<number> {
  if (core.transaction?.readOnly) throw new TransactionError('The transaction is read-only, so it cannot write.');
  const all = query.parts.map((_, part) => prepareMutation(core, query, request, part));
  for (const { plan } of all) await autoFlush(core, plan.tables, request.flushMode, request.values.values());
  const [args, control] = [argumentsOf(core, request), { ...controlOf(request), readOnly: false }];
  core.runtime.statistics.queries++;
  const run = async (): Promise<number> => {
    let count = 0;
    for (const { plan } of all) count += await runSteps({ core, type: plan.type, request, control }, plan, args);
    return count;
  };
  const { transaction, cache } = core;
  const write = cache
    ? (): Promise<number> => cache.write(new Set(all.flatMap(({ plan }) => writtenTables(plan))), run)
    : run;
  // A statement that is cancelled too late would commit, though the call rejects.
  if (all.length === 1 && all[0]!.plan.kind === 'direct' && (transaction || !control.limits)) return write();
  return atomically(core, write).catch((error: unknown) => {
    // Some of its statements may have taken effect.
    transaction?.setRollbackOnly(error);
    throw error;
  });
}

function writtenTables({ type, kind }: MutationPlan): string[] {
  const collections = kind === 'staged-delete' ? ownedTables(type).map(({ table }) => table!) : [];
  return [...type.family.flatMap((member) => member.tables), ...collections].map(tableKey);
}
