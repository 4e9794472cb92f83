import { parameterTypes } from '@dormouse/query/internal';
import type { QueryState } from './query-state.js';
import { TreeEngine } from './tree-engine.js';

export interface ParameterMetadata {
  /** An ordinal parameter has its number. */
  readonly name: string | number;
  /** A value type, or the name of an entity or embeddable. Absent where only the value will tell. */
  readonly type: string | undefined;
  readonly isBound: boolean;
}

export function parameterMetadata({ core, engine, request }: QueryState): ParameterMetadata[] {
  const types =
    engine instanceof TreeEngine ? parameterTypes(core.runtime.environment, engine.query.parts[0]!) : undefined;
  return engine.parameters.map((name) => ({
    name: /^\d+$/.test(name) ? Number(name) : name,
    type: request.types?.get(name)?.type.column.kind ?? types?.get(name),
    isBound: request.values.has(name),
  }));
}
