import type {
  ContainerIterator,
  KeyRange,
  Leading,
  MapCursor,
  NodeView,
} from '@pbds/core-policies';
import { AbstractOrderedMap } from '@pbds/core-policies/authoring';
import type { TreePolicies } from '../policies/options.js';
import type { TreeEngine } from './engine.js';
import type { TreeRange } from './range.js';

/*
 * Each range method also has a signature for a plain `KeyRange`. With it, a tree of `K` counts as an
 * ordered container of a wider key type, as a `Map` would. `leading` bounds would prevent that.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- It repeats the class's parameters.
export interface AbstractTreeMap<K, V, S, View extends NodeView<S>> {
  count(range?: KeyRange<K>): number;
  count(range?: TreeRange<K>): number;
  keys(range?: KeyRange<K>): ContainerIterator<K>;
  keys(range?: TreeRange<K>): ContainerIterator<K>;
  values(range?: KeyRange<K>): ContainerIterator<V>;
  values(range?: TreeRange<K>): ContainerIterator<V>;
  entries(range?: KeyRange<K>): ContainerIterator<[K, V]>;
  entries(range?: TreeRange<K>): ContainerIterator<[K, V]>;
  deleteRange(range: KeyRange<K>): number;
  deleteRange(range: TreeRange<K>): number;
  summarize(range?: KeyRange<K>): S;
  summarize(range?: TreeRange<K>): S;
}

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

  // The overload for a plain key comes last, because TypeScript infers `K` from the last one.

  /** As for a key, with a `leading` bound. O(log n). */
  override floor(bound: K | Leading): MapCursor<K, V> | undefined;
  /** The cursor of the greatest key `<= key`. O(log n). */
  override floor(key: K): MapCursor<K, V> | undefined;
  override floor(bound: K | Leading): MapCursor<K, V> | undefined {
    return this.engine.nearestToBound(bound, true, true);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override ceiling(bound: K | Leading): MapCursor<K, V> | undefined;
  /** The cursor of the smallest key `>= key`. O(log n). */
  override ceiling(key: K): MapCursor<K, V> | undefined;
  override ceiling(bound: K | Leading): MapCursor<K, V> | undefined {
    return this.engine.nearestToBound(bound, false, true);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override lower(bound: K | Leading): MapCursor<K, V> | undefined;
  /** The cursor of the greatest key `< key`. O(log n). */
  override lower(key: K): MapCursor<K, V> | undefined;
  override lower(bound: K | Leading): MapCursor<K, V> | undefined {
    return this.engine.nearestToBound(bound, true, false);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override higher(bound: K | Leading): MapCursor<K, V> | undefined;
  /** The cursor of the smallest key `> key`. O(log n). */
  override higher(key: K): MapCursor<K, V> | undefined;
  override higher(bound: K | Leading): MapCursor<K, V> | undefined {
    return this.engine.nearestToBound(bound, false, false);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override rank(bound: K | Leading): number;
  /** How many keys are smaller than `key`. O(log n). */
  override rank(key: K): number;
  override rank(bound: K | Leading): number {
    return this.engine.rankOfBound(bound, false);
  }
}
