import { ValueError } from '@dormouse/core';
import { enginePlugin } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import { SchemaManager } from './schema-manager.js';
import { SchemaTarget } from './schema-target.js';

const ACTIONS = {
  validate: (schema: SchemaManager) => schema.validate(),
  create: (schema: SchemaManager) => schema.create(),
  update: (schema: SchemaManager) => schema.update(),
  'drop-and-create': (schema: SchemaManager) => schema.drop().then(() => schema.create()),
};

/**
 * `'validate'` fails unless the mapping can work. `'create'` makes the tables that are missing, and `'update'` also adds
 * missing columns and keys. `'drop-and-create'` first drops the mapped tables, with their data.
 */
export type SchemaAction = keyof typeof ACTIONS;

/** Checks or changes the database's schema when the factory starts. */
export function schemaPlugin(action: SchemaAction): Plugin {
  if (!Object.hasOwn(ACTIONS, action))
    throw new ValueError(`'${action}' is not a schema action. Use one of ${Object.keys(ACTIONS).join(', ')}.`);
  return enginePlugin({
    name: 'schema',
    start: (runtime) => ACTIONS[action](new SchemaManager(new SchemaTarget(runtime, {}))),
  });
}
