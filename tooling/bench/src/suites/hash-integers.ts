import { defineBenchmark, type Target } from '../benchmark.js';
import { fold, picks, randomIntegers, shuffled } from '../data.js';
import { nativeContender } from '../native.js';
import {
  fill,
  generalMaps,
  getAll,
  int32Map,
  MILLION,
  ours,
  timeSet,
  type Create,
  type Store,
} from './hash/contenders.js';

const OUR_MAPS = ['HashMap', 'ProbingHashMap', 'Int32HashMap'];

function integerData(size: number) {
  const turnover = Math.min(size, 100_000);
  const integers = randomIntegers(size + turnover);
  const keys = integers.slice(0, size);
  const arriving = integers.slice(size);
  // An even stride through the order of insertion takes old and young entries alike.
  const stride = Math.floor(size / turnover);
  const leaving = shuffled(arriving.map((_, index) => keys[index * stride]));
  const lookups = picks(keys, Math.min(Math.max(2 * size, 20_000), 400_000));
  return { keys, lookups, arriving, leaving, deleted: shuffled(arriving, 5) };
}

type Integers = ReturnType<typeof integerData>;

function churn(map: Store<number>, { lookups, arriving, leaving }: Integers): number {
  let checksum = 0;
  for (let index = 0; index < leaving.length; index++) {
    checksum = fold(checksum, map.get(lookups[2 * index]) ?? 0);
    map.set(arriving[index], index);
    checksum = fold(checksum, map.get(lookups[2 * index + 1]) ?? 0);
    map.delete(leaving[index]);
  }
  return fold(checksum, map.size);
}

/** A checksum that any order gives. */
function sumEntries(map: Store<number>): number {
  let sum = 0;
  for (const entry of map) sum = (sum + (entry[0] ^ entry[1])) | 0;
  return sum;
}

function deleteAll(map: Store<number>, keys: number[]): number {
  for (let index = 0; index < keys.length; index++) map.delete(keys[index]);
  return map.size;
}

const integers = defineBenchmark<Integers, Create<number>>({
  name: 'hash/integers',
  description:
    'Random 31-bit integer keys; Int32HashMap has `values: Int32Array`. `miss` looks up absent ' +
    'keys. `churn` is half lookups, a quarter inserts and a quarter deletes.',
  sizes: [1000, 10_000, 100_000, MILLION, 10 * MILLION],
  mixedSizes: [10_000, MILLION],
  data: integerData,
  contenders: [
    ...generalMaps<number>(),
    int32Map,
    ...(['chained', 'probing'] as const).map((kind) =>
      nativeContender<Integers>({
        name: `C++ pb_ds ${kind}`,
        workload: `${kind}-hash`,
        input: (data) => [data.keys, data.lookups],
        when: (size) => size <= MILLION,
      }),
    ),
  ],
  round(create, data, probe) {
    const { keys, lookups, arriving, leaving, deleted } = data;
    const build = () => timeSet(create, keys, probe);
    const map = keys.length < 100_000 ? build() : probe.memory('memory', keys.length, build);
    probe.time('get', lookups.length, () => getAll(map, lookups));
    probe.time('miss', arriving.length, () => getAll(map, arriving));
    probe.time('for…of', keys.length, () => sumEntries(map));
    probe.time('churn', 4 * leaving.length, () => churn(map, data));
    probe.time('delete', deleted.length, () => deleteAll(map, deleted));
  },
  targets: [
    { contender: 'Int32HashMap', phase: 'set', size: MILLION, faster: 1.7 },
    { contender: 'Int32HashMap', phase: 'get', size: MILLION, faster: 2 },
    { contender: 'Int32HashMap', phase: 'memory', size: MILLION, atMost: 20 },
    { contender: 'ProbingHashMap', phase: 'get', size: MILLION, faster: 1.3 },
    { contender: 'HashMap', phase: 'set', size: MILLION, faster: 0.8 },
    { contender: 'HashMap', phase: 'get', size: MILLION, faster: 0.8 },
    ...OUR_MAPS.flatMap((contender) =>
      [10_000, MILLION].flatMap((size) =>
        ['set', 'get'].map((phase): Target => {
          return { contender, phase, size, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } };
        }),
      ),
    ),
  ],
});

const identity = (key: number): number => key;

/** Each table under each reduction, with the key as its own hash. */
const reductions = (['HashMap', 'ProbingHashMap'] as const).flatMap((name) =>
  (['byMask', 'byModulo'] as const).map((reduce) =>
    ours<number>(
      `${name} ${reduce}`,
      (hash) => new hash[name](null, { hash: identity, reduce: hash[reduce] }),
    ),
  ),
);

function findOrInsert(map: Store<number>, keys: number[]): number {
  let checksum = 0;
  for (let index = 0; index < keys.length; index++) {
    let value = map.getOrInsert ? map.getOrInsert(keys[index], index) : map.get(keys[index]);
    if (value === undefined) map.set(keys[index], (value = index));
    checksum = fold(checksum, value);
  }
  return checksum;
}

const policies = defineBenchmark<{ keys: number[]; lookups: number[] }, Create<number>>({
  name: 'hash/policies',
  description:
    'Random integer keys. A table named with a reduction takes the key as its hash. ' +
    '`find or insert` starts from an empty table, and meets each key about twice.',
  sizes: [100_000],
  data(size) {
    const keys = randomIntegers(size);
    return { keys, lookups: picks(keys, 2 * size) };
  },
  contenders: [
    ...generalMaps<number>(),
    ...reductions,
    ours('HashMap collisionTrigger', (hash) => {
      return new hash.HashMap(null, { trigger: hash.collisionTrigger() });
    }),
    ours('ProbingHashMap quadraticProbe', (hash) => {
      return new hash.ProbingHashMap(null, { probe: hash.quadraticProbe });
    }),
  ],
  round(create, { keys, lookups }, probe) {
    const map = timeSet(create, keys, probe);
    probe.time('get', lookups.length, () => getAll(map, lookups));
    probe.time('find or insert', lookups.length, () => findOrInsert(create(), lookups));
  },
});

const skewed = defineBenchmark<number[], Create<number>>({
  name: 'hash/zero-low-bits',
  description:
    'Multiples of 65,536. A table named with a reduction takes the key as its hash, unscrambled.',
  sizes: [2000],
  data: (size) => shuffled(Array.from({ length: size }, (_, index) => index * 65_536)),
  contenders: [...generalMaps<number>(), int32Map, ...reductions],
  round(create, keys, probe) {
    const map = timeSet(create, keys, probe);
    probe.time('get', keys.length, () => getAll(map, keys));
  },
});

const emptying = defineBenchmark<{ keys: number[]; deleted: number[] }, Create<number>>({
  name: 'hash/emptying',
  description: 'All but one key deleted, one by one. `memory left` is for the whole table.',
  sizes: [MILLION],
  data(size) {
    const keys = randomIntegers(size);
    return { keys, deleted: shuffled(keys).slice(1) };
  },
  contenders: [...generalMaps<number>(), int32Map],
  round(create, { keys, deleted }, probe) {
    probe.memory('memory left', 1, () => {
      const map = fill(create(), keys);
      probe.time('delete', deleted.length, () => deleteAll(map, deleted));
      return map;
    });
  },
  targets: OUR_MAPS.map((contender) => {
    return { contender, phase: 'memory left', size: MILLION, atMost: MILLION };
  }),
});

const cache = defineBenchmark<number[], Create<number>>({
  name: 'hash/evict-first',
  description:
    'A full cache: each step deletes the first entry of an iteration and inserts a new key.',
  sizes: [10_000],
  data: (size) => randomIntegers(4 * size),
  contenders: [...generalMaps<number>(), int32Map],
  round(create, keys, probe) {
    const size = keys.length / 4;
    const map = fill(create(), keys.slice(0, size));
    probe.time('evict and insert', keys.length - size, () => {
      for (let index = size; index < keys.length; index++) {
        map.delete(map[Symbol.iterator]().next().value[0]);
        map.set(keys[index], index);
      }
      return map.size;
    });
  },
});

const smallTables = defineBenchmark<number, Create<number>>({
  name: 'hash/small-tables',
  description: 'Many maps of three entries each. Figures are per map.',
  sizes: [30_000],
  data: (size) => size,
  contenders: [...generalMaps<number>(), int32Map],
  round(create, count, probe) {
    const maps = probe.memory('memory', count, () => {
      const maps: Store<number>[] = [];
      probe.time('create and fill', count, () => {
        while (maps.length < count) maps.push(fill(create(), [1, 2, 3]));
        return maps[count - 1].size;
      });
      return maps;
    });
    probe.time('get', count, () => maps.reduce((checksum, map) => fold(checksum, map.get(2)!), 0));
    // Compiled code may keep this array alive, and let it go while the next round is weighed.
    maps.length = 1;
  },
});

type KeySet = { readonly size: number; add(key: number): unknown; has(key: number): boolean };

const HUGE = 20 * MILLION;
const OUR_SETS = ['HashSet', 'Int32HashSet'] as const;

const beyondSet = defineBenchmark<number, () => KeySet>({
  name: 'hash/beyond-set',
  description: 'More integer keys than the 2²⁴ at which `Set` stops.',
  sizes: [HUGE],
  mayFail: true,
  data: (size) => size,
  contenders: [
    ...OUR_SETS.map((name) => ({
      name,
      role: 'ours' as const,
      async load() {
        const Class: new () => KeySet = (await import('@pbds/hash'))[name];
        return () => new Class();
      },
    })),
    { name: 'Set', role: 'peer', load: async () => () => new Set() },
  ],
  round(create, size, probe) {
    const set = probe.memory('memory', size, () => {
      const set = create();
      probe.time('add', size, () => {
        for (let key = 0; key < size; key++) set.add(3 * key);
        return set.size;
      });
      return set;
    });
    probe.time('has', MILLION, () => {
      let found = 0;
      for (let key = 0; key < MILLION; key++) if (set.has(59 * key)) found++;
      return found;
    });
  },
  targets: OUR_SETS.map((contender) => ({ contender, phase: 'add', size: HUGE, held: true })),
});

export default [integers, policies, skewed, emptying, cache, smallTables, beyondSet];
