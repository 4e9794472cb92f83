import { signatureOf } from '@dormouse/core/internal';
import type { Rows, SessionCore } from '@dormouse/session/internal';
import { compare } from '@dormouse/sql/spi';
import type { HistoryTable } from '../layout/history-table.js';
import { CHANGE, ORDINAL, REVISION } from '../layout/names.js';
import { bound, type Match, own, select } from './select.js';

/** Rows with how often each occurs, since those of a bag may be equal. */
export class RowCounts {
  readonly #counts = new Map<string, { readonly row: unknown[]; count: number }>();

  add(row: unknown[], times: number): void {
    const signature = signatureOf(row);
    const counted = this.#counts.get(signature) ?? { row, count: 0 };
    counted.count += times;
    if (counted.count === 0) this.#counts.delete(signature);
    else this.#counts.set(signature, counted);
  }

  /** With `-1`, the rows that were taken away more often than they were added. */
  rows(sign: 1 | -1 = 1): Rows {
    return [...this.#counts.values()].flatMap(({ row, count }) =>
      Array.from({ length: Math.max(0, count * sign) }, () => row),
    );
  }
}

/** A collection's history holds the rows that came and went. This adds them up, to a revision or to the end. */
export async function replay(
  core: SessionCore,
  table: HistoryTable,
  owners: Match,
  revision?: number,
): Promise<{ readonly counts: RowCounts; readonly steps: number }> {
  const steps = await select(core, table.name, [REVISION, ORDINAL, CHANGE, ...table.columns].map(own), owners, [
    revision === undefined ? undefined : compare(own(REVISION), '<=', bound(revision, REVISION)),
  ]);
  steps.sort((a, b) => (a[0] as number) - (b[0] as number) || (a[1] as number) - (b[1] as number));
  const counts = new RowCounts();
  for (const [, , change, ...row] of steps) counts.add(row, change === 'insert' ? 1 : -1);
  return { counts, steps: steps.length };
}
