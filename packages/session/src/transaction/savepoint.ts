import { TransactionError } from '@dormouse/core';
import { readAttribute, toColumnValue } from '@dormouse/core/internal';
import { unloadCollection } from '../collections/instances.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { flush } from '../flush/flush.js';
import { forgetNew } from '../lifecycle/persist.js';
import { refresh } from '../loading/entity-reader.js';
import { loading } from '../loading/load.js';
import { assumedState } from '../persister/assumed-state.js';
import type { State } from '../persister/persister.js';
import type { TransactionState } from './transaction-state.js';

/** A point in a transaction to which both the database and the session can go back. */
export interface Savepoint {
  /** Entities get back the values that they had, with their collections unloaded. Those that came later are detached. */
  rollback(): Promise<void>;
  /** Keeps what happened since. */
  release(): Promise<void>;
}

/** Runs within an operation. The savepoint's methods are operations of their own. */
export async function createSavepoint(transaction: TransactionState): Promise<Savepoint> {
  const { core } = transaction;
  transaction.checkCallerMay('make a savepoint');
  const name = `dormouse_${++transaction.savepoints}`;
  if (!core.stateless) await flush(core);
  await core.link.savepoint('create', name);
  const { context } = core;
  const states = new Map<Entry, State>();
  for (const entries of context.hierarchies)
    for (const entry of entries.values()) states.set(entry, entry.state?.slice() ?? assumedState(core, entry));
  const undo = transaction.mark();
  transaction.openSavepoints ??= [];
  const open = transaction.openSavepoints;
  open.push(name);

  const end = (action: 'release' | 'rollback'): Promise<void> =>
    core.queue.run(async () => {
      if (!open.includes(name) || transaction.outcome)
        throw new TransactionError(
          'The savepoint has already ended, by itself or with an earlier one or its transaction.',
        );
      transaction.checkCallerMay('end a savepoint');
      if (action === 'release' && !core.stateless) {
        core.checkNotFailed();
        if (core.flushMode !== 'manual') await flush(core);
      }
      await core.link.savepoint(action, name);
      open.length = open.indexOf(name);
      if (action === 'release') return;
      const tellHooks = undo();
      core.failure = undefined;
      if (core.context === context) await restore(core, states);
      else core.clear();
      await tellHooks();
    });
  return { rollback: () => end('rollback'), release: () => end('release') };
}

async function restore(core: SessionCore, states: ReadonlyMap<Entry, State>): Promise<void> {
  const { context } = core;
  for (const entry of context.added) if (!entry.stored && !states.has(entry)) forgetNew(entry);
  for (const entry of context.entries()) if (!states.has(entry)) context.evict(entry);
  Object.assign(context, { added: [], removed: [] });
  context.takeRemovedKeys();
  // One that was detached meanwhile stays so. One that was deleted has its row again.
  const kept = [...states].filter(([entry]) => entry.status !== 'detached' || !entry.stored);
  for (const [entry] of kept) {
    Object.assign(entry, { status: 'managed', stored: true });
    context.add(entry);
  }
  await loading(core, { silent: true }, (load) =>
    load.read(() => {
      for (const [entry, state] of kept) {
        // Of a read-only entity only the collections are ever written.
        if (entry.readOnly) for (const attribute of entry.type.collections) unloadCollection(entry, attribute);
        else refresh(entry, completed(entry, state), load);
        load.noteHydrated(entry);
      }
    }),
  );
}

/** An attribute that the snapshot does not know, such as a formula of a new entity, keeps the value that it has. */
function completed({ persister, entity }: Entry, state: State): State {
  for (const attribute of persister.basics) {
    const { column, type: basic, path } = attribute.mapping;
    if (state[column.slot] === undefined && !column.lazy)
      state[column.slot] = toColumnValue(basic, readAttribute(attribute, entity), path);
  }
  return state;
}
