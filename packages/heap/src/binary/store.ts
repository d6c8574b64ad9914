/**
 * The array of a binary heap: the children of slot `i` are `2i + 1` and `2i + 2`, and no value
 * comes before its parent. A method that throws has changed nothing.
 */
export interface Store<T> {
  readonly size: number;
  /** The time of each slot's push, in a stable heap. */
  readonly stamps?: number[] | undefined;
  at(slot: number): T;
  /** Adds a value, and gives its slot. */
  add(value: T): number;
  /** Replaces a value, and gives its new slot. */
  replace(slot: number, value: T): number;
  remove(slot: number): void;
}

/** Storage for up to this many values is too small to be worth giving back. */
export const SMALL_CAPACITY = 64;
