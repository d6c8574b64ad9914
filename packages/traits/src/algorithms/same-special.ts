/* `sameEntries` for the special containers that cannot be compared as maps. */
import type { Comparator } from '@pbds/core-policies';
import { countsOf, oneOfEach, type Multiset } from '../shared/contents.js';
import { pairOff, sameValueZero, type Equality } from '../shared/pair-off.js';
import type { SpecialContainer } from '../shared/special.js';

export interface SortedList extends SpecialContainer {
  delete(value: unknown): boolean;
}

export interface Ranges extends SpecialContainer<[low: unknown, high: unknown, value: unknown]> {
  readonly policies: { readonly compare: Comparator<unknown>; readonly closed?: boolean };
}

export interface NumericHeap extends SpecialContainer {
  toJSON(): [item: unknown, priority: number][];
}

/** Whether each value of `a` can be deleted from a copy of `b`, which judges as `has` does. */
function deletesAll(a: SortedList, b: SortedList): boolean {
  const rest = b.clone();
  for (const value of a) if (!rest.delete(value)) return false;
  return true;
}

/** Whether two collections of one size hold the very same values, as often. O(n). */
export function sameCounts(a: Iterable<unknown>, b: Iterable<unknown>): boolean {
  const counts = new Map<unknown, number>();
  for (const value of a) counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const value of b) {
    const count = counts.get(value);
    if (!count) return false;
    counts.set(value, count - 1);
  }
  return true;
}

export function sameLists(a: SortedList, b: SortedList, equal?: Equality): boolean {
  if (equal) return pairOff(oneOfEach(a), oneOfEach(b), equal);
  // Counting comes first, since each `delete` may scan all the values that tie.
  return sameCounts(a, b) || (deletesAll(a, b) && deletesAll(b, a));
}

/** Compares two sequences of one size, position by position. */
export function sameSequences(
  a: Iterable<unknown>,
  b: Iterable<unknown>,
  equal: Equality = sameValueZero,
): boolean {
  const others = b[Symbol.iterator]();
  for (const value of a) if (!equal(value, others.next().value)) return false;
  return true;
}

function hasCountsOf(a: Multiset, b: Multiset): boolean {
  return countsOf(a).every(([key, copies]) => copies === b.countOf(key));
}

export function sameMultisets(a: Multiset, b: Multiset): boolean {
  return hasCountsOf(a, b) && hasCountsOf(b, a);
}

/** For interval trees and range maps. Ends must tie under the orders of both. */
export function sameRanges(a: Ranges, b: Ranges, equal: Equality = sameValueZero): boolean {
  const [ours, theirs] = [a.policies, b.policies];
  // The natural order throws for points of different kinds.
  const kindOf = (point: unknown): string => Object.prototype.toString.call(point);
  const samePoint: Equality = (p, q) =>
    p === q || (kindOf(p) === kindOf(q) && ours.compare(p, q) === 0 && theirs.compare(p, q) === 0);
  return (
    ours.closed === theirs.closed &&
    pairOff(
      oneOfEach(a),
      oneOfEach(b),
      (x, y) => samePoint(x[0], y[0]) && samePoint(x[1], y[1]) && equal(x[2], y[2]),
      2,
    )
  );
}

export function sameNumericHeaps(
  a: NumericHeap,
  b: NumericHeap,
  equal: Equality = sameValueZero,
): boolean {
  const [ours, theirs] = [a, b].map((heap) => oneOfEach(heap.toJSON().sort((x, y) => x[1] - y[1])));
  return pairOff(ours, theirs, (x, y) => x[1] === y[1] && equal(x[0], y[0]), 0);
}
