import { scalarType } from '@dormouse/core/internal';
import { type BasicType, isNumeric } from '@dormouse/core/spi';
import type { Block } from '../from/site.js';
import type { Expression, Value } from '../tree/expressions.js';
import { widerType } from './arithmetic.js';
import { alignDate } from './casts.js';
import { DURATION, isDuration } from './durations.js';
import { lowerCondition, lowerTerm } from './lower-expression.js';
import { checkComparable, compareTerms, isOpen, toScalar } from './operands.js';
import { type Scalar, scalar } from './terms.js';

/** Values of which one becomes the result, as in `case` or `coalesce`, with the type that suits them all. */
export function lowerAlternatives(
  block: Block,
  nodes: readonly Expression[],
): { readonly values: readonly Scalar[]; readonly type: Scalar['type'] } {
  const { lowering } = block;
  const terms = nodes.map((node) => lowerTerm(block, node));
  const leading = [
    terms.findIndex((term) => !isOpen(term)),
    terms.findIndex(({ kind }) => kind === 'literal'),
    terms.findIndex(({ kind }) => kind !== 'null'),
    0,
  ].find((i) => i >= 0)!;
  const model = toScalar(lowering, nodes[leading]!, terms[leading]!);
  const values = terms.map((term, i) => (i === leading ? model : toScalar(lowering, nodes[i]!, term, model)));
  for (const [i, value] of values.entries()) checkComparable(lowering, nodes[i]!, model, value);
  const type = values.map((value) => value.type).reduce(commonType, model.type);
  const all = values.map(({ sql }) => sql);
  return { values: values.map((value) => ({ ...value, sql: alignDate(value.sql, all) })), type };
}

/** The type that holds the values of two comparable ones. It has no limit of length or precision. */
export function commonType(a: BasicType, b: BasicType): BasicType {
  if (a.converted) return isDuration(a) && a !== b ? DURATION : a;
  if (isNumeric(a.column)) return scalarType(widerType(a.column, b.column));
  const { kind, element } = a.column.kind === 'date' || b.column.kind === 'timestamp' ? b.column : a.column;
  return element ? a : scalarType({ kind });
}

export function lowerCase(block: Block, node: Value & { kind: 'case' }): Scalar {
  const operand = node.operand && lowerTerm(block, node.operand);
  const { values, type } = lowerAlternatives(block, [
    ...node.branches.map(({ result }) => result),
    ...(node.otherwise ? [node.otherwise] : []),
  ]);
  const branches = node.branches.map(({ when }, i) => ({
    when: operand ? compareTerms(block, when, operand, '=', lowerTerm(block, when)) : lowerCondition(block, when),
    result: values[i]!.sql,
  }));
  return scalar({ kind: 'case', branches, otherwise: values[branches.length]?.sql, type: type.column }, type);
}
