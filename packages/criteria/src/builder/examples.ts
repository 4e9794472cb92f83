import { QueryError } from '@dormouse/core';
import { flattenAttributes, LazyValue, partsOf } from '@dormouse/core/internal';
import { type Attribute, type BasicMapping, didYouMean, type EntityType, isTextual } from '@dormouse/core/spi';
import { pathWithin } from '@dormouse/query/internal';
import type { Plain } from '../metamodel/value-kinds.js';
import { and, bound, call, compare, deferred, isNull, type Node } from '../tree/draft.js';
import { holdsText, matches, type Placement } from '../tree/patterns.js';
import type { Scope } from '../tree/scope.js';
import { Computed, type Expression, nodeOf, type Predicate } from './expression.js';

/** Some of an entity's values. An instance of it will do. */
export type Example<T> = { readonly [K in keyof T]?: (T[K] extends Plain ? T[K] : T[K] | Example<T[K]>) | null };

export interface ExampleOptions<T> {
  /** Attributes to pass over. Those of an embeddable have dotted names. */
  readonly exclude?: readonly ((keyof T & string) | `${keyof T & string}.${string}`)[] | undefined;
  /** Passes over numbers that are zero, which is what a new instance often starts with. */
  readonly excludeZeroes?: boolean | undefined;
  /** A null in the example asks for null, instead of being passed over. */
  readonly includeNulls?: boolean | undefined;
  readonly ignoreCase?: boolean | undefined;
  /** Text is a pattern, or plain text to find at that place. Without it, text must be equal. */
  readonly like?: 'pattern' | Placement | undefined;
}

const member = (of: Node, name: string): Node => ({ kind: 'member', of, name });

function entityAt(scope: Scope, root: Node, caller: string): EntityType {
  const entity = scope.resolve(root)?.entity;
  if (entity) return entity;
  throw new QueryError(`${caller} takes an entity of the query: a root, a join or a to-one.`);
}

function checkNames(names: Iterable<string>, known: readonly string[], holder: string): void {
  for (const name of names)
    if (!known.includes(name)) throw new QueryError(`${holder} has no attribute '${name}'.${didYouMean(name, known)}`);
}

/**
 * Whether the root has the values of the example. As in Hibernate, the id, the version, associations and collections
 * are passed over; give an associated entity an example of its own, on its join.
 *
 * @example
 * cb.example(book, { title: 'mouse' }, { like: 'anywhere', ignoreCase: true });
 */
export function example<T>(
  root: Expression<T | null>,
  values: NoInfer<Example<T>>,
  options: NoInfer<ExampleOptions<T>> = {},
): Predicate {
  const start = nodeOf(root);
  if (typeof values !== 'object' || values === null) throw new QueryError('An example is an object.');
  if (options.like !== undefined && !['pattern', 'start', 'end', 'anywhere'].includes(options.like))
    throw new QueryError("'like' is 'pattern', 'start', 'end' or 'anywhere'.");
  return new Computed(
    deferred((scope) => {
      const declared = entityAt(scope, start, 'example()');
      const entity = scope.metamodel.typeOf(values) ?? declared;
      if (entity.root !== declared.root)
        throw new QueryError(`The example is a ${entity.name}, and the root is a ${declared.name}.`);
      const { attributes, id, version, name } = entity;
      const excluded: readonly string[] = options.exclude ?? [];
      checkNames(excluded, flattenAttributes(attributes).map(pathWithin), name);
      const exclude = [...excluded, ...[...id.attributes, ...(version ? [version] : [])].map(pathWithin)];
      const found = conditions(start, attributes, values, name, { ...options, exclude });
      if (found.length === 0 && scope.changesRows)
        throw new QueryError(
          `The example would match every ${name}, since ids, versions, associations and nulls are passed over. In an update or a delete, give it another value, or use equal().`,
        );
      return and(found);
    }),
  );
}

type Settings = Omit<ExampleOptions<never>, 'exclude'> & { readonly exclude: readonly string[] };

function conditions(
  node: Node,
  attributes: readonly Attribute[],
  holder: object,
  label: string,
  settings: Settings,
): Node[] {
  const literal = Object.getPrototypeOf(holder) === Object.prototype;
  const given = new Map(literal ? Object.entries(holder) : []);
  // A misspelt name in a literal would widen the match without a word.
  checkNames(
    given.keys(),
    attributes.map(({ name }) => name),
    label,
  );
  return attributes.flatMap((attribute) => {
    const { name, mapping } = attribute;
    if ((mapping.kind !== 'basic' && mapping.kind !== 'embedded') || settings.exclude.includes(pathWithin(attribute)))
      return [];
    const held: unknown = literal ? given.get(name) : attribute.get(holder);
    const value = held instanceof LazyValue ? held.contents : held;
    const path = member(node, name);
    if (value === undefined || value === null) return value === null && settings.includeNulls ? isNull(path) : [];
    return mapping.kind === 'basic'
      ? condition(path, mapping, value, settings)
      : conditions(path, mapping.attributes, partsOf(mapping, value), mapping.path, settings);
  });
}

function condition(path: Node, { type }: BasicMapping, value: unknown, options: Settings): Node[] {
  const zero = value === 0 || value === 0n || (type.column.kind === 'decimal' && Number(value) === 0);
  if (zero && options.excludeZeroes && !type.converted) return [];
  const { like, ignoreCase } = options;
  if (type.converted || !isTextual(type.column) || !(like || ignoreCase)) return [compare(path, '=', bound(value))];
  if (!like) return [compare(call('lower', path), '=', call('lower', bound(value)))];
  const sensitivity = { caseSensitive: !ignoreCase };
  return [
    like === 'pattern' ? matches(path, bound(value), sensitivity) : holdsText(path, value as string, like, sensitivity),
  ];
}

/** Whether the root has this natural id, which is given by the names of all its attributes. */
export function naturalId<T>(root: Expression<T | null>, values: NoInfer<Example<T>>): Predicate {
  const start = nodeOf(root);
  const given = new Map(Object.entries(values ?? {}));
  return new Computed(
    deferred((scope) => {
      const entity = entityAt(scope, start, 'naturalId()');
      const names = entity.naturalId.map(({ name }) => name);
      if (names.length === 0) throw new QueryError(`${entity.name} has no natural id.`);
      if (given.size !== names.length || names.some((name) => given.get(name) === undefined))
        throw new QueryError(`The natural id of ${entity.name} is { ${names.join(', ')} }. Give exactly that.`);
      return and(
        names.map((name) =>
          given.get(name) === null
            ? isNull(member(start, name))
            : compare(member(start, name), '=', bound(given.get(name))),
        ),
      );
    }),
  );
}
