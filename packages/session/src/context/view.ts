import { type FetchProfile, SessionError } from '@dormouse/core';
import { toColumnValue } from '@dormouse/core/internal';
import { didYouMean } from '@dormouse/core/spi';
import { type PlanOptions, signatureOfValue } from '@dormouse/query/internal';
import type { Runtime } from '../factory/runtime.js';

/** The filters and fetch profiles that are enabled. Views with one `signature` share their plans. */
export interface View extends Pick<PlanOptions, 'filters' | 'profiles'> {
  readonly signature: string;
}

export const PLAIN_VIEW: View = { filters: new Map(), profiles: [], signature: '' };

function viewOf(filters: View['filters'], profiles: readonly FetchProfile[]): View {
  const lists = (values: object): unknown[] =>
    Object.entries(values).flatMap(([name, value]) => (Array.isArray(value) ? [name, signatureOfValue(value)] : []));
  const plain = filters.size === 0 && profiles.length === 0;
  return plain
    ? PLAIN_VIEW
    : {
        filters,
        profiles,
        signature: JSON.stringify([
          [...filters].map(([name, values]) => [name, ...lists(values)]),
          profiles.map(({ name }) => name),
        ]),
      };
}

export function named<T>(kind: string, definitions: ReadonlyMap<string, T>, name: string): T {
  const found = definitions.get(name);
  if (found) return found;
  throw new SessionError(`There is no ${kind} '${name}'.${didYouMean(String(name), definitions.keys())}`);
}

export function initialView(runtime: Runtime): View {
  let view = PLAIN_VIEW;
  if (runtime.metamodel.named.filters.size === 0) return view;
  for (const { name, autoEnabled } of runtime.metamodel.named.filters.values()) {
    if (autoEnabled) view = withFilter(runtime, view, name, autoEnabled === true ? {} : autoEnabled());
  }
  return view;
}

/** Without `values`, the filter is disabled. */
export function withFilter(
  { metamodel }: Runtime,
  view: View,
  name: string,
  values: Readonly<Record<string, unknown>> | undefined,
): View {
  const { parameters = {} } = named('filter', metamodel.named.filters, name);
  const filters = new Map(view.filters);
  filters.delete(name);
  if (!values) return viewOf(filters, view.profiles);
  const unknown = Object.keys(values).find((parameter) => !Object.hasOwn(parameters, parameter));
  if (unknown)
    throw new SessionError(
      `The filter '${name}' has no parameter '${unknown}'.${didYouMean(unknown, Object.keys(parameters))}`,
    );
  const checked = Object.entries(parameters).map(([parameter, spec]) => {
    const value = values[parameter];
    if (value === undefined) throw new SessionError(`The filter '${name}' needs a value for '${parameter}'.`);
    const type = metamodel.basicType(spec);
    const list = Array.isArray(value) && type.column.kind !== 'array' && type.column.kind !== 'json';
    for (const item of list ? value : [value])
      toColumnValue(type, item, `The parameter :${parameter} of the filter '${name}'`);
    return [parameter, list ? [...value] : value];
  });
  return viewOf(filters.set(name, Object.fromEntries(checked)), view.profiles);
}

export function withProfile({ metamodel }: Runtime, view: View, name: string, enabled: boolean): View {
  const profile = named('fetch profile', metamodel.named.fetchProfiles, name);
  const others = view.profiles.filter((other) => other !== profile);
  return viewOf(view.filters, enabled ? [...others, profile] : others);
}
