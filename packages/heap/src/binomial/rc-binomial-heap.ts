import type { HeapHandle } from '@pbds/core-policies';
import { heapTraits } from '../common/heap-traits.js';
import { link, precedes } from '../linked/node.js';
import type { HeapOptions } from '../policies/options.js';
import { AbstractBinomialHeap } from './abstract-binomial-heap.js';

/**
 * A binomial heap over a redundant binary counter, which allows two trees of a rank and so never
 * carries far. Every single `push` is O(1); `pop`, `update`, `promote`, `delete` and `join` are
 * O(log n) at worst.
 */
export class RcBinomialHeap<T> extends AbstractBinomialHeap<T> {
  static readonly traits = heapTraits('rc-binomial-heap', 'point', false);

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(options);
    this.load(values);
  }

  get traits(): typeof RcBinomialHeap.traits {
    return RcBinomialHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'RcBinomialHeap';
  }

  /** Adds a value. O(1) at worst: two comparisons and one link. */
  push(value: T): HeapHandle<T> {
    const node = this.createNode(value);
    const isTop = this.top === null || precedes(this.order, node, this.top);
    if (this.twos !== 0) this.carryLowestTwo();
    this.addRoot(node);
    if (isTop) this.top = node;
    this.count++;
    this.version++;
    return node;
  }

  /**
   * Between any two digits 2 there is a 0. So the digit above the lowest 2 has room for its carry,
   * and the 0 left behind separates that digit from a 2 that the new node may make at rank 0.
   */
  private carryLowestTwo(): void {
    const { roots, twos } = this;
    const slot = 2 * (31 - Math.clz32(twos & -twos));
    const first = roots[slot]!;
    const second = roots[slot + 1]!;
    // The top must stay a root, even in a tie.
    const secondWins =
      second === this.top || (first !== this.top && precedes(this.order, second, first));
    roots[slot] = roots[slot + 1] = null;
    this.twos = twos & (twos - 1);
    this.addRoot(secondWins ? link(second, first) : link(first, second));
  }
}
