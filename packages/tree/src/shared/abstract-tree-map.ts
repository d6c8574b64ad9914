import type { NodeView } from '@pbds/core-policies';
import { AbstractOrderedMap } from '@pbds/core-policies/authoring';
import type { TreePolicies } from '../policies/options.js';
import type { TreeEngine } from './engine.js';
import type { TreeRange } from './range.js';

/** The base of the four sorted maps. Costs are amortised on the splay tree. */
export abstract class AbstractTreeMap<K, V, S, View extends NodeView<S>> extends AbstractOrderedMap<
  K,
  V,
  S,
  View,
  TreeRange<K>
> {
  /** @internal */
  declare protected readonly engine: TreeEngine<K, V, S>;

  /** The options in force, read-only. */
  get policies(): Readonly<TreePolicies<K, V, S>> {
    return this.engine.policies;
  }

  /** The value of `key`, if it is present. O(log n). */
  get(key: K): V | undefined {
    return this.engine.get(key);
  }

  /** Adds the entry, or replaces the value of a present key. O(log n); O(n) on a sorted array. */
  set(key: K, value: V): this {
    this.engine.put(key, value, true);
    return this;
  }

  /** Whether `key` is present. O(log n). */
  has(key: K): boolean {
    return this.engine.has(key);
  }

  /** Removes `key`, and tells whether it was present. O(log n); O(n) on a sorted array. */
  delete(key: K): boolean {
    return this.engine.remove(key);
  }
}
