import type { BinaryNodeView, SetLike } from '@pbds/core-policies';
import { AbstractOrderedSet, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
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
export class SortedArraySet<K, S = unknown> extends AbstractOrderedSet<
  K,
  S,
  BinaryNodeView<K, K, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: SortedArrayEngine<K, K, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new SortedArrayEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, K, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedArraySet';
  }

  /** Adds `key` unless it is present. O(n). */
  add(key: K): this {
    this.engine.put(key, key, false);
    return this;
  }

  /** Whether `key` is present. O(log n). */
  has(key: K): boolean {
    return this.engine.has(key);
  }

  /** Removes `key`, and tells whether it was present. O(n). */
  delete(key: K): boolean {
    return this.engine.remove(key);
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

keepShapesOf(new SortedArraySet([0]), 0);
