import type { MultiwayNodeView, SetLike } from '@pbds/core-policies';
import { AbstractOrderedSet, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
import { BTreeEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'set' });

/**
 * A sorted set on a counted B+ tree: the fastest and smallest for most work.
 * Its cursors last until the next insert or removal.
 *
 * @example
 * const primes = new BTreeSet([7, 2, 5, 3]);
 * primes.rank(5); // 2
 */
export class BTreeSet<K, S = unknown> extends AbstractOrderedSet<K, S, MultiwayNodeView<K, K, S>> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: BTreeEngine<K, K, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(keys?: Iterable<K> | null, options?: TreeOptions<K, K, S>) {
    super(new BTreeEngine(true, readOptions(options)), keys);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, K, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'BTreeSet';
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
    return new BTreeSet(keys, this.policies) as this;
  }
}

export interface BTreeSet<K, S = unknown> {
  union<U>(other: SetLike<U>): BTreeSet<K | U, S>;
  intersection<U>(other: SetLike<U>): BTreeSet<K & U, S>;
  difference<U>(other: SetLike<U>): BTreeSet<K, S>;
  symmetricDifference<U>(other: SetLike<U>): BTreeSet<K | U, S>;
}

keepShapesOf(new BTreeSet([0]), 0);
