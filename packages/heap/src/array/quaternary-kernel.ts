/*
 * A 4-ary heap, ordered by its codes alone: the children of slot i are 4i + 1 to 4i + 4. Against a
 * binary heap that halves the levels, and so the moves and the cache misses.
 *
 * `codes` is three longer than `items`, and every vacant slot has the code Infinity, so four
 * children can always be read without asking how many there are.
 */
import { Kernel, SMALL_LENGTH } from './kernel.js';

/** A heap of up to this many items is likely to be in the processor's cache. */
const CACHED_SIZE = 40_000;

/** The slots of the top seven levels, which are likely to be cached even in a larger heap. */
const CACHED_SLOTS = 5461;

export class QuaternaryKernel<I> extends Kernel<I> {
  codes = [Infinity, Infinity, Infinity];

  parentOf(slot: number): number {
    return (slot - 1) >> 2;
  }

  firstChildOf(slot: number): number {
    return 4 * slot + 1;
  }

  precedes(slot: number, other: number): boolean {
    return this.codes[slot] < this.codes[other];
  }

  load(items: I[], codeOf: (item: I, index: number) => number): void {
    const { codes } = this;
    items.forEach((item, slot) => {
      codes.push(Infinity);
      codes[slot] = codeOf(item, slot);
    });
    this.items = items;
    this.size = items.length;
    for (let slot = this.parentOf(this.size - 1); slot >= 0; slot--) this.siftDown(slot, slot);
  }

  add(item: I, code: number): number {
    const { size } = this;
    if (size === this.items.length) this.grow(item);
    this.size = size + 1;
    return this.siftUp(size, item, code);
  }

  replace(slot: number, item: I, code: number): number {
    const { items, codes } = this;
    if (slot > 0 && code < codes[slot]) return this.siftUp(slot, item, code);
    items[slot] = item;
    codes[slot] = code;
    return this.siftDown(slot, slot);
  }

  remove(slot: number): number {
    const { items, codes } = this;
    const last = this.size - 1;
    const rises = slot > 0 && codes[last] < codes[slot];
    const target = rises ? this.siftUp(slot, items[last], codes[last]) : this.siftDown(slot, last);
    codes[last] = Infinity;
    this.vacateLast();
    return target;
  }

  /** Keeps short arrays, since a heap that is cleared is often filled again. */
  clear(): void {
    if (this.items.length > SMALL_LENGTH) {
      this.items = [];
      this.codes = [Infinity, Infinity, Infinity];
    } else {
      for (let slot = 0; slot < this.size; slot++) {
        this.release(slot);
        this.codes[slot] = Infinity;
      }
    }
    this.size = 0;
  }

  private siftUp(slot: number, item: I, code: number): number {
    const { items, codes } = this;
    while (slot > 0) {
      const parent = (slot - 1) >> 2;
      const above = codes[parent];
      if (above <= code) break;
      items[slot] = items[parent];
      codes[slot] = above;
      slot = parent;
    }
    items[slot] = item;
    codes[slot] = code;
    return slot;
  }

  /**
   * Moves a hole down until the item in slot `source` fits, and fills it with that. `remove` passes
   * the last slot, still filled: the hole never moves there, since it stops at an equal code. Each
   * `| 0` spares a check for overflow.
   */
  private siftDown(hole: number, source: number): number {
    const { items, codes, size } = this;
    const item = items[source];
    const code = codes[source];
    const cached = size > CACHED_SIZE ? CACHED_SLOTS : size;
    for (let first = (hole << 2) | 1; first < size; first = (hole << 2) | 1) {
      const a = codes[first];
      const b = codes[(first + 1) | 0];
      const c = codes[(first + 2) | 0];
      const d = codes[(first + 3) | 0];
      let child = first;
      if (first < cached) {
        // The least of the four without a branch, which would be guessed wrong half of the time.
        // `pair` is 1 if it is c or d. `winners` has a bit for each pair, set if its second is less.
        const pair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
        const winners = +(b < a) | (+(d < c) << 1);
        child = (first + (pair << 1) + ((winners >> pair) & 1)) | 0;
      } else {
        // Out of cache, branches win: even a wrong guess starts loading the next level.
        if (b < a) child = first + 1;
        if (c < codes[child]) child = first + 2;
        if (d < codes[child]) child = first + 3;
      }
      const least = codes[child];
      if (code <= least) break;
      items[hole] = items[child];
      codes[hole] = least;
      hole = child;
    }
    items[hole] = item;
    codes[hole] = code;
    return hole;
  }

  private grow(item: I): void {
    this.codes.push(Infinity);
    this.items.push(item);
  }

  protected trim(): void {
    this.items = this.items.slice(0, this.size);
    this.codes = this.codes.slice(0, this.size + 3);
  }
}
