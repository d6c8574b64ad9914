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
