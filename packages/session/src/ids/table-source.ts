import { ConstraintViolationError, DeadlockError, SerializationError } from '@dormouse/core';
import { sourceIncrement } from '@dormouse/core/internal';
import type { TableIdSource } from '@dormouse/core/spi';
import type { SessionCore } from '../context/session-core.js';
import type { Link } from '../execution/link.js';
import type { Runtime } from '../factory/runtime.js';
import { RowWriter } from '../writing/write-rows.js';
import type { IdSource } from './id-source.js';
import { type Block, blockOf, draw } from './optimizers.js';

export function tableSource(runtime: Runtime, generator: TableIdSource): IdSource {
  const { table, segment, storesLastValue } = generator;
  const value = [{ name: generator.valueColumn, type: { kind: 'bigint' } } as const];
  const match = segment ? [{ name: segment.column, type: { kind: 'string' } } as const] : [];
  const row = segment ? [segment.value] : [];
  const select = new RowWriter(runtime, { kind: 'select', table, set: [], match, read: value, lock: true });
  const update = new RowWriter(runtime, { kind: 'update', table, set: value, match });
  const insert = new RowWriter(runtime, { kind: 'insert', table, set: [...value, ...match], match: [] });
  const step = BigInt(sourceIncrement(generator));
  const offset = storesLastValue ? 1n : 0n;
  const shared: Block[] = [];

  async function advance(link: Link, count: number): Promise<Block[]> {
    const stored = (await select.write(link, [row])).returned[0]?.[0] as bigint | undefined;
    const current = stored ?? BigInt(generator.initialValue) - offset;
    await (stored === undefined ? insert : update).write(link, [[current + step * BigInt(count), ...row]]);
    return Array.from({ length: count }, (_, i) => blockOf(generator, current + offset + step * BigInt(i)));
  }

  /** In a transaction of its own, the row is not kept locked, and the ids stay taken whatever the session does. */
  async function advanceApart(core: SessionCore, count: number): Promise<Block[]> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await runtime.withLink(async (link) => {
          link.begin({}, undefined);
          const blocks = await advance(link, count);
          await link.commit();
          return blocks;
        }, core.link.route);
      } catch (error) {
        // Two processes may both find the row missing.
        const raced =
          error instanceof ConstraintViolationError ||
          error instanceof DeadlockError ||
          error instanceof SerializationError;
        if (!raced || attempt === 5) throw error;
      }
    }
  }

  /** A rollback would give these ids out again, so no other session may have them until the commit. */
  function ownBlocks({ transaction }: SessionCore): Block[] {
    return transaction!.local(
      shared,
      (): Block[] => [],
      (left) => shared.push(...left),
    );
  }

  return {
    async next(core, count) {
      const apart = runtime.dialect.capabilities.concurrentWriters;
      const blocks = apart ? shared : ownBlocks(core);
      const ids: bigint[] = [];
      draw(shared, ids, count);
      for (draw(blocks, ids, count); ids.length < count; draw(blocks, ids, count)) {
        const wanted = Math.min(10_000, Math.ceil((count - ids.length) / generator.allocationSize));
        blocks.push(...(await (apart ? advanceApart(core, wanted) : advance(core.link, wanted))));
      }
      return ids;
    },
  };
}
