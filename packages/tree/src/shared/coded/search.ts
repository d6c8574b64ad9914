/*
 * The search for a key within one node. The codes narrow it down to the keys whose code is the same,
 * and only those are compared.
 *
 * A search gives the key's index, or the complement (`~`) of the index at which it belongs.
 */
import type { Comparator } from '@pbds/core-policies';
import { checkedCompare } from '../checked-compare.js';
import type { KeyedNode } from './node.js';

/** Where a search ends among keys that equal the sought one: before them, at one, or after them. */
export type Tie = -1 | 0 | 1;

/** What a search needs to know of the order. */
export interface SearchOrder<K> {
  readonly kind: string;
  readonly descending: boolean;
  /** Whether equal codes mean equal keys. */
  readonly hasExactCodes: boolean;
  hintOf(key: K): number;
}

/** A longer stretch, which only a sorted array has, is first bisected down to this length. */
const LONGEST_SCAN = 256;
/** Most ties are no longer than this. */
const SHORT_TIE = 3;

/** Only a `tie` of 0 ever finds the key. */
export function search<K>(
  order: SearchOrder<K>,
  node: KeyedNode<K>,
  key: K,
  code: number,
  compare: Comparator<K>,
  tie: Tie,
): number {
  const { codes, width } = node;
  if (codes === null) return bisect(node.keys!, 0, width, key, compare, tie, -1);
  const low = countBelow(codes, 0, width, code);
  if (low === width || codes[low] !== code) return ~low;
  if (tie === 0 && (order.hasExactCodes || node.keys![low] === key)) return low;
  return searchTie(order, node, low, key, compare, tie);
}

/** The same among the keys that have the code at `low`. */
function searchTie<K>(
  order: SearchOrder<K>,
  { codes, hints, keys }: KeyedNode<K>,
  low: number,
  key: K,
  compare: Comparator<K>,
  tie: Tie,
): number {
  const high = endOfTie(codes!, low);
  if (order.hasExactCodes) return tie > 0 ? ~high : ~low;
  if (order.kind === 'string') {
    return bisectStrings(keys as string[], low, high, key as string, order.descending, tie);
  }
  const isWorthAHint = hints !== null && high - low > SHORT_TIE;
  const guess = isWorthAHint ? countBelow(hints, low, high, order.hintOf(key)) : -1;
  return bisect(keys!, low, high, key, compare, tie, guess);
}

/**
 * The index of the first of the ascending `codes` in `[low, high)` that is not below `code`. It
 * counts among every eighth code, one a cache line, and then within one line. No load waits for
 * another, as those of a binary search do, and there is no branch for the processor to guess wrong.
 */
function countBelow(codes: number[], low: number, high: number, code: number): number {
  // Rising keys end here, and so does a node whose keys all have one code.
  if (low === high || codes[high - 1] < code) return high;
  if (codes[low] >= code) return low;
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

/** The index after the codes that equal the one at `start`. */
function endOfTie(codes: number[], start: number): number {
  const code = codes[start];
  let low = start + 1;
  let high = codes.length;
  for (; low <= start + SHORT_TIE; low++) if (low === high || codes[low] !== code) return low;
  if (codes[high - 1] === code) return high;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (codes[middle] === code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A binary search in `[low, high)`. Unless `guess` is -1, it first tries the two keys nearest it. */
function bisect<K>(
  keys: K[],
  low: number,
  high: number,
  key: K,
  compare: Comparator<K>,
  tie: Tie,
  guess: number,
): number {
  for (let guesses = guess < 0 ? 0 : 2; low < high; guesses--) {
    const probe = guesses > 0 ? Math.max(low, Math.min(guess, high - 1)) : (low + high) >>> 1;
    const order = checkedCompare(compare, key, keys[probe]);
    if (order === 0 && tie === 0) return probe;
    if (order > 0 || (order === 0 && tie > 0)) low = probe + 1;
    else high = probe;
  }
  return ~low;
}

/** The same for strings, with one `<` a step. Each `<` or `===` has to read a long common start. */
function bisectStrings(
  keys: string[],
  low: number,
  end: number,
  key: string,
  descending: boolean,
  tie: Tie,
): number {
  const afterEqual = tie > 0;
  for (let high = end; low < high;) {
    const middle = (low + high) >>> 1;
    const isLess = descending === afterEqual ? keys[middle] < key : key < keys[middle];
    if (isLess === afterEqual) high = middle;
    else low = middle + 1;
  }
  return tie === 0 && low < end && keys[low] === key ? low : ~low;
}
