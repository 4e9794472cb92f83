import type { Key } from '@dormouse/core/internal';
import type { EntityType } from '@dormouse/core/spi';
import type { Entry } from './entry.js';
import { listOf } from './list-of.js';

/** How many entries may be moved, for each that is held, before keeping them sorted has cost more than hashing. */
const MOVES_PER_ENTRY = 32;

/** It is replaced, and never added to. */
const NONE: Entry[] = listOf();

/**
 * The entries of one hierarchy by their keys, in no promised order. Rows and generated ids mostly come nearly in ascending
 * order, and for as long as they do a sorted list serves, which is cheaper to fill and smaller than a `Map`.
 */
export class IdentityMap {
  readonly root: EntityType;
  #sorted: Entry[] = NONE;
  /** Where the last entry was put. The next one most likely goes just after it. */
  #latest = -1;
  #searches = 0;
  #moves = 0;
  #byKey: Map<Key, Entry> | undefined;

  constructor(root: EntityType) {
    this.root = root;
  }

  get size(): number {
    return this.#byKey ? this.#byKey.size : this.#sorted.length;
  }

  get(key: Key): Entry | undefined {
    if (this.#byKey) return this.#byKey.get(key);
    if (typeof key !== 'number') return undefined;
    const at = this.#placeOf(key);
    if (at < 0) return this.#hashed().get(key);
    return at < this.#sorted.length && this.#sorted[at]!.key === key ? this.#sorted[at] : undefined;
  }

  /** `key` must be the entry's. */
  set(key: Key, entry: Entry): void {
    const entries = this.#sorted;
    const at = this.#byKey || typeof key !== 'number' ? -1 : this.#placeOf(key);
    if (at < 0 || this.#moves > entries.length * MOVES_PER_ENTRY) return void this.#hashed().set(key, entry);
    this.#latest = at;
    if (entries.length === 0) this.#sorted = listOf(entry);
    else if (at === entries.length) entries.push(entry);
    else {
      if (entries[at]!.key !== key) {
        this.#moves += entries.length - at;
        for (let i = entries.length; i > at; i--) entries[i] = entries[i - 1]!;
      }
      entries[at] = entry;
    }
  }

  delete(key: Key): void {
    this.#hashed().delete(key);
  }

  /** An iteration that outlasts a change may give an entry twice, or one that has left. */
  values(): IterableIterator<Entry> {
    return this.#byKey ? this.#byKey.values() : this.#sorted.values();
  }

  /** Adds to a list those that have a row and are not removed. */
  collectStored(into: Entry[]): void {
    const entries = this.#byKey ? [...this.#byKey.values()] : this.#sorted;
    for (const entry of entries) if (entry.stored && entry.status === 'managed') into.push(entry);
  }

  /** Where in the list a key is or belongs, or -1 once searching has cost about as much as hashing would. */
  #placeOf(key: number): number {
    const entries = this.#sorted;
    const { length } = entries;
    if (length === 0) return 0;
    const last = entries[length - 1]!.key as number;
    if (key > last) return length;
    const distance = key - (entries[this.#latest]!.key as number);
    if (distance > 0 && key <= (entries[this.#latest + 1]!.key as number)) return this.#latest + 1;
    const withoutGaps = this.#latest + distance;
    if (withoutGaps >= 0 && entries[withoutGaps]?.key === key) return withoutGaps;
    if (++this.#searches > 8 + length / 4) return -1;
    let [low, high] = [0, length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((entries[middle]!.key as number) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #hashed(): Map<Key, Entry> {
    if (!this.#byKey) {
      this.#byKey = new Map();
      for (const entry of this.#sorted) this.#byKey.set(entry.key!, entry);
      this.#sorted = NONE;
    }
    return this.#byKey;
  }
}
