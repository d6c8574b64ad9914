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

  /** Orders a copy of the values in linear time. */
  constructor(
    private readonly direction: number,
    values: number[],
  ) {
    const size = (this.size = values.length);
    this.keys = new Float64Array(size + 8);
    for (let slot = size; slot > 0; slot--) {
      this.rise(this.sink(slot), values[slot - 1] * direction, slot);
    }
  }

  at(slot: number): number {
    return this.keys[slot] * this.direction;
  }

  stampAt(): number {
    return 0;
  }

  add(value: number): number {
    const key = this.keyOf(value);
    if (this.size + 1 === this.keys.length) this.resize();
    return this.rise(++this.size, key, 1);
  }

  replace(slot: number, value: number): number {
    const key = this.keyOf(value);
    return this.rise(this.sink(slot), key, 1);
  }

  remove(slot: number): void {
    const { keys } = this;
    const last = this.size--;
    if (slot < last) this.rise(this.sink(slot), keys[last], 1);
    if (last < keys.length >> 3 && keys.length > SMALL_CAPACITY) {
      try {
        this.resize();
      } catch {
        // Without memory for a smaller array, the larger one still serves.
      }
    }
  }

  private keyOf(value: number): number {
    if (typeof value !== 'number') throw unorderedError(value, this.at(1));
    return value * this.direction;
  }

  /** Moves a hole down to a leaf, along the smaller children, without a branch to mispredict. */
  private sink(hole: number): number {
    const { keys, size } = this;
    // Two levels a step, so that the three comparisons need not wait for each other.
    while (hole < size >> 2) {
      const first = hole << 2;
      const side = +(keys[(hole << 1) | 1] < keys[hole << 1]);
      const sides = +(keys[first | 1] < keys[first]) | (+(keys[first | 3] < keys[first | 2]) << 1);
      const child = (hole << 1) | side;
      const grandchild = (child << 1) | ((sides >> side) & 1);
      keys[hole] = keys[child];
      keys[child] = keys[grandchild];
      hole = grandchild;
    }
    let left = hole << 1;
    for (; left < size; left = hole << 1) {
      const child = left | +(keys[left | 1] < keys[left]);
      keys[hole] = keys[child];
      hole = child;
    }
    if (left !== size) return hole;
    keys[hole] = keys[left];
    return left;
  }

  /** Moves a hole up until `key` fits, but not above `limit`, and fills it. */
  private rise(hole: number, key: number, limit: number): number {
    const { keys } = this;
    for (; hole > limit && key < keys[hole >> 1]; hole >>= 1) keys[hole] = keys[hole >> 1];
    keys[hole] = key;
    return hole;
  }

  private resize(): void {
    const keys = new Float64Array(2 * this.size + 8);
    keys.set(this.keys.subarray(0, this.size + 1));
    this.keys = keys;
  }
}
