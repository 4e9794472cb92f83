import { QueryError } from '@dormouse/core';
import type { SelectionQuery } from '@dormouse/session';
import { readOffsetPage } from '@dormouse/session/internal';
import type { Orders } from '../restrictions/order.js';
import { checkedCount } from './counts.js';
import { Page } from './page.js';

/** One page of results. It is Jakarta Data's `Page`. */
export interface ResultPage<T> {
  readonly content: T[];
  readonly pageRequest: PageRequest;
  /** `null` at the end, as `previousPageRequest` is at the start. */
  readonly nextPageRequest: PageRequest | null;
  readonly previousPageRequest: PageRequest | null;
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  /** Absent if the request was `withoutTotal`. */
  readonly totalElements: number | undefined;
  readonly totalPages: number | undefined;
}

/** A page whose neighbours are found by key. */
export interface CursoredPage<T> extends ResultPage<T> {
  /** The cursor of the result at this index. */
  cursorAt(index: number): string;
}

type Fields = Pick<PageRequest, 'page' | 'size' | 'requestTotal' | 'mode' | 'cursor'>;

/**
 * Asks for one page and, by default, for the totals. As in Jakarta Data, pages count from 1.
 *
 * @example
 * const { content, totalPages } = await PageRequest.ofPage(2, 20).getPage(query);
 */
export class PageRequest {
  /** Between cursored pages it is only a count of the steps taken. */
  readonly page: number;
  readonly size: number;
  readonly requestTotal: boolean;
  readonly mode: 'offset' | 'after-cursor' | 'before-cursor';
  readonly cursor: string | undefined;

  private constructor({ page, size, requestTotal, mode, cursor }: Fields) {
    this.page = checkedCount('The number of a page', page, 1);
    this.size = checkedCount('The size of a page', size, 1);
    this.requestTotal = requestTotal;
    this.mode = mode;
    this.cursor = cursor;
  }

  static ofPage(page: number, size = 10): PageRequest {
    return new PageRequest({ page, size, requestTotal: true, mode: 'offset', cursor: undefined });
  }

  static ofSize(size: number): PageRequest {
    return PageRequest.ofPage(1, size);
  }

  get firstResult(): number {
    if (this.mode !== 'offset')
      throw new QueryError('A page request with a cursor has no offset. Ask for a cursored page.');
    return (this.page - 1) * this.size;
  }

  get maxResults(): number {
    return this.size;
  }

  withTotal(): PageRequest {
    return this.#with({ requestTotal: true });
  }

  /** Saves the statement that counts. */
  withoutTotal(): PageRequest {
    return this.#with({ requestTotal: false });
  }

  /** Without a cursor it is the first page. */
  afterCursor(cursor: string | null | undefined): PageRequest {
    return this.#with({ mode: 'after-cursor', cursor: cursor ?? undefined });
  }

  /** Without a cursor it is the last page. */
  beforeCursor(cursor: string | null | undefined): PageRequest {
    return this.#with({ mode: 'before-cursor', cursor: cursor ?? undefined });
  }

  /** Reads this page by its offset. It leaves the query set to the page. */
  async getPage<T>(query: Pageable<T>): Promise<ResultPage<T>> {
    const { firstResult, size, page } = this;
    query.setFirstResult(firstResult);
    query.setMaxResults(size);
    const { results, rows, hasNext } = await readOffsetPage(query, firstResult, size);
    const isLast = !hasNext && (rows > 0 || page === 1);
    const total = !this.requestTotal ? undefined : isLast ? firstResult + rows : await query.getResultCount();
    const next = hasNext ? this.#with({ page: page + 1 }) : null;
    return this.#result(results as T[], total, next, page > 1 ? this.#with({ page: page - 1 }) : null);
  }

  /** Reads this page by key, in the given order. */
  async getCursoredPage<T, E = T>(
    query: Pick<SelectionQuery<T>, 'getKeyedResultList' | 'getResultCount'>,
    ...orders: Orders<NoInfer<E>>
  ): Promise<CursoredPage<T>> {
    const { mode, cursor, page } = this;
    const start = Page.page(this.size, page - 1).keyedBy(...orders);
    const keyed = mode === 'offset' ? start : mode === 'after-cursor' ? start.after(cursor) : start.before(cursor);
    const { results, nextPage, previousPage, cursorAt } = await query.getKeyedResultList(keyed);
    const total = this.requestTotal ? await query.getResultCount() : undefined;
    const next = nextPage && this.#with({ page: page + 1 }).afterCursor(nextPage.cursor);
    const previous = previousPage && this.#with({ page: Math.max(1, page - 1) }).beforeCursor(previousPage.cursor);
    return { ...this.#result(results, total, next, previous), cursorAt };
  }

  #with(changes: Partial<Fields>): PageRequest {
    return new PageRequest({ ...(this as Fields), ...changes });
  }

  #result<T>(
    content: T[],
    total: number | undefined,
    next: PageRequest | null,
    previous: PageRequest | null,
  ): ResultPage<T> {
    return {
      content,
      pageRequest: this,
      nextPageRequest: next,
      previousPageRequest: previous,
      hasNext: next !== null,
      hasPrevious: previous !== null,
      totalElements: total,
      totalPages: total === undefined ? undefined : Math.ceil(total / this.size),
    };
  }
}

/** A query of any kind, a native one too. */
interface Pageable<T> {
  setFirstResult(position: number): unknown;
  setMaxResults(count: number): unknown;
  getResultList(): Promise<T[]>;
  getResultCount(): Promise<number>;
}
