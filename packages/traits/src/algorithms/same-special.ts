/* `sameEntries` for the special containers that cannot be compared as maps. */
import type { Comparator } from '@pbds/core-policies';
import { pairOff, sameValueZero, type Equality } from '../shared/pair-off.js';
import type { SpecialContainer } from '../shared/special.js';

export interface SortedList extends SpecialContainer {
  delete(value: unknown): boolean;
}

export interface Multiset extends SpecialContainer {
  at(index: number): unknown;
  countOf(key: unknown): number;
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

export function sameLists(a: SortedList, b: SortedList, equal?: Equality): boolean {
  return equal ? pairOff([...a], [...b], equal) : deletesAll(a, b) && deletesAll(b, a);
}

/** Visits each distinct key once, since a multiset may count billions of copies. */
function hasCountsOf(a: Multiset, b: Multiset): boolean {
  for (let index = 0; index < a.size;) {
    const key = a.at(index);
    const copies = a.countOf(key);
    if (copies === 0 || copies !== b.countOf(key)) return false;
    index += copies;
  }
  return true;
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
      [...a],
      [...b],
      (x, y) => samePoint(x[0], y[0]) && samePoint(x[1], y[1]) && equal(x[2], y[2]),
    )
  );
}

export function sameNumericHeaps(
  a: NumericHeap,
  b: NumericHeap,
  equal: Equality = sameValueZero,
): boolean {
  const inOrder = (heap: NumericHeap): [unknown, number][] =>
    heap.toJSON().sort((x, y) => x[1] - y[1]);
  return pairOff(inOrder(a), inOrder(b), (x, y) => x[1] === y[1] && equal(x[0], y[0]));
}
