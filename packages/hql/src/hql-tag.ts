import { QUERY_SOURCE, type QuerySource } from '@dormouse/session/internal';

/** HQL with its values, as the `hql` tag makes it. */
export interface Hql extends QuerySource {}

const PARTS = Symbol('parts');

interface Tagged extends Hql {
  readonly [PARTS]: readonly [texts: readonly string[], values: readonly unknown[]];
}

/**
 * Writes HQL whose interpolations are bound as parameters. One that is itself `hql` is spliced in.
 *
 * @example
 * session.createQuery(hql`from Track where name like ${pattern}`, Track);
 */
export function hql(texts: TemplateStringsArray, ...values: readonly unknown[]): Hql {
  const tagged: Tagged = {
    [PARTS]: [texts, values],
    [QUERY_SOURCE]() {
      const bound = new Map<string, unknown>();
      return { text: write(tagged, bound), values: bound };
    },
  };
  return tagged;
}

function write({ [PARTS]: [texts, values] }: Tagged, bound: Map<string, unknown>): string {
  return texts.reduce((text, next, i) => {
    const value = values[i - 1];
    if (typeof value === 'object' && value !== null && PARTS in value)
      return text + write(value as Tagged, bound) + next;
    const name = `$${bound.size + 1}`;
    bound.set(name, value);
    return `${text}:${name}${/^[\w$]/.test(next) ? ' ' : ''}${next}`;
  });
}
