import type { HeapOrder } from '../policies/heap-order.js';
import { SMALL_CAPACITY, type Store } from './store.js';

/**
 * Slots below this stay in the processor's cache, where a mispredicted branch is the main cost.
 * Beyond it a branch is the faster way, since even a guess starts loading the next level.
 */
const CACHED_SLOTS = 8192;

/** Puts `array[source]` in `target`, and shifts the path between there and `hole` by one level. */
function shift<T>(array: T[], source: number, hole: number, target: number): void {
  let carried = array[source];
  while (hole > target) array[hole] = array[(hole = (hole - 1) >> 1)];
  for (; target > hole; target = (target - 1) >> 1) {
    const displaced = array[target];
    array[target] = carried;
    carried = displaced;
  }
  array[hole] = carried;
}

/**
 * The store for any values and any order. Each change first finds its target slot, by comparisons
 * alone, and only then moves values, so a comparator that throws finds nothing half done.
 */
export class ValueStore<T> implements Store<T> {
  /** The greatest size since the arrays were allocated. */
  private peak: number;

  /** Adopts the arrays, and orders them in linear time. */
  constructor(
    private readonly order: HeapOrder<T>,
    private values: T[],
    public stamps: number[] | undefined,
  ) {
    const size = (this.peak = values.length);
    for (let slot = (size >> 1) - 1; slot >= 0; slot--) {
      this.move(slot, slot, this.slotBelow(slot, slot, size));
    }
  }

  get size(): number {
    return this.values.length;
  }

  at(slot: number): T {
    return this.values[slot];
  }

  add(value: T): number {
    const { values } = this;
    const last = values.length;
    const stamp = this.order.stamp();
    const target = this.slotAbove(last, value);
    values.push(value);
    this.stamps?.push(stamp);
    if (target !== last) this.move(last, last, target);
    if (last === this.peak) this.peak++;
    return target;
  }

  replace(slot: number, value: T): number {
    const { values } = this;
    const previous = values[slot];
    values[slot] = value;
    try {
      return this.settle(slot, slot, values.length);
    } catch (error) {
      values[slot] = previous;
      throw error;
    }
  }

  remove(slot: number): void {
    const last = this.values.length - 1;
    if (slot < last) this.settle(last, slot, last);
    this.values.pop();
    this.stamps?.pop();
    // Optimised code never trims an array on `pop`.
    if (last < this.peak >> 2 && this.peak > SMALL_CAPACITY) {
      this.values = this.values.slice();
      this.stamps = this.stamps?.slice();
      this.peak = last;
    }
  }

  private precedes(a: number, b: number): boolean {
    const { order, values, stamps } = this;
    return stamps === undefined
      ? order.less(values[a], values[b])
      : order.before(values[a], stamps[a], values[b], stamps[b]);
  }

  /** Fills `hole` with the value of `source`, among the first `size` slots. Gives its new slot. */
  private settle(source: number, hole: number, size: number): number {
    let target = hole;
    while (target > 0 && this.precedes(source, (target - 1) >> 1)) target = (target - 1) >> 1;
    if (target === hole) target = this.slotBelow(source, hole, size);
    this.move(source, hole, target);
    return target;
  }

  /** Where a new value belongs, from `hole` up. It is the latest, so it loses every tie. */
  private slotAbove(hole: number, value: T): number {
    const { order, values } = this;
    while (hole > 0 && order.less(value, values[(hole - 1) >> 1])) hole = (hole - 1) >> 1;
    return hole;
  }

  /**
   * Where the value of `source` belongs, from `hole` down. Most values belong near the bottom, so
   * following the smaller children to a leaf and climbing back halves the comparisons.
   */
  private slotBelow(source: number, hole: number, size: number): number {
    let slot = hole;
    let right = 2 * slot + 2;
    for (const end = Math.min(size, CACHED_SLOTS); right < end; right = 2 * slot + 2) {
      slot = right - 1 + +this.precedes(right, right - 1);
    }
    for (; right < size; right = 2 * slot + 2) {
      slot = this.precedes(right, right - 1) ? right : right - 1;
    }
    if (right === size) slot = right - 1;
    while (slot > hole && !this.precedes(slot, source)) slot = (slot - 1) >> 1;
    return slot;
  }

  private move(source: number, hole: number, target: number): void {
    shift(this.values, source, hole, target);
    if (this.stamps !== undefined) shift(this.stamps, source, hole, target);
  }
}
