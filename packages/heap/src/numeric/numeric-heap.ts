import type { ContainerIterator } from '@pbds/core-policies';
import {
  checkFunction,
  checkIterable,
  likeSource,
  type Inspect,
} from '@pbds/core-policies/authoring';
import { ENGINE } from '../shared/engine-key.js';
import { checkNoOptions, inspectPairs } from '../shared/number-queue.js';
import { drain } from '../shared/step-iterator.js';
import { specialTraits } from '../shared/traits.js';
import { NumericEngine } from './engine.js';

/**
 * Items of any type, each with a number as its priority. The smallest priority is on top. It calls
 * no comparator and gives no handles, which makes it the fastest and smallest heap here.
 *
 * @example
 * const events = new NumericHeap<string>();
 * events.push('timeout', 250);
 * events.pop(); // 'timeout'
 */
export class NumericHeap<T> implements Iterable<T> {
  static readonly traits = specialTraits('numeric-heap');

  /** @internal */
  readonly [ENGINE]: NumericEngine<T>;

  /** Copies `[item, priority]` pairs, such as `toJSON()` gives. There are no options. O(n). */
  constructor(entries?: Iterable<readonly [T, number]> | null, options?: Record<string, never>) {
    checkNoOptions(options, 'NumericHeap');
    this[ENGINE] = new NumericEngine([...checkIterable(entries)]);
  }

  get traits(): typeof NumericHeap.traits {
    return NumericHeap.traits;
  }

  /** An empty object, since there are no options. */
  get policies(): Readonly<Record<string, never>> {
    return Object.freeze({});
  }

  get [Symbol.toStringTag](): string {
    return 'NumericHeap';
  }

  /** The number of items. O(1). */
  get size(): number {
    return this[ENGINE].size;
  }

  /**
   * Adds an item. O(log n) amortised.
   *
   * @throws TypeError if `priority` is `NaN` or not a number.
   */
  push(item: T, priority: number): void {
    this[ENGINE].push(item, priority);
  }

  /** Removes the top item and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): T | undefined {
    return this[ENGINE].pop();
  }

  /**
   * Pops and then pushes, in one pass, and returns what was popped: `undefined` if the heap was
   * empty. O(log n).
   *
   * @throws TypeError if `priority` is `NaN` or not a number.
   */
  replaceTop(item: T, priority: number): T | undefined {
    return this[ENGINE].replaceTop(item, priority);
  }

  /** The top item, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this[ENGINE].peek();
  }

  /** The smallest priority, or `undefined` when empty. O(1). */
  peekPriority(): number | undefined {
    return this.size > 0 ? this[ENGINE].kernel.codes[0] : undefined;
  }

  /** Pops the items in order, one `pop` a step. The loop may push, and may stop early. */
  drain(): ContainerIterator<T> {
    return drain(this);
  }

  /** Removes the items that pass, and counts them. `test` must not change the heap. O(n). */
  deleteIf(test: (item: T, priority: number) => unknown): number {
    checkFunction(test, 'The test');
    return this[ENGINE].deleteIf(test);
  }

  /** Removes everything, and keeps room for at most 256 items. O(1). */
  clear(): void {
    this[ENGINE].clear();
  }

  /** An independent heap with the same items and priorities. O(n). */
  clone(): this {
    return likeSource(this, { [ENGINE]: new NumericEngine(this[ENGINE].entries()) });
  }

  /** The items as they are now, in no particular order. The loop may change the heap. O(n). */
  [Symbol.iterator](): ContainerIterator<T> {
    return this[ENGINE].items().values();
  }

  /** The `[item, priority]` pairs, from which the constructor rebuilds the heap. O(n). */
  toJSON(): [item: T, priority: number][] {
    return this[ENGINE].entries();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: object,
    inspect?: Inspect,
  ): string {
    return inspectPairs(this, () => this[ENGINE].entries(), depth, options, inspect);
  }
}
