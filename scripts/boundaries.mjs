import { posix } from 'node:path';
import { parseSync } from 'oxc-parser';

/** By folder, the packages that may be imported, with all that those may import. A folder that is not listed may import any. */
const ALLOWED = {
  'packages/core': [],
  'packages/sql': ['packages/core'],
  'packages/query': ['packages/sql'],
  'packages/session': ['packages/query'],
  'packages/hql': ['packages/session'],
  'packages/criteria': ['packages/session'],
  'packages/locking': ['packages/session'],
  'packages/cache': ['packages/session'],
  'packages/cache-redis': ['packages/cache'],
  'packages/schema': ['packages/session'],
  'packages/audit': ['packages/session'],
  'packages/repository': ['packages/criteria'],
  'packages/hbm': ['packages/core'],
  'dialects/cockroach': ['dialects/postgres'],
};

const SELF_CONTAINED = ['core', 'sql', 'query', 'session', 'hql', 'criteria', 'locking'].map(
  (name) => `packages/${name}`,
);

function allowedFrom(folder) {
  const direct = ALLOWED[folder] ?? (folder.startsWith('dialects/') ? ['packages/sql'] : undefined);
  return direct?.flatMap((other) => [other, ...allowedFrom(other)]);
}

function importsOf(name, code) {
  const { staticImports, staticExports, dynamicImports } = parseSync(name, code).module;
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
    ...dynamicImports.flatMap(
      ({ moduleRequest }) => /^['"](.*)['"]$/.exec(code.slice(moduleRequest.start, moduleRequest.end))?.[1] ?? [],
    ),
  ];
}

const dependenciesOf = ({ dependencies, peerDependencies, optionalDependencies }) =>
  Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });

function problemWith(specifier, file, { folder, manifest }, byName) {
  if (specifier.startsWith('node:')) return undefined;
  if (specifier.startsWith('.'))
    return posix.join(posix.dirname(file), specifier).startsWith('..') ? 'it is outside the package' : undefined;
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier);
  const other = byName.get(name);
  if (!dependenciesOf(manifest).includes(name)) return 'package.json does not list it';
  if (other && !other.manifest.exports?.[`.${subpath}`]) return 'it is not a public entry point';
  if (other && subpath === '/internal' && !folder.startsWith('packages/')) return 'only the packages in packages/ may';
  if (other && allowedFrom(folder)?.includes(other.folder) === false) return 'the architecture does not allow it';
  return undefined;
}

function findCycle(name, byName, trail) {
  if (trail.includes(name)) return name === trail[0] ? [...trail, name] : undefined;
  const next = byName.has(name) ? dependenciesOf(byName.get(name).manifest) : [];
  return next.reduce((found, other) => found ?? findCycle(other, byName, [...trail, name]), undefined);
}

/** Takes `{ folder, manifest, files }` for each package, with the files' text by their paths under `src`. */
export function boundaryViolations(packages) {
  const byName = new Map(packages.map((each) => [each.manifest.name, each]));
  return packages.flatMap((each) => {
    const { folder, manifest, files } = each;
    const cycle = findCycle(manifest.name, byName, []);
    const foreign = SELF_CONTAINED.includes(folder) ? dependenciesOf(manifest).filter((name) => !byName.has(name)) : [];
    const imports = Object.entries(files).flatMap(([file, code]) =>
      [...new Set(importsOf(file, code))].flatMap((specifier) => {
        const problem = problemWith(specifier, file, each, byName);
        return problem ? `${folder}/src/${file} imports ${specifier}, but ${problem}.` : [];
      }),
    );
    return [
      ...(cycle ? [`${folder} is in a cycle: ${cycle.join(' → ')}.`] : []),
      ...foreign.map((name) => `${folder} may have no third-party dependency, and has ${name}.`),
      ...imports,
    ];
  });
}
