import { CommitUnknownError, ConnectionError } from '@dormouse/core';
import type { Channel } from './channel.js';
import { checkLimits, type Limits } from './interruption.js';

/** There is no promise where the driver committed at once. */
export function commit(channel: Channel, limits: readonly Limits[] | undefined): Promise<void> | undefined {
  const transaction = channel.transaction!;
  transaction.check();
  checkLimits(limits);
  if (!channel.cursors) return sendCommit(channel, limits);
  return channel.answer(limits, channel.cursors.closeAll(transaction)).then(() => sendCommit(channel, limits));
}

function sendCommit(channel: Channel, limits: readonly Limits[] | undefined): Promise<void> | undefined {
  let answer: Promise<unknown> | undefined;
  try {
    answer = channel.transaction!.begun ? channel.lease.connection!.commit() : undefined;
  } catch (cause) {
    answer = Promise.reject(cause);
  }
  return answer ? awaitCommit(channel, limits, answer) : undefined;
}

async function awaitCommit(
  channel: Channel,
  limits: readonly Limits[] | undefined,
  answer: Promise<unknown>,
): Promise<void> {
  const transaction = channel.transaction!;
  try {
    await channel.answer(limits, answer);
  } catch (error) {
    if (!(error instanceof ConnectionError) || transaction.mode.readOnly) throw error;
    throw new CommitUnknownError(
      'The connection was lost during commit, so the transaction may or may not have committed. Check before you run it again.',
      { cause: error.cause ?? error },
    );
  }
}

/** A connection that cannot roll back is closed, which has the same effect. */
export async function rollBack(channel: Channel, limits: readonly Limits[] | undefined): Promise<void> {
  const { transaction, lease } = channel;
  try {
    await channel.answer(limits, channel.cursors?.closeAll(transaction));
    if (transaction?.begun) await channel.answer(limits, lease.connection?.rollback());
  } catch {
    channel.release(true);
  }
}
