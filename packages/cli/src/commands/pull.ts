import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Mapping, TypeSpec } from '@dormouse/core';
import { type KnownValue, writeClasses } from '@dormouse/schema/internal';
import type { Command } from 'commander';
import { libraryFor } from '../project/library.js';
import { configIn, type ProjectOptions } from '../project/load-project.js';
import { isXml, readXml } from '../project/mappings.js';
import { readDatabase, type TableOptions } from '../project/open-factory.js';
import { hasText, writeText } from '../project/write-files.js';
import { Failure, UsageError } from '../terminal/failure.js';
import { counted } from '../terminal/terminal.js';
import { assignments, type Invocation, projectCommand, projectOf, withTableOptions } from './command.js';
import { ENTITIES_FOLDER, emptyEntities } from './init.js';

interface PullFlags extends ProjectOptions, TableOptions {
  readonly output?: string;
  readonly force?: boolean;
  readonly type?: Readonly<Record<string, string>>;
}

interface Pulled {
  readonly root: string;
  readonly mapping: Mapping;
  readonly notes: readonly string[];
}

async function fromXml({ cwd }: Invocation, files: readonly string[], { type }: PullFlags): Promise<Pulled> {
  if (!files.every(isXml))
    throw new UsageError('pull takes hbm.xml files as --mapping. Leave it out to read the database.');
  const read = await readXml(cwd, files, type as Record<string, TypeSpec> | undefined);
  // Linking reports a class that no file maps.
  return { root: cwd, mapping: read.link!([read]), notes: [] };
}

async function fromDatabase(invocation: Invocation, flags: PullFlags): Promise<Pulled> {
  const project = await projectOf(invocation, flags);
  const { entities, notes } = await readDatabase(invocation.terminal, project, flags);
  if (entities.length === 0)
    throw new Failure('The database has no tables. If they are in another schema, name it with --schema.');
  return { root: project.root, mapping: { kind: 'mapping', entities }, notes };
}

async function hibernateConverters(folder: string): Promise<Map<unknown, KnownValue>> {
  const { hibernateTypes } = await import('@dormouse/hbm');
  const module = libraryFor(folder, 'hbm');
  const types = {
    yesNo: 'boolean',
    trueFalse: 'boolean',
    numericBoolean: 'boolean',
    bigInteger: 'bigint',
    binaryUuid: 'string',
  };
  return new Map(
    (Object.keys(hibernateTypes) as (keyof typeof hibernateTypes)[]).map((name) => [
      hibernateTypes[name],
      { module, export: 'hibernateTypes', code: `hibernateTypes.${name}`, type: types[name] },
    ]),
  );
}

async function pull(invocation: Invocation, flags: PullFlags): Promise<void> {
  const { terminal, cwd } = invocation;
  const pulled = await (flags.mapping ? fromXml(invocation, flags.mapping, flags) : fromDatabase(invocation, flags));
  const folder = flags.output === undefined ? join(pulled.root, ENTITIES_FOLDER) : resolve(cwd, flags.output);
  const library = libraryFor(folder, 'core');
  const written = writeClasses(pulled.mapping, {
    library,
    known: flags.mapping && (await hibernateConverters(folder)),
  });

  const inTheWay: string[] = [];
  for (const [name, text] of flags.force ? [] : written.files) {
    const path = join(folder, name);
    if (existsSync(path) && !(await hasText(path, text)) && !(await hasText(path, emptyEntities(library))))
      inTheWay.push(name);
  }
  if (inTheWay.length > 0)
    throw new Failure(
      `Nothing was written, since it would replace ${inTheWay.join(', ')} in ${folder}. Add --force, or choose another folder with --output.`,
    );
  for (const [name, text] of written.files) await writeText(join(folder, name), text);

  const notes = [...pulled.notes, ...written.notes];
  const entities = pulled.mapping.entities.map(({ name }) => name);
  const files = [...written.files.keys()].map((name) => relative(cwd, join(folder, name)));
  terminal.result({ entities, files, notes }, [
    `Wrote ${counted(entities.length, 'entity', 'entities')} to ${relative(cwd, folder) || '.'}: ${entities.join(', ')}.`,
    ...(notes.length > 0
      ? ['', terminal.paint('yellow', 'Not mapped, or only in part:'), ...notes.map((note) => `- ${note}`)]
      : []),
    ...(configIn(pulled.root)
      ? []
      : ['', `Use them with --mapping ${files.at(-1)}, or write a config with \`dormouse init\`.`]),
  ]);
}

export function addPull(program: Command, invocation: Invocation): void {
  withTableOptions(
    projectCommand(program, 'pull', 'write entity classes from a database, or from hbm.xml given as --mapping'),
  )
    .option('-o, --output <folder>', `where to write them (default: ${ENTITIES_FOLDER})`)
    .option('--force', 'replace files that differ')
    .option(
      '--type <name=type>',
      'for hbm.xml, the type of an attribute or Java class, as Album.title=string (repeatable)',
      assignments,
    )
    .action((flags: PullFlags) => pull(invocation, flags));
}
