/**
 * Points at one entry of a map or set. The container's `traits.invalidation` says how long it
 * lasts. After that, every member but `valid` throws `InvalidHandleError`.
 */
export interface Handle<K> {
  readonly key: K;
  /** Whether the handle still lasts. O(1). */
  readonly valid: boolean;
}

/** A handle into a map. Assigning `value` writes to the map. */
export interface MapHandle<K, V> extends Handle<K> {
  value: V;
}

/** A handle into an ordered container, which can also reach its neighbours. */
export interface Cursor<K> extends Handle<K> {
  /** The cursor of the next greater key. This cursor stays where it is. */
  next(): this | undefined;
  /** The cursor of the next smaller key. This cursor stays where it is. */
  prev(): this | undefined;
}

/** A cursor into an ordered map. Assigning `value` writes to the map. */
export interface MapCursor<K, V> extends Cursor<K>, MapHandle<K, V> {}

/** Points at one value of a priority queue. */
export interface HeapHandle<T> {
  /** The value. It stays readable after it has left the queue. */
  readonly value: T;
  /** Whether the handle still lasts. O(1). */
  readonly valid: boolean;
}
