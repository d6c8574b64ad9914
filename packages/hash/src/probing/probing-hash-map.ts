import type { ProbingHashOptions } from '../policies/contracts.js';
import { AbstractHashMap } from '../shared/abstract-hash-map.js';
import { hashTraits } from '../shared/traits.js';
import { createProbingEngine } from './options.js';

/**
 * A hash map with open addressing. It gives up the insertion order, live iteration and lasting
 * handles of `HashMap` for one memory access fewer in each lookup.
 */
export class ProbingHashMap<K, V> extends AbstractHashMap<K, V, ProbingHashOptions<K>> {
  /** What this structure guarantees. */
  static readonly traits = hashTraits('probing-hash', 'map', 'basic');

  /** O(n) expected. */
  constructor(entries: Iterable<readonly [K, V]> | null = null, options?: ProbingHashOptions<K>) {
    super(createProbingEngine(options, true), entries);
  }

  get traits(): typeof ProbingHashMap.traits {
    return ProbingHashMap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'ProbingHashMap';
  }
}
