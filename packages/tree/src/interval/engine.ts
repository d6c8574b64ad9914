import type { Comparator } from '@pbds/core-policies';
import {
  describe,
  foreignHandleError,
  STALE,
  staleHandleError,
  summaryOf,
} from '@pbds/core-policies/authoring';
import { checkedCompare } from '../shared/checked-compare.js';
import { RedBlackEngine } from '../red-black/engine.js';
import { Interval, type IntervalNode, type Place } from './handle.js';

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
        combine: (left, right) => this.later(left, right),
      },
    });
  }

  /** Whether one checked point comes strictly before another. */
  precedes(a: P, b: P): boolean {
    // An empty tree takes points of any kind, whatever its `kind` says.
    if (this.kind === 'number' && this.size > 0) return this.descending ? a > b : a < b;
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
   * Recomputes the summaries after a write, so that queries write nothing. Where comparing can throw,
   * as with arrays or a user's comparator, that would fail a finished write, so the next query does it.
   */
  refresh(): void {
    if (this.size > 0 && this.kind !== 'custom' && this.kind !== 'array') {
      this.greatestHigh(this.anchor.left!);
    }
  }

  /** As `summaryOf`, but faster by recursion, which a balanced tree allows. */
  private greatestHigh(node: IntervalNode<V, P>): P {
    if (node.summary !== STALE) return node.summary as P;
    let { high } = node.value;
    if (node.left !== null) high = this.later(high, this.greatestHigh(node.left));
    if (node.right !== null) high = this.later(high, this.greatestHigh(node.right));
    return (node.summary = high);
  }

  private later(a: P, b: P): P {
    return this.precedes(a, b) ? b : a;
  }

  /** Whether a node lies after a place. */
  liesAfter(node: IntervalNode<V, P>, { low, serial }: Place<P>): boolean {
    if (this.precedes(low, node.key)) return true;
    return !this.precedes(node.key, low) && serial < node.value.serial;
  }

  /** An interval's place in the order. It copies `low`, which may be edited after a removal. */
  placeOf(interval: Interval<V, P>): Place<P> {
    if (typeof interval.low !== 'object') return interval;
    return { low: this.copyBound(interval.low), serial: interval.serial };
  }

  /** Every interval in order. If the last one given has been removed, a descent finds the next. */
  *triples(): Generator<[P, P, V], undefined> {
    for (let node = this.firstNode(); node !== null;) {
      const { low, high, value } = node.value;
      const place = this.placeOf(node.value);
      yield [low, high, value];
      node = node.size > 0 ? this.neighbour(node, true) : this.firstAfter(place);
    }
  }

  /** The intervals in order, as they are now. */
  intervals(): Interval<V, P>[] {
    return this.nodes().map((node) => node.value);
  }

  insertInterval(low: P, high: P, value: V): Interval<V, P> {
    low = this.admit(low);
    this.checkOtherEnd(high, low);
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
      for (const { low, high, value } of this.intervals()) {
        add(low, new Interval(low, high, value, target.inserted++));
      }
    });
    for (const node of target.nodes()) node.value.node = node;
  }

  private firstNode(): IntervalNode<V, P> | null {
    return this.size > 0 ? this.nodeAt(0) : null;
  }

  private nodes(): IntervalNode<V, P>[] {
    const nodes = [];
    for (let node = this.firstNode(); node; node = this.neighbour(node, true)) nodes.push(node);
    return nodes;
  }

  private firstAfter(place: Place<P>): IntervalNode<V, P> | null {
    let first = null;
    for (let node = this.anchor.left; node !== null;) {
      if (this.liesAfter(node, place)) first = node;
      node = first === node ? node.left : node.right;
    }
    return first;
  }
}
