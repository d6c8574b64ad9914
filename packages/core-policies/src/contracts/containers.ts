import type { Handle, HeapHandle, MapHandle } from './handles.js';
import type { AnyTraits, Traits } from './traits.js';

/** The iterator type of `Map` and `Set`, with the helpers that your `lib` setting declares. */
export type ContainerIterator<T> = ReturnType<Set<T>['values']>;

/** What the set operations accept: a `Set`, a `Map`, a pbds set or map, or a look-alike. */
export interface SetLike<K> {
  readonly size: number;
  has(key: K): boolean;
  keys(): Iterator<K>;
}

/**
 * A map, set or priority queue that holds items of type `T`. `Container<T, AnyTraits>` also takes
 * the special containers.
 */
export interface Container<T, Declared extends AnyTraits = Traits> extends Iterable<T> {
  readonly traits: Declared;
  /** The options in force, read-only. */
  readonly policies: object;
  /** The number of entries. O(1). */
  readonly size: number;
  /** Removes everything and gives the memory back. */
  clear(): void;
  /** An independent container with the same entries and policies. O(n), but O(1) on B-trees. */
  clone(): this;
  /** An array from which the constructor rebuilds the container. O(n). */
  toJSON(): T[];
}

/** What maps and sets share. Iteration yields `T`. A set's value is its key. */
export interface AssociativeContainer<K, V, T> extends Container<T> {
  /** Whether `key` is present. */
  has(key: K): boolean;
  /** The handle of `key`, if it is present. */
  find(key: K): Handle<K> | undefined;
  /** Removes `key`, and tells whether it was present. */
  delete(key: K): boolean;
  /** Removes the entries that pass, and counts them. `test` must not change the container. O(n). */
  deleteIf(test: (value: V, key: K) => unknown): number;
  keys(): ContainerIterator<K>;
  values(): ContainerIterator<V>;
  entries(): ContainerIterator<[K, V]>;
  /** Calls `callback` for each entry, in the order of iteration. O(n). */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void;
  [Symbol.iterator](): ContainerIterator<T>;
}

/** Any pbds map. */
export interface MapContainer<K, V> extends AssociativeContainer<K, V, [K, V]> {
  /** The value of `key`, if it is present. */
  get(key: K): V | undefined;
  /** Adds the entry, or replaces the value of a present key. */
  set(key: K, value: V): this;
  /** Adds the entry unless `key` is present, and tells whether it did. */
  insert(key: K, value: V): boolean;
  find(key: K): MapHandle<K, V> | undefined;
  /** The value of `key`, after inserting `value` if it was absent. */
  getOrInsert(key: K, value: V): V;
  /** The value of `key`, computed and stored if it was absent. `compute` may change the map. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
}

/** Any pbds set. Set operations judge by the receiver's equality, and keep its policies. */
export interface SetContainer<K> extends AssociativeContainer<K, K, K> {
  /** Adds `key` unless it is present. */
  add(key: K): this;
  /** Adds `key` unless it is present, and tells whether it did. */
  insert(key: K): boolean;
  /** A new set of the keys in either. */
  union<U>(other: SetLike<U>): SetContainer<K | U>;
  /** A new set of the keys in both. */
  intersection<U>(other: SetLike<U>): SetContainer<K & U>;
  /** A new set of the keys here that `other` lacks. */
  difference<U>(other: SetLike<U>): SetContainer<K>;
  /** A new set of the keys in exactly one of the two. */
  symmetricDifference<U>(other: SetLike<U>): SetContainer<K | U>;
  /** Whether every key here is in `other`. */
  isSubsetOf(other: SetLike<unknown>): boolean;
  /** Whether every key of `other` is here. */
  isSupersetOf(other: SetLike<unknown>): boolean;
  /** Whether no key is in both. */
  isDisjointFrom(other: SetLike<unknown>): boolean;
}

/** Any of the general priority queues. The smallest value is on top. */
export interface PriorityQueue<T> extends Container<T> {
  /** Adds a value. */
  push(value: T): HeapHandle<T>;
  /** The smallest value. */
  peek(): T | undefined;
  /** Removes and returns the smallest value. */
  pop(): T | undefined;
  /** Replaces a value, or repositions one that was edited in place. The handle stays valid. */
  update(handle: HeapHandle<T>, value: T): void;
  /** Decrease-key: as `update`, for a value that is no worse than it was. */
  promote(handle: HeapHandle<T>, value: T): void;
  /** Removes the handle's value. */
  delete(handle: HeapHandle<T>): void;
  /** The handle of some value that passes. O(n). */
  find(test: (value: T) => unknown): HeapHandle<T> | undefined;
  /** Removes the values that pass, and counts them. O(n). */
  deleteIf(test: (value: T) => unknown): number;
  /** Moves the values that pass to a new queue. O(n). */
  split(test: (value: T) => unknown): this;
  /** Moves every value of `other`, which has the same class and policies, into this queue. */
  join(other: this): this;
  /** Pops the values in order, lazily. */
  drain(): ContainerIterator<T>;
  /** The values in no particular order. Removes nothing. */
  [Symbol.iterator](): ContainerIterator<T>;
}
