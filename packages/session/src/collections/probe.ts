import { type CollectionProbe, keyOfEntity } from '@dormouse/core/internal';
import type { CollectionMapping } from '@dormouse/core/spi';
import type { Expression, Select } from '@dormouse/query/internal';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { columnValues } from '../persister/assumed-state.js';
import { queryOfStatement } from '../query/parsed-query.js';
import { selectResults } from '../query/run-select.js';

const ELEMENT: Expression = { kind: 'name', name: 'this' };
const COUNT: Expression = { kind: 'call', name: 'count', args: [{ kind: 'word', word: '*' }] };

/** Asks the database about an extra-lazy collection, which stays unloaded. */
export function probeCollection(
  core: SessionCore,
  owner: Entry,
  mapping: CollectionMapping,
  probe: CollectionProbe,
): Promise<unknown> {
  const index: Expression = { kind: 'call', name: 'index', args: [ELEMENT] };
  const equals = (left: Expression): Expression => ({
    kind: 'compare',
    operator: '=',
    left,
    right: { kind: 'parameter', name: 'value' },
  });
  // A list's size counts its gaps.
  const size: Expression = mapping.semantics === 'list' ? { kind: 'call', name: 'max', args: [index] } : COUNT;
  const [expression, where, value] =
    probe.kind === 'size'
      ? [size]
      : probe.kind === 'has'
        ? [COUNT, equals(ELEMENT), probe.element]
        : [ELEMENT, equals(index), probe.index];
  const statement: Select = {
    kind: 'select',
    items: [{ expression }],
    from: [{ type: 'root', source: { kind: 'owned', collection: mapping } }],
    where,
  };

  return core.run(async () => {
    const type = typeof value === 'object' && value !== null ? core.typeOf(value) : undefined;
    if (type && keyOfEntity(type, value as object) === undefined) return probe.kind === 'has' ? false : undefined;
    const query = queryOfStatement(core.runtime, `probe ${mapping.path} ${probe.kind}`, () => statement);
    const [result] = await selectResults(core, query, {
      values: new Map([['value', value]]),
      keys: () => [columnValues(core, owner, mapping.ownerColumns)],
    });
    if (probe.kind === 'has') return (result as number) > 0;
    return probe.kind === 'size' && size !== COUNT ? ((result as number | null) ?? -1) + 1 : (result ?? undefined);
  });
}
