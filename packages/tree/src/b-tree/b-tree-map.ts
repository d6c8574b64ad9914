import type { MultiwayNodeView } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeMap } from '../shared/abstract-tree-map.js';
import { BTreeEngine } from './engine.js';
import { structureTraits } from './traits.js';

const traits = defineTraits({ ...structureTraits, shape: 'map' });

/**
 * A sorted map on a counted B+ tree: the fastest and smallest for most work.
 * `clone()` is O(1), and cursors last until the next insert or removal.
 *
 * @example
 * const prices = new BTreeMap([[101, 'ask'], [99, 'bid']]);
 * prices.floor(100)?.value; // 'bid'
 */
export class BTreeMap<K, V, S = unknown> extends AbstractTreeMap<
  K,
  V,
  S,
  MultiwayNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** @internal */
  declare protected readonly engine: BTreeEngine<K, V, S>;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new BTreeEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'BTreeMap';
  }

  /** The value of `key`, if it is present. O(log n). */
  override get(key: K): V | undefined {
    return this.engine.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(log n). */
  override set(key: K, value: V): this {
    this.engine.put(key, value, true);
    return this;
  }

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new BTreeMap(entries, this.policies) as this;
  }
}
