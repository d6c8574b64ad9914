import type { HeapOptions } from '../policies/options.js';
import { AbstractHeap } from '../shared/abstract-heap.js';
import { HeapOrder } from '../shared/order.js';
import { heapTraits } from '../shared/traits.js';
import { RcBinomialEngine } from './rc-engine.js';

/**
 * A binomial heap over a redundant binary counter, which allows two trees of a rank and so never
 * carries far. Every single `push` is O(1); `pop`, `update`, `promote`, `delete` and `join` are
 * O(log n) at worst.
 */
export class RcBinomialHeap<T> extends AbstractHeap<T> {
  static readonly traits = heapTraits('rc-binomial-heap', 'point', false);

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(new RcBinomialEngine(new HeapOrder(options)).load(values));
  }

  get traits(): typeof RcBinomialHeap.traits {
    return RcBinomialHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'RcBinomialHeap';
  }
}
