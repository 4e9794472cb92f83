import { QueryError } from '@dormouse/core';
import {
  type NativeSql,
  type NativeTemplate,
  type NativeToken,
  nativeTemplate,
  parseCall,
  parseNative,
  type WrittenCall,
} from '@dormouse/sql/internal';
import type { Runtime } from '../factory/runtime.js';
import { injectAliases } from './results/inject-aliases.js';
import { type ResultModel, type ResultSpec, resultModel } from './results/result-model.js';
import { type Synchronized, type SynchronizedTables, synchronizedTables } from './synchronized-tables.js';

/** All that is said of a native statement, apart from the settings of one run. */
export interface NativeDefinition extends ResultSpec, Synchronized {
  readonly sql: string;
  readonly callable?: boolean | undefined;
}

export interface NativePlan {
  readonly statement: NativeSql | WrittenCall;
  readonly model: ResultModel;
  readonly tables: SynchronizedTables;
  /** With the aliases injected. A call has none. */
  readonly tokens: readonly NativeToken[];
  readonly templates: Map<string, NativeTemplate>;
}

/** A call is known by its braces, which `callable` lets it do without. */
export function parseStatement(runtime: Runtime, sql: string, callable = false): NativeSql | WrittenCall {
  if (typeof sql !== 'string') throw new QueryError('Native SQL is a string, or a value of the sql tag.');
  return runtime.cached(`sql ${callable} ${sql}`, () => {
    const [opening, brace] = /^\s*(\{)?\s*(?:\?\s*=\s*)?call\s/i.exec(sql) ?? [];
    return opening && (brace || callable) ? parseCall(sql, runtime.dialect) : parseNative(sql, runtime.dialect);
  });
}

const IDS = new WeakMap<object, number>();
let idCount = 0;

/** Tells apart plain data that may hold classes, entity definitions and value types. */
export const keyOfDefinition = (definition: object): string =>
  JSON.stringify(definition, (_, value) => {
    const opaque =
      typeof value === 'function' || (['entity', 'enum', 'converter'].includes(value?.kind) && !('entity' in value));
    if (opaque && !IDS.has(value)) IDS.set(value, ++idCount);
    return opaque ? IDS.get(value) : value;
  });

export function nativePlan(runtime: Runtime, definition: NativeDefinition): NativePlan {
  return runtime.cached(`native ${keyOfDefinition(definition)}`, () => {
    const { metamodel, dialect } = runtime;
    const statement = parseStatement(runtime, definition.sql, definition.callable);
    const model = resultModel(metamodel, definition);
    return {
      statement,
      model,
      tables: synchronizedTables(metamodel, definition, [model]),
      tokens: 'tokens' in statement ? injectAliases(statement, model, dialect) : [],
      templates: new Map(),
    };
  });
}

/** `variant` names what `rewrite` does. */
export function templateOf(
  { tokens, templates }: NativePlan,
  variant = '',
  rewrite?: Parameters<typeof nativeTemplate>[1],
): NativeTemplate {
  if (!templates.has(variant)) templates.set(variant, nativeTemplate(tokens, rewrite));
  return templates.get(variant)!;
}
