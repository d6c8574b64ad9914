import type { Comparator } from '@pbds/core-policies';
import { checkedCompare } from '../checked-compare.js';
import type { Run } from './run.js';

/** Where a search ends among keys that equal the sought one: before them, at one, or after them. */
export type Tie = -1 | 0 | 1;

/** A longer run, which only a sorted array has, is first bisected down to this length. */
const LONGEST_SCAN = 256;
const SHORT_TIE = 3;

/**
 * The index of `key` in a sorted run, or the complement (`~`) of the index at which it belongs.
 * Only a `tie` of 0 ever finds the key. The codes narrow the search down, and keys are compared
 * where codes tie, unless `compare` is `null`: then equal codes mean equal keys.
 */
export function search<K>(
  { codes, keys }: Run<K>,
  key: K,
  code: number,
  compare: Comparator<K> | null,
  tie: Tie,
): number {
  let low = 0;
  let high: number;
  if (codes === null) {
    high = keys!.length;
  } else {
    low = countBelow(codes, code);
    high = codes.length;
    if (low === high || codes[low] !== code) return ~low;
    if (tie === 0 && (compare === null || keys![low] === key)) return low;
    // Most ties are short.
    if (low + SHORT_TIE < high && codes[low + SHORT_TIE] !== code) high = low + SHORT_TIE;
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    let order = codes === null || codes[middle] === code ? 0 : -1;
    if (order === 0 && compare !== null) order = checkedCompare(compare, key, keys![middle]);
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
