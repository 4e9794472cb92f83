import { QueryError } from '@dormouse/core';
import { eachNode, type Select } from '@dormouse/query/internal';
import { type KeyedPaging, type PagedQuery, READ_PAGE } from '@dormouse/session/internal';
import type { KeyedResultList } from '@dormouse/session/spi';
import type { Order } from '../restrictions/order.js';
import { restrictable } from '../tree/draft.js';
import { Scope } from '../tree/scope.js';
import { damagedCursor, decodeCursor, encodeCursor } from './cursor.js';
import { fitsKeys, keysOf } from './keys.js';
import { reversed, seek } from './seek.js';

/** With neither a cursor nor an offset, a forward page is the first one and a backward page the last. */
interface Start {
  readonly direction: 'forward' | 'backward';
  readonly cursor?: string | undefined;
  readonly offset?: number | undefined;
}

/**
 * A page that is found by the key of the row before or after it, so rows that come or go elsewhere do not shift it.
 * `Page.keyedBy` makes one.
 */
export class KeyedPage implements KeyedPaging {
  readonly size: number;
  /** Whether the page lies after its cursor, or before it. */
  readonly direction: 'forward' | 'backward';
  /** An opaque, URL-safe string. It is absent for a page at either end. */
  readonly cursor: string | undefined;
  readonly #orders: readonly Order<never>[];
  readonly #offset: number | undefined;

  constructor(orders: readonly Order<never>[], size: number, { direction, cursor, offset }: Start) {
    if (cursor !== undefined && typeof cursor !== 'string') throw damagedCursor();
    this.size = size;
    this.direction = direction;
    this.cursor = cursor;
    this.#orders = orders;
    this.#offset = offset || undefined;
  }

  /** The page after the cursor's row. Without a cursor it is the first page. */
  after(cursor: string | null | undefined): KeyedPage {
    return new KeyedPage(this.#orders, this.size, { direction: 'forward', cursor: cursor ?? undefined });
  }

  /** The page before the cursor's row. Without a cursor it is the last page. */
  before(cursor: string | null | undefined): KeyedPage {
    return new KeyedPage(this.#orders, this.size, { direction: 'backward', cursor: cursor ?? undefined });
  }

  async [READ_PAGE](query: PagedQuery): Promise<KeyedResultList<unknown, KeyedPage>> {
    const { select, scope } = pageable(query);
    const keys = keysOf(scope, select, this.#orders);
    const ordering = keys.map(({ description }) => description).join(', ');
    const position = this.cursor === undefined ? undefined : decodeCursor(ordering, this.cursor);
    if (position && !fitsKeys(keys, position)) throw damagedCursor();

    const forward = this.direction === 'forward';
    const revision = seek(query, scope, forward ? keys : keys.map(reversed), position);
    const found = (await query.list(revision, this.#offset, this.size + 1)) as unknown[][];
    const rows = found.slice(0, this.size);
    if (!forward) rows.reverse();

    const width = scope.items.length;
    const cursorAt = (index: number): string => {
      const row = rows[index];
      if (!row) throw new QueryError(`The page has no result ${index}. It has ${rows.length}, counted from 0.`);
      return encodeCursor(ordering, row.slice(width));
    };
    const ahead = found.length > this.size;
    const behind = !!(position ?? this.#offset);
    // Beside an empty page lies an end of the results, which needs no cursor.
    const [first, last] = rows.length > 0 ? [cursorAt(0), cursorAt(rows.length - 1)] : [];
    return {
      results: query.transform(rows.map((row) => (width === 1 ? row[0] : row.slice(0, width)))),
      nextPage: (forward ? ahead : behind) ? this.after(last) : null,
      previousPage: (forward ? behind : ahead) ? this.before(first) : null,
      cursorAt,
    };
  }
}

function pageable({ metamodel, statement }: PagedQuery): { select: Select; scope: Scope } {
  const select = restrictable(statement);
  if (select.kind !== 'select') throw new QueryError('Only a select has pages. Use executeUpdate().');
  if (select.limit || select.offset)
    throw new QueryError('A query with a limit or an offset of its own cannot be paged by key.');
  // A window would see only the rows beyond the cursor.
  const inSubqueries = new Set<unknown>();
  eachNode(select.items, (node) => {
    if (inSubqueries.has(node)) return;
    if (node.kind === 'subquery') eachNode(node.query, (inner) => inSubqueries.add(inner));
    if (node.kind === 'call' && node.over)
      throw new QueryError('A query that selects a window function cannot be paged by key. Page it by offset.');
  });
  const scope = new Scope(metamodel, select);
  if (scope.implementors.length > 1)
    throw new QueryError('A query over a mapped superclass cannot be paged by key, since its entities share no order.');
  return { select, scope };
}
