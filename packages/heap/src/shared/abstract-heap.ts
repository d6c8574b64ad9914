import { type ContainerIterator, type HeapHandle, type PriorityQueue } from '@pbds/core-policies';
import {
  AbstractContainer,
  asJoinError,
  checkFunction,
  checkJoinable,
  likeSource,
} from '@pbds/core-policies/authoring';
import type { HeapPolicies } from '../policies/options.js';
import { ENGINE } from './engine-key.js';
import type { HeapEngine } from './engine.js';
import { drain, iterateUnchanged } from './step-iterator.js';

/** The interface of the five general heaps. Each class states the costs that depend on it. */
export abstract class AbstractHeap<T> extends AbstractContainer<T> implements PriorityQueue<T> {
  /** @internal */
  readonly [ENGINE]: HeapEngine<T>;

  /** @internal */
  constructor(engine: HeapEngine<T>) {
    super();
    this[ENGINE] = engine;
  }

  /** The options in force, read-only. */
  get policies(): Readonly<HeapPolicies<T>> {
    return this[ENGINE].order.policies;
  }

  /** The number of values. O(1). */
  get size(): number {
    return this[ENGINE].size;
  }

  /** Adds a value, and returns its handle. The class states its cost. */
  push(value: T): HeapHandle<T> {
    return this[ENGINE].push(value);
  }

  /** The smallest value, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this[ENGINE].peek();
  }

  /** Removes the smallest value and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): T | undefined {
    return this[ENGINE].pop();
  }

  /** Pops the values in order, one `pop` a step. The loop may push, and may stop early. */
  drain(): ContainerIterator<T> {
    return drain(this);
  }

  /**
   * Replaces a value, or repositions one that was edited in place. The handle stays valid. Costs
   * as `promote` for a distinct, smaller value, and otherwise as `pop`.
   */
  update(handle: HeapHandle<T>, value: T): void {
    this[ENGINE].update(handle, value);
  }

  /**
   * Decrease-key: as `update`, for a value that is no worse than it was. The class states its cost.
   *
   * @throws RangeError if `value` is distinct from the present one and worse.
   */
  promote(handle: HeapHandle<T>, value: T): void {
    this[ENGINE].promote(handle, value, this);
  }

  /** Removes the handle's value. Costs as `pop`. */
  delete(handle: HeapHandle<T>): void {
    this[ENGINE].delete(handle);
  }

  /** The handle of some value that passes. `test` must not change the heap. O(n). */
  find(test: (value: T) => unknown): HeapHandle<T> | undefined {
    checkFunction(test, 'The test');
    return this[ENGINE].whileLocked(() => this[ENGINE].find(test));
  }

  /** Removes the values that pass, and counts them. `test` must not change the heap. O(n). */
  deleteIf(test: (value: T) => unknown): number {
    checkFunction(test, 'The test');
    return this[ENGINE].deleteIf(test);
  }

  /** Moves the values that pass to a new heap. `test` must not change this one. O(n). */
  split(test: (value: T) => unknown): this {
    checkFunction(test, 'The test');
    return likeSource(this, { [ENGINE]: this[ENGINE].split(test) });
  }

  /**
   * Moves every value of `other` into this heap. The class states its cost.
   *
   * @throws JoinError unless `other` is another heap of the same class and policies.
   */
  join(other: this): this {
    checkJoinable(this, other);
    const ours = this[ENGINE];
    const theirs = other[ENGINE];
    ours.checkWritable();
    theirs.checkWritable();
    if (theirs.size === 0) return this;
    try {
      ours.join(theirs);
    } catch (error) {
      throw asJoinError(error);
    }
    return this;
  }

  /** Removes everything, and ends every handle. O(n); O(1) on `BinaryHeap`. */
  clear(): void {
    const engine = this[ENGINE];
    engine.checkWritable();
    if (engine.size > 0) engine.clear();
  }

  /** An independent heap with the same values and policies, and handles of its own. O(n). */
  clone(): this {
    return likeSource(this, { [ENGINE]: this[ENGINE].clone() });
  }

  /** An array from which the constructor rebuilds the heap. O(n); O(n log n) if it is stable. */
  override toJSON(): T[] {
    return this[ENGINE].toArray();
  }

  /** The values in no particular order. After a change to the heap, the next step throws. */
  [Symbol.iterator](): ContainerIterator<T> {
    return iterateUnchanged(this[ENGINE], this[ENGINE].walk());
  }
}
