import { type EntityToken, type FetchProfile, LimitExceededError, QueryError } from '@dormouse/core';
import { tableKey } from '@dormouse/core/internal';
import {
  type BasicType,
  type Class,
  didYouMean,
  type EntityType,
  type Metamodel,
  type QualifiedName,
} from '@dormouse/core/spi';
import type { Dialect } from '@dormouse/sql/spi';
import type { QueryFunction } from '../functions/query-function.js';
import type { ArgumentContext, Binder } from '../parameters/arguments.js';
import type { ParameterUse } from '../parameters/parameter-use.js';
import type { Located } from '../tree/expressions.js';

/** Paths and hierarchies bring tables of their own, so a short text can stand for more than any database plans. */
const MAX_TABLES = 5000;

/** What is the same for every plan of a factory. */
export interface Environment {
  readonly metamodel: Metamodel;
  readonly dialect: Dialect;
  readonly functions: ReadonlyMap<string, QueryFunction>;
  /** The classes that `select new` may name. */
  readonly classes: ReadonlyMap<string, Class>;
  /** How many to-one associations deep a load joins. */
  readonly maxFetchDepth: number;
}

/** What one plan depends on. Of values, only their `signatureOfValue` may shape it. */
export interface PlanOptions {
  readonly filters: ArgumentContext['filters'];
  readonly profiles: readonly FetchProfile[];
  /** For the positions in errors. */
  readonly text?: string | undefined;
  readonly values?: ReadonlyMap<string, unknown> | undefined;
  readonly parameterTypes?: ReadonlyMap<string, BasicType> | undefined;
}

/** The state of turning one statement into SQL. */
export class Lowering {
  readonly environment: Environment;
  readonly options: PlanOptions;
  readonly metamodel: Metamodel;
  /** The keys of the tables that the statement reads or writes. */
  readonly tables = new Set<string>();
  readonly parameters = new Map<string, ParameterUse>();
  readonly #binders = new Map<unknown, unknown>();
  /** How many expressions deep the lowering is. */
  depth = 0;
  #aliases = 0;

  constructor(environment: Environment, options: PlanOptions) {
    this.environment = environment;
    this.options = options;
    this.metamodel = environment.metamodel;
  }

  /** Aliases are numbered, so no name is too long, reserved or taken. */
  newAlias(): string {
    if (this.#aliases === MAX_TABLES)
      throw new LimitExceededError(`The query has more than ${MAX_TABLES} tables and subqueries. Split it.`);
    return `t${++this.#aliases}`;
  }

  noteTable(table: QualifiedName): void {
    this.tables.add(tableKey(table));
  }

  noteParameter(name: string, use: ParameterUse): void {
    const known = this.parameters.get(name);
    if (!known || (known.kind === 'scalar' && !known.expected)) this.parameters.set(name, use);
  }

  /** One binder for each key, by which the renderer knows that two parameters have the same value. */
  binder(key: readonly unknown[], bind: Binder): Binder {
    let level = this.#binders;
    for (const part of key) level = (level.get(part) ?? level.set(part, new Map()).get(part)) as Map<unknown, unknown>;
    return (level.get(this) ?? level.set(this, bind).get(this)) as Binder;
  }

  /** A name may carry a package, as it would in Java. */
  findEntity(token: EntityToken): EntityType | undefined {
    const exact = this.metamodel.find(token);
    if (exact || typeof token !== 'string') return exact;
    if (token.includes('.')) return this.metamodel.find(token.slice(token.lastIndexOf('.') + 1));
    const qualified = this.metamodel.entities.filter(({ name }) => name.endsWith(`.${token}`));
    return qualified.length === 1 ? qualified[0] : undefined;
  }

  entity(at: Located, token: EntityToken): EntityType {
    const name = typeof token === 'string' ? token : token.name;
    const names = (): string[] => this.metamodel.entities.map((type) => type.name);
    return this.findEntity(token) ?? this.fail(at, `There is no entity '${name}'.${didYouMean(name, names())}`);
  }

  fail({ at }: Located, problem: string): never {
    const { text } = this.options;
    const position = text === undefined || at === undefined ? undefined : { query: text, offset: at };
    throw new QueryError(/[.?]$/.test(problem) ? problem : `${problem}.`, { position });
  }
}
