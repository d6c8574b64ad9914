import type * as Hash from '@pbds/hash';
import type { LibraryContender, Probe } from '../../benchmark.js';
import { fold, randomIntegers } from '../../data.js';

export const MILLION = 1_000_000;

/** What the workloads use of a map. */
export interface Store<K> {
  readonly size: number;
  get(key: K): number | undefined;
  set(key: K, value: number): unknown;
  delete(key: K): boolean;
  getOrInsert?(key: K, value: number): number;
  [Symbol.iterator](): Iterator<[K, number]>;
}

export type Create<K> = () => Store<K>;

const MIX_KEYS = 4000;

/** Kept alive, as a program's other containers would be, so that V8 remembers their shapes. */
const otherContainers: unknown[] = [];

function exercise<K>(map: Store<K>, keyOf: (seed: number) => K): void {
  const keys = randomIntegers(MIX_KEYS, 9).map(keyOf);
  keys.forEach((key, index) => map.set(key, index));
  for (const key of [...keys, ...keys]) map.get(key);
  otherContainers.push(map, [...map].length);
  for (const key of keys.slice(MIX_KEYS / 8)) map.delete(key);
}

function mixKeyTypes(create: Create<unknown>): void {
  exercise(create(), (seed) => seed);
  exercise(create(), (seed) => seed / 7);
  exercise(create(), (seed) => seed.toString(36));
  // V8 has a shape for each of concatenated, sliced and two-byte strings.
  exercise(create(), (seed) => `https://example.org/${seed}`);
  exercise(create(), (seed) => `https://example.org/€${seed}`.slice(3));
  exercise(create(), (seed) => `é€${seed}`);
  exercise(create(), BigInt);
  exercise(create(), (id) => ({ id }));
}

/** `Map` has no policies to be mixed with, so those handicap only our classes. */
async function mixOurs(): Promise<void> {
  const hash = await import('@pbds/hash');
  for (const Class of [hash.HashMap, hash.ProbingHashMap]) {
    const create = <K>(options?: Hash.HashOptions<K>): Store<K> => new Class(null, options);
    mixKeyTypes(create);
    exercise(create(hash.structural), (seed) => [seed & 255, seed >> 8]);
    exercise(create(hash.structural), (seed) => ({ name: `n${seed}`, tags: [seed / 3] }));
    exercise(create<number>({ hash: (key) => key, reduce: hash.byModulo }), (seed) => seed);
    exercise(create<number>({ reduce: hash.byMask, storeHash: false }), (seed) => seed);
    exercise(
      create<{ id: number }>({ hash: (key) => key.id, equals: (a, b) => a.id === b.id }),
      (id) => ({ id }),
    );
  }
  for (const values of [undefined, Int32Array, Float64Array]) {
    exercise(new hash.Int32HashMap<number>(null, { values }), (seed) => seed);
  }
}

/** One of our maps, as `create` makes it. */
export function ours<K>(
  name: string,
  create: (hash: typeof Hash) => Store<K>,
): LibraryContender<Create<K>> {
  return {
    name,
    role: 'ours',
    async load() {
      const hash = await import('@pbds/hash');
      return () => create(hash);
    },
    mix: mixOurs,
  };
}

export function nativeMap<K>(name = 'Map'): LibraryContender<Create<K>> {
  return {
    name,
    role: 'peer',
    load: async () => () => new Map(),
    mix: async () => mixKeyTypes(() => new Map()),
  };
}

/** The two tables that take any key, with their defaults, and `Map`. */
export function generalMaps<K>(): LibraryContender<Create<K>>[] {
  return [
    ours<K>('HashMap', ({ HashMap }) => new HashMap()),
    ours<K>('ProbingHashMap', ({ ProbingHashMap }) => new ProbingHashMap()),
    nativeMap(),
  ];
}

export const int32Map = ours<number>(
  'Int32HashMap',
  ({ Int32HashMap }) => new Int32HashMap(null, { values: Int32Array }),
);

/** Sets each key to its index. */
export function fill<K>(map: Store<K>, keys: K[]): Store<K> {
  for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
  return map;
}

export function timeSet<K>(create: Create<K>, keys: K[], probe: Probe): Store<K> {
  let map!: Store<K>;
  probe.time('set', keys.length, () => (map = fill(create(), keys)).size);
  return map;
}

export function getAll<K>(map: Store<K>, lookups: K[]): number {
  let checksum = 0;
  for (let index = 0; index < lookups.length; index++) {
    checksum = fold(checksum, map.get(lookups[index]) ?? 0);
  }
  return checksum;
}
