import { HashMap, Int32HashMap, ProbingHashMap, quadraticProbe } from '@pbds/hash';
import { BinaryHeap, BinomialHeap, PairingHeap, RcBinomialHeap, ThinHeap } from '@pbds/heap';
import { ListMap } from '@pbds/list-update';
import { BTreeMap, RedBlackTreeMap, SortedArrayMap, SplayTreeMap, sumOf } from '@pbds/tree';
import { TrieMap } from '@pbds/trie';
import type { Workload } from './workload.js';
import { indexed, keyed, numeric, queue } from './workloads/heaps.js';
import { intervals } from './workloads/intervals.js';
import { list } from './workloads/list.js';
import { integerKey, ordered, stringKey, unordered } from './workloads/maps.js';
import { multiset } from './workloads/multiset.js';

const summed = { summary: sumOf((value: number) => value) };
const compared = { compare: (a: number, b: number) => a - b };

/**
 * Sets are left out, since each shares its map's engine. A name with a slash picks another engine
 * of the same class. The last argument is the number of keys in play, of which about three fifths
 * are present at a time.
 */
export const workloads: Record<string, Workload> = {
  HashMap: unordered(() => new HashMap(), stringKey, 8192),
  ProbingHashMap: unordered(() => new ProbingHashMap(), integerKey, 8192),
  'ProbingHashMap/probe': unordered(
    () => new ProbingHashMap(null, { probe: quadraticProbe }),
    integerKey,
    8192,
  ),
  Int32HashMap: unordered(() => new Int32HashMap<number>(), integerKey, 8192),
  ListMap: unordered(() => new ListMap(), integerKey, 64),
  BTreeMap: ordered(() => new BTreeMap(null, summed), integerKey, 8192),
  'BTreeMap/strings': ordered(() => new BTreeMap(null, summed), stringKey, 8192),
  RedBlackTreeMap: ordered(() => new RedBlackTreeMap(null, summed), integerKey, 8192),
  SplayTreeMap: ordered(() => new SplayTreeMap(null, summed), integerKey, 8192),
  SortedArrayMap: ordered(() => new SortedArrayMap(null, summed), integerKey, 1024),
  TrieMap: ordered(() => new TrieMap(null, summed), stringKey, 8192),
  TreeMultiset: multiset,
  TreeList: list,
  IntervalTree: intervals,
  BinaryHeap: queue(() => new BinaryHeap()),
  'BinaryHeap/compare': queue(() => new BinaryHeap(null, compared)),
  PairingHeap: queue(() => new PairingHeap()),
  BinomialHeap: queue(() => new BinomialHeap()),
  RcBinomialHeap: queue(() => new RcBinomialHeap()),
  ThinHeap: queue(() => new ThinHeap()),
  NumericHeap: numeric,
  IndexedHeap: indexed,
  PriorityMap: keyed,
};
