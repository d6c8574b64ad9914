import { unorderedError } from '@pbds/core-policies/authoring';
import { SMALL_CAPACITY, type Store } from './store.js';

/**
 * The store for numbers in their natural order or its reverse. A plain array would be boxed by the
 * engine as soon as the same code had seen a heap of anything else; a typed one cannot be.
 */
export class NumberStore implements Store<number> {
  size: number;
  /** Each value times `direction`, so that the smallest key is always on top. */
  private keys: Float64Array;

  constructor(
    private readonly direction: number,
    values: number[],
  ) {
    const size = (this.size = values.length);
    const keys = (this.keys = new Float64Array(Math.max(size, 8)));
    for (let slot = 0; slot < size; slot++) keys[slot] = values[slot] * direction;
    for (let slot = (size >> 1) - 1; slot >= 0; slot--)
      this.rise(this.sink(slot), slot, values[slot] * direction);
  }

  at(slot: number): number {
    return this.keys[slot] * this.direction;
  }

  add(value: number): number {
    const key = this.keyOf(value);
    if (this.size === this.keys.length) this.resize();
    return this.rise(this.size++, 0, key);
  }

  replace(slot: number, value: number): number {
    const key = this.keyOf(value);
    return this.rise(this.sink(slot), 0, key);
  }

  remove(slot: number): void {
    const { keys } = this;
    const last = --this.size;
    if (slot < last) this.rise(this.sink(slot), 0, keys[last]);
    if (last < keys.length >> 2 && keys.length > SMALL_CAPACITY) {
      try {
        this.resize();
      } catch {
        // Without memory for a smaller array, the larger one still serves.
      }
    }
  }

  private keyOf(value: number): number {
    if (typeof value !== 'number') throw unorderedError(value, this.at(0));
    return value * this.direction;
  }

  /** Moves a hole down to a leaf, along the smaller children, without a branch to mispredict. */
  private sink(hole: number): number {
    const { keys, size } = this;
    let right = 2 * hole + 2;
    for (; right < size; right = 2 * hole + 2) {
      keys[hole] = keys[(hole = right - 1 + +(keys[right] < keys[right - 1]))];
    }
    if (right === size) keys[hole] = keys[(hole = right - 1)];
    return hole;
  }

  /** Moves a hole up until `key` fits, but not above `limit`, and fills it. */
  private rise(hole: number, limit: number, key: number): number {
    const { keys } = this;
    while (hole > limit && key < keys[(hole - 1) >> 1]) keys[hole] = keys[(hole = (hole - 1) >> 1)];
    keys[hole] = key;
    return hole;
  }

  private resize(): void {
    const keys = new Float64Array(2 * this.size);
    keys.set(this.keys.subarray(0, this.size));
    this.keys = keys;
  }
}
