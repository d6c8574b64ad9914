import { defineBenchmark, type LibraryContender, type Probe, type Target } from '../benchmark.js';
import { fold, freshStrings, picks, randomIntegers, shuffled, words } from '../data.js';
import {
  generalMaps,
  getAll,
  MILLION,
  nativeMap,
  ours,
  timeSet,
  type Create,
} from './hash/contenders.js';

const GENERAL_MAPS = ['HashMap', 'ProbingHashMap'] as const;
const WORDS = 200_000;
const PAIRS = 300_000;

function asFastWhenMixed(contender: string, size: number, phases: string[]): Target[] {
  return phases.map((phase) => {
    return { contender, phase, size, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } };
  });
}

interface Lookups<K> {
  keys: K[];
  lookups: K[];
}

const withLookups = <K>(keys: K[]): Lookups<K> => ({ keys, lookups: shuffled(keys, 6) });

function timeStrings(create: Create<string>, { keys, lookups }: Lookups<string>, probe: Probe) {
  const map = timeSet(create, keys, probe);
  probe.time('get, reused', lookups.length, () => getAll(map, lookups));
  const fresh = freshStrings(lookups);
  probe.time('get, fresh', fresh.length, () => getAll(map, fresh));
}

const wordKeys = defineBenchmark<Lookups<string>, Create<string>>({
  name: 'hash/words',
  description:
    'English words. `Map` keeps a hash inside each string that it has met: `reused` looks up the ' +
    'very strings that were set, and `fresh` equal ones that are new.',
  sizes: [10_000, WORDS],
  mixedSizes: [WORDS],
  data: (size) => withLookups(words(size)),
  contenders: generalMaps(),
  round: timeStrings,
  targets: GENERAL_MAPS.flatMap((contender) => [
    { contender, phase: 'get, fresh', size: WORDS, faster: 1 },
    { contender, phase: 'get, reused', size: WORDS, faster: 0.6 },
    ...asFastWhenMixed(contender, WORDS, ['set', 'get, fresh', 'get, reused']),
  ]),
});

const urls = defineBenchmark<Lookups<string>, Create<string>>({
  name: 'hash/urls',
  description:
    'Strings of about 60 characters with a long common prefix, looked up as the words are.',
  sizes: [50_000],
  data(size) {
    const prefix = 'https://www.example.org/dictionary/english/entries/';
    return withLookups(freshStrings(words(size).map((word) => prefix + word)));
  },
  contenders: generalMaps(),
  round: timeStrings,
});

type KeyMakers<K> = [(x: number, y: number) => K, (x: number, y: number) => K];

interface Grid {
  readonly size: number;
  set(x: number, y: number, value: number): unknown;
  get(x: number, y: number): number | undefined;
}

/**
 * Presents a map as a grid, which makes the key for each call as a program would. Keys to store and
 * keys to seek have a literal each, since V8 decides by literal whether to allocate for a long life.
 */
function grid<K>(
  contender: LibraryContender<Create<K>>,
  [toStore, toSeek]: KeyMakers<K>,
): LibraryContender<() => Grid> {
  return {
    ...contender,
    async load(data) {
      const create = await contender.load(data);
      class MapGrid implements Grid {
        private readonly map = create();
        get size() {
          return this.map.size;
        }
        set(x: number, y: number, value: number) {
          return this.map.set(toStore(x, y), value);
        }
        get(x: number, y: number) {
          return this.map.get(toSeek(x, y));
        }
      }
      return () => new MapGrid();
    },
  };
}

type Pair = [number, number];
const pair: KeyMakers<Pair> = [(x, y) => [x, y], (x, y) => [x, y]];
const joined: KeyMakers<string> = [(x, y) => `${x},${y}`, (x, y) => `${x},${y}`];
const JOINED = 'Map of joined strings';

const samePair = (a: Pair, b: Pair): boolean => a[0] === b[0] && a[1] === b[1];

function hashPair(key: Pair): number {
  const bits = Math.imul(Math.imul(key[0], 0x9e3779b1) ^ key[1], 0x85ebca6b);
  return bits ^ (bits >>> 15);
}

const thing: LibraryContender<Create<Pair>> = {
  name: '@thi.ng/associative',
  role: 'peer',
  async load() {
    const { HashMap } = await import('@thi.ng/associative');
    return () => new HashMap<Pair, number>(null, { hash: hashPair, equiv: samePair });
  },
};

/** `coordinates` makes the keys, each as x and y in the halves of one integer. `shift` moves y. */
const pairsOf = (name: string, where: string, coordinates: (size: number) => number[], shift = 0) =>
  defineBenchmark<Lookups<number>, () => Grid>({
    name,
    description:
      `Keys \`[x, y]\` ${where}, made anew for each call. ` +
      'Our tables use `structural`; @thi.ng/associative and ' +
      'the row marked so have a hash and an equality written for pairs.',
    sizes: [PAIRS],
    mixedSizes: [PAIRS],
    // A full collection falls in some rounds and not in others, and doubles their time.
    rounds: 11,
    data: (size) => withLookups(coordinates(size)),
    contenders: [
      ...GENERAL_MAPS.map((name) =>
        grid(
          ours<Pair>(name, (hash) => new hash[name]<Pair, number>(null, hash.structural)),
          pair,
        ),
      ),
      {
        ...grid(
          ours<Pair>('ProbingHashMap, own hash', ({ ProbingHashMap }) => {
            return new ProbingHashMap<Pair, number>(null, { hash: hashPair, equals: samePair });
          }),
          pair,
        ),
        mix: undefined,
      },
      grid(nativeMap<string>(JOINED), joined),
      grid(thing, pair),
    ],
    round(create, { keys, lookups }, probe) {
      const cells = create();
      probe.time('set', keys.length, () => {
        for (let index = 0; index < keys.length; index++) {
          cells.set(keys[index] >> 16, (keys[index] & 0xffff) + shift, index);
        }
        return cells.size;
      });
      probe.time('get', lookups.length, () => {
        let checksum = 0;
        for (let index = 0; index < lookups.length; index++) {
          checksum = fold(
            checksum,
            cells.get(lookups[index] >> 16, (lookups[index] & 0xffff) + shift)!,
          );
        }
        return checksum;
      });
    },
    targets: GENERAL_MAPS.flatMap((contender) => [
      { contender, phase: 'set', size: PAIRS, faster: 1.5, than: [JOINED] },
      { contender, phase: 'get', size: PAIRS, faster: 2, than: [JOINED] },
      ...asFastWhenMixed(contender, PAIRS, ['set', 'get']),
    ]),
  });

const GRID_SIDE = 1000;

const gridPairs = pairsOf('hash/pairs', 'from a grid of 1,000 by 1,000', (size) => {
  const cells = shuffled(Array.from({ length: GRID_SIDE ** 2 }, (_, cell) => cell)).slice(0, size);
  return cells.map((cell) => ((cell / GRID_SIDE) << 16) | (cell % GRID_SIDE));
});

const widePairs = pairsOf(
  'hash/wide-pairs',
  'too large for `structural` to fit in a hash, though they fit in a double',
  (size) => randomIntegers(size).map((bits) => bits | 0x8000),
);

const fractionPairs = {
  ...pairsOf(
    'hash/fraction-pairs',
    'with a fraction, which only `equals` can compare',
    randomIntegers,
    0.5,
  ),
  mixedSizes: [],
  rounds: 3,
  targets: [],
};

const FEW_OBJECTS = MILLION;
const MANY_OBJECTS = 4 * MILLION;

const objects = defineBenchmark<Lookups<object>, Create<object>>({
  name: 'hash/objects',
  description:
    'Objects compared by identity, on both sides of the two million at which a `WeakMap` of ids ' +
    'would slow tenfold.',
  sizes: [10_000, FEW_OBJECTS, MANY_OBJECTS],
  data(size) {
    const keys = Array.from({ length: size }, (_, id) => ({ id }));
    return { keys, lookups: picks(keys, Math.min(2 * size, 200_000)) };
  },
  contenders: generalMaps(),
  round(create, { keys, lookups }, probe) {
    const map = timeSet(create, keys, probe);
    probe.time('get', lookups.length, () => getAll(map, lookups));
  },
  targets: ['set', 'get'].map((phase) => {
    const row = { contender: 'HashMap', phase, size: MANY_OBJECTS };
    return { ...row, atMost: 3, times: { size: FEW_OBJECTS } };
  }),
});

export default [wordKeys, urls, gridPairs, widePairs, fractionPairs, objects];
