import {
  type Expression,
  eachNode,
  type FetchTree,
  type ParameterUse,
  type SelectPlan,
  type Shape,
  type Statement,
} from '@dormouse/query/internal';
import type { TypeNames } from './type-names.js';

export const union = (types: readonly (string | false)[]): string =>
  types.includes('unknown') ? 'unknown' : [...new Set(types.filter(Boolean))].join(' | ');

function pathsOf(tree: FetchTree | undefined): string[] {
  return [...(tree ?? [])].flatMap(([name, below]) =>
    below.size === 0 ? name : pathsOf(below).map((path) => `${name}.${path}`),
  );
}

/** The paths that are loaded with a selected entity, as a type. It is empty if there are none. */
export const fetchesOf = (shape: Shape): string =>
  union(shape.kind === 'entity' ? pathsOf(shape.fetch).map((path) => `'${path}'`) : []);

/** The type of one result. `nullable` has an answer for each position in a row. */
export function resultType(names: TypeNames, { shape: whole }: SelectPlan, nullable: readonly boolean[]): string {
  function typeOf(shape: Shape): string {
    switch (shape.kind) {
      case 'basic':
        return union([names.ofBasic(shape.type), nullable[shape.position]! && 'null']);
      case 'entity': {
        const [type, fetches] = [names.ofClass(shape.type.class), fetchesOf(shape)];
        const loaded =
          fetches && type.startsWith('import') ? `${names.ofLibrary('Loaded')}<${type}, ${fetches}>` : type;
        return union([loaded, nullable[shape.positions.get(shape.type.id.columns[0]!)!]! && 'null']);
      }
      case 'value':
        return union([
          names.ofValue(shape.mapping),
          [...shape.positions.values()].every((position) => nullable[position]) && 'null',
        ]);
      case 'entity-type': {
        const tokens = [...shape.values.keys()].map((type) =>
          type.class ? '(abstract new (...args: never[]) => object)' : 'string',
        );
        return union([...tokens, nullable[shape.position]! && 'null']);
      }
      case 'array':
        return `[${shape.items.map(typeOf).join(', ')}]`;
      case 'object':
        return `{ ${shape.items.map((item, i) => `${JSON.stringify(shape.keys[i])}: ${typeOf(item)}`).join('; ')} }`;
      case 'instance':
        return names.ofClass(shape.class);
    }
  }
  return typeOf(whole);
}

/** What a statement's text says of its parameters: which may hold a list, for which a null has a meaning, and which are stored. */
export function parameterRoles(
  statement: Statement,
): Readonly<Record<'lists' | 'nullable' | 'written', ReadonlySet<string>>> {
  const [lists, nullable, written] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const add = (into: Set<string>, operands: readonly Expression[]): void => {
    for (const operand of operands) if (operand.kind === 'parameter') into.add(operand.name);
  };
  const assigned = (statement.kind === 'update' ? statement.assignments.map(({ value }) => value) : []).concat(
    statement.kind === 'insert' && statement.source.kind === 'values' ? statement.source.rows.flat() : [],
  );
  add(written, assigned);
  eachNode(statement, (node) => {
    if (node.kind === 'in') add(lists, node.values);
    else if (node.kind === 'is-null') add(nullable, [node.operand]);
    else if (node.kind === 'compare' && node.operator.includes('distinct')) add(nullable, [node.left, node.right]);
    else if (node.kind === 'call' && ['coalesce', 'ifnull'].includes(node.name)) add(nullable, node.args.slice(0, -1));
  });
  return { lists, nullable, written };
}

export function parameterType(names: TypeNames, use: ParameterUse | undefined): string {
  switch (use?.kind) {
    case 'scalar': {
      const { expected, assigned } = use;
      if (!expected) return 'unknown';
      // A query takes a number where a decimal or a bigint is stored.
      const isWide = !expected.converted && ['decimal', 'bigint'].includes(expected.column.kind);
      return union([names.ofBasic(expected), isWide && 'number', assigned && names.isNullable(expected) && 'null']);
    }
    case 'entity': {
      const { id, class: own } = use.type;
      const [type, isPlainId] = [names.ofClass(own), id.mapping.kind === 'basic'];
      return union([type, `${names.ofLibrary('Ref')}<${type}>`, isPlainId ? names.ofValue(id.mapping) : 'unknown']);
    }
    case 'composite':
      return use.mapping.kind === 'any'
        ? 'object | null'
        : union([names.ofValue(use.mapping), use.mapping.nullable && 'null']);
    case 'entity-type':
      return names.ofLibrary('EntityToken');
    default:
      return 'unknown';
  }
}
