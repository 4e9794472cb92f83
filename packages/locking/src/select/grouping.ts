import type { Environment, SelectPlan } from '@dormouse/query/internal';
import type { SqlSelect } from '@dormouse/sql/spi';

/** Whether a row of the result may stand for, or depend on, several rows of the tables. */
export function isGrouped(select: SqlSelect, { functions }: Environment): boolean {
  const aggregates = (node: unknown): boolean => {
    if (typeof node !== 'object' || node === null) return false;
    const { kind, name } = node as { readonly kind?: string; readonly name?: string };
    if (kind === 'select' || kind === 'set-operation' || kind === 'parameter' || kind === 'literal') return false;
    if (kind === 'call' && (functions.get(name!)?.role || Reflect.get(node, 'over'))) return true;
    return Object.values(node).some(aggregates);
  };
  return !!(select.distinct || select.groupBy?.length || select.having) || aggregates([select.items, select.orderBy]);
}

/** Whether the select only puts the rows of a union, intersection or difference in order. */
export function isOverUnion({ from }: SelectPlan, select: SqlSelect): boolean {
  const source = select.from?.source;
  if (source?.kind !== 'derived' || source.query.kind !== 'set-operation') return false;
  const term = from[0]?.term;
  return term?.kind === 'entity' ? term.group().alias !== source.alias : false;
}
