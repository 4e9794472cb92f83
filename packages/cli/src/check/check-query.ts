import { DormouseError, QueryError } from '@dormouse/core';
import type { EntityType } from '@dormouse/core/spi';
import { isQuery, planMutation, planSelect, type Statement } from '@dormouse/query/internal';
import { checkedQuery, type Runtime } from '@dormouse/session/internal';
import type { FoundQuery } from './find-queries.js';
import { Nullability } from './nullability.js';
import { fetchesOf, parameterRoles, parameterType, resultType, union } from './query-types.js';
import type { TypeNames } from './type-names.js';

/** A query's member of the declaration file. Each part is the text of a type. */
export interface QueryTypes {
  readonly parameters: string;
  readonly result: string;
  readonly fetches: string;
}

export type Verdict =
  | { readonly kind: 'typed'; readonly types: QueryTypes }
  /** `offset` is in the query's text. */
  | { readonly kind: 'faulty'; readonly message: string; readonly offset: number | undefined }
  /** It depends on what only running would tell. */
  | { readonly kind: 'unknown' };

/** Where nothing beside a parameter tells its type, its value does. So a statement is planned with each of these for all. */
const SAMPLES = ['', 1, 0.5, new Date(0), true];

function faultOf(error: unknown, text: string): Verdict & { kind: 'faulty' } {
  if (!(error instanceof DormouseError)) throw error;
  const { line, column = 1 } = error instanceof QueryError ? error : { line: undefined };
  const message = error.message.replace(/ \(line \d+, column \d+\)\n[\s\S]*$/, '');
  if (line === undefined) return { kind: 'faulty', message, offset: undefined };
  const breaks = [...text.matchAll(/\r\n|\r|\n/g)].map(({ 0: found, index }) => index + found.length);
  return { kind: 'faulty', message, offset: (breaks[line - 2] ?? 0) + column - 1 };
}

/** Checks queries against a mapping, as `createQuery` would, and works out their types. */
export class QueryChecker {
  readonly #runtime: Runtime;
  readonly #names: TypeNames;
  readonly #nullability: Nullability;

  constructor(runtime: Runtime, names: TypeNames) {
    this.#runtime = runtime;
    this.#names = names;
    this.#nullability = new Nullability(runtime.metamodel);
  }

  check({ text, result, expects, holes }: FoundQuery): Verdict {
    const entity = this.#entityNamed(result);
    // The result class, which is not known here, would supply the from clause.
    if (result !== undefined && !entity && !/\bfrom\b/i.test(text)) return { kind: 'unknown' };
    try {
      const { statement, parts, parameters } = checkedQuery(this.#runtime, { text }, entity);
      if (expects !== 'any' && isQuery(statement) !== (expects === 'select'))
        throw new QueryError(`This call takes ${expects === 'select' ? 'a select' : 'an update, delete or insert'}.`);
      return this.#describe(text, parts, parameters);
    } catch (error) {
      const fault = faultOf(error, text);
      return holes.includes(fault.offset!) ? { kind: 'unknown' } : fault;
    }
  }

  #entityNamed(name: string | null | undefined): EntityType | undefined {
    const { metamodel } = this.#runtime;
    return name ? (metamodel.entities.find((type) => type.class?.name === name) ?? metamodel.find(name)) : undefined;
  }

  #describe(text: string, parts: readonly Statement[], parameters: readonly string[]): Verdict {
    const errors: unknown[] = [];
    const planned = SAMPLES.slice(0, parameters.length > 0 ? undefined : 1).flatMap((sample) => {
      try {
        const values = new Map(parameters.map((name) => [name, sample]));
        return [parts.map((part) => this.#plan(text, part, values))];
      } catch (error) {
        errors.push(error);
        return [];
      }
    });
    const [first] = planned;
    if (!first) {
      if (new Set(errors.map(String)).size === 1) throw errors[0];
      return { kind: 'unknown' };
    }
    const results = new Set(planned.map((each) => union(each.map(({ result }) => result))));
    return { kind: 'typed', types: { ...first[0]!, result: results.size === 1 ? [...results][0]! : 'unknown' } };
  }

  #plan(text: string, statement: Statement, values: ReadonlyMap<string, unknown>): QueryTypes {
    const { environment } = this.#runtime;
    const options = { filters: new Map(), profiles: [], text, values };
    const select = isQuery(statement) ? planSelect(environment, statement, options) : undefined;
    const uses = (isQuery(statement) ? select! : planMutation(environment, statement, options)).parameters;
    const { lists, nullable, written } = parameterRoles(statement);
    const types = [...values.keys()].map((name) => {
      const use = uses.get(name);
      const type = parameterType(this.#names, use);
      const list = lists.has(name) && `readonly ${type.includes(' ') ? `(${type})` : type}[]`;
      return [
        name,
        union([type, list, (nullable.has(name) || (use?.kind === 'entity' && written.has(name))) && 'null']),
      ] as const;
    });
    const nullParameters = types.some(([, type]) => /(?:^unknown|\| null)$/.test(type));
    return {
      parameters:
        types.length > 0 ? `{ ${types.map(([name, type]) => `${name}: ${type}`).join('; ')} }` : 'Record<never, never>',
      result: select
        ? resultType(this.#names, select, this.#nullability.ofItems(select.query, nullParameters))
        : 'never',
      fetches: select ? fetchesOf(select.shape) : '',
    };
  }
}
