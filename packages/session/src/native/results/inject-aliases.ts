import { QueryError } from '@dormouse/core';
import { isStored } from '@dormouse/core/internal';
import { type Column, didYouMean, type EntityTable } from '@dormouse/core/spi';
import { mainTable } from '@dormouse/query/internal';
import { type NativeSql, type NativeToken, nativeError, parseFragment, renderItems } from '@dormouse/sql/internal';
import { columnOf, type Dialect, isBlank, isNull, literal, type SqlExpression, unquoted } from '@dormouse/sql/spi';
import { CLASS, type EntityResult, type Located, type MappedResult } from './mapped-results.js';
import type { ResultModel } from './result-model.js';

/** Holds the name of each row's entity, where the hierarchy has no discriminator. */
export const ENTITY_NAME = { name: 'entity_name', type: { kind: 'string' } } as const;

/** Replaces `{a.*}` and its kin, and notes in the model's results the labels that this gives their columns. */
export function injectAliases({ text, tokens }: NativeSql, { aliases }: ResultModel, dialect: Dialect): NativeToken[] {
  let count = 0;
  function label([{ labels }, part]: Located): string {
    if (labels.get(part) === undefined) labels.set(part, `c${count++}_`);
    return labels.get(part)!;
  }

  function expand(alias: string, path: readonly string[]): string {
    const result = aliases.get(alias);
    if (!result) {
      throw new QueryError(
        `No result has the alias '${alias}'.${didYouMean(alias, aliases.keys())} Give it to addEntity() or addJoin().`,
      );
    }
    if (path.length === 0) return alias;
    if (path.at(-1) !== '*') {
      const parts = result.partsAt(path);
      if (parts.length === 1) return dialect.syntax.quote(label(parts[0]!));
      throw new QueryError(`'${path.join('.')}' has ${parts.length} columns. Name each of its parts.`);
    }
    const items = starred(result, alias, path.slice(0, -1), tokens).map((located) => ({
      expression: expressionOf(alias, located),
      label: label(located),
    }));
    return renderItems([...new Map(items.map((item) => [item.label, item])).values()], dialect);
  }

  return tokens.map((token) => {
    if (token.kind !== 'injection') return token;
    const [alias, ...path] = token.text.slice(1, -1).split('.');
    try {
      return { ...token, text: expand(alias!, path) };
    } catch (error) {
      throw error instanceof QueryError ? nativeError(text, token, error.message) : error;
    }
  });
}

/** What a star stands for. For a collection of entities, that depends on which table has the alias. */
function starred(
  result: MappedResult,
  alias: string,
  path: readonly string[],
  tokens: readonly NativeToken[],
): Located[] {
  const entity = result.kind === 'entity' ? result : result.element;
  if (path.length > 0 && !(entity && entity !== result && path.join() === 'element')) return result.partsAt(path);
  if (result.kind === 'collection' && path.length === 0) {
    const { table, columns } = result.mapping;
    if (!entity || (table && isAliasOf(tokens, alias, table.name)))
      return columns.filter((column) => !column.probe).map((column) => [result, column]);
  }
  const columns = entity!.columns.filter((column) => !column.lazy && !column.probe);
  const named = entity!.isPolymorphic || entity!.type.discriminator ? ([CLASS] as const) : [];
  return [...columns, ...named].map((part) => [entity!, part]);
}

function isAliasOf(tokens: readonly NativeToken[], alias: string, table: string): boolean {
  const names = tokens
    .filter((token) => !isBlank(token))
    .map((token) => (token.kind === 'injection' ? token.text.slice(1, -1) : unquoted(token)).toLowerCase())
    .filter((name) => name !== 'as');
  return names.some((name, i) => name === table.toLowerCase() && names[i + 1] === alias.toLowerCase());
}

function expressionOf(alias: string, [owner, part]: Located): SqlExpression {
  if (part === CLASS) return classOf(alias, owner as EntityResult);
  const stored = (column: Column): SqlExpression => {
    if (owner.kind === 'collection') return columnOf(alias, column);
    const { type } = owner;
    if (type.id.columns.includes(column)) return columnOf(alias, mainTable(type).key[column.slot]!);
    return columnOf(aliasOfTable(alias, owner, column.table!), column);
  };
  if (part.formula === undefined) return stored(part);
  const columns = (owner.kind === 'collection' ? owner.mapping.columns : owner.columns).filter(isStored);
  return parseFragment(part.formula, part.type, {
    column(name, _quoted, inSubquery) {
      const known = columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
      return known ? stored(known) : inSubquery ? undefined : stored({ ...part, name });
    },
  });
}

/** As in Hibernate, the entity's other tables have the aliases `a_1_`, `a_2_` and so on. */
function aliasOfTable(alias: string, { type }: EntityResult, table: EntityTable): string {
  const isMain = (each: EntityTable): boolean =>
    each === mainTable(type) || (each.role === 'primary' && type.inheritance === 'table-per-class');
  const others = [...new Set(type.family.flatMap((member) => member.tables))].filter((each) => !isMain(each));
  return isMain(table) ? alias : `${alias}_${others.indexOf(table) + 1}_`;
}

function classOf(alias: string, entity: EntityResult): SqlExpression {
  const { type } = entity;
  if (type.discriminator) return expressionOf(alias, [entity, type.discriminator.column]);
  if (type.inheritance === 'table-per-class') return columnOf(alias, ENTITY_NAME);
  const branches = type.family.toReversed().map((member) => {
    const table = mainTable(member);
    const when = isNull(columnOf(aliasOfTable(alias, entity, table), table.key[0]!), true);
    return { when, result: literal(member.name, ENTITY_NAME.type) };
  });
  return { kind: 'case', branches, otherwise: undefined, type: ENTITY_NAME.type };
}
