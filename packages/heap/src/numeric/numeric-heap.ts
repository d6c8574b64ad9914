import type { ContainerIterator } from '@pbds/core-policies';
import {
  growthAt,
  noPriorities,
  priorityError,
  PADDING,
  resized,
  SMALL_LENGTH,
  smallestOfFour,
} from '../common/priorities.js';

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
      if (priorities[parent] <= priority) break;
      priorities[hole] = priorities[parent];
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
      for (let first = 1; first < size; first = 4 * hole + 1) {
        const child = smallestOfFour(priorities, first);
        if (priority <= priorities[child]) break;
        priorities[hole] = priorities[child];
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
