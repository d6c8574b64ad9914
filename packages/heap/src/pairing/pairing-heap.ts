import type { HeapOptions } from '../policies/options.js';
import { AbstractHeap } from '../shared/abstract-heap.js';
import { HeapOrder } from '../shared/order.js';
import { heapTraits } from '../shared/traits.js';
import { PairingEngine } from './engine.js';

/**
 * One heap-ordered tree of any shape, tidied only when a value leaves it (Fredman, Sedgewick,
 * Sleator and Tarjan). The first choice when handles must last.
 *
 * `push` and `join` are O(1), and `promote` is one cut and one link. `pop` is O(log n) amortised.
 *
 * @example
 * const timers = new PairingHeap<Timer>(null, { compare: (a, b) => a.due - b.due });
 * const handle = timers.push(timer);
 * timers.delete(handle);
 */
export class PairingHeap<T> extends AbstractHeap<T> {
  static readonly traits = heapTraits('pairing-heap', 'point', false);

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(new PairingEngine(new HeapOrder(options)).load(values));
  }

  get traits(): typeof PairingHeap.traits {
    return PairingHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'PairingHeap';
  }
}
