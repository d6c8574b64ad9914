import type { BinaryNodeView } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';
import { readOptions, type TreeOptions } from '../policies/options.js';
import { AbstractTreeMap } from '../shared/abstract-tree-map.js';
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
export class SplayTreeMap<K, V, S = unknown> extends AbstractTreeMap<
  K,
  V,
  S,
  BinaryNodeView<K, V, S>
> {
  static readonly traits = traits;

  /** O(n) for sorted input, and O(n log n) otherwise. */
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: TreeOptions<K, V, S>) {
    super(new SplayEngine(false, readOptions(options)), entries);
  }

  get traits(): typeof traits {
    return traits;
  }

  get [Symbol.toStringTag](): string {
    return 'SplayTreeMap';
  }

  protected derive(entries: Iterable<readonly [K, V]> | null): this {
    return new SplayTreeMap(entries, this.policies) as this;
  }
}
