import { BTreeMap, RedBlackTreeMap, SortedArrayMap, SplayTreeMap } from '@pbds/tree';
import type { Comparator, OrderedMap } from '@pbds/tree';
import { TrieMap } from '@pbds/trie';
import createTree from 'functional-red-black-tree';
import { OrderedMap as SdslMap } from 'js-sdsl';
import { AvlMap } from 'sonic-forest/lib/avl/AvlMap.js';
import SplayTree from 'splaytree';
import { benchmark } from '../benchmark.js';
import { fold, picks, randomIntegers } from '../data.js';
import { BTree, byNumber, byValue } from '../programs/sorted-btree.js';
import { fill, getAll, mapTable, urlKeys, withLookups, wordKeys } from './maps.js';
import type { Create, Keys } from './maps.js';

const ourTrees = <K>(): Record<string, () => OrderedMap<K, number>> => ({
  BTreeMap: () => new BTreeMap(),
  RedBlackTreeMap: () => new RedBlackTreeMap(),
  SplayTreeMap: () => new SplayTreeMap(),
  SortedArrayMap: () => new SortedArrayMap(),
});

const peerTrees = <K>(compare: Comparator<K>): Record<string, Create<K>> => ({
  'sorted-btree': () => new BTree(undefined, compare, 64),
  'sorted-btree, 128 wide': () => new BTree(undefined, compare, 128),
  'sorted-btree, 256 wide': () => new BTree(undefined, compare, 256),
  'js-sdsl'() {
    const map = new SdslMap<K, number>([], compare);
    return {
      set: (key, value) => map.setElement(key, value),
      get: (key) => map.getElementByKey(key),
      delete: (key) => map.eraseElementByKey(key),
      [Symbol.iterator]: () => map[Symbol.iterator](),
    };
  },
  'sonic-forest'() {
    const map = new AvlMap<K, number>(compare);
    return { set: map.set.bind(map), get: map.get.bind(map), delete: map.del.bind(map) };
  },
  splaytree() {
    const map = new SplayTree<K, number>(compare);
    const get = (key: K): number | undefined => map.find(key)?.data;
    return { set: map.add.bind(map), get, delete: map.remove.bind(map) };
  },
});

/** Filling a sorted array in random order is quadratic. */
const when = (name: string, size: number): boolean => name !== 'SortedArrayMap' || size <= 10_000;

const integerKeys = (size: number): Keys<number> => withLookups(randomIntegers(size));
const numberMaps = { ours: ourTrees<number>(), peers: peerTrees(byNumber) };
const stringMaps = {
  ours: { ...ourTrees<string>(), TrieMap: () => new TrieMap<string, number>() },
  peers: peerTrees<string>(byValue),
  when,
};

/** Gives a tree's rank of a key, for a tree of these keys. */
type Ranker = (keys: number[]) => (key: number) => number;

const ourRankers = Object.entries(ourTrees<number>()).map(([name, create]): [string, Ranker] => [
  name,
  (keys) => {
    const tree = fill(create(), keys);
    return (key) => tree.rank(key);
  },
]);

export default [
  mapTable({
    name: 'tree/integers',
    description: 'Random 31-bit integer keys.',
    sizes: [10_000, 1_000_000],
    data: integerKeys,
    ...numberMaps,
    native: { workloads: ['C++ red-black'], input: ({ keys, lookups }) => [keys, lookups] },
    when,
  }),
  mapTable({
    name: 'tree/sorted-input',
    description: 'Integer keys, set in ascending order.',
    sizes: [30_000],
    data: (size) => withLookups(randomIntegers(size).sort(byNumber)),
    ...numberMaps,
  }),
  mapTable({
    name: 'tree/words',
    description: 'English words. In pb_ds, the red-black tree sets and the trie gets fastest.',
    sizes: [10_000, 200_000],
    data: wordKeys,
    ...stringMaps,
  }),
  mapTable({
    name: 'tree/urls',
    description: 'URLs that share their first 44 characters.',
    sizes: [50_000],
    data: urlKeys,
    ...stringMaps,
  }),
  benchmark<Keys<string>, Create<string>, ReturnType<Create<string>>>({
    name: 'tree/repeated-finds',
    description: 'Words, each looked up eight times in a row. In pb_ds, the splay tree wins.',
    sizes: [10_000],
    data(size) {
      const data = wordKeys(size);
      return { ...data, lookups: data.lookups.map((_, at) => data.lookups[at >> 3]) };
    },
    ...stringMaps,
    prepare: (create, { keys }) => fill(create(), keys),
    round: (map, { lookups }, probe) =>
      probe.time('get', lookups.length, () => getAll(map, lookups)),
  }),
  benchmark<Keys<number>, Ranker, ReturnType<Ranker>>({
    name: 'tree/rank',
    description: 'The rank of a random integer key.',
    sizes: [10_000, 1_000_000],
    data: integerKeys,
    ours: Object.fromEntries(ourRankers),
    peers: {
      'functional-red-black-tree'(keys) {
        const tree = keys.reduce((tree, key) => tree.insert(key, 0), createTree(byNumber));
        return (key) => tree.ge(key).index;
      },
      'js-sdsl'(keys) {
        const tree = new SdslMap<number, number>([], byNumber, true);
        for (const key of keys) tree.setElement(key, 0);
        return (key) => tree.lowerBound(key).index;
      },
    },
    native: { workloads: ['C++ rank'], input: ({ keys, lookups }) => [keys, lookups] },
    when,
    prepare: (ranker, { keys }) => ranker(keys),
    round: (rank, { lookups }, probe) =>
      probe.time('rank', lookups.length, () =>
        lookups.reduce((checksum, key) => fold(checksum, rank(key)), 0),
      ),
  }),
  benchmark({
    name: 'tree/split-join',
    description: 'A split at a random key, and the join that undoes it. No peer on npm has both.',
    sizes: [10_000, 100_000],
    data: (size: number) => ({ keys: randomIntegers(size), cuts: picks(randomIntegers(size), 50) }),
    ours: ourTrees<number>(),
    native: { workloads: ['C++ split'], input: ({ keys, cuts }) => [keys, cuts] },
    when,
    prepare: (create, { keys }) => fill(create(), keys),
    round: (tree, { cuts }, probe) =>
      probe.time('split and join', cuts.length, () =>
        cuts.reduce((checksum, key) => {
          const upper = tree.split(key);
          return fold(fold(checksum, upper.size), tree.join(upper).size);
        }, 0),
      ),
  }),
];
