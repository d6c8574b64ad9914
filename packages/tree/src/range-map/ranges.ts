/*
 * Ranges in a B-tree. The key is a range's `low`, and the value an `Extent`.
 *
 * - No range is empty, and no two overlap.
 * - Ranges that touch have values that `equals` tells apart.
 * - An extent is never edited, since clones share it.
 * - Neighbours share the point at which they touch. So a point that is a date or a tuple is copied
 *   on its way in and on its way out, and no program can edit a stored one.
 */
import type { MapCursor } from '@pbds/core-policies';
import { copyKey, describe, timeOf } from '@pbds/core-policies/authoring';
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

/**
 * Copies a plain date, or a tuple under the natural order. Other objects keep their identity, and
 * so does an instance of a subclass of `Date`, whose class a copy would lose.
 */
export function copyPoint<P, V>(ranges: Ranges<P, V>, point: P): P {
  if (typeof point !== 'object') return point;
  const time = timeOf(point);
  if (time === undefined) return ranges.kind === 'custom' ? point : copyKey(point);
  // The name tells a date of another realm.
  const isPlain = point!.constructor === Date || point!.constructor?.name === 'Date';
  return isPlain ? (new Date(time) as P) : point;
}

/** Copies an end of a window. It is never stored, so a plain record can be copied too. */
export function copyEnd<P, V, End extends P | undefined>(ranges: Ranges<P, V>, end: End): End {
  return timeOf(end) === undefined ? ranges.copyBound(end) : (copyPoint(ranges, end as P) as End);
}

/** A range as a program is given it. */
export function copyRange<P, V>(ranges: Ranges<P, V>, low: P, high: P, value: V): Range<P, V> {
  return [copyPoint(ranges, low), copyPoint(ranges, high), value];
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
