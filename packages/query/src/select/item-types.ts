import { isSubtype } from '@dormouse/core/internal';
import { cast } from '@dormouse/sql/spi';
import type { Block } from '../from/site.js';
import { commonType } from '../lower/alternatives.js';
import { familyOf } from '../lower/families.js';
import { toScalar } from '../lower/operands.js';
import { describeTerm, type Scalar, scalar, type Term } from '../lower/terms.js';
import type { Located } from '../tree/expressions.js';

const isNull = ({ sql }: Scalar): boolean => sql.kind === 'literal' && sql.value === null;

const sameType = ({ type: { column: a } }: Scalar, { type: { column: b } }: Scalar): boolean =>
  a.kind === b.kind && a.scale === b.scale;

/** A selected parameter, literal or enum constant gets its type, from `model` if there is one. */
export function closeItem(block: Block, at: Located, term: Term, model: Term | undefined): Term {
  if (!['parameter', 'literal', 'null', 'unresolved'].includes(term.kind)) return term;
  const beside = model?.kind === 'entity' && term.kind === 'null' ? toScalar(block.lowering, at, model) : model;
  const typed = beside?.kind === 'scalar' && !isNull(beside) ? beside : undefined;
  const value = toScalar(block.lowering, at, term, typed);
  return typed && isNull(value) ? { ...value, sql: cast(value.sql, value.type.column) } : value;
}

/** An item of one side of a set operation, widened to hold the values of `other`, its counterpart on another side. */
export function matchItem(block: Block, at: Located, term: Term, other: Term | undefined): Term {
  if (!other || (other.kind === 'scalar' && isNull(other))) return term;
  const mismatch = (): never =>
    block.lowering.fail(
      at,
      `${describeTerm(term)} does not match ${describeTerm(other)}, which the other side selects`,
    );
  if (term.kind === 'entity' && other.kind === 'entity') return isSubtype(term.type, other.type) ? term : mismatch();
  if (term.kind !== 'scalar' || other.kind !== 'scalar') return term.kind === other.kind ? term : mismatch();
  if (familyOf(term) !== familyOf(other)) mismatch();
  const wide = scalar(term.sql, commonType(other.type, term.type));
  return sameType(wide, term) || familyOf(term) === 'text' ? term : { ...wide, sql: cast(term.sql, wide.type.column) };
}

/** Whether the item of a later side has a type that `first` must take too. */
export function widens(first: Term, later: Term): boolean {
  if (first.kind !== 'scalar' || later.kind !== 'scalar' || isNull(later)) return false;
  return isNull(first) || (!sameType(first, later) && familyOf(first) !== 'text');
}
