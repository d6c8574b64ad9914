import { defineBenchmark, type Benchmark, type Contender, type Target } from '../benchmark.js';
import { freshStrings, picks, randomIntegers, words } from '../data.js';
import { pointOrder, sortedMaps, type Point } from './tree/contenders.js';
import { ourLibrary, stringOrder, type Library, type Order } from './tree/libraries.js';
import { fill, getAll, lookupCount, timeSet } from './tree/phases.js';

const LARGE = 200_000;

interface Keys<K> {
  keys: K[];
  lookups: K[];
}

const stringData = (keys: string[]): Keys<string> => ({
  keys,
  lookups: freshStrings(picks(keys, lookupCount(keys.length))),
});

const setAndGet =
  <K>(order: Order<K>): Benchmark<Keys<K>, Library<K>>['round'] =>
  (library, { keys, lookups }, probe) => {
    const map = timeSet(library, order, keys, probe);
    probe.time('get', lookups.length, () => getAll(library, map, lookups));
  };

const bTreeTargets = (set: number, get: number): Target[] => [
  { contender: 'BTreeMap', phase: 'set', size: LARGE, faster: set },
  { contender: 'BTreeMap', phase: 'get', size: LARGE, faster: get },
];

const isBTree = (name: string): boolean => name === 'BTreeMap' || name === 'sorted-btree';
const isBTreeOrPeer = (name: string): boolean => name === 'BTreeMap' || !name.endsWith('Map');

const trie: Contender<Library<string>> = {
  name: 'TrieMap',
  role: 'ours',
  async load() {
    const { TrieMap } = await import('@pbds/trie');
    return ourLibrary<string>((_order, entries) => new TrieMap<string, number>(entries));
  },
};

const wordKeys = defineBenchmark<Keys<string>, Library<string>>({
  name: 'tree/words',
  description:
    'English words in random order, looked up through equal copies. Memory leaves out the strings.',
  sizes: [1000, 10_000, LARGE],
  mixedSizes: [LARGE],
  data: (size) => stringData(words(size)),
  contenders: [
    ...sortedMaps<string>((name, size, mode) =>
      mode === 'mixed' ? isBTree(name) : name !== 'SortedArrayMap' || size <= 10_000,
    ),
    trie,
  ],
  round: setAndGet(stringOrder),
  targets: [
    ...bTreeTargets(1.3, 1.5),
    ...['set', 'get'].map((phase): Target => {
      const row = { contender: 'BTreeMap', phase, size: LARGE };
      return { ...row, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } };
    }),
  ],
});

const urlKeys = defineBenchmark<Keys<string>, Library<string>>({
  name: 'tree/urls',
  description: 'URL-like keys that share their first 44 characters.',
  sizes: [LARGE],
  rounds: 3,
  data(size) {
    const urls = words(size).map((word) => `https://www.example.com/dictionary/en/entry/${word}`);
    return stringData(freshStrings(urls));
  },
  contenders: sortedMaps(isBTreeOrPeer),
  round: setAndGet(stringOrder),
  targets: bTreeTargets(1, 1),
});

const objectKeys = defineBenchmark<Keys<Point>, Library<Point>>({
  name: 'tree/objects',
  description: '`{ x, y }` keys under a comparator of both fields.',
  sizes: [LARGE],
  mixedSizes: [LARGE],
  rounds: 3,
  data(size) {
    const keys = randomIntegers(size).map((bits) => ({ x: bits >> 19, y: bits & 0x7ffff }));
    return { keys, lookups: picks(keys, lookupCount(size)).map(({ x, y }) => ({ x, y })) };
  },
  contenders: sortedMaps((name, _size, mode) => (mode === 'mixed' ? isBTree : isBTreeOrPeer)(name)),
  round: setAndGet(pointOrder),
  targets: bTreeTargets(1.3, 1.2),
});

const REPEATS = 8;

const repeatedFinds = defineBenchmark<Keys<string>, Library<string>>({
  name: 'tree/repeated-finds',
  description: `Words, each looked up ${REPEATS} times in a row.`,
  sizes: [10_000],
  data(size) {
    const keys = words(size);
    const lookups = freshStrings(picks(keys, size));
    return { keys, lookups: lookups.flatMap((word) => Array<string>(REPEATS).fill(word)) };
  },
  contenders: sortedMaps(() => true),
  round(library, { keys, lookups }, probe) {
    const map = fill(library, stringOrder, keys);
    probe.time('get', lookups.length, () => getAll(library, map, lookups));
  },
});

export default [wordKeys, urlKeys, objectKeys, repeatedFinds];
