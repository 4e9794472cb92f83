import { isSubtype } from '@dormouse/core/internal';
import { didYouMean, type EntityType } from '@dormouse/core/spi';
import { type SqlExpression, typeOf } from '@dormouse/sql/spi';
import { impliedJoin } from '../from/join-to-one.js';
import { isOneOf } from '../from/restrictions.js';
import type { Block } from '../from/site.js';
import type { Located, Path } from '../tree/expressions.js';
import { attributesOf, attributeTerm, findAttribute, valueTerm } from './attribute-terms.js';
import { collectionSize, joinCollection } from './collection-queries.js';
import { lowerTerm } from './lower-expression.js';
import { compareTerms } from './operands.js';
import { describeTerm, type EntityTerm, type Row, scalar, type Term, type TypeTerm } from './terms.js';

const memberNames = (term: Term): string[] =>
  term.kind === 'derived' ? [...term.fields.keys()] : attributesOf(term).map(({ name }) => name);

/** What a bare name is: an alias, or a member of one `holder` in the from clause. The nearest select wins. */
export function findName(
  block: Block,
  at: Located,
  name: string,
): { readonly alias?: Term; readonly holder?: Term } | undefined {
  for (let scope: Block | undefined = block; scope; scope = scope.parent) {
    const alias = scope.aliases.get(name);
    if (alias) return { alias };
  }
  for (let scope: Block | undefined = block; scope; scope = scope.parent) {
    for (const terms of [scope.roots, scope.joined]) {
      const holders = terms.filter(
        (term) => memberNames(term).includes(name) || (name === 'id' && term.kind === 'entity'),
      );
      if (holders.length > 1)
        block.lowering.fail(
          at,
          `'${name}' may belong to ${holders.map(describeTerm).join(' or ')}. Put an alias before it`,
        );
      if (holders[0]) return { holder: holders[0] };
    }
  }
  return undefined;
}

export function lowerPath(block: Block, node: Path, outer: boolean): Term {
  switch (node.kind) {
    case 'name': {
      const found = findName(block, node, node.name);
      if (found) return found.alias ?? memberOf(block, node, found.holder!, node.name, outer);
      if (node.name === 'class' && block.roots.length === 1)
        return memberOf(block, node, block.roots[0]!, 'class', outer);
      // These need no parentheses, unless an attribute has the name.
      if (['pi', 'instant'].includes(node.name.toLowerCase()))
        return lowerTerm(block, { kind: 'call', name: node.name.toLowerCase(), args: [], at: node.at });
      const known: string[] = [];
      for (let scope: Block | undefined = block; scope; scope = scope.parent)
        known.push(...scope.aliases.keys(), ...scope.roots.flatMap(memberNames));
      return {
        kind: 'unresolved',
        names: [node.name],
        at: node.at,
        problem: `There is no alias or attribute '${node.name}'.${didYouMean(node.name, known)}`,
      };
    }
    case 'member':
      return memberOf(block, node, lowerTerm(block, node.of, outer || node.outer), node.name, outer);
    case 'treat':
      return treat(block, node, lowerTerm(block, node.of, outer));
    case 'indexed': {
      const plural = lowerTerm(block, node.of, outer);
      if (plural.kind !== 'plural')
        return block.lowering.fail(node, `Only a list or a map takes an index, and ${describeTerm(plural)} is not one`);
      const key = JSON.stringify(node.index, (name, value) =>
        name === 'at' ? undefined : typeof value === 'bigint' ? String(value) : value,
      );
      const wanted = lowerTerm(block, node.index);
      return joinCollection(block, plural, key, (group) => {
        const index =
          group.index() ??
          block.lowering.fail(node, `${plural.mapping.path} has no index. Map it with an 'orderColumn' or a 'mapKey'`);
        return compareTerms(block, node, index, '=', wanted);
      });
    }
  }
}

export function memberOf(block: Block, at: Located, holder: Term, name: string, outer: boolean): Term {
  const { lowering } = block;
  if (holder.kind === 'unresolved') return { ...holder, names: [...holder.names, name] };
  const field = holder.kind === 'derived' && holder.fields.get(name);
  if (field) return field;
  const attribute = findAttribute(holder, name);
  if (attribute) {
    const { row } = holder as { row: Row };
    // Siblings in one table may share a column, which must not show through for the others.
    const declaring =
      holder.kind === 'entity'
        ? holder.type.family.find((member) => member.attributes.includes(attribute))!
        : undefined;
    return attributeTerm(
      declaring && declaring !== (holder as EntityTerm).type ? rowAs(holder as EntityTerm, declaring) : row,
      attribute,
      block,
      outer,
    );
  }
  if (name === 'id' && holder.kind === 'entity') return valueTerm(holder.row, holder.type.id.mapping, block, outer);
  if (name === 'id' && holder.kind === 'any')
    return scalar(holder.row.column(holder.mapping.idColumn), holder.mapping.idColumn.type, holder.mapping.path);
  if (name === 'class' && (holder.kind === 'entity' || holder.kind === 'any')) return typeTerm(block, at, holder);
  if (holder.kind === 'plural') {
    if (name === 'size') return collectionSize(block, holder);
    lowering.fail(at, `${holder.mapping.path} is a collection. Join it, and take '${name}' from the join's alias`);
  }
  const owner = holder.kind === 'entity' ? holder.type.name : describeTerm(holder);
  return lowering.fail(at, `${owner} has no attribute '${name}'.${didYouMean(name, memberNames(holder))}`);
}

export function typeTerm(block: Block, at: Located, term: Term): TypeTerm {
  if (term.kind === 'entity') return term.group().discriminator();
  if (term.kind !== 'any') return block.lowering.fail(at, `type() takes an entity, and got ${describeTerm(term)}`);
  const { typeColumn, branches } = term.mapping;
  const values = new Map([...branches].map(([value, { target }]) => [target, value]));
  return { kind: 'type', sql: term.row.column(typeColumn), column: typeColumn.type, values };
}

export function subtypeOf(block: Block, node: Path & { kind: 'treat' }, of: EntityType): EntityType {
  const type = block.lowering.entity(node, node.entity);
  if (!isSubtype(type, of)) block.lowering.fail(node, `${type.name} is not a subclass of ${of.name}`);
  return type;
}

/** The entity's row, all null unless it is a `type`. */
function rowAs(term: EntityTerm, type: EntityType): Row {
  const group = term.group();
  const when = isOneOf(group.discriminator(), type.family);
  const guarded = (result: SqlExpression): SqlExpression => ({
    kind: 'case',
    branches: [{ when, result }],
    otherwise: undefined,
    type: typeOf(result),
  });
  const own = (column: Parameters<Row['column']>[0]): boolean =>
    type.inheritance !== 'single-table' && !type.supertype?.columns.includes(column);
  return { site: group.site, column: (column) => (own(column) ? group.column(column) : guarded(group.column(column))) };
}

function treat(block: Block, node: Path & { kind: 'treat' }, term: Term): Term {
  if (term.kind === 'any') {
    const type = block.lowering.entity(node, node.entity);
    const branch = [...term.mapping.branches.values()].find(({ target }) => isSubtype(type, target));
    if (!branch) return block.lowering.fail(node, `${type.name} is not a target of ${term.mapping.path}`);
    return treat(block, node, impliedJoin(term.row, branch, 'left', block, term.mapping).term);
  }
  if (term.kind !== 'entity')
    return block.lowering.fail(node, `treat() takes an entity, and got ${describeTerm(term)}`);
  const type = subtypeOf(block, node, term.type);
  return type === term.type ? term : { kind: 'entity', type, row: rowAs(term, type), group: term.group };
}
