/**
 * The array of a binary heap. Slots count from 1: the children of slot `i` are `2i` and `2i + 1`,
 * and no value comes before its parent. A method that throws has changed nothing.
 */
export interface Store<T> {
  readonly size: number;
  at(slot: number): T;
  /** The time of a value's push in a stable heap, and otherwise 0. */
  stampAt(slot: number): number;
  /** Adds a value, and gives its slot. */
  add(value: T): number;
  /** Replaces a value, and gives its new slot. */
  replace(slot: number, value: T): number;
  remove(slot: number): void;
}

/** Storage for up to this many values is too small to be worth giving back. */
export const SMALL_CAPACITY = 128;
