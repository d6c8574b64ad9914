import type { BinaryNodeView, SetLike } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeSet } from '../shared/abstract-tree-set.js';
import { SortedArrayEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'set' });

/**
 * A sorted set in a sorted array: the least memory, but O(n) inserts and removals. Choose
 * it for data that is built once and then read.
 *
 * @example
 * const primes = new SortedArraySet([7, 2, 5, 3]);
 * primes.rank(5); // 2
 */
export class SortedArraySet<K, S = unknown> extends AbstractTreeSet<K, S, BinaryNodeView<K, K, S>> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new SortedArrayEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedArraySet';
  }

  protected derive(keys: Iterable<K> | null): this {
    return new SortedArraySet(keys, this.policies) as this;
  }
}

export interface SortedArraySet<K, S = unknown> {
  union<U>(other: SetLike<U>): SortedArraySet<K | U, S>;
  intersection<U>(other: SetLike<U>): SortedArraySet<K & U, S>;
  difference<U>(other: SetLike<U>): SortedArraySet<K, S>;
  symmetricDifference<U>(other: SetLike<U>): SortedArraySet<K | U, S>;
}
