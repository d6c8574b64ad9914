import { byMask, byModulo, HashMap, Int32HashMap, ProbingHashMap, structural } from '@pbds/hash';
import { HashMap as ThingMap } from '@thi.ng/associative';
import { benchmark, type Probe } from '../benchmark.js';
import { fold, generate, randomIntegers, shuffled } from '../data.js';
import { deleteAll, fill, mapTable, withLookups, wordKeys } from './maps.js';
import type { Create, Keys, Store } from './maps.js';

const anyKeys = <K>(): Record<'ours' | 'peers', Record<string, Create<K>>> => ({
  ours: { HashMap: () => new HashMap(), ProbingHashMap: () => new ProbingHashMap() },
  peers: { Map: () => new Map() },
});

const { ours: general, peers } = anyKeys<number>();
const ours = { ...general, Int32HashMap: () => new Int32HashMap(null, { values: Int32Array }) };

/** As in pb_ds, these take the key as its own hash. */
const hash = (key: number): number => key;
const reductions: Record<string, Create<number>> = {
  'HashMap byMask': () => new HashMap(null, { hash, reduce: byMask }),
  'HashMap byModulo': () => new HashMap(null, { hash, reduce: byModulo }),
  'ProbingHashMap byMask': () => new ProbingHashMap(null, { hash, reduce: byMask }),
  'ProbingHashMap byModulo': () => new ProbingHashMap(null, { hash, reduce: byModulo }),
};

function findOrInsert(create: Create<number>, { lookups }: Keys<number>, probe: Probe): void {
  const map: Store<number> & { getOrInsert?(key: number, value: number): number } = create();
  probe.time('find or insert', lookups.length, () =>
    lookups.reduce((checksum, key, index) => {
      let value = map.getOrInsert ? map.getOrInsert(key, index) : map.get(key);
      if (value === undefined) map.set(key, (value = index));
      return fold(checksum, value);
    }, 0),
  );
}

type Pair = [number, number];

function hashPair([x, y]: Pair): number {
  const bits = Math.imul(Math.imul(x, 0x9e3779b1) ^ y, 0x85ebca6b);
  return bits ^ (bits >>> 15);
}

const pairTable = (name: string, description: string, pairs: (size: number) => Pair[]) =>
  mapTable<Pair>({
    name,
    description,
    sizes: [300_000],
    data: (size) => withLookups(pairs(size), (sought) => sought.map(([x, y]) => [x, y])),
    ours: {
      HashMap: () => new HashMap<Pair, number>(null, structural),
      ProbingHashMap: () => new ProbingHashMap<Pair, number>(null, structural),
    },
    peers: {
      'Map of joined strings'() {
        const map = new Map<string, number>();
        return {
          set: (key, value) => map.set(`${key[0]},${key[1]}`, value),
          get: (key) => map.get(`${key[0]},${key[1]}`),
          delete: (key) => map.delete(`${key[0]},${key[1]}`),
        };
      },
      '@thi.ng/associative': () =>
        new ThingMap(null, { hash: hashPair, equiv: (a, b) => a[0] === b[0] && a[1] === b[1] }),
    },
  });

export default [
  mapTable({
    name: 'hash/integers',
    description: 'Random 31-bit integer keys. Int32HashMap has `values: Int32Array`.',
    sizes: [10_000, 1_000_000],
    data: (size) => withLookups(randomIntegers(size)),
    ours,
    peers,
    native: {
      workloads: ['C++ chained', 'C++ probing'],
      input: ({ keys, lookups }) => [keys, lookups],
    },
  }),
  mapTable({
    name: 'hash/words',
    description: 'English words, whose hashes `Map` remembers from one pass to the next.',
    sizes: [10_000, 200_000],
    data: wordKeys,
    ...anyKeys<string>(),
  }),
  mapTable({
    name: 'hash/objects',
    description: 'Objects compared by identity.',
    sizes: [200_000],
    data: (size) => withLookups(generate(size, (_, id) => ({ id }))),
    ...anyKeys<{ id: number }>(),
  }),
  pairTable('hash/pairs', 'Keys `[x, y]` from a grid that is 1,000 wide.', (size) =>
    shuffled(generate(size, (_, cell): Pair => [cell % 1000, Math.floor(cell / 1000)])),
  ),
  pairTable('hash/wide-pairs', 'Keys `[x, y]` of random 31-bit integers.', (size) =>
    randomIntegers(size).map((x): Pair => [x, Math.imul(x, 48_271) >>> 1]),
  ),
  mapTable(
    {
      name: 'hash/policies',
      description: 'Random integers. In pb_ds, a mask beats modulo, and chaining finds faster.',
      sizes: [100_000],
      data: (size) => withLookups(randomIntegers(size)),
      ours: { ...general, ...reductions },
      peers,
    },
    findOrInsert,
  ),
  mapTable({
    name: 'hash/zero-low-bits',
    description: 'Multiples of 65,536. In pb_ds, modulo wins and a mask degenerates.',
    sizes: [1000],
    data: (size) => withLookups(generate(size, (_, index) => index * 65_536)),
    ours: { ...ours, ...reductions },
    peers,
  }),
  benchmark<number[], Create<number>>({
    name: 'hash/emptying',
    description: 'The bytes left after deleting all keys but one. In pb_ds, tables shrink.',
    sizes: [200_000],
    data: randomIntegers,
    ours,
    peers,
    round(create, keys, probe) {
      const emptied = (): Store<number> => {
        const map = fill(create(), keys);
        deleteAll(map, keys.slice(0, -1));
        return map;
      };
      probe.check('the last value', emptied().get(keys[keys.length - 1])!);
      probe.memory('memory left', 1, emptied);
    },
  }),
  benchmark<number[], Create<number>>({
    name: 'hash/evict-first',
    description:
      'A full cache: each step inserts a key, and deletes the next of one kept iterator.',
    sizes: [10_000],
    data: (size) => randomIntegers(4 * size),
    ours: { HashMap: general.HashMap },
    peers,
    round(create, keys, probe) {
      const arriving = keys.slice(keys.length / 4);
      const map = fill(create(), keys.slice(0, keys.length / 4)) as Map<number, number>;
      const oldest = map.keys();
      probe.time('insert and evict', arriving.length, () => {
        for (const key of arriving) map.set(key, 0).delete(oldest.next().value!);
        return oldest.next().value!;
      });
    },
  }),
];
