import type { Comparator } from '@pbds/core-policies';
import {
  describe,
  foreignHandleError,
  STALE,
  staleHandleError,
  summaryOf,
  unorderedError,
} from '@pbds/core-policies/authoring';
import { checkedCompare } from '../shared/checked-compare.js';
import { RedBlackEngine } from '../red-black/engine.js';
import { Interval, type IntervalNode } from './handle.js';

/**
 * A red-black tree of intervals, keyed by `low`, whose summary is the greatest `high`. Equal keys
 * are allowed, and lie in the order of their insertion.
 */
export class IntervalEngine<V, P> extends RedBlackEngine<P, Interval<V, P>, P> {
  private inserted = 0;

  constructor(
    compare: Comparator<P>,
    /** Whether intervals and queries include their `high`. */
    readonly closed: boolean,
  ) {
    super(false, {
      compare,
      summary: {
        // Only whole subtrees are summarized, and none is empty.
        identity: undefined as never,
        of: (interval) => interval.high,
        combine: (left, right) => (this.precedes(left, right) ? right : left),
      },
    });
  }

  /** Whether one checked point comes strictly before another. */
  precedes(a: P, b: P): boolean {
    if (this.kind === 'number') return this.descending ? a > b : a < b;
    return checkedCompare(this.compare, a, b) < 0;
  }

  /** Whether an interval that ends at `high`, and starts early enough, holds a point. */
  reaches(high: P, point: P): boolean {
    return this.closed ? !this.precedes(high, point) : this.precedes(point, high);
  }

  /** Whether some interval of a subtree ends late enough to hold a point. */
  subtreeReaches(node: IntervalNode<V, P> | null, point: P): node is IntervalNode<V, P> {
    if (node === null) return false;
    return this.reaches(
      (node.summary === STALE ? summaryOf(this, node) : node.summary) as P,
      point,
    );
  }

  /**
   * Recomputes the summaries after a write, so that queries write nothing. A user's comparator might
   * throw when the write is already done, so under one that is left to the next query.
   */
  refresh(): void {
    if (this.size > 0 && this.kind !== 'custom' && this.kind !== 'array')
      summaryOf(this, this.top());
  }

  /** Whether a node lies after an interval, which need not be in the tree any more. */
  liesAfter(node: IntervalNode<V, P>, interval: Interval<V, P>): boolean {
    if (this.precedes(interval.low, node.key)) return true;
    return !this.precedes(node.key, interval.low) && interval.serial < node.value.serial;
  }

  /** Every interval in order. If the last one given has been removed, a descent finds the next. */
  *triples(): Generator<[P, P, V], undefined> {
    for (let node = this.size > 0 ? this.nodeAt(0) : null; node !== null;) {
      const last = node.value;
      yield [last.low, last.high, last.value];
      node = node.size > 0 ? this.neighbour(node, true) : this.firstAfter(last);
    }
  }

  insertInterval(low: P, high: P, value: V): Interval<V, P> {
    low = this.admit(low);
    if (!this.admits(high)) throw unorderedError(high, low);
    if (!this.reaches(high, low)) {
      throw new RangeError(
        `An interval ${this.closed ? '[low, high] needs low <=' : '[low, high) needs low <'} high, ` +
          `but low is ${describe(low)} and high is ${describe(high)}.` +
          (this.precedes(high, low) ? '' : ' For intervals of no length, pass closed: true.'),
      );
    }
    let parent = this.anchor;
    let left = true;
    for (let node = parent.left; node !== null; node = left ? node.left : node.right) {
      parent = node;
      left = this.precedes(low, node.key);
    }
    const interval = new Interval(low, high, value, this.inserted++);
    interval.node = this.attach(parent, left, low, interval);
    return interval;
  }

  removeInterval(handle: unknown): void {
    this.checkUnlocked();
    if (!(handle instanceof Interval)) throw foreignHandleError();
    if (!handle.valid) throw staleHandleError();
    let anchor = handle.node!;
    while (anchor.size > 0) anchor = anchor.parent;
    if (anchor !== this.anchor) throw foreignHandleError();
    this.removeNode(handle.node!);
  }

  /** The intervals of a clone are handles of their own. O(n). */
  override copyInto(target: this): void {
    target.kind = this.kind;
    target.fill((add) => {
      for (const [low, high, value] of this.triples()) {
        add(low, new Interval(low, high, value, target.inserted++));
      }
    });
    for (
      let node = this.size > 0 ? target.nodeAt(0) : null;
      node;
      node = target.neighbour(node, true)
    ) {
      node.value.node = node;
    }
  }

  private firstAfter(interval: Interval<V, P>): IntervalNode<V, P> | null {
    let first = null;
    for (
      let node = this.anchor.left;
      node !== null;
      node = first === node ? node.left : node.right
    ) {
      if (this.liesAfter(node, interval)) first = node;
    }
    return first;
  }
}
