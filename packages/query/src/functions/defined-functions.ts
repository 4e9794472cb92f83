import { ValueError } from '@dormouse/core';
import { SCALAR_KINDS } from '@dormouse/core/internal';
import { didYouMean, type ScalarKind } from '@dormouse/core/spi';
import type { FunctionDefinition, SqlExpression } from '@dormouse/sql/spi';
import type { Block } from '../from/site.js';
import { familyOf } from '../lower/families.js';
import { lowerScalar } from '../lower/lower-expression.js';
import { describeTerm, expecting, type Scalar, scalar } from '../lower/terms.js';
import type { Call, Expression } from '../tree/expressions.js';
import { constantText } from './arguments.js';
import { sqlCall } from './lower-call.js';
import type { QueryFunction } from './query-function.js';

const NAME = /^[a-z_]\w*(?:\.[a-z_]\w*)*$/i;

function nativeCall(
  block: Block,
  call: Call,
  args: SqlExpression[],
  type: Scalar['type']['column'],
  name: string,
): Scalar {
  const result = sqlCall(block, call, args, type, name);
  return { ...result, sql: { ...result.sql, native: true } };
}

function argument(block: Block, node: Expression, kind: ScalarKind | 'any'): SqlExpression {
  const expected = kind === 'any' ? undefined : expecting(kind);
  const value = lowerScalar(block, node, expected);
  if (expected && familyOf(value) !== familyOf(expected))
    block.lowering.fail(node, `Expected ${describeTerm(expected)}, and got ${describeTerm(value)}`);
  return value.sql;
}

/** Checks the definition of a function that an app or a dialect adds. */
export function defineFunction(name: string, definition: FunctionDefinition): QueryFunction {
  const { parameters, returns, sql = name, aggregate } = definition ?? {};
  const refuse = (problem: string): never => {
    throw new ValueError(`The function '${name}' ${problem}`);
  };
  if (!/^[a-z_]\w*$/i.test(name)) refuse('needs a name of letters, digits and underscores.');
  if (!Array.isArray(parameters) || typeof sql !== 'string')
    refuse("needs a list of 'parameters', and its 'sql' as text.");
  for (const kind of [...parameters.filter((each) => each !== 'any'), returns])
    if (!SCALAR_KINDS.includes(kind))
      refuse(`names '${kind}', which is no type.${didYouMean(String(kind), SCALAR_KINDS)}`);
  if (aggregate && !NAME.test(sql)) refuse("is an aggregate, so its 'sql' must be a name.");
  // A number stands for the argument at that position.
  const parts = [...sql.matchAll(/\?(\d+)|'[^']*'|"[^"]*"|[^?'"]+|./gs)].map(([part, n]) => (n ? Number(n) - 1 : part));
  const missing = parts.find((part) => typeof part === 'number' && !parameters[part]);
  if (missing !== undefined) refuse(`uses ?${Number(missing) + 1}, and has ${parameters.length} parameter(s).`);

  return {
    arity: [parameters.length, parameters.length],
    role: aggregate ? 'aggregate' : undefined,
    lower(block, call) {
      const args = call.args.map((arg, i) => argument(block, arg, parameters[i]!));
      const type = { kind: returns };
      if (NAME.test(sql)) return nativeCall(block, call, args, type, sql);
      const filled = parts.map((part) => (typeof part === 'number' ? args[part]! : part));
      return scalar({ kind: 'fragment', parts: filled, type }, type);
    },
  };
}

/** `(name, …)` calls the database's function of that name. Without `returns`, its result is read as text. */
export const databaseFunction: QueryFunction = {
  arity: [1, Number.POSITIVE_INFINITY],
  lower(block, call) {
    const [first, ...rest] = call.args;
    const name = constantText(block, first!, "the function's name");
    if (!NAME.test(name)) block.lowering.fail(first!, 'This is not the name of a function');
    const args = rest.map((arg) => lowerScalar(block, arg).sql);
    return nativeCall(block, call, args, call.returns ?? { kind: 'string' }, name);
  },
};
