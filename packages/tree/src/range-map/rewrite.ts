/* The one write of a range map: a window's contents give way to new ranges, all or nothing. */
import { removeSpan } from '../shared/abstract-special.js';
import { checkedCompare } from '../shared/checked-compare.js';
import { copyPoint, precedes, type Range, type Ranges } from './ranges.js';

export type Equals<V> = (a: V, b: V) => unknown;

/**
 * Leaves only `contents` in the window `[low, high)`, which is not empty. They lie within it, in
 * order. Ranges that cross its ends are cut there, and those that then touch may merge.
 */
export function rewrite<P, V>(
  ranges: Ranges<P, V>,
  low: P,
  high: P,
  contents: Range<P, V>[],
  equals: Equals<V> | undefined,
): void {
  // `pieces` will replace the ranges at the ranks [from, to): all that overlap or touch the window.
  const before = ranges.nearest(low, true, false);
  const last = ranges.nearest(high, true, true);
  let from = before ? before.rank + 1 : 0;
  const to = last ? last.rank + 1 : 0;
  const pieces: Range<P, V>[] = [];
  if (before && !precedes(ranges, before.value.high, low)) {
    from--;
    pieces.push([before.key, copyPoint(ranges, low), before.value.value]);
  }
  for (const range of contents) pieces.push(range);
  if (last && precedes(ranges, high, last.value.high)) {
    pieces.push([copyPoint(ranges, high), last.value.high, last.value.value]);
  }
  const merged = equals
    ? ranges.whileLocked(() => mergeTouching(ranges, pieces, equals))
    : mergeTouching(ranges, pieces, Object.is);
  replaceSpan(ranges, from, to, merged);
}

/** Makes one range of those that touch and have equal values. It keeps the first value. */
function mergeTouching<P, V>(
  ranges: Ranges<P, V>,
  pieces: Range<P, V>[],
  equals: Equals<V>,
): Range<P, V>[] {
  const merged: Range<P, V>[] = [];
  let open: Range<P, V> | undefined;
  for (const piece of pieces) {
    if (open && !precedes(ranges, open[1], piece[0]) && equals(open[2], piece[2]))
      open[1] = piece[1];
    else merged.push((open = piece));
  }
  return merged;
}

/**
 * Puts `pieces` in place of the ranges at the ranks `[from, to)`. Only inserts call the comparator,
 * which may throw. So they come first, where they can be undone by rank. A piece that starts
 * where an old range did takes over its entry.
 */
function replaceSpan<P, V>(
  ranges: Ranges<P, V>,
  from: number,
  to: number,
  pieces: Range<P, V>[],
): void {
  const ranks: number[] = [];
  const inserted: number[] = [];
  try {
    for (let rank = from; ranks.length < pieces.length; ranks.push(rank++)) {
      const [low, high, value] = pieces[ranks.length];
      // A piece mostly belongs right after the one before, which saves a search.
      let order = compareAt(ranges, rank, low);
      if (order < 0) order = compareAt(ranges, (rank = ranges.rank(low, false)), low);
      if (order > 0 && ranges.put(low, { high, value }, false)) inserted.push(rank);
    }
  } catch (error) {
    for (const rank of inserted.reverse()) ranges.removeAt(rank);
    throw error;
  }
  // From the last piece back, so that the ranks still to come stay right.
  let end = to + inserted.length;
  for (let index = pieces.length - 1; index >= 0; index--) {
    const rank = ranks[index];
    if (rank === inserted.at(-1)) inserted.pop();
    else ranges.cursorAt(rank)!.value = { high: pieces[index][1], value: pieces[index][2] };
    removeSpan(ranges, rank + 1, end);
    end = rank;
  }
  removeSpan(ranges, from, end);
}

/** How the `low` of the range at a rank compares with a point. Past the last range, it is greater. */
function compareAt<P, V>(ranges: Ranges<P, V>, rank: number, point: P): number {
  const cursor = ranges.cursorAt(rank);
  return cursor ? checkedCompare(ranges.compare, cursor.key, point) : 1;
}
