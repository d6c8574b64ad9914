import type { BinaryNodeView } from '@pbds/core-policies';
import { AbstractOrderedMap, defineTraits, keepShapesOf } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions, type TreePolicies } from '../options.js';
import { SplayEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'map' });

/**
 * A sorted map on a splay tree, where every query moves its entry to the root. Choose it
 * when a few keys get most of the lookups. Costs are amortised, and cursors last.
 *
 * @example
 * const prices = new SplayTreeMap([[101, 'ask'], [99, 'bid']]);
 * prices.floor(100)?.value; // 'bid'
 */
export class SplayTreeMap<K, V, S = unknown> extends AbstractOrderedMap<
  K,
  V,
  S,
  BinaryNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: SplayEngine<K, V, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new SplayEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get policies(): Readonly<TreePolicies<K, V, S>> {
    return this.engine.policies;
  }

  get [Symbol.toStringTag](): string {
    return 'SplayTreeMap';
  }

  /** The value of `key`, if it is present. O(log n) amortised. */
  get(key: K): V | undefined {
    return this.engine.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(log n) amortised. */
  set(key: K, value: V): this {
    this.engine.put(key, value, true);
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

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new SplayTreeMap(entries, this.policies) as this;
  }
}

keepShapesOf(new SplayTreeMap([[0, 0]]), 0);
