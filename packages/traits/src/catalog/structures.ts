import type { Invalidation, KnownTag } from '@pbds/core-policies';
import type { SpecialTag } from '../shared/special.js';

/** A structure of pbds. `stem` is the name of its class, less the ending `Map` or `Set` of a pair. */
export type Structure = readonly [
  tag: KnownTag | SpecialTag,
  stem: string,
  packageName: string,
  invalidation: Invalidation,
  suits: string,
];

/** In order of preference: a general structure comes before one for special keys or uses. */
export const STRUCTURES: readonly Structure[] = [
  ['chained-hash', 'Hash', 'hash', 'point', 'any keys, as a replacement for Map or Set'],
  ['probing-hash', 'ProbingHash', 'hash', 'basic', 'many lookups, in no particular order'],
  ['int32-hash', 'Int32Hash', 'hash', 'basic', 'keys that are all 32-bit integers'],
  ['b-tree', 'BTree', 'tree', 'basic', 'most uses of key order'],
  ['red-black-tree', 'RedBlackTree', 'tree', 'range', 'key order with cursors that last'],
  ['splay-tree', 'SplayTree', 'tree', 'range', 'key order when the same few keys recur'],
  ['sorted-array', 'SortedArray', 'tree', 'basic', 'sorted data that is built once and then read'],
  ['patricia-trie', 'Trie', 'trie', 'range', 'strings and other sequences, searched by prefix'],
  ['list-update', 'List', 'list-update', 'point', 'a handful of keys, which need only equality'],
  ['binary-heap', 'BinaryHeap', 'heap', 'basic', 'push and pop alone'],
  ['pairing-heap', 'PairingHeap', 'heap', 'point', 'updating or cancelling queued values'],
  ['binomial-heap', 'BinomialHeap', 'heap', 'point', 'a logarithmic bound on every single call'],
  ['rc-binomial-heap', 'RcBinomialHeap', 'heap', 'point', 'a constant bound on every single push'],
  ['thin-heap', 'ThinHeap', 'heap', 'point', 'far more promotions than pops'],
];

/** The containers with an interface of their own. */
export const SPECIAL_STRUCTURES: readonly Structure[] = [
  [
    'sorted-list',
    'SortedList',
    'tree',
    'basic',
    'medians, tied scores and double-ended priority queues',
  ],
  ['tree-multiset', 'TreeMultiset', 'tree', 'basic', 'counting the copies of sorted keys'],
  ['interval-tree', 'IntervalTree', 'tree', 'point', 'intervals that may overlap'],
  [
    'range-map',
    'RangeMap',
    'tree',
    'basic',
    'disjoint ranges that merge and split, and their gaps',
  ],
  ['tree-list', 'TreeList', 'tree', 'basic', 'a long sequence that is edited anywhere'],
  ['priority-map', 'PriorityMap', 'heap', 'basic', 'keys queued by a priority that changes'],
  ['numeric-heap', 'NumericHeap', 'heap', 'basic', 'items queued by a number'],
  ['indexed-heap', 'IndexedHeap', 'heap', 'basic', 'ids 0, 1, 2… queued by a number that changes'],
];
