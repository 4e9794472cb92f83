import { type LockMode, ValueError } from '@dormouse/core';
import { describeValue } from '@dormouse/core/internal';
import { checkChoice, checkOptionNames, type LockSettings } from '@dormouse/session/internal';
import { greater, MODES } from './modes.js';

type Settings = { readonly [K in keyof LockSettings]?: LockSettings[K] | undefined };

/** The most that every database takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/**
 * Lock settings as a checked, immutable value. It goes wherever a lock does.
 *
 * @example
 * const write = new LockOptions({ mode: 'pessimistic-write', timeout: 500 });
 * await session.find(Account, 1, { lock: write.overlay({ timeout: 'no-wait' }) });
 */
export class LockOptions implements LockSettings {
  readonly mode: LockMode;
  readonly timeout: LockSettings['timeout'];
  readonly scope: LockSettings['scope'];
  readonly followOn: LockSettings['followOn'];
  readonly aliases: LockSettings['aliases'];

  constructor(lock: LockMode | Settings = 'none') {
    const { mode = 'none', timeout, scope, followOn, aliases } = checked(lock);
    this.mode = mode;
    this.timeout = timeout;
    this.scope = scope;
    this.followOn = followOn;
    this.aliases = aliases && Object.keys(aliases).length > 0 ? Object.freeze({ ...aliases }) : undefined;
    Object.freeze(this);
  }

  /** The strongest of `mode` and the aliases' modes. */
  get greatestMode(): LockMode {
    return Object.values(this.aliases ?? {}).reduce(greater, this.mode);
  }

  /** The mode in effect for a selected alias: its own, or else `mode`. */
  modeFor(alias: string): LockMode {
    return this.aliases && Object.hasOwn(this.aliases, alias) ? this.aliases[alias]! : this.mode;
  }

  /** These options, with whatever `other` sets in place of their own. Aliases are merged. */
  overlay(other: LockMode | Settings): LockOptions {
    const top = checked(other);
    return new LockOptions({
      mode: top.mode ?? this.mode,
      timeout: top.timeout ?? this.timeout,
      scope: top.scope ?? this.scope,
      followOn: top.followOn ?? this.followOn,
      aliases: { ...this.aliases, ...top.aliases },
    });
  }
}

function checked(lock: LockMode | Settings): Settings {
  const settings = typeof lock === 'string' ? { mode: lock } : lock;
  if (typeof settings !== 'object' || settings === null)
    throw new ValueError(`A lock is a mode, or an object with a 'mode'; got ${describeValue(lock)}.`);
  checkOptionNames('A lock', settings, ['mode', 'timeout', 'scope', 'followOn', 'aliases']);
  const { mode, timeout, scope, followOn, aliases } = settings as Settings;
  checkChoice('mode', mode, MODES);
  checkChoice('scope', scope, ['entity', 'collections', 'fetched']);
  checkChoice('followOn', followOn, ['allow', 'disallow', 'ignore', 'force']);
  if (aliases !== undefined && (typeof aliases !== 'object' || aliases === null || aliases instanceof Map))
    throw new ValueError("A lock's 'aliases' is a plain object with a mode for each alias.");
  for (const [alias, own] of Object.entries(aliases ?? {})) checkChoice(`aliases.${alias}`, own ?? null, MODES);
  if (timeout !== undefined && !isTimeout(timeout))
    throw new ValueError(
      `A lock's 'timeout' is whole milliseconds from 0 to ${MAX_TIMEOUT}, Infinity, 'no-wait' or 'skip-locked'.`,
    );
  return settings;
}

function isTimeout(timeout: unknown): boolean {
  if (typeof timeout !== 'number') return timeout === 'no-wait' || timeout === 'skip-locked';
  return timeout === Number.POSITIVE_INFINITY || (Number.isInteger(timeout) && timeout >= 0 && timeout <= MAX_TIMEOUT);
}
