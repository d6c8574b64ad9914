/*
 * Ranges in a B-tree. The key is a range's `low`, and the value an `Extent`.
 *
 * - No range is empty, and no two overlap.
 * - Ranges that touch have different values.
 * - An extent is never edited, since clones share it.
 */
import { describe, unorderedError } from '@pbds/core-policies/authoring';
import type { BTreeCursor } from '../b-tree/cursor.js';
import type { BTreeEngine } from '../b-tree/engine.js';
import { removeSpan } from '../shared/abstract-special.js';
import { checkedCompare } from '../shared/checked-compare.js';

export interface Extent<P, V> {
  readonly high: P;
  readonly value: V;
}

export type Ranges<P, V> = BTreeEngine<P, Extent<P, V>, unknown>;

export function precedes<P, V>(ranges: Ranges<P, V>, a: P, b: P): boolean {
  return checkedCompare(ranges.compare, a, b) < 0;
}

/** The range that holds a point, or else the next one. */
export function rangeFrom<P, V>(
  ranges: Ranges<P, V>,
  point: P,
): BTreeCursor<P, Extent<P, V>> | undefined {
  const floor = ranges.nearest(point, true, true);
  if (floor === undefined) return ranges.cursorAt(0);
  return precedes(ranges, point, floor.value.high) ? floor : floor.next();
}

/** Checks the ends of a write, and tells whether they enclose anything. */
export function admitRange<P, V>(ranges: Ranges<P, V>, low: P, high: P): boolean {
  ranges.admit(low);
  if (!ranges.admits(high)) throw unorderedError(high, low);
  const order = checkedCompare(ranges.compare, low, high);
  if (order <= 0) return order < 0;
  throw new RangeError(
    `A range [low, high) needs low <= high, but low is ${describe(low)} and high is ${describe(high)}.`,
  );
}

/**
 * Gives `[low, high)` the value of `filling`, or none. Every comparison is made before the first
 * change, so a comparator that throws loses nothing.
 */
export function overwrite<P, V>(
  ranges: Ranges<P, V>,
  low: P,
  high: P,
  filling: { readonly value: V } | undefined,
): void {
  const merges = ({ value }: Extent<P, V>): boolean => !!filling && Object.is(value, filling.value);
  const pieces: [low: P, extent: Extent<P, V>][] = [];
  // The ranges at the ranks [from, to) give way to the pieces.
  const before = ranges.nearest(low, true, false);
  const last = ranges.nearest(high, true, true);
  let from = before ? before.rank + 1 : 0;
  const to = last ? last.rank + 1 : 0;

  if (before && !precedes(ranges, before.value.high, low)) {
    from--;
    if (merges(before.value)) low = before.key;
    else pieces.push([before.key, { high: low, value: before.value.value }]);
  }
  let rest = last && precedes(ranges, high, last.value.high) ? last.value : undefined;
  if (rest && merges(rest)) [high, rest] = [rest.high, undefined];
  if (filling) pieces.push([low, { high, value: filling.value }]);
  if (rest) pieces.push([high, rest]);

  const codes = pieces.map(([start]) => ranges.checkedCodeOf(start));
  removeSpan(ranges, from, to);
  pieces.forEach(([start, extent], piece) => {
    ranges.editAt(from + piece, (leaf, index) => {
      ranges.insertInto(leaf, index, codes[piece], start, extent, 1);
      leaf.size++;
    });
  });
}
