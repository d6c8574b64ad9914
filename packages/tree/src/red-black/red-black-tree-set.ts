import type { BinaryNodeView, SetLike } from '@pbds/core-policies';
import { AbstractOrderedSet, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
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
export class RedBlackTreeSet<K, S = unknown> extends AbstractOrderedSet<
  K,
  S,
  BinaryNodeView<K, K, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: RedBlackEngine<K, K, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new RedBlackEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, K, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'RedBlackTreeSet';
  }

  /** Adds `key` unless it is present. O(log n). */
  add(key: K): this {
    this.engine.put(key, key, false);
    return this;
  }

  /** Whether `key` is present. O(log n). */
  has(key: K): boolean {
    return this.engine.has(key);
  }

  /** Removes `key`, and tells whether it was present. O(log n). */
  delete(key: K): boolean {
    return this.engine.remove(key);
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

keepShapesOf(new RedBlackTreeSet([0]), 0);
