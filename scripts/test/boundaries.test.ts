import { expect, test } from 'vitest';
import { boundaryViolations } from '../boundaries.mjs';

const pkg = (name, dependencies = [], code = '') => ({
  folder: `packages/${name}`,
  manifest: {
    name: `@dormouse/${name}`,
    exports: { '.': {}, './spi': {}, './internal': {} },
    dependencies: Object.fromEntries(dependencies.map((other) => [other, '*'])),
  },
  files: { 'a/b.ts': code },
});

test('an import of what an allowed package imports passes', () => {
  expect(
    boundaryViolations([
      pkg('core'),
      pkg('query', ['@dormouse/core'], "import '@dormouse/core/spi'; import '../c.js'; import 'node:fs';"),
    ]),
  ).toEqual([]);
});

test.for([
  ["import type { X } from '@dormouse/hql';", '@dormouse/hql, but the architecture does not allow it'],
  ["export * from '@dormouse/core/dist/x.js';", '@dormouse/core/dist/x.js, but it is not a public entry point'],
  ["await import('pg');", 'pg, but package.json does not list it'],
  ["import '../../../core/src/x.js';", '../../../core/src/x.js, but it is outside the package'],
])('%s is refused', ([code, problem]) => {
  expect(boundaryViolations([pkg('core'), pkg('hql'), pkg('sql', ['@dormouse/core', '@dormouse/hql'], code)])).toEqual([
    `packages/sql/src/a/b.ts imports ${problem}.`,
  ]);
});

test('a dialect may not import what is internal', () => {
  const importing = (folder) => ({ ...pkg('x', ['@dormouse/core'], "import '@dormouse/core/internal';"), folder });
  expect(boundaryViolations([pkg('core'), importing('packages/hbm')])).toEqual([]);
  expect(boundaryViolations([pkg('core'), importing('dialects/x')])).toEqual([
    'dialects/x/src/a/b.ts imports @dormouse/core/internal, but only the packages in packages/ may.',
  ]);
});

test('cycles and third-party dependencies of the core packages are refused', () => {
  expect(
    boundaryViolations([pkg('core', ['lodash']), pkg('cli', ['@dormouse/orm']), pkg('orm', ['@dormouse/cli'])]),
  ).toEqual([
    'packages/core may have no third-party dependency, and has lodash.',
    'packages/cli is in a cycle: @dormouse/cli → @dormouse/orm → @dormouse/cli.',
    'packages/orm is in a cycle: @dormouse/orm → @dormouse/cli → @dormouse/orm.',
  ]);
});
