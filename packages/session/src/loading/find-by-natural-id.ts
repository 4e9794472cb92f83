import { type EntityToken, NonUniqueResultError, QueryError } from '@dormouse/core';
import { type Expression, pathOf, pathWithin } from '@dormouse/query/internal';
import { findByCachedNaturalId } from '../caching/cached-entities.js';
import type { SessionCore } from '../context/session-core.js';
import { checkOptionNames } from '../factory/check-options.js';
import { queryOfStatement } from '../query/parsed-query.js';
import { selectResults } from '../query/run-select.js';
import { FIND_OPTIONS, pathsOf, resolveFindOptions, type UntypedFindOptions } from './find-options.js';

/** `id` is the value of a natural id of one attribute, or an object with those of all. */
export async function findByNaturalId(
  core: SessionCore,
  token: EntityToken,
  id: unknown,
  options: UntypedFindOptions = {},
): Promise<object | null> {
  const type = core.runtime.metamodel.entity(token);
  const names = type.naturalId.map(pathWithin);
  if (names.length === 0)
    throw new QueryError(`${type.name} has no natural id. Map its attributes with naturalId: true.`);
  const byName =
    typeof id === 'object' &&
    id !== null &&
    Object.getPrototypeOf(id) === Object.prototype &&
    names.some((name) => name in id);
  if (byName) checkOptionNames(`The natural id of ${type.name}`, id, names);
  const values = names.map((name) => (byName ? Reflect.get(id, name) : names.length === 1 ? id : undefined));
  if (values.includes(undefined))
    throw new QueryError(`The natural id of ${type.name} needs a value for ${names.join(' and ')}.`);
  checkOptionNames('findByNaturalId', options, FIND_OPTIONS);
  const profiles = Object.fromEntries((options.fetchProfiles ?? []).map((name) => [name, true]));

  const conditions = names.map((name, i): Expression => {
    const left = pathOf(['e', ...name.split('.')]);
    return values[i] === null
      ? { kind: 'is-null', operand: left }
      : { kind: 'compare', operator: '=', left, right: { kind: 'parameter', name } };
  });
  const query = queryOfStatement(
    core.runtime,
    `natural ${type.index} ${values.map((value) => value === null)}`,
    () => ({
      kind: 'select',
      from: [{ type: 'root', source: { kind: 'entity', entity: type.name }, alias: 'e' }],
      where: { kind: 'and', operands: conditions },
    }),
  );
  const request = {
    values: new Map(names.map((name, i) => [name, values[i]])),
    fetch: pathsOf(core, type, options),
    profiles,
    readOnly: options.readOnly,
    lock: options.lock,
    cacheMode: options.cacheMode,
  };
  const select = async (): Promise<unknown[]> => {
    const cached =
      core.cache &&
      !options.lock &&
      (await findByCachedNaturalId(core, type, values, ...resolveFindOptions(core, type, options)));
    return cached ? [cached] : selectResults(core, query, request);
  };
  const results = (await core.run(select)).filter((entity) => core.context.entryOf(entity)?.status !== 'removed');
  if (results.length > 1)
    throw new NonUniqueResultError(
      `${results.length} rows of ${type.name} have this natural id. Give it a unique constraint.`,
    );
  return (results[0] as object | undefined) ?? null;
}
