/* Ordered containers with every query and no write, for snapshots that others must not change. */
import type { SetContainer } from './containers.js';
import type { Cursor, MapCursor } from './handles.js';
import type { KeyRange, OrderedContainer, OrderedMap, OrderedSet } from './ordered.js';

/** A bound that ties with every key whose first fields are `parts`. `leading` of @pbds/tree makes one. */
export interface Leading {
  readonly [Symbol.toStringTag]: 'Leading';
  readonly parts: readonly unknown[];
}

/**
 * The ranges of trees and tries together, since a read-only type does not say which it stands for.
 * A container throws a `TypeError` for a bound or a prefix that its order cannot place.
 */
interface AnyRange<K> extends KeyRange<K | Leading | readonly unknown[]> {
  /** Only the keys that start with this. */
  readonly prefix?: K | string | readonly unknown[] | undefined;
}

interface ReadonlyMapCursor<K, V> extends Cursor<K> {
  readonly value: V;
}

/** The members that a read-only type takes over unchanged. */
type Query =
  | typeof Symbol.iterator
  | 'at'
  | 'count'
  | 'entries'
  | 'find'
  | 'first'
  | 'has'
  | 'keys'
  | 'last'
  | 'policies'
  | 'root'
  | 'search'
  | 'seek'
  | 'size'
  | 'summarize'
  | 'toJSON'
  | 'traits'
  | 'values';

interface ReadonlyOrdered<K, V, T, S, C extends Cursor<K>> extends Pick<
  OrderedContainer<K, V, T, S, C, AnyRange<NoInfer<K>>>,
  Query
> {
  /** The cursor of the greatest key `<= bound`. O(log n). */
  floor(bound: NoInfer<K> | Leading): C | undefined;
  /** The cursor of the smallest key `>= bound`. O(log n). */
  ceiling(bound: NoInfer<K> | Leading): C | undefined;
  /** The cursor of the greatest key `< bound`. O(log n). */
  lower(bound: NoInfer<K> | Leading): C | undefined;
  /** The cursor of the smallest key `> bound`. O(log n). */
  higher(bound: NoInfer<K> | Leading): C | undefined;
  /** How many keys are smaller than `bound`. O(log n). */
  rank(bound: NoInfer<K> | Leading): number;
  /** Calls `callback` for each entry, in key order. O(n). */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void;
}

/**
 * What a clone has beyond `OrderedMap` or `OrderedSet`: it takes the bounds and ranges of its source.
 * It stands first in their intersection, because TypeScript infers `K` from the last signatures.
 */
interface WithAnyRange<K, V, T, S, C extends Cursor<K>> extends ReadonlyOrdered<K, V, T, S, C> {
  /** Removes a range, which must have a bound, and counts it. O(log n + removed). */
  deleteRange(range: AnyRange<NoInfer<K>>): number;
}

/** Any map in key order, with every query and no write, not even through a cursor. */
export interface ReadonlyOrderedMap<K, V, S = unknown> extends ReadonlyOrdered<
  K,
  V,
  [K, V],
  S,
  ReadonlyMapCursor<K, V>
> {
  /** The value of `key`, if it is present. O(log n). */
  get(key: K): V | undefined;
  /** An independent map that can be written to. O(n), but O(1) on B-trees. */
  clone(): WithAnyRange<K, V, [K, V], S, MapCursor<K, V>> & OrderedMap<K, V, S>;
}

/** Any set in key order, with every query and no write. */
export interface ReadonlyOrderedSet<K, S = unknown>
  extends
    ReadonlyOrdered<K, K, K, S, Cursor<K>>,
    Omit<SetContainer<K>, keyof OrderedContainer<K, K, K> | 'add' | 'insert'> {
  /** An independent set that can be written to. O(n), but O(1) on B-trees. */
  clone(): WithAnyRange<K, K, K, S, Cursor<K>> & OrderedSet<K, S>;
}
