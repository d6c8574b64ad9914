import type { BinaryNodeView, SetLike } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeSet } from '../shared/abstract-tree-set.js';
import { SplayEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'set' });

/**
 * A sorted set on a splay tree, where every query moves its entry to the root. Choose it
 * when a few keys get most of the lookups. Costs are amortised, and cursors last.
 *
 * @example
 * const primes = new SplayTreeSet([7, 2, 5, 3]);
 * primes.rank(5); // 2
 */
export class SplayTreeSet<K, S = unknown> extends AbstractTreeSet<K, S, BinaryNodeView<K, K, S>> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new SplayEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SplayTreeSet';
  }

  protected derive(keys: Iterable<K> | null): this {
    return new SplayTreeSet(keys, this.policies) as this;
  }
}

export interface SplayTreeSet<K, S = unknown> {
  union<U>(other: SetLike<U>): SplayTreeSet<K | U, S>;
  intersection<U>(other: SetLike<U>): SplayTreeSet<K & U, S>;
  difference<U>(other: SetLike<U>): SplayTreeSet<K, S>;
  symmetricDifference<U>(other: SetLike<U>): SplayTreeSet<K | U, S>;
}
