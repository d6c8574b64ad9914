import type { BinaryNodeView } from '@pbds/core-policies';
import { AbstractOrderedMap, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
import { SortedArrayEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'map' });

/**
 * A sorted map in a sorted array: the least memory, but O(n) inserts and removals. Choose
 * it for data that is built once and then read.
 *
 * @example
 * const prices = new SortedArrayMap([[101, 'ask'], [99, 'bid']]);
 * prices.floor(100)?.value; // 'bid'
 */
export class SortedArrayMap<K, V, S = unknown> extends AbstractOrderedMap<
  K,
  V,
  S,
  BinaryNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: SortedArrayEngine<K, V, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new SortedArrayEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, V, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedArrayMap';
  }

  /** The value of `key`, if it is present. O(log n). */
  get(key: K): V | undefined {
    return this.engine.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(n). */
  set(key: K, value: V): this {
    this.engine.put(key, value, true);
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

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new SortedArrayMap(entries, this.policies) as this;
  }
}

keepShapesOf(new SortedArrayMap([[0, 0]]), 0);
