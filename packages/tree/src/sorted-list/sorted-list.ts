/* A B-tree that keeps equal keys. Each key's value is a serial number, which rises along a tie. */
import type { ContainerIterator } from '@pbds/core-policies';
import { checkIterable, defineTraits, Projection, readIndex } from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';
import { readOptions, type OrderOptions } from '../policies/options.js';
import { AbstractBag } from '../shared/abstract-bag.js';
import { ENGINE, removeIf, removeSpan } from '../shared/abstract-special.js';
import type { TreeRange } from '../shared/range.js';
import { specialTraits } from '../shared/special-traits.js';
import { ListIterator } from './iterator.js';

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

  private nextSerial = 0;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(values?: Iterable<T> | null, options?: OrderOptions<T>) {
    super(new BTreeEngine(false, readOptions(options, ['compare']), 'keep'));
    this[ENGINE].load(Array.from(checkIterable(values), (value) => [value, this.nextSerial++]));
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedList';
  }

  /** Adds `value` after those that tie with it. O(log n). */
  add(value: T): this {
    this[ENGINE].put(value, this.nextSerial++, false);
    return this;
  }

  /**
   * The position of `value`, or -1. Under the natural order or its reverse, that of the first equal
   * value: O(log n). Under any other order, that of this very value: O(log n + ties).
   */
  indexOf(value: T): number {
    const engine = this[ENGINE];
    if (engine.size === 0 || !engine.admits(value)) return -1;
    const code = engine.codeOf(value);
    const compare = engine.lookupCompare;
    const first = engine.descend(value, code, compare, -1)!;
    if (first.index === first.leaf.size) return -1;
    const found = first.key;
    if (found === value) return first.rank;
    if (engine.kind !== 'custom') return compare(value, found) === 0 ? first.rank : -1;

    const end = engine.descend(value, code, compare, 1)!.rank;
    for (let rank = first.rank; rank < end;) {
      const { leaf, index: start } = engine.cursorAt(rank)!;
      for (let index = start; index < leaf.size && rank < end; index++, rank++) {
        const other = leaf.keys![index];
        if (other === value || (other !== other && value !== value)) return rank;
      }
    }
    return -1;
  }

  /** Whether `indexOf` finds `value`, at the same cost. */
  has(value: T): boolean {
    return this.indexOf(value) >= 0;
  }

  /** Removes the one value that `indexOf` finds, at the same cost, and tells whether there was one. */
  delete(value: T): boolean {
    // Where codes are exact, a search finds the first of a tie, which saves a second descent.
    if (this[ENGINE].hasExactCodes) return this[ENGINE].remove(value);
    this[ENGINE].checkUnlocked();
    const index = this.indexOf(value);
    if (index >= 0) this[ENGINE].removeAt(index);
    return index >= 0;
  }

  /** Removes a range, which must have a bound, and counts it. O(log n + removed). */
  deleteRange(range: TreeRange<T>): number {
    const [from, to] = this[ENGINE].spanToDelete(range);
    removeSpan(this[ENGINE], from, to);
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
    const engine = this[ENGINE] as BTreeEngine<T, unknown, unknown>;
    return new ListIterator(engine, engine.readRange(range), Projection.keys).start();
  }

  [Symbol.iterator](): ContainerIterator<T> {
    return this.values();
  }
}
