import type { Comparator } from '@pbds/core-policies';
import { checkedCompare } from '../checked-compare.js';
import type { Run } from './run.js';

/** Where a search ends among keys that equal the sought one: before them, at one, or after them. */
export type Tie = -1 | 0 | 1;

/** A longer run, which only a sorted array has, is first bisected down to this length. */
const LONGEST_SCAN = 256;

/**
 * The index of `key` in a sorted run, or the complement (`~`) of the index at which it belongs.
 * Only a `tie` of 0 ever finds the key. The codes narrow the search down, and keys are compared
 * where codes tie, unless `compare` is `null`: then equal codes mean equal keys.
 */
export function search<K>(
  run: Run<K>,
  key: K,
  code: number,
  compare: Comparator<K> | null,
  tie: Tie,
): number {
  const { codes } = run;
  if (codes === null) return bisect(run.keys!, 0, run.keys!.length, key, compare!, tie);
  const low = countBelow(codes, code);
  if (low === codes.length || codes[low] !== code) return ~low;
  if (compare === null && tie <= 0) return tie === 0 ? low : ~low;
  if (tie === 0 && run.keys![low] === key) return low;
  const high = endOfTies(codes, low);
  return compare === null ? ~high : bisect(run.keys!, low, high, key, compare, tie);
}

function bisect<K>(
  keys: K[],
  low: number,
  high: number,
  key: K,
  compare: Comparator<K>,
  tie: Tie,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    const order = checkedCompare(compare, key, keys[middle]);
    if (order === 0 && tie === 0) return middle;
    if (order > 0 || (order === 0 && tie > 0)) low = middle + 1;
    else high = middle;
  }
  return ~low;
}

/**
 * How many of the ascending `codes` are smaller than `code`. It counts among every eighth code, one
 * a cache line, and then within one line. No load waits for another, as those of a binary search
 * do, there is no branch for the processor to guess wrong, and skewed codes cost no more.
 */
function countBelow(codes: number[], code: number): number {
  let low = 0;
  let high = codes.length;
  while (high - low > LONGEST_SCAN) {
    const middle = (low + high) >>> 1;
    if (codes[middle] < code) low = middle + 1;
    else high = middle;
  }
  for (let at = low + 7; at < high; at += 8) low += +(codes[at] < code) << 3;
  const end = Math.min(high, low + 7);
  for (let at = low; at < end; at++) low += +(codes[at] < code);
  return low;
}

/** The index after the last code that equals the one at `first`, in O(log ties). */
function endOfTies(codes: number[], first: number): number {
  const code = codes[first];
  let last = first;
  let step = 1;
  for (; last + step < codes.length && codes[last + step] === code; step *= 2) last += step;
  while ((step >>= 1) > 0)
    if (last + step < codes.length && codes[last + step] === code) last += step;
  return last + 1;
}
