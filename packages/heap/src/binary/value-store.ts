import type { Comparator } from '@pbds/core-policies';
import { comparatorError } from '@pbds/core-policies/authoring';
import { SMALL_CAPACITY, type Store } from './store.js';

// A constant of this module, which the compiler inlines without checking that it is still the same.
const less = <T>(compare: Comparator<T>, a: T, b: T): boolean => {
  const order = compare(a, b);
  if (typeof order !== 'number') throw comparatorError(order);
  return order < 0;
};

/**
 * The store for any values and any order.
 *
 * Beside the values it remembers which child of each slot is the smaller (McDiarmid and Reed). The
 * way down is then known without comparing. Each level still takes one comparison, to renew that
 * record, but nothing waits for its result: there is no branch to mispredict, and the cache misses
 * of all levels overlap.
 */
export class ValueStore<T> implements Store<T> {
  size: number;
  private values: T[];
  /** The smaller child of slot `i` is `2i + sides[i]`. It is 0 where there is no right child. */
  private sides: Uint8Array;

  /** Orders a copy of the values in linear time. */
  constructor(
    private readonly compare: Comparator<T>,
    initial: T[],
  ) {
    const size = (this.size = initial.length);
    const values = (this.values = [undefined as T, ...initial]);
    const sides = (this.sides = new Uint8Array(size + 8));
    for (let slot = size >> 1; slot > 0; slot--) {
      const left = 2 * slot;
      if (left < size) sides[slot] = +less(compare, values[left + 1], values[left]);
      // A join, or a copy of a heap, is mostly in order already.
      if (less(compare, values[left + sides[slot]], values[slot])) this.sink(slot, values[slot]);
    }
  }

  at(slot: number): T {
    return this.values[slot];
  }

  stampAt(): number {
    return 0;
  }

  add(value: T): number {
    const leaf = this.size + 1;
    if (leaf >> 1 === this.sides.length) this.resizeSides();
    const slot = this.rise(leaf, value, 1);
    this.size = leaf;
    return slot;
  }

  replace(slot: number, value: T): number {
    const { compare, values, sides, size } = this;
    if (slot === 1) return this.sink(slot, value);
    if (less(compare, value, values[slot >> 1])) return this.rise(slot, value, 1);
    // Whichever of the value and the smaller child ends in this slot then faces its sibling.
    const child = 2 * slot + (2 * slot <= size ? sides[slot] : 0);
    const heir = child <= size && less(compare, values[child], value) ? values[child] : value;
    const side = this.sideFor(slot, heir);
    const target = this.sink(slot, value);
    sides[slot >> 1] = side;
    return target;
  }

  remove(slot: number): void {
    const { sides, values } = this;
    const last = this.size--;
    const side = sides[last >> 1];
    sides[last >> 1] = 0;
    try {
      if (slot < last) this.replace(slot, values[last]);
    } catch (error) {
      sides[last >> 1] = side;
      this.size = last;
      throw error;
    }
    values.pop();
    if (last < sides.length >> 3 && sides.length > SMALL_CAPACITY) this.shrink();
  }

  /** The entry of `sides` for the parent of `slot`, if `slot` held `value`. */
  private sideFor(slot: number, value: T): number {
    const sibling = slot ^ 1;
    if (sibling > this.size) return 0;
    return (slot & 1) ^ +less(this.compare, this.values[sibling], value);
  }

  /** Fills a hole, or a slot above it up to `limit`. It compares before it moves anything. */
  private rise(hole: number, value: T, limit: number): number {
    const { compare, values, sides } = this;
    let target = hole;
    while (target > limit && less(compare, value, values[target >> 1])) target >>= 1;
    if (target > limit) sides[target >> 1] = this.sideFor(target, value);
    for (; hole > target; hole >>= 1) {
      values[hole] = values[hole >> 1];
      // A former parent is no greater than its new sibling.
      sides[hole >> 1] = hole & 1;
    }
    values[target] = value;
    return target;
  }

  /**
   * Replaces a value by one that belongs in its slot or below. Most values belong near the bottom,
   * so the hole goes all the way down the path of smaller children, and the value rises from there.
   */
  private sink(start: number, value: T): number {
    const { compare, values, sides, size } = this;
    const replaced = values[start];
    let hole = start;
    try {
      if (hole <= size >> 1) {
        hole = (hole << 1) | sides[hole];
        values[start] = values[hole];
      }
      while (hole <= size >> 1) {
        const child = (hole << 1) | sides[hole];
        const lifted = values[child];
        // Not through `less`, which is left as a call once the inlining budget is spent.
        const order = compare(values[hole ^ 1], lifted);
        if (typeof order !== 'number') throw comparatorError(order);
        sides[hole >> 1] = (hole & 1) ^ +(order < 0);
        values[hole] = lifted;
        hole = child;
      }
      return this.rise(hole, value, start);
    } catch (error) {
      // Moves the path back down.
      for (; hole > start; hole >>= 1) {
        values[hole] = values[hole >> 1];
        sides[hole >> 1] = hole & 1;
      }
      values[start] = replaced;
      throw error;
    }
  }

  private resizeSides(): void {
    const sides = new Uint8Array(2 * this.size + 8);
    sides.set(this.sides.subarray(0, (this.size >> 1) + 1));
    this.sides = sides;
  }

  private shrink(): void {
    try {
      this.resizeSides();
      // Optimised code never trims an array on `pop`.
      this.values = this.values.slice();
    } catch {
      // Without memory for smaller arrays, the larger ones still serve.
    }
  }
}
