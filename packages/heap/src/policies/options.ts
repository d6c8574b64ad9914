import type { Comparator } from '@pbds/core-policies';

/** The options of the five general heaps. */
export interface HeapOptions<T> {
  /**
   * The order. The smallest value is on top, so `reverseOrder()` gives a max-heap. A result of
   * `NaN` is a tie. Defaults to `naturalOrder`.
   */
  compare?: Comparator<T> | undefined;
  /** Whether ties pop in the order of their `push`. Defaults to `false`. */
  stable?: boolean | undefined;
}

/** The options that are in force in a heap. */
export interface HeapPolicies<T> {
  // A method, so that a heap of `Dog` is assignable to a heap of `Animal`, as a `Set` would be.
  compare(a: T, b: T): number;
  readonly stable: boolean;
}

/** What `PriorityMap` needs of the map in which it finds its keys. `Map` and every pbds map fit. */
export interface KeyIndex<K> {
  readonly size: number;
  get(key: K): unknown;
  set(key: K, value: unknown): unknown;
  delete(key: K): unknown;
}

/** The options of `PriorityMap`. */
export interface PriorityMapOptions<K, P = number> {
  /** The order of the priorities. The smallest is on top. Defaults to `naturalOrder`. */
  compare?: Comparator<P> | undefined;
  /**
   * Makes a new, empty map, which decides when two keys are equal. Defaults to `() => new Map()`.
   *
   * @example
   * new PriorityMap<[number, number]>(null, { index: () => new HashMap(null, structural) });
   */
  index?: (() => KeyIndex<NoInfer<K>>) | undefined;
}

/** The options that are in force in a `PriorityMap`. */
export interface PriorityMapPolicies<K, P = number> {
  compare(a: P, b: P): number;
  index(): KeyIndex<K>;
}
