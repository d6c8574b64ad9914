import type { ContainerIterator } from '@pbds/core-policies';
import {
  checkFunction,
  checkIterable,
  checkOptions,
  defineTraits,
  Projection,
  readIndex,
} from '@pbds/core-policies/authoring';
import { readOptions, type OrderOptions, type OrderPolicies } from '../policies/options.js';
import { AbstractBag } from '../shared/abstract-bag.js';
import { ENGINE, removeIf } from '../shared/abstract-special.js';
import type { TreeRange } from '../shared/range.js';
import { specialTraits } from '../shared/special-traits.js';
import { SortedListEngine } from './engine.js';
import { SortedListIterator } from './iterator.js';

/** The options of a `SortedList`. */
export interface SortedListOptions<T> extends OrderOptions<T> {
  /** Tells which of the values that tie is the one that `indexOf`, `has` and `delete` are given. */
  readonly equals?: ((a: T, b: T) => boolean) | undefined;
}

/** The options in force in a `SortedList`. They can be given to another as its options. */
export interface SortedListPolicies<T> extends OrderPolicies<T> {
  /** Present if the list was given one. */
  equals?(this: void, a: T, b: T): boolean;
}

const traits = defineTraits({
  ...specialTraits,
  tag: 'sorted-list',
  kinds: ['sorted-list', 'container'],
  reverseIteration: true,
});

/**
 * A sorted list that keeps every value, ties in the order of their `add`. Use it for medians,
 * leaderboards with ties, and as a priority queue with two ends.
 *
 * @example
 * const window = new SortedList([5, 1, 5, 9]);
 * window.at(window.size >> 1); // 5, the median
 */
export class SortedList<T> extends AbstractBag<T> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly [ENGINE]: SortedListEngine<T>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(values?: Iterable<T> | null, options?: SortedListOptions<T>) {
    const { compare, equals } = checkOptions(options, ['compare', 'equals']);
    if (equals !== undefined) checkFunction(equals, 'The equals option');
    super(new SortedListEngine(readOptions({ compare }).compare, equals));
    this[ENGINE].loadValues(checkIterable(values));
  }

  /** The options in force, read-only. */
  override get policies(): Readonly<SortedListPolicies<T>> {
    const { compare, equals } = this[ENGINE];
    return Object.freeze(equals ? { compare, equals } : { compare });
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedList';
  }

  /** Adds `value` after those that tie with it. O(log n). */
  add(value: T): this {
    this[ENGINE].add(value);
    return this;
  }

  /**
   * The position of `value`, or -1. Of the values that tie with it, this is the first that `equals`
   * it: O(log n + ties). Without that option it is this very value, at the same cost, or under the
   * natural order or its reverse the first of all: O(log n).
   */
  indexOf(value: T): number {
    return this[ENGINE].indexOf(value);
  }

  /** Whether `indexOf` finds `value`, at the same cost. */
  has(value: T): boolean {
    return this.indexOf(value) >= 0;
  }

  /**
   * Removes the one value that `indexOf` finds, at the same cost, and tells whether there was one.
   * If a reverse loop has just yielded a copy of the value, it removes that copy.
   */
  delete(value: T): boolean {
    return this[ENGINE].removeValue(value);
  }

  /** Removes a range, which must have a bound, and counts it. O(log n + removed). */
  deleteRange(range: TreeRange<T>): number {
    const [from, to] = this[ENGINE].spanToDelete(range);
    this[ENGINE].removeSpan(from, to);
    return to - from;
  }

  /** Removes the values that pass, and counts them. `test` must not change the list. O(n). */
  deleteIf(test: (value: T) => unknown): number {
    return removeIf(this[ENGINE], test, (value) => test(value));
  }

  /** Removes and returns the value at a position. A negative one counts from the end. O(log n). */
  popAt(index: number): T | undefined {
    const engine = this[ENGINE];
    engine.checkUnlocked();
    const cursor = engine.cursorAt(readIndex(index, engine.size));
    const value = cursor?.key;
    if (cursor) engine.removeAt(cursor.rank);
    return value;
  }

  /** Removes and returns the smallest value, the oldest of a tie. O(log n). */
  popFirst(): T | undefined {
    return this.popAt(0);
  }

  /** Removes and returns the greatest value, the newest of a tie. O(log n). */
  popLast(): T | undefined {
    return this.popAt(-1);
  }

  /** The values in the range, in order, lazily and live. */
  values(range?: TreeRange<T>): ContainerIterator<T> {
    const engine = this[ENGINE];
    return new SortedListIterator<T>(engine, engine.readRange(range), Projection.keys).start();
  }

  [Symbol.iterator](): ContainerIterator<T> {
    return this.values();
  }
}
