import type {
  AssociativeContainer,
  ContainerIterator,
  MapContainer,
  SetContainer,
} from './containers.js';
import type { Cursor, MapCursor } from './handles.js';

/**
 * A run of keys, in the container's own order. An absent or `undefined` bound is no bound, and
 * crossed bounds give an empty range.
 */
export interface KeyRange<K> {
  readonly gt?: K | undefined;
  readonly gte?: K | undefined;
  readonly lt?: K | undefined;
  readonly lte?: K | undefined;
  /** Travel from the last key to the first. A summary still combines in key order. */
  readonly reverse?: boolean | undefined;
  /** How many entries to skip, in the direction of travel. It costs O(log n). */
  readonly offset?: number | undefined;
  /** The most entries that the range covers. */
  readonly limit?: number | undefined;
}

/** A read-only look at a subtree. It lasts until the next write or splay. */
export interface NodeView<S> {
  /** The combination of all entries in the subtree, or `undefined` without a `summary` policy. */
  readonly summary: S;
  /** The number of entries in the subtree. */
  readonly size: number;
}

/** A node of a binary tree, or a midpoint of a sorted array. */
export interface BinaryNodeView<K, V, S> extends NodeView<S> {
  readonly key: K;
  readonly value: V;
  readonly left: this | undefined;
  readonly right: this | undefined;
}

/** A node of a B-tree or a trie. In key order, its own entries come before its children's. */
export interface MultiwayNodeView<K, V, S> extends NodeView<S> {
  readonly entries: readonly [K, V][];
  readonly children: readonly this[];
}

/**
 * What trees and tries share. Iteration yields `T`, summaries are `S`, cursors are `C` and ranges
 * are `R`.
 *
 * Costs are those of the linked trees, amortised on the splay tree. On the sorted array every
 * insert, removal, split and join is O(n). On tries, key length and fan-out replace log n.
 */
export interface OrderedContainer<
  K,
  V,
  T,
  S = unknown,
  C extends Cursor<K> = Cursor<K>,
  R = KeyRange<NoInfer<K>>,
> extends AssociativeContainer<K, V, T> {
  /** The cursor of `key`, if it is present. O(log n). */
  find(key: K): C | undefined;
  /** The cursor of the smallest key. O(log n). */
  first(): C | undefined;
  /** The cursor of the greatest key. O(log n). */
  last(): C | undefined;
  /** The cursor at a position in key order. A negative one counts from the end. O(log n). */
  at(index: number): C | undefined;
  /** The cursor of the greatest key `<= key`. O(log n). */
  floor(key: K): C | undefined;
  /** The cursor of the smallest key `>= key`. O(log n). */
  ceiling(key: K): C | undefined;
  /** The cursor of the greatest key `< key`. O(log n). */
  lower(key: K): C | undefined;
  /** The cursor of the smallest key `> key`. O(log n). */
  higher(key: K): C | undefined;
  /** How many keys are smaller than `key`. O(log n). */
  rank(key: K): number;
  /** How many keys lie in the range. O(log n). */
  count(range?: R): number;
  /** The keys in order, lazily. After a change it goes on beyond the last key that it gave. */
  keys(range?: R): ContainerIterator<K>;
  /** The values in key order, lazily and live. */
  values(range?: R): ContainerIterator<V>;
  /** The `[key, value]` pairs in key order, lazily and live. */
  entries(range?: R): ContainerIterator<[K, V]>;
  /** Removes and returns the first entry. O(log n). */
  popFirst(): T | undefined;
  /** Removes and returns the last entry. O(log n). */
  popLast(): T | undefined;
  /** Removes the cursor's entry, and returns a valid cursor of the next one. O(log n). */
  deleteAt(cursor: C): C | undefined;
  /** Removes a range, which must have a bound, and counts it. O(log n + removed). */
  deleteRange(range: R): number;
  /** Keeps the keys `<= key`, and returns a new container of the greater ones. O(log n). */
  split(key: K): this;
  /**
   * Moves every entry of `other` here. It must have the same class and policies, and lie wholly
   * below or wholly above; otherwise this throws `JoinError` and changes neither. O(log n).
   */
  join(other: this): this;
  /** The `summary` policy's combination over a range, in key order. O(log n) amortised. */
  summarize(range?: R): S;
  /**
   * The entries whose own summary passes, lazily and in order. Subtrees that fail are skipped, so
   * `test` must pass a combination whenever it passes a part. O(log n) amortised for each result.
   */
  search(test: (summary: S) => unknown): ContainerIterator<T>;
  /**
   * The cursor of the first entry at which the running summary passes. `test` must stay true once
   * it is true. O(log n) amortised.
   */
  seek(test: (summary: S) => unknown): C | undefined;
  /** A view of the top node, for a descent of your own. */
  root(): NodeView<S> | undefined;
}

/** Any map in key order. */
export interface OrderedMap<K, V, S = unknown>
  extends
    OrderedContainer<K, V, [K, V], S, MapCursor<K, V>>,
    Pick<MapContainer<K, V>, 'get' | 'insert' | 'getOrInsert' | 'getOrInsertComputed'> {
  /** Adds the entry, or replaces the value of a present key. O(log n). */
  set(key: K, value: V): this;
}

/** Any set in key order. */
export interface OrderedSet<K, S = unknown>
  extends
    OrderedContainer<K, K, K, S>,
    Omit<SetContainer<K>, keyof AssociativeContainer<K, K, K> | 'add'> {
  /** Adds `key` unless it is present. O(log n). */
  add(key: K): this;
}
