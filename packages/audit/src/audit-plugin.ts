import { UnsupportedFeatureError } from '@dormouse/core';
import type { Runtime } from '@dormouse/session/internal';
import { enginePlugin } from '@dormouse/session/internal';
import type { Plugin } from '@dormouse/session/spi';
import { historyEntities } from './layout/definitions.js';
import { Layout } from './layout/layout.js';
import { REVISION_TABLE } from './layout/names.js';
import { type AuditOptions, checkOptions } from './options.js';
import { journalOf, noteWrites } from './writing/journal.js';
import { writeRevision } from './writing/write-revision.js';

const LAYOUTS = new WeakMap<Runtime, Layout>();

export function layoutOf(runtime: Runtime): Layout {
  const layout = LAYOUTS.get(runtime);
  if (layout) return layout;
  throw new UnsupportedFeatureError("This factory keeps no history. Add auditPlugin() to its 'plugins'.");
}

/**
 * Records each committed change to the given entities, in the transaction that made it.
 *
 * @example
 * plugins: [auditPlugin({ entities: [Album, { entity: Customer, exclude: ['passwordHash'] }] })]
 */
export function auditPlugin(options: AuditOptions): Plugin {
  checkOptions(options);
  return enginePlugin({
    name: 'audit',
    entities(mapped) {
      const layout = new Layout(mapped, options);
      layout.checkTablesAreFree(mapped, { name: options.revision?.table ?? REVISION_TABLE });
      return historyEntities(layout, options.revision);
    },
    start: (runtime) => LAYOUTS.set(runtime, new Layout(runtime.metamodel, options)),
    writes: {
      afterWrite: (core, writes) => noteWrites(core, layoutOf(core.runtime), writes),
      beforeCommit(core) {
        const journal = journalOf(core.transaction!);
        return journal && writeRevision(core, layoutOf(core.runtime), journal, options.revision);
      },
    },
  });
}
