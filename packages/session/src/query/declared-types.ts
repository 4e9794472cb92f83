import type { TypeSpec } from '@dormouse/core';
import { nameMisfit } from '@dormouse/core/internal';
import type { BasicType, Metamodel } from '@dormouse/core/spi';
import { parameterLabel } from '@dormouse/query/internal';
import type { SessionCore } from '../context/session-core.js';
import type { QueryRequest } from './request.js';

/** The type that a user gave to a parameter or a result, which `subject` names if there is no such type. */
export function typeOfSpec(metamodel: Metamodel, spec: TypeSpec, subject: string): BasicType {
  try {
    return metamodel.basicType(spec);
  } catch (error) {
    throw nameMisfit(error, subject);
  }
}

const SPEC_IDS = new WeakMap<object, number>();
let count = 0;

/** Gives a parameter a type, with the number that tells its plans from those of other types. */
export function declareType({ runtime }: SessionCore, request: QueryRequest, name: string, spec: TypeSpec): void {
  const isObject = Object(spec) === spec;
  if (isObject && !SPEC_IDS.has(spec as object)) SPEC_IDS.set(spec as object, ++count);
  const declared = runtime.cached(`type ${isObject ? `#${SPEC_IDS.get(spec as object)}` : spec}`, () => ({
    type: typeOfSpec(runtime.metamodel, spec, `The parameter ${parameterLabel(name)}`),
    id: ++count,
  }));
  request.types = new Map(request.types).set(name, declared);
}
