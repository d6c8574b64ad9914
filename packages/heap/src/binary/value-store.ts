import type { Comparator } from '@pbds/core-policies';
import { comparatorError } from '@pbds/core-policies/authoring';
import { SMALL_CAPACITY, type Store } from './store.js';

/** A heap of up to this many values is likely to be in the processor's cache. */
const CACHED_SIZE = 16_384;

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
  /** Never read. Writing it keeps the compiler from dropping the loads in `leafBelow`. */
  prefetched = 0;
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
      this.sink(slot, values[slot]);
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
    const slot = this.rise(leaf, value);
    this.size = leaf;
    return slot;
  }

  replace(slot: number, value: T): number {
    const { compare, values, sides } = this;
    if (slot === 1) return this.sink(slot, value);
    if (less(compare, value, values[slot >> 1])) return this.rise(slot, value);
    // Whichever of the value and the smaller child ends in this slot then faces its sibling.
    const child = 2 * slot + (2 * slot <= this.size ? sides[slot] : 0);
    const heir = child <= this.size && less(compare, values[child], value) ? values[child] : value;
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
    if (sibling > this.size || sibling === 0) return 0;
    return (slot & 1) ^ +less(this.compare, this.values[sibling], value);
  }

  /** Fills a hole with a value that belongs there or above. It compares before it moves anything. */
  private rise(hole: number, value: T): number {
    const { compare, values, sides } = this;
    let target = hole;
    while (target > 1 && less(compare, value, values[target >> 1])) target >>= 1;
    sides[target >> 1] = this.sideFor(target, value);
    for (; hole > target; hole >>= 1) {
      values[hole] = values[hole >> 1];
      // A former parent is no greater than its new sibling.
      sides[hole >> 1] = hole & 1;
    }
    values[target] = value;
    return target;
  }

  /**
   * Fills a hole with a value that belongs there or below. Most values belong near the bottom, so
   * the search for the place starts at the end of the path of smaller children.
   */
  private sink(hole: number, value: T): number {
    const { compare, values, sides, size } = this;
    let target = this.leafBelow(hole);
    while (target > hole && !less(compare, values[target], value)) target >>= 1;

    let carried = value;
    let slot = target;
    try {
      for (; slot > hole; slot >>= 1) {
        const sibling = slot ^ 1;
        if (sibling <= size) {
          sides[slot >> 1] = (slot & 1) ^ +less(compare, values[sibling], carried);
        }
        const displaced = values[slot];
        values[slot] = carried;
        carried = displaced;
      }
    } catch (error) {
      this.unwind(target, slot, carried);
      throw error;
    }
    values[hole] = carried;
    return target;
  }

  /** The end of the path of smaller children from `slot`. */
  private leafBelow(slot: number): number {
    const { values, sides, size } = this;
    const cached = size > CACHED_SIZE ? CACHED_SIZE >> 3 : size;
    while (slot << 1 <= cached) slot = (slot << 1) | sides[slot];
    while (slot << 1 <= size) {
      // JavaScript cannot prefetch, but `typeof` has to read an object's header.
      if (typeof values[slot] === 'symbol' || typeof values[slot ^ 1] === 'symbol') {
        this.prefetched = slot;
      }
      slot = (slot << 1) | sides[slot];
    }
    return slot;
  }

  /** Undoes a `sink` that had shifted the path up from `target`, and had yet to write `stop`. */
  private unwind(target: number, stop: number, carried: T): void {
    const { values, sides } = this;
    for (let slot = target; slot > stop; slot >>= 1) {
      values[slot] = slot >> 1 === stop ? carried : values[slot >> 1];
      sides[slot >> 1] = slot & 1;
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
