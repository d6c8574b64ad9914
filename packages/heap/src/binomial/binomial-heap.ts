import type { HeapHandle } from '@pbds/core-policies';
import { heapTraits } from '../common/heap-traits.js';
import { link, precedes } from '../linked/node.js';
import type { HeapOptions } from '../policies/options.js';
import { AbstractBinomialHeap } from './abstract-binomial-heap.js';

/**
 * One binomial tree for each set bit of the size (Vuillemin). Handles last, and no single call on
 * one value is slow: `push`, `pop`, `update`, `promote`, `delete` and `join` are all O(log n) at
 * worst.
 */
export class BinomialHeap<T> extends AbstractBinomialHeap<T> {
  static readonly traits = heapTraits('binomial-heap', 'point', false);

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(options);
    this.load(values);
  }

  get traits(): typeof BinomialHeap.traits {
    return BinomialHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'BinomialHeap';
  }

  /** Adds a value. O(1) amortised; O(log n) at worst. */
  push(value: T): HeapHandle<T> {
    const node = this.createNode(value);
    const { order, roots, top, count } = this;

    // Adding one carries through the low set bits of the size. Decide each link before making any.
    let winner = node;
    let upsets = 0;
    let rank = 0;
    for (; (count >> rank) & 1; rank++) {
      const rival = roots[2 * rank]!;
      if (!precedes(order, winner, rival)) {
        winner = rival;
        upsets |= 1 << rank;
      }
    }
    if (top === null || top.rank < rank || precedes(order, winner, top)) this.top = winner;

    let tree = node;
    for (let round = 0; round < rank; round++) {
      const rival = roots[2 * round]!;
      roots[2 * round] = null;
      tree = (upsets >> round) & 1 ? link(rival, tree) : link(tree, rival);
    }
    this.addRoot(tree);
    this.count++;
    this.version++;
    return node;
  }
}
