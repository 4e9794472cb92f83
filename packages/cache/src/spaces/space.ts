import { createHash } from 'node:crypto';
import { MappingError } from '@dormouse/core';
import { referencesIn, tableKey } from '@dormouse/core/internal';
import {
  type CacheOptions,
  type CacheUsage,
  type CollectionMapping,
  type Column,
  didYouMean,
  type EntityType,
} from '@dormouse/core/spi';
import { isRestricted } from '@dormouse/query/internal';

/** What is cached of one hierarchy or one collection. Several may share a region. */
export interface Space {
  /** Starts each of its keys. It is the same under any mapping of these rows, so that all invalidate each other. */
  readonly name: string;
  readonly region: string;
  readonly usage: CacheUsage;
  /** An entry is good only for a mapping with the same one. */
  readonly fingerprint: string;
  /** The filters under which its rows look different. */
  readonly filters: readonly string[];
  /** Whether its rows look different to each tenant. */
  readonly byTenant: boolean;
  /** The keys of its own tables. */
  readonly tables: ReadonlySet<string>;
  /** The keys of the tables of which any change may change any entry. */
  readonly dependsOn: ReadonlySet<string>;
}

export interface EntitySpace extends Space {
  readonly root: EntityType;
  readonly members: ReadonlyMap<string, EntityType>;
  readonly includesLazy: boolean;
}

export interface CollectionSpace extends Space {
  readonly mapping: CollectionMapping;
  /** The columns of the element entity that decide which rows there are, or their order. */
  readonly watched: ReadonlySet<Column>;
}

const USAGES: readonly CacheUsage[] = ['read-only', 'nonstrict-read-write', 'read-write', 'transactional'];

function settingsOf(path: string, options: CacheOptions): { usage: CacheUsage; region: string; include: string } {
  const { usage, region = path, include = 'all', ...rest } = typeof options === 'string' ? { usage: options } : options;
  const [unknown] = Object.keys(rest);
  if (unknown)
    throw new MappingError(`${path}: 'cache' has no option '${unknown}'. It takes usage, region and include.`);
  if (!USAGES.includes(usage))
    throw new MappingError(
      `${path}: '${usage}' is not a cache usage.${didYouMean(String(usage), USAGES)} Use one of ${USAGES.join(', ')}.`,
    );
  if (include !== 'all' && include !== 'non-lazy')
    throw new MappingError(`${path}: the cache's 'include' is 'all' or 'non-lazy'.`);
  return { usage, region, include };
}

export const fingerprintOf = (description: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify([1, description]))
    .digest('base64url')
    .slice(0, 12);

const describeColumn = ({ name, path, table, type, formula, probe }: Column): unknown => [
  name,
  path,
  table?.name,
  type,
  formula,
  probe?.column.name,
];

const describeRestrictions = ({ root }: EntityType): unknown => [
  root.options.where,
  root.softDelete?.column.name,
  root.discriminator?.force,
];

const UNFILTERED = { filters: new Map() };

export const tablesOf = ({ family }: EntityType): string[] => family.flatMap((member) => member.tables.map(tableKey));

const synchronizedBy = ({ family }: EntityType): string[] =>
  family.flatMap(({ options }) => (options.synchronize ?? []).map((name) => tableKey({ name })));

const probedBy = (columns: readonly Column[]): EntityType[] =>
  columns.flatMap(({ probe }) => probe?.association.target.root ?? []);

const filtersOf = (types: readonly EntityType[]): string[] =>
  types.flatMap(({ root }) => root.family.flatMap(({ filters }) => filters.map(({ definition }) => definition.name)));

/** The cache could not know when such SQL gives something else. */
function checkSubqueries(
  path: string,
  owner: EntityType,
  fragments: readonly (string | undefined)[],
  readsOthers = false,
): void {
  if (
    synchronizedBy(owner.root).length > 0 ||
    !(readsOthers || fragments.some((sql) => sql && /\bselect\b/i.test(sql)))
  )
    return;
  throw new MappingError(
    `${path} is cached, and its SQL reads other tables. List them in the 'synchronize' of ${owner.root.name}, so that their changes evict it.`,
  );
}

/** Which entities an association leads to depends on their own `where` too. */
function checkTargets(path: string, targets: readonly EntityType[]): void {
  for (const target of targets) checkSubqueries(path, target, [target.options.where]);
}

export function entitySpace(root: EntityType, options: CacheOptions): EntitySpace {
  const { usage, region, include } = settingsOf(root.name, options);
  const columns = root.family.flatMap((member) => member.columns);
  const probed = probedBy(columns);
  const derived = root.family.some(({ tables }) => tables.some((table) => table.subselect !== undefined || table.view));
  checkSubqueries(
    root.name,
    root,
    [root.options.where, ...columns.map(({ formula }) => formula)],
    derived && usage !== 'read-only',
  );
  checkTargets(root.name, probed);
  return {
    name: root.tables[0]!.schema ? `${root.tables[0]!.schema}.${root.name}` : root.name,
    region,
    usage,
    root,
    members: new Map(root.family.map((member) => [member.name, member])),
    includesLazy: include === 'all',
    fingerprint: fingerprintOf([
      describeRestrictions(root),
      root.family.map((member) => [member.name, member.discriminatorValue, member.columns.map(describeColumn)]),
    ]),
    filters: filtersOf([root, ...probed]),
    byTenant: [root, ...probed].some(({ tenant }) => tenant),
    tables: new Set(tablesOf(root)),
    dependsOn: new Set([...[root, ...probed].flatMap(synchronizedBy), ...probed.flatMap(tablesOf)]),
  };
}

export function collectionSpace(mapping: CollectionMapping, options: CacheOptions): CollectionSpace {
  const { path, owner, element, index, columns, table, where, tableWhere, orderBy } = mapping;
  const targets = referencesIn(element).map(({ target }) => target.root);
  const formulas = columns.map(({ formula, source }) => formula ?? source?.formula);
  const fragments = [where, tableWhere, orderBy, ...formulas, ...targets.map((target) => target.options.where)];
  checkSubqueries(path, owner, fragments.slice(0, -targets.length || undefined));
  const words = new Set(
    fragments
      .join(' ')
      .toLowerCase()
      .split(/[^\p{L}\p{N}_$]+/u),
  );
  const mentioned = ({ name, attribute, formula }: Column): boolean =>
    words.has(attribute[0]?.toLowerCase() ?? '') ||
    name
      .toLowerCase()
      .split(/[^\p{L}\p{N}_$]+/u)
      .every((word) => words.has(word)) ||
    formula !== undefined;
  const ofElements = targets.flatMap(({ family }) => family.flatMap((member) => member.columns));
  // What a formula is made of is not known, so one that matters has every column watched.
  const byFormula =
    ofElements.some((column) => column.formula !== undefined && words.has(column.attribute[0]!.toLowerCase())) ||
    formulas.some((formula) => formula !== undefined);
  // A row is hidden with the entity that is its key.
  const keys = index?.kind === 'to-one' ? [index.target.root] : [];
  const probed = [...probedBy(columns), ...keys.filter((key) => isRestricted(UNFILTERED, key))];
  checkTargets(path, [...targets, ...probed]);
  const usedFormulas = ofElements
    .filter(({ attribute, formula }) => formula !== undefined && words.has(attribute[0]?.toLowerCase() ?? ''))
    .map(({ formula }) => formula);
  for (const target of targets) checkSubqueries(path, target, usedFormulas);
  const { usage, region } = settingsOf(path, options);
  return {
    name: path,
    region,
    usage,
    mapping,
    watched: new Set(ofElements.filter((column) => byFormula || (column.formula === undefined && mentioned(column)))),
    fingerprint: fingerprintOf([
      table?.name,
      columns.map(describeColumn),
      where,
      tableWhere,
      orderBy,
      targets.map(describeRestrictions),
    ]),
    filters: [
      ...[...mapping.filters, ...mapping.tableFilters].map(({ definition }) => definition.name),
      ...filtersOf([...targets, ...probed, ...keys]),
    ],
    byTenant: [...targets, ...probed].some(({ tenant }) => tenant),
    tables: new Set([...(table ? [tableKey(table)] : []), ...targets.flatMap(tablesOf)]),
    dependsOn: new Set([...[owner.root, ...targets, ...probed].flatMap(synchronizedBy), ...probed.flatMap(tablesOf)]),
  };
}
