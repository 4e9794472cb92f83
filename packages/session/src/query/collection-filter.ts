import { SessionError } from '@dormouse/core';
import { PersistentCollection, stateOf } from '@dormouse/core/internal';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import { columnValues } from '../persister/assumed-state.js';
import { queryOfCollection } from './parsed-query.js';
import { Query } from './query.js';
import { stateOfQuery } from './query-settings.js';
import { TreeEngine } from './tree-engine.js';

export function createFilter(core: SessionCore, collection: unknown, text: string): Query {
  core.check();
  const { owner, mapping } =
    collection instanceof PersistentCollection ? stateOf(collection) : { owner: undefined, mapping: undefined };
  const entry = owner as Entry | undefined;
  if (!entry || entry.context !== core.context || entry.status === 'detached')
    throw new SessionError('createFilter() takes a collection of an entity that the session manages.');
  const query = new Query(core, new TreeEngine(core, queryOfCollection(core.runtime, text, mapping!)));
  // A new owner gets its key from the flush before the query.
  stateOfQuery(query).request.keys = () => [
    entry.stored ? columnValues(core, entry, mapping!.ownerColumns) : mapping!.key.map(() => null),
  ];
  return query;
}
