import type { Leading } from '@pbds/core-policies';
import { readIndex } from '@pbds/core-policies/authoring';
import { AbstractSpecial, ENGINE } from './abstract-special.js';
import type { TreeRange } from './range.js';

/** The queries that `TreeMultiset` and `SortedList` share. Ranks and positions count duplicates. */
export abstract class AbstractBag<K> extends AbstractSpecial<K, number, K> {
  /** How many values are smaller than `bound`. O(log n). */
  rank(bound: K | Leading): number {
    return this[ENGINE].rankOfBound(bound, false);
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

  /** The last value `<= bound`. O(log n). */
  floor(bound: K | Leading): K | undefined {
    return this[ENGINE].nearestToBound(bound, true, true)?.key;
  }

  /** The first value `>= bound`. O(log n). */
  ceiling(bound: K | Leading): K | undefined {
    return this[ENGINE].nearestToBound(bound, false, true)?.key;
  }

  /** The last value `< bound`. O(log n). */
  lower(bound: K | Leading): K | undefined {
    return this[ENGINE].nearestToBound(bound, true, false)?.key;
  }

  /** The first value `> bound`. O(log n). */
  higher(bound: K | Leading): K | undefined {
    return this[ENGINE].nearestToBound(bound, false, false)?.key;
  }
}
