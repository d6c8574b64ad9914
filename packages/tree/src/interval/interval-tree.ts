import type { ContainerIterator, SpecialTraits } from '@pbds/core-policies';
import {
  AbstractContainer,
  checkFunction,
  checkIterable,
  checkOptions,
  defineTraits,
  describe,
  likeSource,
  resumable,
} from '@pbds/core-policies/authoring';
import { readOptions, type OrderOptions, type OrderPolicies } from '../policies/options.js';
import { specialTraits } from '../shared/special-traits.js';
import { IntervalEngine } from './engine.js';
import type { IntervalHandle } from './handle.js';
import { OverlapIterator } from './iterator.js';

/** The options of an `IntervalTree`. */
export interface IntervalOptions<P> extends OrderOptions<P> {
  /** Whether intervals and queries include `high`, so that `low` may equal it. Defaults to `false`. */
  readonly closed?: boolean | undefined;
}

/** The options in force in an `IntervalTree`. They can be given to another as its options. */
export interface IntervalPolicies<P> extends OrderPolicies<P> {
  readonly closed: boolean;
}

const traits = defineTraits({
  ...specialTraits,
  tag: 'interval-tree',
  kinds: ['interval-tree', 'container'],
  invalidation: 'point',
});

/**
 * Intervals over points of type `P`, each with a value: `[low, high)`, or `[low, high]` if `closed`.
 * Duplicates are allowed. Queries are lazy and live, and yield by `low`, ties in the order of
 * insertion.
 *
 * @example
 * const bookings = new IntervalTree([[9, 11, 'stand-up'], [13, 15, 'review']]);
 * bookings.overlaps(11, 13); // false
 */
export class IntervalTree<V, P = number> extends AbstractContainer<[P, P, V], SpecialTraits> {
  static readonly traits = traits;

  private readonly engine: IntervalEngine<V, P>;

  /** O(n log n). */
  constructor(intervals?: Iterable<readonly [P, P, V]> | null, options?: IntervalOptions<P>) {
    super();
    const { compare: order, closed = false } = checkOptions(options, ['compare', 'closed']);
    const { compare } = readOptions({ compare: order });
    if (typeof closed !== 'boolean') {
      throw new TypeError(`The closed option must be a boolean, not ${describe(closed)}.`);
    }
    this.engine = new IntervalEngine(compare, closed);
    for (const interval of checkIterable(intervals)) {
      if (!Array.isArray(interval)) {
        throw new TypeError(`Each interval must be [low, high, value], not ${describe(interval)}.`);
      }
      this.insert(interval[0], interval[1], interval[2]);
    }
  }

  get traits(): typeof traits {
    return traits;
  }

  /** The options in force, read-only. */
  get policies(): Readonly<IntervalPolicies<P>> {
    const { compare, closed } = this.engine;
    return Object.freeze({ compare, closed });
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
   * @throws RangeError if `high < low`, or if they are equal and the tree is not `closed`.
   */
  insert(low: P, high: P, value: V): IntervalHandle<V, P> {
    const handle = this.engine.insertInterval(low, high, value);
    this.engine.refresh();
    return handle;
  }

  /**
   * Removes an interval. O(log n).
   *
   * @throws InvalidHandleError if it is not in this tree.
   */
  delete(handle: IntervalHandle<V, P>): void {
    this.engine.removeInterval(handle);
    this.engine.refresh();
  }

  /** Removes the intervals that pass, and counts them. `test` must not change the tree. O(n). */
  deleteIf(test: (value: V, low: P, high: P) => unknown): number {
    checkFunction(test, 'The test');
    const { engine } = this;
    const { size } = engine;
    engine.checkUnlocked();
    const flags = engine.whileLocked(() =>
      Uint8Array.from(engine.intervals(), ({ low, high, value }) =>
        test(value, low, high) ? 1 : 0,
      ),
    );
    if (flags.includes(1)) engine.removeFlagged(flags);
    engine.refresh();
    return size - engine.size;
  }

  /** The intervals that share a point with this one. O(log n) amortised for each, at most. */
  overlapping(low: P, high: P): ContainerIterator<IntervalHandle<V, P>> {
    const { engine } = this;
    engine.checkKey(low);
    engine.checkKey(high);
    const empty = !engine.reaches(high, low);
    const from = engine.copyBound(low);
    const to = engine.copyBound(high);
    return new OverlapIterator(engine, from, to, engine.closed, empty)[Symbol.iterator]();
  }

  /** The intervals that hold a point. O(log n) amortised for each, at most. */
  containing(point: P): ContainerIterator<IntervalHandle<V, P>> {
    this.engine.checkKey(point);
    const copy = this.engine.copyBound(point);
    return new OverlapIterator(this.engine, copy, copy, true, false)[Symbol.iterator]();
  }

  /** Whether any interval shares a point with this one. O(log n) amortised. */
  overlaps(low: P, high: P): boolean {
    const { engine } = this;
    engine.checkKey(low);
    engine.checkKey(high);
    if (!engine.reaches(high, low)) return false;
    for (let node = engine.anchor.left; engine.subtreeReaches(node, low);) {
      const startsInTime = engine.reaches(high, node.key);
      if (startsInTime && engine.reaches(node.value.high, low)) return true;
      // If the left subtree reaches `low` and has no overlap, all after it start too late.
      node = startsInTime && !engine.subtreeReaches(node.left, low) ? node.right : node.left;
    }
    return false;
  }

  /** Every interval as `[low, high, value]`, lazily and live. */
  [Symbol.iterator](): ContainerIterator<[P, P, V]> {
    return resumable(this.engine.triples());
  }

  /** Removes everything. O(n). */
  clear(): void {
    this.engine.checkUnlocked();
    this.engine.clear();
  }

  /** An independent tree of the same intervals and options, with handles of its own. O(n). */
  clone(): this {
    const copy = new IntervalTree<V, P>(null, this.policies);
    this.engine.copyInto(copy.engine);
    copy.engine.refresh();
    return likeSource(this, copy);
  }
}
