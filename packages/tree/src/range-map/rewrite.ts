/* The one write of a range map: a window's contents give way to new ranges, all or nothing. */
import { checkedCompare } from '../shared/checked-compare.js';
import { precedes, type Range, type Ranges } from './ranges.js';

export type Equals<V> = (a: V, b: V) => unknown;

/**
 * Leaves only `contents` in the window `[low, high)`, which is not empty. They lie within it, in
 * order. Ranges that cross its ends are cut there, and those that then touch may merge. All
 * points given may be stored, so they come from `keepPoint`.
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
  const next = before ? before.next() : ranges.cursorAt(0);
  const last =
    next && !precedes(ranges, high, next.key) ? ranges.nearest(high, true, true) : before;
  let from = before ? before.rank + 1 : 0;
  const to = last ? last.rank + 1 : 0;
  const pieces: Range<P, V>[] = [];
  if (before && !precedes(ranges, before.value.high, low)) {
    from--;
    pieces.push([before.key, low, before.value.value]);
  }
  for (const range of contents) pieces.push(range);
  if (last && precedes(ranges, high, last.value.high)) {
    pieces.push([high, last.value.high, last.value.value]);
  }
  const merged = equals
    ? ranges.whileLocked(() => mergeTouching(ranges, pieces, equals))
    : mergeTouching(ranges, pieces, Object.is);
  if (merged.length === to - from && isStoredAt(ranges, from, merged)) return;
  // The last of users' code runs here, before the first change.
  const labels = merged.map(([start]) => {
    const key = ranges.admit(start);
    return { key, code: ranges.checkedCodeOf(key) };
  });
  ranges.removeSpan(from, to);
  merged.forEach(([, end, value], index) => {
    ranges.insertAt(from + index, { high: end, value }, labels[index]);
  });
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

/** Whether these very ranges stand at the ranks from `from` on. */
function isStoredAt<P, V>(ranges: Ranges<P, V>, from: number, pieces: Range<P, V>[]): boolean {
  const ties = (a: P, b: P): boolean => checkedCompare(ranges.compare, a, b) === 0;
  return pieces.every(([low, high, value], index) => {
    const { key, value: extent } = ranges.cursorAt(from + index)!;
    return Object.is(extent.value, value) && ties(key, low) && ties(extent.high, high);
  });
}
