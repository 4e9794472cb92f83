import { QueryError } from '@dormouse/core';
import { fromColumnValue } from '@dormouse/core/internal';
import type { StoredProcedure } from '@dormouse/core/spi';
import type { RoutineArgument } from '@dormouse/sql/spi';
import type { SessionCore } from '../../context/session-core.js';
import { rowDecoder } from '../../execution/decode-rows.js';
import type { QueryEngine } from '../../query/query-engine.js';
import { controlOf, type QueryRequest } from '../../query/request.js';
import { checkWritable } from '../native-engine.js';
import { nativeValue } from '../native-values.js';
import { readResults } from '../results/read-results.js';
import { isPaged } from '../run-native.js';
import { synchronized } from '../synchronized-tables.js';
import { callRoutine, inArgument } from './call-routine.js';
import { type RoutinePlan, routinePlan } from './routine-plan.js';

/** All that one call of a stored procedure or function gave. */
export interface ProcedureOutputs<Out = Record<string, unknown>> {
  /** The values of the out and inout parameters, by name or number. */
  readonly parameters: Out;
  /** The results of each result set or ref cursor. What a function returns is one. */
  readonly resultSets: unknown[][];
  /** Absent where the database does not tell. */
  readonly updateCount: number | undefined;
}

/** Runs one definition of a call. A query that is told more gets a new engine. */
export class RoutineEngine implements QueryEngine {
  readonly definition: StoredProcedure;
  readonly parameters: readonly string[];
  readonly #core: SessionCore;
  readonly #plan: RoutinePlan;

  constructor(core: SessionCore, definition: StoredProcedure) {
    this.#core = core;
    this.definition = definition;
    this.#plan = routinePlan(core.runtime, definition);
    this.parameters = this.#plan.parameters
      .filter(({ mode }) => mode === 'in' || mode === 'inout')
      .map(({ name }) => name);
  }

  async outputs(request: QueryRequest): Promise<ProcedureOutputs> {
    const core = this.#core;
    const { runtime } = core;
    const { call, parameters, models, tables } = this.#plan;
    if (isPaged(request)) throw new QueryError('The results of a call cannot be paged.');
    const argument = ({ name, mode, type }: RoutinePlan['parameters'][number]): RoutineArgument => {
      if (mode === 'ref-cursor') return { name, mode };
      if (mode === 'out') return { name, mode, type: type.column, value: null };
      const types = new Map([[name, { type, id: 0 }]]);
      return { ...inArgument(runtime, name, nativeValue(core, { ...request, types }, name)), name, mode };
    };
    const outcome = await synchronized(core, tables, request, request.readOnly ? 'read' : 'write', () =>
      callRoutine(core, { ...call, arguments: parameters.map(argument) }, request, controlOf(request)),
    );

    const outgoing = parameters.flatMap(({ name, mode, type }) =>
      mode === 'out' || mode === 'inout'
        ? { name, basic: type, type: type.column, subject: `The parameter '${name}'` }
        : [],
    );
    const [values] = rowDecoder(runtime, outgoing)([[...outcome.outputs]]);
    const resultSets: unknown[][] = [];
    for (const [i, result] of outcome.resultSets.entries())
      resultSets.push((await readResults(core, models[i] ?? models.at(-1)!, result, request)).results);
    return {
      parameters: Object.fromEntries(
        outgoing.map(({ name, basic, subject }, i) => [name, fromColumnValue(basic, values![i], subject)]),
      ),
      resultSets,
      updateCount: outcome.rowCount,
    };
  }

  async list(request: QueryRequest): Promise<unknown[]> {
    return (await this.outputs(request)).resultSets[0] ?? [];
  }

  async count(request: QueryRequest): Promise<number> {
    return (await this.list(request)).length;
  }

  async execute(request: QueryRequest): Promise<number> {
    checkWritable(this.#core);
    return (await this.outputs({ ...request, readOnly: false })).updateCount ?? 0;
  }

  async *stream(request: QueryRequest): AsyncGenerator<readonly unknown[]> {
    yield await this.#core.run(() => this.list(request));
  }

  toSql(): never {
    throw new QueryError('A call may take several statements, so it has no one text.');
  }

  items(): ReturnType<QueryEngine['items']> {
    return { aliases: [undefined], several: false };
  }
}
