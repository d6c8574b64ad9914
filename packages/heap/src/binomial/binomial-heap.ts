import type { HeapOptions } from '../policies/options.js';
import { AbstractHeap } from '../shared/abstract-heap.js';
import { HeapOrder } from '../shared/order.js';
import { heapTraits } from '../shared/traits.js';
import { BinomialEngine } from './engine.js';

/**
 * One binomial tree for each set bit of the size (Vuillemin). Handles last, and no single call on
 * one value is slow: `push`, `pop`, `update`, `promote`, `delete` and `join` are all O(log n) at
 * worst. `push` is O(1) amortised.
 */
export class BinomialHeap<T> extends AbstractHeap<T> {
  static readonly traits = heapTraits('binomial-heap', 'point', false);

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(new BinomialEngine(new HeapOrder(options)).load(values));
  }

  get traits(): typeof BinomialHeap.traits {
    return BinomialHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'BinomialHeap';
  }
}
