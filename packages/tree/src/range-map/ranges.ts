/*
 * Ranges in a B-tree. The key is a range's `low`, and the value an `Extent`.
 *
 * - No range is empty, and no two overlap.
 * - Ranges that touch have values that `equals` tells apart.
 * - An extent is never edited, since clones share it.
 * - Points are stored as `keepPoint` gives them. See points.ts.
 */
import type { MapCursor } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from '../b-tree/engine.js';
import { checkedCompare } from '../shared/checked-compare.js';

export interface Extent<P, V> {
  readonly high: P;
  readonly value: V;
}

export type Ranges<P, V> = BTreeEngine<P, Extent<P, V>, unknown>;
export type RangeCursor<P, V> = MapCursor<P, Extent<P, V>>;
export type Range<P, V> = [low: P, high: P, value: V];

export function precedes<P, V>(ranges: Ranges<P, V>, a: P, b: P): boolean {
  return checkedCompare(ranges.compare, a, b) < 0;
}

/** The range that holds a point. A point that could not be stored lies in none. */
export function rangeAround<P, V>(ranges: Ranges<P, V>, point: P): RangeCursor<P, V> | undefined {
  if (ranges.size === 0 || !ranges.admits(point)) return undefined;
  const compare = ranges.lookupCompare;
  // `nearest` would throw for a tuple whose elements are of another kind.
  const floor =
    ranges.kind === 'array'
      ? ranges.cursorAt(ranges.partitionPoint((low) => compare(point, low) >= 0) - 1)
      : ranges.nearest(point, true, true);
  return floor && compare(point, floor.value.high) < 0 ? floor : undefined;
}

/** The range that holds a point, or else the next one. */
export function rangeFrom<P, V>(ranges: Ranges<P, V>, point: P): RangeCursor<P, V> | undefined {
  const floor = ranges.nearest(point, true, true);
  if (floor === undefined) return ranges.cursorAt(0);
  return precedes(ranges, point, floor.value.high) ? floor : floor.next();
}

/** Throws unless the ends of a window have a place in the order. */
export function checkWindow<P, V>(ranges: Ranges<P, V>, ends: P[]): void {
  for (const end of ends) ranges.checkKey(end);
  // An empty map takes ends of any kind, but not of two.
  if (ends.length === 2) precedes(ranges, ends[0], ends[1]);
}

/** Checks the ends of a write, and tells whether they enclose anything. */
export function admitRange<P, V>(ranges: Ranges<P, V>, low: P, high: P): boolean {
  ranges.admit(low);
  ranges.checkOtherEnd(high, low);
  const order = checkedCompare(ranges.compare, low, high);
  if (order <= 0) return order < 0;
  throw new RangeError(
    `A range [low, high) needs low <= high, but low is ${describe(low)} and high is ${describe(high)}.`,
  );
}
