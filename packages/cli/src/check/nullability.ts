import { isStored, tableOf } from '@dormouse/core/internal';
import { type Column, isTextual, type Metamodel, type QualifiedName } from '@dormouse/core/spi';
import {
  type SqlCall,
  type SqlExpression,
  type SqlFrom,
  type SqlQuery,
  type SqlSelect,
  type SqlSource,
  typeOf,
} from '@dormouse/sql/spi';

/** Tells, for a column of one source of a from clause, whether it may be null. */
type Source = (column: string) => boolean;

interface Scope {
  readonly sources: ReadonlyMap<string, Source>;
  readonly commonTables: ReadonlyMap<string, Source>;
  /** The columns that a condition on every row keeps from being null. */
  readonly present: ReadonlySet<string>;
  /** Whether an aggregate always has a row to work on. */
  readonly grouped: boolean;
  readonly nullParameters: boolean;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const NEVER_NULL = words('count row_number rank dense_rank percent_rank cume_dist ntile pi current_timestamp');
const AGGREGATES = words('sum avg min max listagg');
/** These give null only for a null. Any other function is taken to give it at will. */
const NULL_FOR_NULL =
  words(`concat length substr position trim repeat collate lower upper replace left right lpad rpad abs sign
  floor ceiling round least greatest extract add_time microseconds_between unbounded`);

const tableId = ({ schema, name }: QualifiedName): string => JSON.stringify([schema, name]);

/** Works out from a query's SQL which of its values may be null. Where it cannot tell, it says that they may. */
export class Nullability {
  readonly #tables = new Map<string, Map<string, boolean>>();

  constructor({ entities }: Metamodel) {
    for (const type of entities) {
      for (const table of type.tables) for (const column of table.key) this.#add(table, column, false);
      for (const column of type.columns.filter((each) => isStored(each) && each.table)) {
        const table = tableOf(type, column);
        // The rows of other classes, which share the table, have nothing in a subclass's columns.
        this.#add(table, column, column.nullable || !table.owner.columns.includes(column));
      }
      for (const { mapping } of type.collections)
        for (const column of mapping.table ? mapping.columns : []) this.#add(mapping.table!, column, column.nullable);
    }
  }

  /** For each item of the select list, whether it may be null. `nullParameters` says whether a bound value may. */
  ofItems(query: SqlQuery, nullParameters: boolean): boolean[] {
    return this.#query(query, {
      sources: new Map(),
      commonTables: new Map(),
      present: new Set(),
      grouped: false,
      nullParameters,
    });
  }

  #query(query: SqlQuery, outer: Scope): boolean[] {
    const commonTables = new Map(outer.commonTables);
    const around = { ...outer, commonTables };
    for (const { name, columns, query: body } of query.ctes ?? []) {
      // A recursive one is first taken to have no nulls, until what it gives no longer changes.
      let items = columns.map(() => false);
      commonTables.set(name, (column) => items[columns.indexOf(column)] ?? true);
      for (let before = ''; before !== items.join(); ) [before, items] = [items.join(), this.#query(body, around)];
    }
    if (query.kind === 'select') return this.#select(query, around);
    const right = this.#query(query.right, around);
    return this.#query(query.left, around).map((nullable, i) => nullable || (query.operator === 'union' && right[i]!));
  }

  #add(table: QualifiedName, { name }: Column, nullable: boolean): void {
    const columns = this.#tables.get(tableId(table)) ?? new Map<string, boolean>();
    this.#tables.set(tableId(table), columns.set(name, nullable || columns.get(name) === true));
  }

  #select({ from, where, groupBy, items }: SqlSelect, around: Scope): boolean[] {
    const sources = new Map([...around.sources, ...(from ? this.#from(from, around) : [])]);
    const joins = from?.joins ?? [];
    const afterOuter = joins.slice(joins.findLastIndex(({ type }) => type === 'right' || type === 'full') + 1);
    const conditions = [where, ...afterOuter.map(({ type, on }) => (type === 'inner' ? on : undefined))];
    const scope = {
      ...around,
      sources,
      present: new Set(conditions.flatMap(presentUnder)),
      grouped: !!groupBy?.length,
    };
    return items.map(({ expression }) => this.#expression(expression, scope));
  }

  #from({ source, joins }: SqlFrom, around: Scope): [string, Source][] {
    const optional = (sources: [string, Source][]): [string, Source][] => sources.map(([alias]) => [alias, () => true]);
    let sources = this.#source(source, around);
    for (const { type, source: next } of joins) {
      const joined = this.#source(next, { ...around, sources: new Map([...around.sources, ...sources]) });
      sources = [
        ...(type === 'right' || type === 'full' ? optional(sources) : sources),
        ...(type === 'left' || type === 'full' ? optional(joined) : joined),
      ];
    }
    return sources;
  }

  #source(source: SqlSource, around: Scope): [string, Source][] {
    if (source.kind === 'group') return this.#from(source.from, around);
    if (source.kind === 'derived') {
      const items = this.#query(source.query, around);
      return [[source.alias, (column) => items[Number(/^c(\d+)$/.exec(column)?.[1])] ?? true]];
    }
    if (source.kind !== 'table') return [[source.alias, () => true]];
    const columns = this.#tables.get(tableId(source.table));
    return [[source.alias, around.commonTables.get(source.table.name) ?? ((column) => columns?.get(column) ?? true)]];
  }

  #expression(node: SqlExpression, scope: Scope): boolean {
    const any = (...operands: readonly SqlExpression[]): boolean =>
      operands.some((each) => this.#expression(each, scope));
    switch (node.kind) {
      case 'column':
        return !scope.present.has(columnId(node)) && (scope.sources.get(node.table!)?.(node.name) ?? true);
      case 'literal':
        return node.value === null;
      case 'word':
      case 'exists':
      case 'is-null':
        return false;
      case 'parameter':
        return scope.nullParameters;
      case 'cast':
        // Text that does not read as the type may give null.
        return any(node.operand) || (isTextual(typeOf(node.operand)) && !isTextual(node.type));
      case 'negate':
      case 'not':
        return any(node.operand);
      case 'arithmetic':
        return any(node.left, node.right);
      case 'compare':
        return !node.operator.includes('distinct') && any(node.left, node.right);
      case 'and':
      case 'or':
        return any(...node.operands);
      case 'case':
        return !node.otherwise || any(node.otherwise, ...node.branches.map(({ result }) => result));
      case 'subquery':
        return !isCount(node.query);
      case 'call':
        return this.#call(node, scope);
      default:
        return true;
    }
  }

  #call(call: SqlCall, scope: Scope): boolean {
    const { name, args, filter, over, native } = call;
    const nullables = args.map((each) => this.#expression(each, scope));
    if (native) return true;
    if (NEVER_NULL.has(name)) return false;
    if (name === 'coalesce') return nullables.every(Boolean);
    const hasRows = AGGREGATES.has(name) && !filter && (over ? !over.frame : scope.grouped);
    return !(hasRows || NULL_FOR_NULL.has(name)) || nullables.includes(true);
  }
}

const columnId = ({ table, name }: SqlExpression & { kind: 'column' }): string => `${table}.${name}`;

/** A count without groups has a row whatever it counts. */
function isCount(query: SqlQuery): boolean {
  if (query.kind !== 'select' || query.groupBy?.length || query.having || query.limit || query.offset) return false;
  const { expression } = query.items[0]!;
  return expression.kind === 'call' && expression.name === 'count' && !expression.over;
}

/** The columns that cannot be null where a condition holds. */
function presentUnder(condition: SqlExpression | undefined): string[] {
  const columns = (...operands: readonly SqlExpression[]): string[] =>
    operands.flatMap((each) => (each.kind === 'column' ? columnId(each) : []));
  switch (condition?.kind) {
    case 'and':
      return condition.operands.flatMap(presentUnder);
    case 'compare':
      return condition.operator.includes('distinct') ? [] : columns(condition.left, condition.right);
    case 'is-null':
      return condition.negated ? columns(condition.operand) : [];
    case 'not':
      return condition.operand.kind === 'is-null' && !condition.operand.negated
        ? columns(condition.operand.operand)
        : [];
    case 'like':
    case 'between':
    case 'in':
      return columns(condition.operand);
    default:
      return [];
  }
}
