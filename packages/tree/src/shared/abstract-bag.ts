import { readIndex } from '@pbds/core-policies/authoring';
import { AbstractSpecial, ENGINE } from './abstract-special.js';
import type { TreeRange } from './range.js';

/** The queries that `TreeMultiset` and `SortedList` share. Ranks and positions count duplicates. */
export abstract class AbstractBag<K> extends AbstractSpecial<K, number, K> {
  /** How many values are smaller than `value`. O(log n). */
  rank(value: K): number {
    return this[ENGINE].rank(value, false);
  }

  /** How many values lie in the range. O(log n). */
  count(range?: TreeRange<K>): number {
    const [from, to] = this[ENGINE].page(this[ENGINE].readRange(range));
    return to - from;
  }

  /** The value at a position in sorted order. A negative one counts from the end. O(log n). */
  at(index: number): K | undefined {
    return this[ENGINE].cursorAt(readIndex(index, this[ENGINE].size))?.key;
  }

  /** The smallest value. O(log n). */
  first(): K | undefined {
    return this[ENGINE].cursorAt(0)?.key;
  }

  /** The greatest value. O(log n). */
  last(): K | undefined {
    return this[ENGINE].cursorAt(this[ENGINE].size - 1)?.key;
  }

  /** The last value `<= value`. O(log n). */
  floor(value: K): K | undefined {
    return this[ENGINE].nearest(value, true, true)?.key;
  }

  /** The first value `>= value`. O(log n). */
  ceiling(value: K): K | undefined {
    return this[ENGINE].nearest(value, false, true)?.key;
  }

  /** The last value `< value`. O(log n). */
  lower(value: K): K | undefined {
    return this[ENGINE].nearest(value, true, false)?.key;
  }

  /** The first value `> value`. O(log n). */
  higher(value: K): K | undefined {
    return this[ENGINE].nearest(value, false, false)?.key;
  }
}
