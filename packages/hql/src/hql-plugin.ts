import { enginePlugin } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import { parseHql } from './parser/parse.js';

/** Lets sessions take queries as HQL text. `@dormouse/orm` installs it by itself. */
export function hqlPlugin(): Plugin {
  return enginePlugin({ name: 'hql', parseQuery: parseHql });
}
