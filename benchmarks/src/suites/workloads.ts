import { setImmediate as nextTurn } from 'node:timers/promises';
import { openContenders } from '../contenders/open.js';
import { type Comparison, table, takeTurns } from '../measure.js';
import type { Suite } from '../suite.js';
import { workloads } from '../workloads.js';

/** The six workloads, as ratios to the hand-written baseline. */
export const workloadSuite: Suite = async (options) => {
  const contenders = await openContenders(options);
  const data: Record<string, Record<string, Comparison>> = {};
  const rows = [['', ...contenders.map(({ name }) => name)]];
  try {
    for (const { name, operations, run, check } of workloads(options.target)) {
      if (options.workloads?.includes(name) === false) continue;
      const results = await takeTurns(contenders, options.rounds, async (contender) => {
        const outcomes: unknown[] = [];
        // Nobody pays for the garbage of the turn, or the check, before. Native finalizers wait for the event loop, and
        // would all fall to the one contender that lets it turn.
        globalThis.gc?.({ type: 'minor' });
        await nextTurn();
        const start = performance.now();
        for (let n = 0; n < operations; n++) outcomes.push(await run(contender, n));
        const ms = (performance.now() - start) / operations;
        try {
          await check(contender, outcomes);
        } catch (cause) {
          throw new Error(`${contender.name} got '${name}' wrong.`, { cause });
        }
        return ms;
      });
      data[name] = Object.fromEntries(results.map((result, i) => [contenders[i]!.name, result]));
      rows.push([
        name,
        ...results.map(({ ms, ratio, spread }, i) =>
          i === 0 ? `${ms.toFixed(3)} ms` : `${ratio.toFixed(2)} (${spread.map((end) => end.toFixed(2)).join('–')})`,
        ),
      ]);
    }
  } finally {
    for (const contender of contenders) await contender.close();
  }
  return {
    data,
    text: `Time as a multiple of the baseline's: the median, and the quartiles, of ${options.rounds} rounds.\n${table(rows)}`,
  };
};
