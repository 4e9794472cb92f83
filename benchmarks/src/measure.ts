export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
  return below + (above - below) * (position % 1);
}

export interface Comparison {
  /** The median of a turn's milliseconds. */
  readonly ms: number;
  /** The median, over the rounds, of the turn's time divided by the first contender's in the same round. */
  readonly ratio: number;
  /** The quartiles of that. */
  readonly spread: readonly [low: number, high: number];
}

/**
 * The compiler needs many calls, which a few turns of a quick workload do not make. Each contender has this to itself, or the
 * slow ones would use up the time of the others.
 */
const WARM_UP = { turns: 4, ms: 2000 };

/** Has contenders take turns, in an order that changes each round. `turn` gives the milliseconds that it measured. */
export async function takeTurns<C>(
  contenders: readonly C[],
  rounds: number,
  turn: (contender: C) => Promise<number>,
): Promise<Comparison[]> {
  const times = contenders.map((): number[] => []);
  for (const contender of contenders) {
    const warm = performance.now() + WARM_UP.ms;
    for (let count = 0; count < WARM_UP.turns || performance.now() < warm; count++) await turn(contender);
  }
  for (let step = 0; step < rounds; step++) {
    const order = contenders.map((_, i) => (i + Math.floor(step / 2)) % contenders.length);
    // Going backwards in every other round also changes whom each one follows.
    for (const i of step % 2 === 0 ? order : order.reverse()) times[i]!.push(await turn(contenders[i]!));
  }
  return times.map((own) => {
    const ratios = own.map((ms, round) => ms / times[0]![round]!);
    return {
      ms: quantile(own, 0.5),
      ratio: quantile(ratios, 0.5),
      spread: [quantile(ratios, 0.25), quantile(ratios, 0.75)],
    };
  });
}

export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows
    .map((row) =>
      row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!))).join('   '),
    )
    .join('\n');
}
