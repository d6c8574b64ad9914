import type { BinaryNodeView, SetLike } from '@pbds/core-policies';
import { AbstractOrderedSet, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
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
export class SplayTreeSet<K, S = unknown> extends AbstractOrderedSet<
  K,
  S,
  BinaryNodeView<K, K, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: SplayEngine<K, K, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new SplayEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, K, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'SplayTreeSet';
  }

  /** Adds `key` unless it is present. O(log n) amortised. */
  add(key: K): this {
    this.engine.put(key, key, false);
    return this;
  }

  /** Whether `key` is present. O(log n) amortised. */
  has(key: K): boolean {
    return this.engine.has(key);
  }

  /** Removes `key`, and tells whether it was present. O(log n) amortised. */
  delete(key: K): boolean {
    return this.engine.remove(key);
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

keepShapesOf(new SplayTreeSet([0]), 0);
