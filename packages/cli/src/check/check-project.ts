import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runtimeOf } from '@dormouse/session/internal';
import { glob } from 'tinyglobby';
import { libraryFor } from '../project/library.js';
import type { Project } from '../project/load-project.js';
import { openFactory } from '../project/open-factory.js';
import { readText } from '../project/read-text.js';
import { UsageError } from '../terminal/failure.js';
import { QueryChecker, type QueryTypes } from './check-query.js';
import { findQueries, mayHaveQueries } from './find-queries.js';
import { TypeNames } from './type-names.js';

export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** That line of the file. */
  readonly source: string;
}

export interface CheckReport {
  readonly checked: number;
  readonly unchecked: number;
  readonly problems: readonly Problem[];
  readonly unexported: readonly string[];
  readonly output: string;
  readonly declarations: string;
}

export const NEVER_SEARCHED = ['**/node_modules/**', '**/*.d.{ts,mts,cts}'];
export const BUILD_OUTPUT = ['{dist,build,out,coverage}/**'];

async function sourceFiles({ root, config }: Project): Promise<string[]> {
  const { include, exclude = [] } = config.check ?? {};
  const ignore = [...NEVER_SEARCHED, ...(include ? [] : BUILD_OUTPUT), ...exclude];
  const files = (await glob([...(include ?? ['**'])], { cwd: root, ignore })).filter((name) =>
    /\.[cm]?[jt]sx?$/.test(name),
  );
  if (include && files.length === 0) throw new UsageError(`No script in ${root} matches ${include.join(', ')}.`);
  return files.sort().map((name) => resolve(root, name));
}

function problemAt(file: string, source: string, offset: number, message: string): Problem {
  const before = source.slice(0, offset).split(/\r\n?|\n/);
  const line = before.at(-1)! + /^[^\r\n]*/.exec(source.slice(offset))![0];
  return { file, line: before.length, column: before.at(-1)!.length + 1, message, source: line };
}

/** A text that means different things with different result classes is left to be typed by those. */
function declarationsOf(queries: ReadonlyMap<string, readonly QueryTypes[]>): string {
  const members = [...queries.keys()].sort().flatMap((text) => {
    const [{ parameters, result, fetches }, ...others] = queries.get(text) as [QueryTypes, ...QueryTypes[]];
    if (others.some((other) => other.parameters !== parameters || other.result !== result)) return [];
    const parts = [`parameters: ${parameters}`, `result: ${result}`, ...(fetches ? [`fetches: ${fetches}`] : [])];
    return `    ${JSON.stringify(text)}: {\n${parts.map((part) => `      ${part};\n`).join('')}    };\n`;
  });
  return `// Written by \`dormouse check\`. Do not edit it, and keep it from your formatter.

export {};

declare global {
  interface DormouseQueries {
${members.join('')}  }
}
`;
}

/** Checks the queries in a project's source. It writes nothing, and reaches no database. */
export async function checkProject(project: Project): Promise<CheckReport> {
  const { root, config, modules } = project;
  const output = resolve(
    root,
    config.check?.output ?? `${existsSync(join(root, 'src')) ? 'src/' : ''}dormouse-queries.d.ts`,
  );
  await using factory = await openFactory(project, 'offline');
  const names = new TypeNames(factory.metamodel, modules, output, libraryFor(root, 'core'));
  const checker = new QueryChecker(runtimeOf(factory), names);
  const typed = new Map<string, QueryTypes[]>();
  const problems: Problem[] = [];
  let [checked, unchecked] = [0, 0];
  for (const file of await sourceFiles(project)) {
    const source = await readText(file, 'lenient');
    if (!mayHaveQueries(source)) continue;
    const { queries, dynamic, syntaxError } = findQueries(file, source);
    if (syntaxError)
      problems.push(problemAt(file, source, syntaxError.offset, `The file cannot be parsed: ${syntaxError.message}`));
    unchecked += dynamic;
    for (const query of queries) {
      const verdict = checker.check(query);
      if (verdict.kind === 'unknown') unchecked++;
      else checked++;
      if (verdict.kind === 'typed' && query.typed)
        typed.set(query.text, [...(typed.get(query.text) ?? []), verdict.types]);
      if (verdict.kind !== 'faulty') continue;
      const end = query.offsets.length > 0 ? query.offsets.at(-1)! + 1 : query.start;
      const offset = verdict.offset === undefined ? query.start : (query.offsets[verdict.offset] ?? end);
      problems.push(problemAt(file, source, offset, verdict.message));
    }
  }
  return {
    checked,
    unchecked,
    problems,
    unexported: [...names.unexported],
    output,
    declarations: declarationsOf(typed),
  };
}
