import type {
  ContainerIterator,
  Cursor,
  KeyRange,
  Leading,
  NodeView,
  SetContainer,
  SetLike,
} from '@pbds/core-policies';
import { AbstractOrderedSet } from '@pbds/core-policies/authoring';
import type { TreePolicies } from '../policies/options.js';
import type { TreeEngine } from './engine.js';
import { canMerge, merge, Keep } from './merge.js';
import type { TreeRange } from './range.js';

type AnyTreeSet = AbstractTreeSet<unknown, unknown, NodeView<unknown>>;

/*
 * Each range method also has a signature for a plain `KeyRange`. With it, a tree of `K` counts as an
 * ordered container of a wider key type, as a `Map` would. `leading` bounds would prevent that.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- It repeats the class's parameters.
export interface AbstractTreeSet<K, S, View extends NodeView<S>> {
  count(range?: KeyRange<K>): number;
  count(range?: TreeRange<K>): number;
  keys(range?: KeyRange<K>): ContainerIterator<K>;
  keys(range?: TreeRange<K>): ContainerIterator<K>;
  values(range?: KeyRange<K>): ContainerIterator<K>;
  values(range?: TreeRange<K>): ContainerIterator<K>;
  entries(range?: KeyRange<K>): ContainerIterator<[K, K]>;
  entries(range?: TreeRange<K>): ContainerIterator<[K, K]>;
  deleteRange(range: KeyRange<K>): number;
  deleteRange(range: TreeRange<K>): number;
  summarize(range?: KeyRange<K>): S;
  summarize(range?: TreeRange<K>): S;
}

/** The base of the four sorted sets. Costs are amortised on the splay tree. */
export abstract class AbstractTreeSet<K, S, View extends NodeView<S>> extends AbstractOrderedSet<
  K,
  S,
  View,
  TreeRange<K>
> {
  /** @internal */
  declare protected readonly engine: TreeEngine<K, K, S>;

  /** The result of a set operation as a merge, if `other` is a tree that allows one. */
  private static merged(set: object, other: unknown, keep: Keep): SetContainer<never> | undefined {
    if (!(other instanceof AbstractTreeSet)) return undefined;
    const ours = (set as AnyTreeSet).engine;
    if (!canMerge(ours, other.engine, keep)) return undefined;
    const result = (set as AnyTreeSet).derive(null);
    merge(ours, other.engine, keep, result.engine);
    return result as never;
  }

  /** The options in force, read-only. */
  get policies(): Readonly<TreePolicies<K, K, S>> {
    return this.engine.policies;
  }

  /** Adds `key` unless it is present. O(log n); O(n) on a sorted array. */
  add(key: K): this {
    this.engine.put(key, key, false);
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
  override floor(bound: K | Leading): Cursor<K> | undefined;
  /** The cursor of the greatest key `<= key`. O(log n). */
  override floor(key: K): Cursor<K> | undefined;
  override floor(bound: K | Leading): Cursor<K> | undefined {
    return this.engine.nearestToBound(bound, true, true);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override ceiling(bound: K | Leading): Cursor<K> | undefined;
  /** The cursor of the smallest key `>= key`. O(log n). */
  override ceiling(key: K): Cursor<K> | undefined;
  override ceiling(bound: K | Leading): Cursor<K> | undefined {
    return this.engine.nearestToBound(bound, false, true);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override lower(bound: K | Leading): Cursor<K> | undefined;
  /** The cursor of the greatest key `< key`. O(log n). */
  override lower(key: K): Cursor<K> | undefined;
  override lower(bound: K | Leading): Cursor<K> | undefined {
    return this.engine.nearestToBound(bound, true, false);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override higher(bound: K | Leading): Cursor<K> | undefined;
  /** The cursor of the smallest key `> key`. O(log n). */
  override higher(key: K): Cursor<K> | undefined;
  override higher(bound: K | Leading): Cursor<K> | undefined {
    return this.engine.nearestToBound(bound, false, false);
  }

  /** As for a key, with a `leading` bound. O(log n). */
  override rank(bound: K | Leading): number;
  /** How many keys are smaller than `key`. O(log n). */
  override rank(key: K): number;
  override rank(bound: K | Leading): number {
    return this.engine.rankOfBound(bound, false);
  }

  override union<U>(other: SetLike<U>): SetContainer<K | U> {
    const keep = Keep.ours | Keep.common | Keep.theirs;
    return AbstractTreeSet.merged(this, other, keep) ?? super.union(other);
  }

  override intersection<U>(other: SetLike<U>): SetContainer<K & U> {
    return AbstractTreeSet.merged(this, other, Keep.common) ?? super.intersection(other);
  }

  override difference<U>(other: SetLike<U>): SetContainer<K> {
    return AbstractTreeSet.merged(this, other, Keep.ours) ?? super.difference(other);
  }

  override symmetricDifference<U>(other: SetLike<U>): SetContainer<K | U> {
    const keep = Keep.ours | Keep.theirs;
    return AbstractTreeSet.merged(this, other, keep) ?? super.symmetricDifference(other);
  }
}
