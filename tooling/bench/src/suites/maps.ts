// The workload that trees, hash tables and tries have in common.
import { benchmark, type Benchmark, type Probe } from '../benchmark.js';
import { fold, freshStrings, picks, shuffled, words } from '../data.js';

export interface Store<K> {
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
  delete(key: K): unknown;
  [Symbol.iterator]?(): Iterator<[K, number]>;
}

export type Create<K> = () => Store<K>;
export type Keys<K> = { keys: K[]; lookups: K[]; deleted: K[] };

/** Sets each key to its index. */
export function fill<K, M extends Store<K>>(map: M, keys: K[]): M {
  for (let index = 0; index < keys.length; index++) map.set(keys[index], index);
  return map;
}

export function getAll<K>(map: Store<K>, keys: K[]): number {
  let checksum = 0;
  for (const key of keys) checksum = fold(checksum, map.get(key) ?? -1);
  return checksum;
}

export function deleteAll<K>(map: Store<K>, keys: K[]): number {
  for (const key of keys) map.delete(key);
  return keys.length;
}

function sumValues(entries: Iterable<[unknown, number]>): number {
  let sum = 0;
  for (const entry of entries) sum += entry[1];
  return sum;
}

/** There are too many lookups for the branch predictor to learn. `copy` makes their keys. */
export function withLookups<K>(keys: K[], copy = (sought: K[]): K[] => sought): Keys<K> {
  const lookups = copy(picks(keys, 100_000));
  return { keys, lookups, deleted: shuffled(keys).slice(0, 50_000) };
}

export const wordKeys = (size: number): Keys<string> => withLookups(words(size), freshStrings);

export function urlKeys(size: number): Keys<string> {
  const urls = words(size).map((word) => `https://www.example.com/dictionary/en/entry/${word}`);
  return withLookups(freshStrings(urls), freshStrings);
}

/** Times `set`, `get`, `for…of` where a map yields entries, `delete`, and what `more` adds. */
export function mapTable<K>(
  table: Omit<Benchmark<Keys<K>, Create<K>>, 'round'>,
  more?: (create: Create<K>, data: Keys<K>, probe: Probe) => void,
): Benchmark {
  return benchmark<Keys<K>, Create<K>>({
    ...table,
    round(create, data, probe) {
      const { keys, lookups, deleted } = data;
      const map = create();
      probe.time('set', keys.length, () => fill(map, keys).get(keys[keys.length - 1])!);
      probe.time('get', lookups.length, () => getAll(map, lookups));
      if (Symbol.iterator in map) {
        probe.time('for…of', keys.length, () => sumValues(map as Iterable<[K, number]>));
      }
      probe.time('delete', deleted.length, () => deleteAll(map, deleted));
      probe.check('what is left', getAll(map, keys.slice(0, 1000)));
      probe.memory('memory', keys.length, () => fill(create(), keys));
      more?.(create, data, probe);
    },
  });
}
