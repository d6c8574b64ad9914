import type { ContainerIterator } from '@pbds/core-policies';
import {
  checkIterable,
  describe,
  inspectContainer,
  keepShapes,
  type Inspect,
} from '@pbds/core-policies/authoring';
import { checkedCompare } from '../checked-compare.js';
import { readOptions, type OrderOptions } from '../options.js';
import { IntervalEngine } from './engine.js';
import type { IntervalHandle } from './interval.js';
import { OverlapIterator } from './overlap-iterator.js';

/**
 * Half-open intervals `[low, high)` over points of type `P`, each with a value. Duplicates are
 * allowed. Queries are lazy and live, and yield by `low`, ties in the order of insertion.
 *
 * @example
 * const bookings = new IntervalTree([[9, 11, 'stand-up'], [13, 15, 'review']]);
 * bookings.overlaps(11, 13); // false
 */
export class IntervalTree<V, P = number> implements Iterable<[P, P, V]> {
  private readonly engine: IntervalEngine<V, P>;

  /** O(n log n). */
  constructor(intervals?: Iterable<readonly [P, P, V]> | null, options?: OrderOptions<P>) {
    this.engine = new IntervalEngine(readOptions(options, ['compare']).compare);
    for (const interval of checkIterable(intervals)) {
      if (!Array.isArray(interval)) {
        throw new TypeError(`Each interval must be [low, high, value], not ${describe(interval)}.`);
      }
      this.insert(interval[0], interval[1], interval[2]);
    }
  }

  /** The number of intervals. O(1). */
  get size(): number {
    return this.engine.size;
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalTree';
  }

  /**
   * Adds an interval. O(log n).
   *
   * @throws RangeError if `high <= low`.
   */
  insert(low: P, high: P, value: V): IntervalHandle<V, P> {
    return this.engine.insertInterval(low, high, value);
  }

  /**
   * Removes an interval. O(log n).
   *
   * @throws InvalidHandleError if it is not in this tree.
   */
  delete(handle: IntervalHandle<V, P>): void {
    this.engine.removeInterval(handle);
  }

  /** The intervals that share a point with `[low, high)`. O(log n) amortised for each, at most. */
  overlapping(low: P, high: P): ContainerIterator<IntervalHandle<V, P>> {
    const { engine } = this;
    engine.checkKey(low);
    engine.checkKey(high);
    const empty = checkedCompare(engine.compare, low, high) >= 0;
    return new OverlapIterator(engine, low, high, false, empty)[Symbol.iterator]();
  }

  /** The intervals with `low <= point < high`. O(log n) amortised for each, at most. */
  containing(point: P): ContainerIterator<IntervalHandle<V, P>> {
    this.engine.checkKey(point);
    return new OverlapIterator(this.engine, point, point, true, false)[Symbol.iterator]();
  }

  /** Whether any interval shares a point with `[low, high)`. O(log n) amortised. */
  overlaps(low: P, high: P): boolean {
    return !this.overlapping(low, high).next().done;
  }

  /** Every interval as `[low, high, value]`, lazily and live. */
  [Symbol.iterator](): ContainerIterator<[P, P, V]> {
    return this.engine.triples() as ContainerIterator<[P, P, V]>;
  }

  /** Removes everything. O(n). */
  clear(): void {
    this.engine.clear();
  }

  /** An independent tree of the same intervals and order. O(n log n). */
  clone(): IntervalTree<V, P> {
    return new IntervalTree(this, { compare: this.engine.compare });
  }

  /** An array from which the constructor rebuilds the tree. O(n). */
  toJSON(): [P, P, V][] {
    return [...this];
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: Inspect,
  ): string {
    return inspectContainer(this, 'queue', depth, options, inspect);
  }
}

keepShapes(new IntervalTree([[0, 1, null]]).containing(0));
