import { parseHql } from '@dormouse/hql/internal';
import { isQuery } from '@dormouse/query/internal';
import type { Query, Session, SessionFactory, StatementEvent, Tenant } from '@dormouse/session';
import type { Project } from '../project/load-project.js';
import { openFactory } from '../project/open-factory.js';
import { UsageError } from '../terminal/failure.js';
import { parameterValue } from './parameters.js';
import { type Results, tabulate } from './tabulate.js';

export interface StatementOptions {
  readonly write?: boolean | undefined;
  readonly tenant?: Tenant | undefined;
  /** As they were typed. Those that the statement lacks are ignored. */
  readonly parameters: Readonly<Record<string, string>>;
  /** The most results of a query that has no limit of its own. */
  readonly limit?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export type Outcome = { readonly statements: readonly Pick<StatementEvent, 'sql' | 'durationMs'>[] } & (
  | { readonly affected: number }
  | (Results & { readonly truncated: boolean })
);

/** Runs the HQL that a user types, each statement in a transaction of its own. */
export class StatementRunner implements AsyncDisposable {
  readonly factory: SessionFactory;
  readonly #sent: StatementEvent[];

  private constructor(factory: SessionFactory, sent: StatementEvent[]) {
    this.factory = factory;
    this.#sent = sent;
  }

  static async open(project: Project): Promise<StatementRunner> {
    const sent: StatementEvent[] = [];
    return new StatementRunner(
      await openFactory(project, 'existing', { onStatement: (event) => sent.push(event) }),
      sent,
    );
  }

  async run(text: string, options: StatementOptions): Promise<Outcome> {
    const { write, tenant, signal } = options;
    const statement = parseHql(text);
    if (!isQuery(statement) && !write)
      throw new UsageError(`That ${statement.kind} would change data. Add --write to allow it.`);
    this.#sent.length = 0;
    const outcome = await this.factory.inTransaction(
      async (session) => {
        const query = this.#bound(session, text, options);
        if (!isQuery(statement)) return { affected: await query.executeUpdate() };
        const limit = statement.limit || statement.offset ? undefined : options.limit;
        // One more than is shown tells whether there are more.
        if (limit !== undefined) query.setMaxResults(limit + 1);
        const tuples = await query.setTupleTransformer((tuple) => tuple).getResultList();
        return {
          ...tabulate(session, statement, tuples.slice(0, limit)),
          truncated: tuples.length > (limit ?? Infinity),
        };
      },
      { readOnly: !write, tenant, signal },
    );
    return { ...outcome, statements: this.#sent.map(({ sql, durationMs }) => ({ sql, durationMs })) };
  }

  #bound(session: Session, text: string, { parameters }: StatementOptions): Query {
    const query = session.createQuery(text);
    for (const { name, type } of query.getParameters()) {
      const given = parameters[name];
      if (given === undefined)
        throw new UsageError(
          `The parameter ${name} has no value. Give it with --param ${name}=…, or in the console with .set ${name} …`,
        );
      query.setParameter(name, parameterValue(this.factory.metamodel, String(name), given, type));
    }
    return query;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.factory.close();
  }
}
