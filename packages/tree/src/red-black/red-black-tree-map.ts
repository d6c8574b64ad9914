import type { BinaryNodeView } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeMap } from '../shared/abstract-tree-map.js';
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
export class RedBlackTreeMap<K, V, S = unknown> extends AbstractTreeMap<
  K,
  V,
  S,
  BinaryNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new RedBlackEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'RedBlackTreeMap';
  }

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new RedBlackTreeMap(entries, this.policies) as this;
  }
}
