import type { ContainerIterator } from '@pbds/core-policies';
import {
  growthAt,
  noPriorities,
  priorityError,
  PADDING,
  resized,
  SMALL_LENGTH,
} from '../common/priorities.js';

/** A heap of up to this many items is likely to be in the processor's cache. */
const CACHED_SIZE = 40_000;

/** Of a larger one, so are the slots of the top seven levels. */
const CACHED_SLOTS = 5461;

/**
 * Items of any type, each with a number as its priority. The smallest priority is on top. It calls
 * no comparator and gives no handles, which makes it the fastest heap here.
 *
 * @example
 * const events = new NumericHeap<string>();
 * events.push('timeout', 250);
 * events.pop(); // 'timeout'
 */
export class NumericHeap<T> implements Iterable<T> {
  private items: T[] = [];
  private priorities = noPriorities();

  /** Makes an empty heap, which grows and shrinks by itself. */
  constructor(...none: []) {
    if (none.length > 0)
      throw new TypeError('NumericHeap takes no arguments. Use push(item, priority).');
  }

  get [Symbol.toStringTag](): string {
    return 'NumericHeap';
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.items.length;
  }

  /**
   * Adds an item. O(log n) amortised.
   *
   * @throws TypeError if `priority` is `NaN` or not a number.
   */
  push(item: T, priority: number): void {
    if (typeof priority !== 'number' || priority !== priority) throw priorityError(priority);
    const { items } = this;
    let hole = items.length;
    if (hole + PADDING === this.priorities.length) this.grow();
    const { priorities } = this;
    items.push(item);
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      const above = priorities[parent];
      if (above <= priority) break;
      priorities[hole] = above;
      items[hole] = items[parent];
      hole = parent;
    }
    priorities[hole] = priority;
    items[hole] = item;
  }

  /** Removes the top item and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): T | undefined {
    const { items, priorities } = this;
    if (items.length === 0) return undefined;
    const top = items[0];
    const item = items.pop() as T;
    const size = items.length;
    const priority = priorities[size];
    priorities[size] = Infinity;
    if (size > 0) {
      let hole = 0;
      const cached = size > CACHED_SIZE ? CACHED_SLOTS : size;
      for (let first = 1; first < size; first = (hole << 2) | 1) {
        const a = priorities[first];
        const b = priorities[(first + 1) | 0];
        const c = priorities[(first + 2) | 0];
        const d = priorities[(first + 3) | 0];
        let child = first;
        if (first < cached) {
          const pair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
          const winners = +(b < a) | (+(d < c) << 1);
          child = (first + (pair << 1) + ((winners >> pair) & 1)) | 0;
        } else {
          // Out of cache, branches win: even a wrong guess starts loading the next level.
          if (b < a) child = first + 1;
          if (c < priorities[child]) child = first + 2;
          if (d < priorities[child]) child = first + 3;
        }
        const least = priorities[child];
        if (priority <= least) break;
        priorities[hole] = least;
        items[hole] = items[child];
        hole = child;
      }
      priorities[hole] = priority;
      items[hole] = item;
    }
    if (size < priorities.length >> 3 && priorities.length > SMALL_LENGTH) this.shrink();
    return top;
  }

  /** The top item, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.items[0];
  }

  /** The smallest priority, or `undefined` when empty. O(1). */
  peekPriority(): number | undefined {
    return this.items.length === 0 ? undefined : this.priorities[0];
  }

  /** Removes everything and gives the memory back. O(1). */
  clear(): void {
    this.items = [];
    this.priorities = noPriorities();
  }

  /** The items as they are now, in no particular order. The loop may change the heap. O(n). */
  [Symbol.iterator](): ContainerIterator<T> {
    return this.items.slice().values();
  }

  /** The `[item, priority]` pairs, in no particular order. O(n). */
  toJSON(): [item: T, priority: number][] {
    return this.items.map((item, slot) => [item, this.priorities[slot]]);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { NumericHeap: this.toJSON() };
  }

  private grow(): void {
    this.priorities = resized(this.priorities, this.size, growthAt(this.size));
  }

  private shrink(): void {
    try {
      this.priorities = resized(this.priorities, this.size, this.size);
      // Optimised code never trims an array on `pop`.
      this.items = this.items.slice();
    } catch {
      // Without memory for smaller arrays, the larger ones still serve.
    }
  }
}
