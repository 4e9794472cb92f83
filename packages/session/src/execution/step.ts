import type { Command, Connection } from '@dormouse/sql/spi';
import type { Channel } from './channel.js';
import type { Limits } from './interruption.js';
import { isPending } from './pending.js';

export type Action<T> = (connection: Connection) => T | Promise<T>;

/** One use of a channel's connection. */
export interface Step<T> {
  /** Without it, `command` is what runs. */
  readonly action: Action<T> | undefined;
  /** What it is reported as. */
  readonly command: Command | undefined;
  readonly limits: readonly Limits[] | undefined;
  readonly lockTimeout: number | undefined;
}

/** Begins the transaction if that is still to do, and runs the step. It makes no promise unless the driver does. */
export function performStep<T>(channel: Channel, step: Step<T>): T | Promise<T> {
  const begins = channel.transaction?.begun === false && (step.action || !channel.lease.connection!.beginWith);
  const beginning = begins ? channel.begin(step.limits, step.lockTimeout) : undefined;
  return beginning ? beginning.then(() => report(channel, step)) : report(channel, step);
}

function report<T>(channel: Channel, step: Step<T>): T | Promise<T> {
  const { limits, command } = step;
  const started = command ? channel.monitor.start() : 0;
  let outcome: T | Promise<T>;
  try {
    outcome = limits ? channel.cancellable(limits, async () => run(channel, step)) : run(channel, step);
  } catch (cause) {
    return fail(channel, step, started, cause);
  }
  if (!isPending(outcome)) return succeed(channel, step, started, outcome);
  return Promise.resolve(outcome).then(
    (result) => succeed(channel, step, started, result),
    (cause) => fail(channel, step, started, cause),
  );
}

function run<T>({ lease, transaction }: Channel, { action, command }: Step<T>): T | Promise<T> {
  const connection = lease.connection!;
  if (action) return action(connection);
  if (transaction?.begun !== false) return connection.execute(command!) as T | Promise<T>;
  transaction.begun = true;
  return connection.beginWith!(transaction.mode, command!) as Promise<T>;
}

function succeed<T>({ monitor }: Channel, { command }: Step<T>, started: number, result: T): T {
  if (command) monitor.end(command, started, undefined);
  return result;
}

function fail(channel: Channel, { command, limits }: Step<unknown>, started: number, cause: unknown): never {
  // `cancellable` has dealt with its errors.
  const error = limits ? cause : channel.failed(cause);
  if (command) channel.monitor.end(command, started, error);
  throw error;
}
