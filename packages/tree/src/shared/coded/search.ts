/*
 * The search for a key within one node. The codes narrow it down to the keys whose code is the same,
 * and only those are compared.
 *
 * A search gives the key's index, or the complement (`~`) of the index at which it belongs.
 */
import type { Comparator } from '@pbds/core-policies';
import { checkedCompare } from '../checked-compare.js';
import { mayDifferInKind } from './compound.js';
import type { KeyedNode } from './node.js';

/** Where a search ends among keys that equal the sought one: before them, at one, or after them. */
export type Tie = -1 | 0 | 1;

/** What a search needs to know of the order. */
export interface SearchOrder {
  readonly kind: string;
  readonly descending: boolean;
  /** Whether equal codes mean equal keys. */
  readonly hasExactCodes: boolean;
  /** Whether a code may cover a key's first two fields. */
  readonly hasPairCodes: boolean;
}

/** A longer stretch, which only a sorted array has, is first bisected down to this length. */
const LONGEST_SCAN = 256;
/** Most runs of equal codes are this short, so `endOfTie` scans this far before it bisects. */
const SHORT_TIE = 3;

/** Searches one node. With a `tie` other than 0 the result is always a complement. */
export function search<K>(
  order: SearchOrder,
  node: KeyedNode<K>,
  key: K,
  code: number,
  compare: Comparator<K>,
  tie: Tie,
): number {
  const { codes, width } = node;
  if (codes === null) return bisect(node.keys!, 0, width, key, compare, tie);
  const low = countBelow(codes, code);
  const isTied = low < width && codes[low] === code;
  const found = isTied ? searchTie(order, node, low, key, compare, tie) : ~low;
  if (found < 0 && order.hasPairCodes) checkNeighbours(node, ~found, key, code, compare);
  return found;
}

/** Searches the run of equal codes that starts at `low`. */
function searchTie<K>(
  order: SearchOrder,
  { codes, keys }: KeyedNode<K>,
  low: number,
  key: K,
  compare: Comparator<K>,
  tie: Tie,
): number {
  if (tie === 0 && (order.hasExactCodes || keys![low] === key)) return low;
  const high = endOfTie(codes!, low);
  if (order.hasExactCodes) return tie > 0 ? ~high : ~low;
  if (order.kind !== 'string') return bisect(keys!, low, high, key, compare, tie);
  return bisectStrings(keys as string[], low, high, key as string, order.descending, tie);
}

/** Lets the comparator throw if `key` does not compare with a key on either side of a gap. */
function checkNeighbours<K>(
  { codes, keys, width }: KeyedNode<K>,
  gap: number,
  key: K,
  code: number,
  compare: Comparator<K>,
): void {
  if (gap > 0 && mayDifferInKind(codes![gap - 1], code)) compare(key, keys![gap - 1]);
  if (gap < width && mayDifferInKind(codes![gap], code)) compare(key, keys![gap]);
}

/**
 * The index of the first of the ascending `codes` that is not below `code`. It
 * counts among every eighth code, one a cache line, and then within one line. No load waits for
 * another, as those of a binary search do, and there is no branch for the processor to guess wrong.
 */
function countBelow(codes: number[], code: number): number {
  let low = 0;
  let high = codes.length;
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

/** A binary search in `[low, high)`. */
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

/** `bisect` for strings, with one `<` a step, since each comparison rereads any common prefix. */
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
