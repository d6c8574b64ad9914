import type { BinaryNodeView, SetLike } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeSet } from '../shared/abstract-tree-set.js';
import { RedBlackEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'set' });

/**
 * A sorted set on a red-black tree. Choose it for cursors that last until their own entry
 * is removed, through `split` and `join` too.
 *
 * @example
 * const primes = new RedBlackTreeSet([7, 2, 5, 3]);
 * primes.rank(5); // 2
 */
export class RedBlackTreeSet<K, S = unknown> extends AbstractTreeSet<
  K,
  S,
  BinaryNodeView<K, K, S>
> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new RedBlackEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'RedBlackTreeSet';
  }

  protected derive(keys: Iterable<K> | null): this {
    return new RedBlackTreeSet(keys, this.policies) as this;
  }
}

export interface RedBlackTreeSet<K, S = unknown> {
  union<U>(other: SetLike<U>): RedBlackTreeSet<K | U, S>;
  intersection<U>(other: SetLike<U>): RedBlackTreeSet<K & U, S>;
  difference<U>(other: SetLike<U>): RedBlackTreeSet<K, S>;
  symmetricDifference<U>(other: SetLike<U>): RedBlackTreeSet<K | U, S>;
}
