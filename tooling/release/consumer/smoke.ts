// Uses every package as an application would, with no API that is particular to one runtime.
// The checks copy this file into a project outside the checkout, and compile and run it there.
import { ContainerError, JoinError, reverseOrder, sumOf } from '@pbds/core-policies';
import { AbstractContainer } from '@pbds/core-policies/authoring';
import { HashMap, Int32HashMap, ProbingHashMap, structural } from '@pbds/hash';
import {
  BinaryHeap,
  BinomialHeap,
  IndexedHeap,
  NumericHeap,
  PairingHeap,
  RcBinomialHeap,
  ThinHeap,
} from '@pbds/heap';
import { ListMap, ListSet, transpose } from '@pbds/list-update';
import { insertAll, isKindOf, sameEntries, traitsOf } from '@pbds/traits';
import {
  BTreeMap,
  BTreeSet,
  IntervalTree,
  RedBlackTreeMap,
  SortedArrayMap,
  SplayTreeMap,
  TreeList,
  TreeMultiset,
} from '@pbds/tree';
import { TrieMap, TrieSet } from '@pbds/trie';

declare const console: { log(line: string): void };

function same<T>(actual: T, expected: NoInfer<T>): void {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

function thrownBy(action: () => void): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** Enough entries, out of order, to make tables grow and nodes split. */
const squares = Array.from({ length: 1000 }, (_, index): [number, number] => {
  const key = (index * 7) % 1000;
  return [key, key * key];
});

const tests: Record<string, () => void> = {
  'core-policies'() {
    const descending = new BTreeSet([1, 2, 3], { compare: reverseOrder() });
    same([...descending], [3, 2, 1]);
    const error = thrownBy(() => descending.join(descending));
    same([error instanceof JoinError, error instanceof ContainerError], [true, true]);
    // True only while all packages share one copy of core.
    same(descending instanceof AbstractContainer, true);
    same(new ListMap() instanceof AbstractContainer, true);
  },

  hash() {
    const tables: Map<number, number>[] = [
      new HashMap(squares),
      new ProbingHashMap(squares),
      new Int32HashMap(squares),
    ];
    for (const table of tables) same([table.size, table.get(12)], [1000, 144]);
    const grid = new HashMap<number[], string>(null, structural).set([1, 2], 'here');
    same(grid.get([1, 2]), 'here');
    // @ts-expect-error The declarations arrived: a hash table has no ranks.
    same(grid.rank, undefined);
  },

  tree() {
    const options = { summary: sumOf((value: number) => value) };
    for (const tree of [
      new BTreeMap(squares, options),
      new RedBlackTreeMap(squares, options),
      new SplayTreeMap(squares, options),
      new SortedArrayMap(squares, options),
    ]) {
      same([tree.rank(500), tree.at(-1)?.key, tree.summarize({ lte: 3 })], [500, 999, 14]);
      same([tree.split(99).size, tree.size], [900, 100]);
    }
    same(new TreeMultiset(['a', 'b', 'a']).countOf('a'), 2);
    same([...new TreeList(['a', 'c']).insertAt(1, 'b')], ['a', 'b', 'c']);
    const meetings = new IntervalTree<string>();
    meetings.insert(9, 11, 'review');
    same([meetings.overlaps(10, 12), meetings.overlaps(11, 12)], [true, false]);
  },

  trie() {
    same([...new TrieSet(['tree', 'heap', 'trie']).keys({ prefix: 'tr' })], ['tree', 'trie']);
    const routes = new TrieMap<string, number>().set('/', 1).set('/docs', 2);
    same(routes.longestPrefixOf('/docs/tries')?.value, 2);
  },

  'list-update'() {
    const list = new ListSet(['a', 'b', 'c'], { update: transpose });
    same(list.has('c'), true);
    same([...list], ['a', 'c', 'b']);
  },

  heap() {
    for (const Heap of [BinaryHeap, PairingHeap, BinomialHeap, RcBinomialHeap, ThinHeap]) {
      const heap = new Heap([5, 3, 8]);
      heap.update(heap.push(9), 1);
      same([...heap.drain()], [1, 3, 5, 8]);
    }
    for (const heap of [new NumericHeap<number>(), new IndexedHeap()]) {
      for (const [id, priority] of squares) heap.push(id, -priority);
      same([heap.pop(), heap.pop()], [999, 998]);
    }
  },

  traits() {
    same(traitsOf(RedBlackTreeMap).invalidation, 'range');
    same(isKindOf(new TrieSet(), 'branch'), true);
    const [source, target] = [new HashMap(squares), new BTreeMap<number, number>()];
    same(insertAll(target, source), 1000);
    same(sameEntries(target, source), true);
  },
};

for (const [name, test] of Object.entries(tests)) {
  test();
  console.log(`ok ${name}`);
}
