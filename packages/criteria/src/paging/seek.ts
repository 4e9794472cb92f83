import type { Select } from '@dormouse/query/internal';
import type { Revisable, Revision } from '@dormouse/session/internal';
import { and, bound, compare, conjoin, isNull, type Node, not, or } from '../tree/draft.js';
import { revisionOf } from '../tree/finish.js';
import type { Scope } from '../tree/scope.js';
import type { Key } from './keys.js';

export const reversed = (key: Key): Key => ({ ...key, descending: !key.descending, nullsLast: !key.nullsLast });

const stored = ({ node }: Key): Node => ({ kind: 'column-value', operand: node });

/** Whether a row comes after the one with these values. Absent where none can. */
function after([key, ...keys]: readonly Key[], [value, ...values]: readonly unknown[]): Node | undefined {
  if (!key) return undefined;
  const column = stored(key);
  const rest = after(keys, values);
  if (value === null) {
    const tied = rest && and([isNull(column), rest]);
    return key.nullsLast ? tied : or([not(isNull(column)), ...(tied ? [tied] : [])]);
  }
  const beyond = compare(column, key.descending ? '<' : '>', bound(value));
  // Put this way, the first comparison is a range that an index can serve.
  const later = rest ? and([compare(column, key.descending ? '<=' : '>=', bound(value)), or([beyond, rest])]) : beyond;
  return key.nullable && key.nullsLast ? or([later, isNull(column)]) : later;
}

/** Has the select go in the order of the keys, start after `position`, and give the keys after its own items. */
export function seek(
  query: Revisable,
  scope: Scope,
  keys: readonly Key[],
  position: readonly unknown[] | undefined,
): Revision {
  const clauses = {
    orderBy: keys.map((key) => ({
      expression: stored(key),
      descending: key.descending,
      nulls: key.nullable ? (key.nullsLast ? ('last' as const) : ('first' as const)) : undefined,
    })),
    conditions: position ? [after(keys, position) ?? or([])] : [],
  };
  return revisionOf(query, 'seek', clauses, (statement, { orderBy, conditions }) => {
    const select = statement as Select;
    const clause = select.groupBy ? 'having' : 'where';
    return {
      ...select,
      items: [...scope.items, ...orderBy.map(({ expression }) => ({ expression }))],
      [clause]: conjoin(select[clause], conditions),
      orderBy,
    };
  });
}
