import { text as readAll } from 'node:stream/consumers';
import { didYouMean } from '@dormouse/core/spi';
import { parseHql } from '@dormouse/hql/internal';
import { parameterNames } from '@dormouse/query/internal';
import type { Command } from 'commander';
import { HqlConsole } from '../console/console.js';
import type { ProjectOptions } from '../project/load-project.js';
import { type TableOptions, withAnyMapping } from '../project/open-factory.js';
import { type StatementOptions, StatementRunner } from '../query/run-statement.js';
import { showOutcome } from '../query/show-outcome.js';
import { UsageError } from '../terminal/failure.js';
import {
  assignments,
  type Invocation,
  positiveInteger,
  projectCommand,
  projectOf,
  withTableOptions,
} from './command.js';

interface QueryFlags extends ProjectOptions, TableOptions, Pick<StatementOptions, 'write' | 'tenant' | 'limit'> {
  readonly param?: Readonly<Record<string, string>>;
  readonly sql?: boolean;
}

async function openRunner(invocation: Invocation, flags: QueryFlags): Promise<StatementRunner> {
  return StatementRunner.open(await withAnyMapping(invocation.terminal, await projectOf(invocation, flags), flags));
}

const optionsOf = ({ write, tenant, limit, param = {} }: QueryFlags): StatementOptions => ({
  write,
  tenant,
  limit,
  parameters: param,
});

async function query(invocation: Invocation, given: string, flags: QueryFlags): Promise<void> {
  const { terminal } = invocation;
  const text = (given === '-' ? await readAll(terminal.surroundings.stdin) : given).replace(/;\s*$/, '');
  const names = parameterNames(parseHql(text));
  const stray = Object.keys(flags.param ?? {}).find((name) => !names.includes(name));
  if (stray !== undefined) throw new UsageError(`The query has no parameter '${stray}'.${didYouMean(stray, names)}`);
  await using runner = await openRunner(invocation, flags);
  showOutcome(terminal, await terminal.progress('Running', () => runner.run(text, optionsOf(flags))), !!flags.sql);
}

export function addQuery(program: Command, invocation: Invocation): void {
  const command = (name: string, description: string): Command =>
    withTableOptions(projectCommand(program, name, description))
      .option('-p, --param <name=value>', 'the value of a parameter (repeatable)', assignments)
      .option('--limit <count>', 'show at most so many results', positiveInteger)
      .option('--tenant <id>', 'work as this tenant')
      .option('--write', 'allow update, delete and insert');
  command('query', 'run one HQL statement; without a mapping, the database is mapped on the fly')
    .argument('<hql>', 'the statement, or - to read it from standard input')
    .option('--sql', 'show the SQL too')
    .action((text: string, flags: QueryFlags) => query(invocation, text, flags));
  command('console', 'open an HQL prompt').action(async (flags: QueryFlags) => {
    await using runner = await openRunner(invocation, flags);
    await new HqlConsole(invocation.terminal, runner, optionsOf(flags)).run();
  });
}
