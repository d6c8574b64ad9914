import type { MultiwayNodeView, SetLike } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeSet } from '../shared/abstract-tree-set.js';
import { BTreeEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'set' });

/**
 * A sorted set on a counted B+ tree: the fastest and smallest for most work.
 * `clone()` is O(1), and cursors last until the next insert or removal.
 *
 * @example
 * const primes = new BTreeSet([7, 2, 5, 3]);
 * primes.rank(5); // 2
 */
export class BTreeSet<K, S = unknown> extends AbstractTreeSet<K, S, MultiwayNodeView<K, K, S>> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new BTreeEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'BTreeSet';
  }

  protected derive(keys: Iterable<K> | null): this {
    return new BTreeSet(keys, this.policies) as this;
  }
}

export interface BTreeSet<K, S = unknown> {
  union<U>(other: SetLike<U>): BTreeSet<K | U, S>;
  intersection<U>(other: SetLike<U>): BTreeSet<K & U, S>;
  difference<U>(other: SetLike<U>): BTreeSet<K, S>;
  symmetricDifference<U>(other: SetLike<U>): BTreeSet<K | U, S>;
}
