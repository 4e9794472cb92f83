import { type EntityToken, QueryError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import { REVISE, type Revisable, type Reviser, type Revision, type ROLE } from '@dormouse/session/internal';
import { Computed, type Expression, NODE, nodeOf, type Predicate, type TYPE } from '../builder/expression.js';
import { type Attribute, routeOf } from '../metamodel/attributes.js';
import type { Comparand } from '../metamodel/value-kinds.js';
import {
  and,
  conjoin,
  deferred,
  isNull,
  type Node,
  not,
  or,
  outerPath,
  restrictable,
  someElement,
} from '../tree/draft.js';
import { revisionOf } from '../tree/finish.js';
import { checkExtent, flatten } from '../tree/limits.js';
import type { CaseOptions, PatternOptions } from '../tree/patterns.js';
import { Range, TEST } from './range.js';

/** Finds the entity that owns an attribute in the query. */
export type Subject = (owner: EntityToken) => Node;

type Value<V> = NoInfer<Comparand<V>>;
type Text<E> = Attribute<E, string | null>;
type Several<E> = readonly (Restriction<E> | readonly Restriction<E>[])[];

/**
 * A condition on the entity `E`, which any query over it takes: HQL, criteria, a specification or a repository method.
 *
 * @example
 * Restriction.contains(Book_.title, text, { caseSensitive: false }).and(Restriction.greaterThan(Book_.pages, 100));
 */
export class Restriction<E> implements Reviser<E, 'restriction'> {
  declare readonly [ROLE]?: (entity: E) => 'restriction';
  declare readonly [TYPE]: boolean | null;
  readonly #build: (subject: Subject) => Node;
  readonly #parts: readonly Restriction<never>[];
  /** What joins the parts, if that is all that it does with them. */
  readonly #join: typeof and | undefined;
  readonly #depth: number = 0;
  readonly #size: number = 1;

  private constructor(build: (subject: Subject) => Node, parts: readonly Restriction<never>[] = [], join?: typeof and) {
    this.#build = build;
    this.#parts = parts;
    this.#join = join;
    for (const part of parts) {
      this.#depth = Math.max(this.#depth, part.#depth + (join && part.#join === join ? 0 : 1));
      this.#size += part.#size;
    }
    checkExtent(this.#depth, this.#size);
  }

  static #on<E>(
    attribute: Attribute<E, unknown, string, boolean>,
    test: (operand: Node) => Node,
    inner?: Restriction<never>,
  ): Restriction<E> {
    const { owner, names } = routeOf(attribute);
    return new Restriction((subject) => test(outerPath(subject(owner), names)), inner && [inner]);
  }

  static #joining<E>(join: typeof and, given: Several<E>): Restriction<E> {
    const parts = given.flat().map(checkedRestriction);
    const terms = (): Restriction<never>[] =>
      flatten<Restriction<never>>(parts, (part) => (part.#join === join ? part.#parts : undefined));
    return new Restriction((subject) => join(terms().map((term) => term.#build(subject))), parts, join);
  }

  static restrict<E, V>(attribute: Attribute<E, V>, range: Range<Value<V>>): Restriction<E> {
    if (!(range instanceof Range)) throw new QueryError(`restrict() takes a Range, and got ${describeValue(range)}.`);
    return Restriction.#on(attribute, range[TEST]);
  }

  static equal<E, V>(attribute: Attribute<E, V>, value: Value<V>): Restriction<E> {
    return Restriction.restrict(attribute, Range.singleValue(value));
  }

  /** As with every negation in SQL, a row in which the attribute is null does not match. */
  static unequal<E, V>(attribute: Attribute<E, V>, value: Value<V>): Restriction<E> {
    return Restriction.equal(attribute, value).negated();
  }

  static equalIgnoringCase<E>(attribute: Text<E>, value: string): Restriction<E> {
    return Restriction.restrict(attribute, Range.singleCaseInsensitiveValue(value));
  }

  static in<E, V>(attribute: Attribute<E, V>, values: Iterable<Value<V>>): Restriction<E> {
    return Restriction.restrict(attribute, Range.valueList(values));
  }

  static notIn<E, V>(attribute: Attribute<E, V>, values: Iterable<Value<V>>): Restriction<E> {
    return Restriction.in(attribute, values).negated();
  }

  /** Both bounds are included. */
  static between<E, V>(attribute: Attribute<E, V>, lower: Value<V>, upper: Value<V>): Restriction<E> {
    return Restriction.restrict(attribute, Range.closed(lower, upper));
  }

  static notBetween<E, V>(attribute: Attribute<E, V>, lower: Value<V>, upper: Value<V>): Restriction<E> {
    return Restriction.between(attribute, lower, upper).negated();
  }

  static greaterThan<E, V>(attribute: Attribute<E, V>, bound: Value<V>): Restriction<E> {
    return Restriction.restrict(attribute, Range.greaterThan(bound));
  }

  static greaterThanOrEqual<E, V>(attribute: Attribute<E, V>, bound: Value<V>): Restriction<E> {
    return Restriction.restrict(attribute, Range.greaterThanOrEqualTo(bound));
  }

  static lessThan<E, V>(attribute: Attribute<E, V>, bound: Value<V>): Restriction<E> {
    return Restriction.restrict(attribute, Range.lessThan(bound));
  }

  static lessThanOrEqual<E, V>(attribute: Attribute<E, V>, bound: Value<V>): Restriction<E> {
    return Restriction.restrict(attribute, Range.lessThanOrEqualTo(bound));
  }

  /** `%` and `_` are wildcards here. For text that a user typed, take `startsWith`, `endsWith` or `contains`. */
  static like<E>(attribute: Text<E>, pattern: string, options?: PatternOptions): Restriction<E> {
    return Restriction.restrict(attribute, Range.pattern(pattern, options));
  }

  static notLike<E>(attribute: Text<E>, pattern: string, options?: PatternOptions): Restriction<E> {
    return Restriction.like(attribute, pattern, options).negated();
  }

  static startsWith<E>(attribute: Text<E>, prefix: string, options?: CaseOptions): Restriction<E> {
    return Restriction.restrict(attribute, Range.prefix(prefix, options));
  }

  static endsWith<E>(attribute: Text<E>, suffix: string, options?: CaseOptions): Restriction<E> {
    return Restriction.restrict(attribute, Range.suffix(suffix, options));
  }

  static contains<E>(attribute: Text<E>, text: string, options?: CaseOptions): Restriction<E> {
    return Restriction.restrict(attribute, Range.containing(text, options));
  }

  static notContains<E>(attribute: Text<E>, text: string, options?: CaseOptions): Restriction<E> {
    return Restriction.contains(attribute, text, options).negated();
  }

  static isNull<E>(attribute: Attribute<E, unknown>): Restriction<E> {
    return Restriction.#on(attribute, isNull);
  }

  static notNull<E>(attribute: Attribute<E, unknown>): Restriction<E> {
    return Restriction.restrict(attribute, Range.notNull());
  }

  /** Some element of the collection meets the restriction, or is in the range. The owner still comes once. */
  static anyElement<E, V>(
    collection: Attribute<E, V, string, true>,
    condition: NoInfer<Restriction<V> | Range<Comparand<V>>>,
  ): Restriction<E> {
    if (condition instanceof Range) return Restriction.#on(collection, (all) => someElement(all, condition[TEST]));
    const build = checkedRestriction(condition).#build;
    return Restriction.#on(collection, (all) => someElement(all, (element) => build(() => element)), condition);
  }

  /** With none, it matches every row. */
  static all<E>(...restrictions: Several<E>): Restriction<E> {
    return Restriction.#joining(and, restrictions);
  }

  /** With none, it matches no row. */
  static any<E>(...restrictions: Several<E>): Restriction<E> {
    return Restriction.#joining(or, restrictions);
  }

  static unrestricted<E = unknown>(): Restriction<E> {
    return Restriction.all();
  }

  and<F = E>(other: Restriction<F>): Restriction<E & F> {
    return Restriction.all<E & F>(this, other);
  }

  or<F = E>(other: Restriction<F>): Restriction<E & F> {
    return Restriction.any<E & F>(this, other);
  }

  negated(): Restriction<E> {
    return new Restriction((subject) => not(this.#build(subject)), [this]);
  }

  /** The condition on this root or join of a criteria query. Given to `where` as it is, it finds its entity itself. */
  toPredicate(root: Expression<E | null>): Predicate {
    const node = nodeOf(root);
    return new Computed(this.#build(() => node));
  }

  get [NODE](): Node {
    return deferred((scope) => this.#build((owner) => scope.subject(owner)));
  }

  [REVISE](query: Revisable, role: string): Revision {
    if (role !== 'restriction') throw new QueryError('setOrder() takes values of Order, and got a Restriction.');
    return revisionOf(query, 'where', this[NODE], (before, condition) => {
      const statement = restrictable(before);
      return { ...statement, where: conjoin(statement.where, [condition]) };
    });
  }
}

export function checkedRestriction<E>(restriction: Restriction<E>): Restriction<E> {
  if (restriction instanceof Restriction) return restriction;
  throw new QueryError(`Expected a Restriction, and got ${describeValue(restriction)}.`);
}
