import { QueryError } from '@dormouse/core';
import type { Cursor } from '@dormouse/sql/spi';
import { adoptCollection } from '../collections/instances.js';
import type { Entry } from '../context/entry.js';
import type { SessionCore } from '../context/session-core.js';
import type { Control } from '../execution/link.js';
import { autoFlush } from '../flush/auto-flush.js';
import type { Load } from '../loading/load.js';
import { asksForLock } from '../locking/locking.js';
import type { ParsedQuery } from './parsed-query.js';
import { annotated, argumentsOf, controlOf, type QueryRequest } from './request.js';
import { type Batch, RowsAhead } from './rows-ahead.js';
import { prepareSelect, readResults } from './run-select.js';

/** What is needed to stream one statement's results. */
export interface Streamed {
  /** Runs within an operation, and gives the command. */
  open(): Promise<{ readonly sql: string; readonly params: readonly unknown[]; readonly describe?: boolean }>;
  /** Gives one result for each row. */
  read(result: Batch, onLoad: (load: Load) => void): Promise<readonly unknown[]>;
}

/** Even a read-only entity can be removed, have its collections changed, or be made modifiable. */
const awaitsFlush = (entry: Entry): boolean =>
  entry.status === 'removed' ||
  !entry.readOnly ||
  !!entry.extras?.forceUpdate ||
  entry.type.collections.some((attribute) => adoptCollection(entry, attribute)?.dirty);

/**
 * Reads a cursor a batch at a time, and only when the consumer asks for more. Read-only entities leave the session
 * when the next batch is read, so memory stays flat.
 */
export async function* streamBatches(
  core: SessionCore,
  streamed: Streamed,
  { fetchSize = 1000, ...request }: Pick<QueryRequest, 'fetchSize' | 'readOnly' | 'timeout' | 'signal'>,
): AsyncGenerator<Iterable<unknown>> {
  const { runtime } = core;
  const control: Control = { ...controlOf(request), readOnly: request.readOnly ?? core.defaultReadOnly };
  // A connection that a cursor blocks, or one to a replica, would be no use for the session's other work.
  const apart =
    !core.transaction &&
    (!runtime.dialect.capabilities.interleavedCursors || (control.readOnly && !!runtime.options.replicas?.length));
  const link = apart ? core.link.sibling() : core.link;
  let cursor: Cursor | undefined;
  let previous: Load | undefined;
  try {
    cursor = await core.run(async () => link.openCursor({ ...(await streamed.open()), reusable: false }, control));
    const ahead = core.stateless || control.readOnly ? undefined : new RowsAhead(core, fetchSize);
    for (let more = true; more || ahead?.isWaiting; ) {
      const results = await core.run(async () => {
        if (previous?.readOnly && !core.stateless) previous.evictLoaded(awaitsFlush);
        const batch = ahead?.isWaiting ? undefined : await cursor!.read(fetchSize);
        if (batch) more = batch.rows.length === fetchSize;
        return streamed.read(ahead?.take(batch) ?? batch!, (load) => {
          previous = load;
        });
      });
      yield ahead?.give(results) ?? results;
    }
  } finally {
    await core.queue.run(async () => {
      try {
        await cursor?.close();
      } finally {
        if (apart) await link.close();
      }
    });
  }
}

export async function* streamSelect(
  core: SessionCore,
  query: ParsedQuery,
  request: QueryRequest,
): AsyncGenerator<Iterable<unknown>> {
  if (asksForLock(request.lock))
    throw new QueryError('A stream cannot lock its rows. Lock each entity as it comes, or use getResultList().');
  if (query.parts.length > 1 && (request.firstResult || request.maxResults !== undefined))
    throw new QueryError('A stream over a mapped superclass cannot be paged.');
  for (const part of query.parts.keys()) {
    const prepared = prepareSelect(core, query, request, part, true);
    const { plan, statement } = prepared;
    const streamed: Streamed = {
      async open() {
        await autoFlush(core, plan.tables, request.flushMode, request.values.values());
        core.runtime.statistics.queries++;
        return { sql: annotated(core, statement, request).sql, params: statement.bind(argumentsOf(core, request)) };
      },
      read: ({ rows }, onLoad) => readResults(core, prepared, request, statement.decode(rows), { onLoad }),
    };
    yield* streamBatches(core, streamed, request);
  }
}
