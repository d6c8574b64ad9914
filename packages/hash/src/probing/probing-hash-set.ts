import type { SetLike } from '@pbds/core-policies';
import type { ProbingHashOptions } from '../policies/contracts.js';
import { AbstractHashSet } from '../shared/abstract-hash-set.js';
import { hashTraits } from '../shared/traits.js';
import { createProbingEngine } from './options.js';

export interface ProbingHashSet<K> {
  union<U>(other: SetLike<U>): ProbingHashSet<K | U>;
  intersection<U>(other: SetLike<U>): ProbingHashSet<K & U>;
  difference<U>(other: SetLike<U>): ProbingHashSet<K>;
  symmetricDifference<U>(other: SetLike<U>): ProbingHashSet<K | U>;
}

/**
 * A hash set with open addressing. It gives up the insertion order, live iteration and lasting
 * handles of `HashSet` for one memory access fewer in each lookup.
 */
export class ProbingHashSet<K> extends AbstractHashSet<K, ProbingHashOptions<K>> {
  /** What this structure guarantees. */
  static readonly traits = hashTraits('probing-hash', 'set', 'basic');

  /** O(n) expected. */
  constructor(keys: Iterable<K> | null = null, options?: ProbingHashOptions<K>) {
    super(createProbingEngine(options, false), keys);
  }

  get traits(): typeof ProbingHashSet.traits {
    return ProbingHashSet.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'ProbingHashSet';
  }
}
