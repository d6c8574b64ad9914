import type { BinaryNodeView } from '@pbds/core-policies';
import { AbstractOrderedMap, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
import { RedBlackEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'map' });

/**
 * A sorted map on a red-black tree. Choose it for cursors that last until their own entry
 * is removed, through `split` and `join` too.
 *
 * @example
 * const prices = new RedBlackTreeMap([[101, 'ask'], [99, 'bid']]);
 * prices.floor(100)?.value; // 'bid'
 */
export class RedBlackTreeMap<K, V, S = unknown> extends AbstractOrderedMap<
  K,
  V,
  S,
  BinaryNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: RedBlackEngine<K, V, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new RedBlackEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, V, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'RedBlackTreeMap';
  }

  /** The value of `key`, if it is present. O(log n). */
  get(key: K): V | undefined {
    return this.engine.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(log n). */
  set(key: K, value: V): this {
    this.engine.put(key, value, true);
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

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new RedBlackTreeMap(entries, this.policies) as this;
  }
}

keepShapesOf(new RedBlackTreeMap([[0, 0]]), 0);
