import type { HeapOptions } from '../policies/options.js';
import { AbstractHeap } from '../shared/abstract-heap.js';
import { HeapOrder } from '../shared/order.js';
import { heapTraits } from '../shared/traits.js';
import { ThinEngine } from './engine.js';

/**
 * The thin heap of Kaplan and Tarjan: the bounds of a Fibonacci heap, with one pointer fewer a
 * node. Choose it when values move towards the top far more often than they are popped.
 *
 * `push` and `join` are O(1). `promote` is O(1) amortised and O(log n) at worst. `pop` is O(log n)
 * amortised.
 */
export class ThinHeap<T> extends AbstractHeap<T> {
  static readonly traits = heapTraits('thin-heap', 'point', false);

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(new ThinEngine(new HeapOrder(options)).load(values));
  }

  get traits(): typeof ThinHeap.traits {
    return ThinHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'ThinHeap';
  }
}
