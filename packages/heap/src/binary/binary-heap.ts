import type { HeapHandle } from '@pbds/core-policies';
import type { HeapOptions } from '../policies/options.js';
import { AbstractHeap } from '../shared/abstract-heap.js';
import { ENGINE } from '../shared/engine-key.js';
import { HeapOrder } from '../shared/order.js';
import { heapTraits } from '../shared/traits.js';
import { BinaryHeapEngine } from './engine.js';

/**
 * A heap in one array: the first choice for `push` and `pop`. It is fastest under the natural order
 * or a `sortKey`. A handle lasts only until the next change; to keep handles, use `PairingHeap`.
 *
 * `update` and `promote` are O(log n), and `join` is O(n).
 *
 * @example
 * const jobs = new BinaryHeap<Job>(null, { compare: sortKey((job) => job.due) });
 * jobs.push(job);
 * const next = jobs.pop();
 */
export class BinaryHeap<T> extends AbstractHeap<T> {
  static readonly traits = heapTraits('binary-heap', 'basic', true);

  /** @internal */
  declare readonly [ENGINE]: BinaryHeapEngine<T>;

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(BinaryHeapEngine.from(values, new HeapOrder(options)));
  }

  get traits(): typeof BinaryHeap.traits {
    return BinaryHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'BinaryHeap';
  }

  // V8 shares a method's type feedback among subclasses, so the hot ones are repeated here.

  /** The number of values. O(1). */
  override get size(): number {
    return this[ENGINE].size;
  }

  /** Adds a value, and returns its handle. O(log n) amortised; O(n) when the array grows. */
  override push(value: T): HeapHandle<T> {
    return this[ENGINE].push(value);
  }

  /** The smallest value, or `undefined` when empty. O(1). */
  override peek(): T | undefined {
    return this[ENGINE].peek();
  }

  /** Removes the smallest value and returns it, or `undefined` when empty. O(log n) amortised. */
  override pop(): T | undefined {
    return this[ENGINE].pop();
  }

  /**
   * Pops and then pushes `value`, in one pass, and returns what was popped: `undefined` if the heap
   * was empty. `value` may be the top itself, edited in place. O(log n) amortised.
   */
  replaceTop(value: T): T | undefined {
    return this[ENGINE].replaceTop(value);
  }

  /**
   * Moves every value of `other` into this heap, and then calls the `clear` of the emptied `other`,
   * so that a subclass can reset its own state. O(n).
   *
   * @throws JoinError unless `other` is another heap of the same class and policies.
   */
  override join(other: this): this {
    const { size } = this;
    super.join(other);
    if (this.size > size) other.clear();
    return this;
  }
}
