import type { EntityType } from '@dormouse/core/spi';
import type { Entry } from '../context/entry.js';
import type { PersistenceContext } from '../context/persistence-context.js';

/** Takes an entry into a batch if it has something to load. Tells whether the batch is full. */
export type Collect = (entry: Entry) => boolean;

/** How far the batches of one attribute have gone through one result. */
interface ResultScan {
  /** The positions of the entries that no batch has looked at. */
  readonly unseen: Map<Entry, number>;
  /** All before this position have been looked at. */
  first: number;
}

const RESULT_SCANS = new WeakMap<readonly Entry[], Map<object, ResultScan>>();

function scanOf(group: readonly Entry[], subject: object): ResultScan {
  const scans = RESULT_SCANS.get(group) ?? new Map<object, ResultScan>();
  RESULT_SCANS.set(group, scans);
  if (!scans.has(subject)) {
    const unseen = new Map<Entry, number>();
    for (let i = 0; i < group.length; i++) unseen.set(group[i]!, i);
    scans.set(subject, { unseen, first: 0 });
  }
  return scans.get(subject)!;
}

/**
 * Fills a batch from the owner's latest result: with the entries that follow it, then from the start. Each entry is
 * looked at once for a `subject`, in whatever order the app goes. Tells whether the batch is full.
 */
export function scanResult(owner: Entry, subject: object, collect: Collect): boolean {
  const group = owner.group.entries;
  if (group.length <= 1) return false;
  const scan = scanOf(group, subject);
  const { unseen } = scan;
  const fills = (entry: Entry): boolean => unseen.delete(entry) && entry.status !== 'detached' && collect(entry);
  const start = unseen.get(owner) ?? group.length;
  unseen.delete(owner);
  for (let i = start + 1; i < group.length && unseen.has(group[i]!); i++) if (fills(group[i]!)) return true;
  while (scan.first < group.length) if (fills(group[scan.first++]!)) return true;
  return false;
}

/** A session with little left to load is not searched whole for every batch. */
const ENTRIES_PER_SLOT = 50;

/** Fills a batch of `size` from all of a hierarchy's entries. Each scan for `subject` goes on where the last one stopped. */
export function scanSession(
  context: PersistenceContext,
  type: EntityType,
  subject: object,
  size: number,
  collect: Collect,
): boolean {
  const entries = context.identityMap(type);
  context.scans ??= new Map();
  let cursor = context.scans.get(subject);
  for (let left = Math.min(entries.size, size * ENTRIES_PER_SLOT); left > 0; left--) {
    let next = cursor?.next();
    if (!next || next.done) {
      cursor = entries.values();
      context.scans.set(subject, cursor);
      next = cursor.next();
    }
    if (next.value.status !== 'detached' && collect(next.value)) return true;
  }
  return false;
}
