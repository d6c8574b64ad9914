import { defineBenchmark, type Target } from '../benchmark.js';
import { fold, picks, randomIntegers, seededRandom, shuffled } from '../data.js';
import { nativeContender } from '../native.js';
import { CPP_TREE, sortedMaps } from './tree/contenders.js';
import { numberOrder, type Library, type Sorted } from './tree/libraries.js';
import { fill, getAll, lookupCount, timeSet } from './tree/phases.js';

const MILLION = 1_000_000;
const RANGE_LENGTH = 100;

function integerData(size: number) {
  const turnover = Math.min(size, 50_000);
  const integers = randomIntegers(size + turnover);
  const keys = integers.slice(0, size);
  const arriving = integers.slice(size);
  const sorted = Int32Array.from(keys).sort();
  const random = seededRandom(4);
  const length = Math.min(RANGE_LENGTH, size);
  const ranges = Array.from({ length: Math.min(Math.ceil(size / 20), 1500) }, () => {
    const start = Math.floor(random() * (size - length + 1));
    return { low: sorted[start], high: sorted[start + length - 1] };
  });
  // An even stride through the order of insertion takes old and young entries alike.
  const stride = Math.floor(size / turnover);
  const leaving = shuffled(arriving.map((_, index) => keys[index * stride]));
  const lookups = picks(keys, lookupCount(2 * size));
  const deleted = shuffled(arriving, 5);
  return { keys, lookups, ranges, inRanges: ranges.length * length, leaving, arriving, deleted };
}

type Integers = ReturnType<typeof integerData>;

function churn(library: Library<number>, map: unknown, data: Integers): number {
  const { lookups, arriving, leaving } = data;
  let checksum = 0;
  for (let index = 0; index < leaving.length; index++) {
    checksum = fold(checksum, library.get(map, lookups[2 * index]) ?? 0);
    library.set(map, arriving[index], index);
    checksum = fold(checksum, library.get(map, lookups[2 * index + 1]) ?? 0);
    library.delete(map, leaving[index]);
  }
  return fold(checksum, library.size(map));
}

/**
 * A collection discards the code compiled for iterators, and one scan is too short to hide the
 * time that compiling it again takes. Scans of a small map bring it back.
 */
function primeScans(library: Library<number>, keys: number[]): void {
  const few = keys.slice(0, 500);
  const map = fill(library, numberOrder, few);
  const [low, high] = [Math.min(...few), Math.max(...few)];
  for (let pass = 0; pass < 100; pass++) {
    library.forEach(map);
    library.forOf(map);
    library.range(map, low, high);
  }
}

const bTree = { contender: 'BTreeMap' };
const atBothSizes = (size: number): Target[] => [
  ...['delete', 'forEach', 'for…of', 'range'].map((phase) => ({
    ...bTree,
    phase,
    size,
    faster: 1,
  })),
  { contender: 'RedBlackTreeMap', phase: 'set', size, faster: 0.9, than: ['js-sdsl'] },
  { contender: 'RedBlackTreeMap', phase: 'get', size, faster: 1, than: ['js-sdsl'] },
  ...['set', 'get'].flatMap((phase): Target[] => [
    { contender: 'SplayTreeMap', phase, size, faster: 1, than: ['splaytree'] },
    { ...bTree, phase, size, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } },
  ]),
];

const integers = defineBenchmark<Integers, Library<number>>({
  name: 'tree/integers',
  description:
    'Random 31-bit integer keys. `forEach`, `for…of` and `range` (100 neighbours at a time) are ' +
    'per entry visited. `churn` is half lookups, a quarter inserts and a quarter deletes.',
  sizes: [1000, 10_000, 100_000, MILLION, 10 * MILLION],
  mixedSizes: [10_000, MILLION],
  data: integerData,
  contenders: [
    ...sortedMaps<number>((name, size, mode) => {
      if (name === 'SortedArrayMap') return size <= 10_000;
      const isLong = size > MILLION || (size === MILLION && mode === 'mixed');
      return !isLong || name === 'BTreeMap' || name === 'sorted-btree';
    }),
    nativeContender<Integers>({
      name: CPP_TREE,
      workload: 'tree-map',
      input: (data) => [data.keys, data.lookups, data.leaving, data.arriving, data.deleted],
      when: (size) => size <= MILLION,
    }),
  ],
  round(library, data, probe) {
    const { keys, lookups, ranges, deleted } = data;
    const map = timeSet(library, numberOrder, keys, probe);
    if (keys.length >= 100_000) primeScans(library, keys);
    probe.time('get', lookups.length, () => getAll(library, map, lookups));
    probe.time('forEach', keys.length, () => library.forEach(map));
    probe.time('for…of', keys.length, () => library.forOf(map));
    probe.time('range', data.inRanges, () =>
      ranges.reduce((checksum, { low, high }) => fold(checksum, library.range(map, low, high)), 0),
    );
    probe.time('churn', 4 * data.leaving.length, () => churn(library, map, data));
    probe.time('delete', deleted.length, () => {
      for (let index = 0; index < deleted.length; index++) library.delete(map, deleted[index]);
      return library.size(map);
    });
  },
  targets: [
    { ...bTree, phase: 'set', size: MILLION, faster: 1.5 },
    { ...bTree, phase: 'get', size: MILLION, faster: 1.4 },
    { ...bTree, phase: 'memory', size: MILLION, atMost: 30 },
    { ...bTree, phase: 'set', size: MILLION, faster: 2, than: [CPP_TREE] },
    { ...bTree, phase: 'get', size: MILLION, faster: 2, than: [CPP_TREE] },
    ...atBothSizes(MILLION),
    { ...bTree, phase: 'set', size: 10_000, faster: 1 },
    { ...bTree, phase: 'get', size: 10_000, faster: 1.3 },
    ...atBothSizes(10_000),
    ...['RedBlackTreeMap', 'SplayTreeMap'].flatMap((contender) =>
      ['set', 'get'].map((phase): Target => {
        const row = { contender, phase, size: 10_000 };
        return { ...row, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } };
      }),
    ),
  ],
});

const sortedInput = defineBenchmark<Sorted<number>, Library<number>>({
  name: 'tree/sorted-input',
  description:
    'Integer keys in ascending order: set one by one, and given all at once to the bulk loader ' +
    'or constructor. sonic-forest has neither, and sets them one by one in both columns.',
  sizes: [1000, 30_000, MILLION],
  data(size) {
    const keys = [...Int32Array.from(randomIntegers(size)).sort()];
    const values = keys.map((_, index) => index);
    return { keys, values, entries: keys.map((key, index) => [key, index]) };
  },
  contenders: sortedMaps(() => true),
  round(library, sorted, probe) {
    const { keys } = sorted;
    let map: unknown;
    probe.time('ascending set', keys.length, () =>
      library.size((map = fill(library, numberOrder, keys))),
    );
    probe.check('contents', library.forEach(map));
    map = undefined;
    probe.time('bulk load', keys.length, () =>
      library.size((map = library.load(numberOrder, sorted))),
    );
    probe.check('contents', library.forEach(map));
  },
});

export default [integers, sortedInput];
