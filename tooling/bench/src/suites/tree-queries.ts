import type { OrderedMap } from '@pbds/tree';
import { defineBenchmark, type Contender } from '../benchmark.js';
import { fold, picks, randomIntegers, seededRandom, shuffled } from '../data.js';
import { nativeContender } from '../native.js';
import { CPP_TREE } from './tree/contenders.js';
import { numberOrder, treeClass, treeNames, type TreeName } from './tree/libraries.js';
import { lookupCount } from './tree/phases.js';

const MILLION = 1_000_000;

type Tree = OrderedMap<number, number, number>;

const sortedCopy = (keys: number[]): number[] => [...Int32Array.from(keys).sort()];

/** Inserts in random order, for a natural shape. That would be quadratic on the sorted array. */
async function grow(name: TreeName, keys: number[]): Promise<Tree> {
  const tree = new (await treeClass(name))<number>();
  for (const key of name === 'SortedArrayMap' ? sortedCopy(keys) : keys) tree.set(key, 1);
  return tree;
}

interface Ranks {
  keys: number[];
  lookups: number[];
  indices: number[];
}

interface Ranked {
  rank(key: number): number;
  at?(index: number): number;
}

const rankPeers: Contender<Ranked, Ranks>[] = [
  {
    name: 'functional-red-black-tree',
    role: 'peer',
    async load({ keys }) {
      const { default: createTree } = await import('functional-red-black-tree');
      let tree = createTree<number, number>(numberOrder.compare);
      for (const key of keys) tree = tree.insert(key, 1);
      return { rank: (key) => tree.ge(key).index, at: (index) => tree.at(index).key };
    },
  },
  {
    name: 'data-structure-typed',
    role: 'peer',
    async load({ keys }) {
      const { RedBlackTree } = await import('data-structure-typed');
      const options = { enableOrderStatistic: true, comparator: numberOrder.compare };
      const tree = new RedBlackTree<number, number>([], options);
      for (const key of keys) tree.set(key, 1);
      return { rank: (key) => tree.getRank(key), at: (index) => tree.getByRank(index)! };
    },
  },
  {
    name: 'js-sdsl',
    role: 'peer',
    async load({ keys }) {
      const { OrderedMap } = await import('js-sdsl');
      const tree = new OrderedMap<number, number>([], numberOrder.compare, true);
      for (const key of keys) tree.setElement(key, 1);
      return { rank: (key) => tree.lowerBound(key).index };
    },
  },
];

const rank = defineBenchmark<Ranks, Ranked>({
  name: 'tree/rank',
  description:
    'The rank of a random key, and the key at a random index. js-sdsl selects in linear time, so ' +
    'its `at` is left out.',
  sizes: [10_000, MILLION],
  data(size) {
    const keys = randomIntegers(size);
    const random = seededRandom(4);
    const lookups = picks(keys, lookupCount(size));
    return { keys, lookups, indices: lookups.map(() => Math.floor(random() * size)) };
  },
  contenders: [
    ...treeNames.map((name): Contender<Ranked, Ranks> => ({
      name,
      role: 'ours',
      when: (size) => name !== 'SplayTreeMap' || size < MILLION,
      async load({ keys }) {
        const tree = await grow(name, keys);
        return { rank: (key) => tree.rank(key), at: (index) => tree.at(index)!.key };
      },
    })),
    ...rankPeers,
    nativeContender<Ranks>({
      name: CPP_TREE,
      workload: 'tree-rank',
      input: ({ keys, lookups, indices }) => [keys, lookups, indices],
    }),
  ],
  round({ rank, at }, { lookups, indices }, probe) {
    probe.time('rank', lookups.length, () => {
      let checksum = 0;
      for (const key of lookups) checksum = fold(checksum, rank(key));
      return checksum;
    });
    if (at === undefined) return;
    probe.time('at', indices.length, () => {
      let checksum = 0;
      for (const index of indices) checksum = fold(checksum, at(index));
      return checksum;
    });
  },
  targets: ['rank', 'at'].map((phase) => ({
    contender: 'BTreeMap',
    phase,
    size: MILLION,
    faster: 2,
  })),
});

interface Cuts {
  keys: number[];
  median: number;
  cuts: number[];
}

function splitAndJoin(tree: Tree, key: number): number {
  const upper = tree.split(key);
  const moved = upper.size;
  tree.join(upper);
  return fold(moved, tree.size);
}

const splitJoin = defineBenchmark<Cuts, Tree>({
  name: 'tree/split-join',
  description: 'A split, and the join that undoes it. No peer on npm has both.',
  sizes: [10_000, 100_000, MILLION],
  data(size) {
    const keys = randomIntegers(size);
    return { keys, median: sortedCopy(keys)[size >> 1], cuts: picks(keys, 500) };
  },
  contenders: [
    ...treeNames.map((name): Contender<Tree, Cuts> => ({
      name,
      role: 'ours',
      when: (size) => name !== 'SortedArrayMap' || size <= 100_000,
      load: ({ keys }) => grow(name, keys),
    })),
    nativeContender<Cuts>({
      name: CPP_TREE,
      workload: 'tree-split-join',
      input: ({ keys, median }) => [keys, [median]],
      when: (size) => size <= 100_000,
    }),
  ],
  async round(tree, { median, cuts }, probe) {
    await probe.repeat('at the median', 1, () => splitAndJoin(tree, median));
    // Every cut of a sorted array is linear, and the median shows that well enough.
    if (tree.traits.splitJoinCanThrow) return;
    probe.time('at random keys', cuts.length, () =>
      cuts.reduce((checksum, key) => fold(checksum, splitAndJoin(tree, key)), 0),
    );
  },
  targets: ['BTreeMap', 'RedBlackTreeMap'].map((contender) => ({
    contender,
    phase: 'at the median',
    size: MILLION,
    atMost: 3,
    times: { size: 10_000 },
  })),
});

interface Sums {
  sorted: number[];
  steps: { key: number; value: number; gte: number; lt: number }[];
}

const startingValue = (key: number): number => key % 100;

const rangeSum = defineBenchmark<Sums, Tree>({
  name: 'tree/range-sum',
  description:
    'A write to a random key, then the sum of the values in a random range, through a `sumOf` ' +
    'summary. No peer on npm has summaries.',
  sizes: [10_000, 100_000, MILLION],
  data(size) {
    const sorted = sortedCopy(randomIntegers(size));
    const written = picks(sorted, 2000);
    const ends = picks(sorted, 4 * written.length, 4);
    // The second half undoes the first, so that every pass starts from the same map.
    const steps = [...written, ...shuffled(written)].map((key, index) => ({
      key,
      value: startingValue(key) + (index < written.length ? 7 : 0),
      gte: Math.min(ends[2 * index], ends[2 * index + 1]),
      lt: Math.max(ends[2 * index], ends[2 * index + 1]),
    }));
    return { sorted, steps };
  },
  contenders: treeNames.map((name) => ({
    name,
    role: 'ours',
    when: (size) => name !== 'SortedArrayMap' || size <= 10_000,
    async load({ sorted }) {
      const [Tree, { sumOf }] = await Promise.all([treeClass(name), import('@pbds/tree')]);
      const entries = sorted.map((key) => [key, startingValue(key)] as const);
      const tree = new Tree(entries, { summary: sumOf((value: number) => value) });
      tree.summarize();
      return tree;
    },
  })),
  round(tree, { steps }, probe) {
    probe.time('write and sum', steps.length, () => {
      let checksum = 0;
      for (const { key, value, gte, lt } of steps) {
        tree.set(key, value);
        checksum = fold(checksum, tree.summarize({ gte, lt }));
      }
      return checksum;
    });
  },
  targets: ['BTreeMap', 'RedBlackTreeMap', 'SplayTreeMap'].map((contender) => ({
    contender,
    phase: 'write and sum',
    size: MILLION,
    atMost: 10,
    times: { size: 10_000 },
  })),
});

export default [rank, splitJoin, rangeSum];
