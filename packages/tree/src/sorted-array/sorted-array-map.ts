import type { BinaryNodeView } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeMap } from '../shared/abstract-tree-map.js';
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
export class SortedArrayMap<K, V, S = unknown> extends AbstractTreeMap<
  K,
  V,
  S,
  BinaryNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new SortedArrayEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedArrayMap';
  }

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new SortedArrayMap(entries, this.policies) as this;
  }
}
