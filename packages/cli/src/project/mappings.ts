import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import type { Mapping, TypeSpec } from '@dormouse/core';
import { definitionOf } from '@dormouse/core/internal';
import type { EntitySource } from '@dormouse/core/spi';
import { UsageError } from '../terminal/failure.js';
import { type Exports, loadModules } from './load-modules.js';

export interface LoadedMappings {
  readonly entities: readonly EntitySource[];
  readonly modules: ReadonlyMap<string, Exports>;
}

export const isXml = (path: string): boolean => /\.xml$/i.test(path);

function isEntitySource(value: unknown): value is EntitySource {
  const kind = typeof value === 'function' ? definitionOf(value)?.kind : (value as { kind?: unknown } | null)?.kind;
  return kind === 'entity' || kind === 'mapping';
}

export function existingFile(cwd: string, name: string): string {
  const path = resolve(cwd, name);
  if (existsSync(path)) return path;
  throw new UsageError(`There is no file ${path}.`);
}

export async function readXml(
  cwd: string,
  names: readonly string[],
  types: Record<string, TypeSpec> = {},
): Promise<Mapping> {
  const { readHbm } = await import('@dormouse/hbm');
  const paths = names.map((name) => existingFile(cwd, name));
  const files = await Promise.all(
    paths.map(async (path) => ({ file: relative(cwd, path), xml: await readFile(path) })),
  );
  return readHbm(files, { types });
}

/** Of a module, every entity and mapping that it exports, alone or in a list. */
export async function loadMappings(cwd: string, names: readonly string[]): Promise<LoadedMappings> {
  const scripts = names.filter((name) => !isXml(name)).map((name) => existingFile(cwd, name));
  const xml = names.some(isXml) ? [await readXml(cwd, names.filter(isXml))] : [];
  if (scripts.length === 0) return { entities: xml, modules: new Map() };
  const { modules, exports } = await loadModules(scripts);
  const entities = scripts.flatMap((path, i) => {
    const found = Object.values(exports[i]!).flat().filter(isEntitySource);
    if (found.length > 0) return found;
    throw new UsageError(`${path} exports no entity. Export the classes, or a list of them.`);
  });
  return { entities: [...new Set([...entities, ...xml])], modules };
}
