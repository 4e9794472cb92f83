import { resolve } from 'node:path';
import { type SchemaDiff, type SchemaManager, schemaManager } from '@dormouse/schema';
import type { SessionFactory } from '@dormouse/session';
import { runtimeOf } from '@dormouse/session/internal';
import { scriptLines } from '@dormouse/sql/spi';
import { type Command, Option } from 'commander';
import { DIALECT_NAMES } from '../project/dialects.js';
import type { Project, ProjectOptions } from '../project/load-project.js';
import { type Access, openFactory, requireMapping } from '../project/open-factory.js';
import { writeText } from '../project/write-files.js';
import { UsageError } from '../terminal/failure.js';
import { counted, type Terminal } from '../terminal/terminal.js';
import { type Invocation, projectCommand, projectOf } from './command.js';
import { type RenameFlags, renameOptions, withRenameOptions } from './renames.js';

export interface SchemaFlags extends ProjectOptions {
  readonly tenant?: string | undefined;
}

interface ExportFlags extends SchemaFlags {
  readonly drop?: boolean;
  readonly execute?: boolean;
  readonly allowDataLoss?: boolean;
  readonly output?: string;
}

/** Gives the lines that the database's own tools can run. */
type Script = (statements: readonly string[]) => string[];

function scriptFor(factory: SessionFactory): Script {
  const { lexicon } = runtimeOf(factory).dialect.native;
  return (statements) => scriptLines(statements, lexicon);
}

export function noteRisks(terminal: Terminal, { losses, warnings }: SchemaDiff): void {
  for (const loss of losses) terminal.note(`Loses data: ${loss}`, 'red');
  for (const warning of warnings) terminal.note(`Check: ${warning}`, 'yellow');
}

export const schemaCommand = (parent: Command, name: string, description: string): Command =>
  projectCommand(parent, name, description).option('--tenant <id>', "work on this tenant's schema or database");

async function withSchema<T>(
  invocation: Invocation,
  flags: SchemaFlags,
  access: Access | ((project: Project) => Access),
  work: (schema: SchemaManager) => Promise<T>,
): Promise<[result: T, script: Script]> {
  const project = requireMapping(await projectOf(invocation, flags));
  return invocation.terminal.progress('Working on the schema', async () => {
    await using factory = await openFactory(project, typeof access === 'string' ? access : access(project));
    return [await work(schemaManager(factory, { tenant: flags.tenant })), scriptFor(factory)];
  });
}

async function execute(invocation: Invocation, flags: ExportFlags): Promise<void> {
  const { drop = false } = flags;
  if (drop && !flags.allowDataLoss)
    throw new UsageError('That would drop the mapped tables with their rows. Add --allow-data-loss if you mean it.');
  await withSchema(invocation, flags, 'creating', (schema) => (drop ? schema.drop() : schema.create()));
  invocation.terminal.result({ executed: drop ? 'drop' : 'create' }, [
    drop ? 'Dropped the mapped tables.' : 'Created the tables that were missing.',
  ]);
}

/** With a URL, a dialect may ask the server for its release, since the DDL depends on it. */
function exportAccess({ config: { url, dialect } }: Project): Access {
  if (url || dialect) return url ? 'creating' : 'offline';
  throw new UsageError(`Say which database the SQL is for, with --url or --dialect (${DIALECT_NAMES.join(', ')}).`);
}

async function exportSchema(invocation: Invocation, flags: ExportFlags): Promise<void> {
  if (flags.execute) return execute(invocation, flags);
  const { terminal, cwd } = invocation;
  const [statements, script] = await withSchema(invocation, flags, exportAccess, async (schema) =>
    flags.drop ? schema.dropStatements() : schema.createStatements(),
  );
  if (flags.output === undefined) return terminal.result({ statements }, script(statements));
  await writeText(resolve(cwd, flags.output), `${script(statements).join('\n')}\n`);
  terminal.result({ statements, file: flags.output }, [
    `Wrote ${counted(statements.length, 'statement')} to ${flags.output}`,
  ]);
}

async function validate(invocation: Invocation, flags: SchemaFlags): Promise<void> {
  const [problems] = await withSchema(invocation, flags, 'existing', (schema) => schema.problems());
  const verdict =
    problems.length > 0
      ? `The mapping does not fit the database: ${counted(problems.length, 'problem')}.`
      : 'The mapping fits the database.';
  invocation.terminal.result({ problems }, [...problems, verdict]);
  if (problems.length > 0) invocation.fail();
}

async function update(invocation: Invocation, flags: SchemaFlags): Promise<void> {
  const [statements, script] = await withSchema(invocation, flags, 'creating', (schema) => schema.update());
  const summary = statements.length > 0 ? `Ran ${counted(statements.length, 'statement')}.` : 'Nothing is missing.';
  invocation.terminal.result({ statements }, [...script(statements), summary]);
}

async function diff(
  invocation: Invocation,
  flags: SchemaFlags & RenameFlags & { readonly exitCode?: boolean },
): Promise<void> {
  const { terminal } = invocation;
  const [difference, script] = await withSchema(invocation, flags, 'existing', (schema) =>
    schema.diff(renameOptions(terminal, flags)),
  );
  terminal.result(difference, script(difference.up));
  if (!terminal.json) noteRisks(terminal, difference);
  if (!terminal.json && difference.up.length === 0) terminal.note('There is no difference.');
  if (flags.exitCode && difference.up.length > 0) invocation.fail();
}

export function addSchema(program: Command, invocation: Invocation): void {
  const schema = program.command('schema').description("export, validate, update or compare the mapping's schema");
  schemaCommand(schema, 'export', 'print the SQL that creates the schema, or run it')
    .addOption(
      new Option('--dialect <name>', 'write SQL for this database, with no server')
        .choices(DIALECT_NAMES)
        .conflicts(['url', 'execute']),
    )
    .option('--drop', 'the SQL that drops it')
    .option('--execute', 'run the SQL instead of printing it')
    .option('--allow-data-loss', 'needed for --drop with --execute')
    .addOption(new Option('-o, --output <file>', 'write the SQL to a file').conflicts('execute'))
    .action((flags: ExportFlags) => exportSchema(invocation, flags));
  schemaCommand(schema, 'validate', 'list all that keeps the mapping from working on the database').action(
    (flags: SchemaFlags) => validate(invocation, flags),
  );
  schemaCommand(schema, 'update', 'add the tables, columns and keys that are missing').action((flags: SchemaFlags) =>
    update(invocation, flags),
  );
  withRenameOptions(schemaCommand(schema, 'diff', 'print the SQL that would bring the database in line'))
    .option('--exit-code', 'exit with 1 if there is a difference')
    .action((flags: SchemaFlags & RenameFlags) => diff(invocation, flags));
}
