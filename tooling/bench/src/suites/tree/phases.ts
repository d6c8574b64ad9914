import type { Probe } from '../../benchmark.js';
import { fold } from '../../data.js';
import type { Library, Order } from './libraries.js';

/** Enough that the branch predictor cannot learn them, and few enough to keep large sizes short. */
export const lookupCount = (size: number): number => Math.min(Math.max(size, 20_000), 100_000);

/** Below this size, compiled code and other noise would be a visible share of the memory. */
const SMALLEST_WEIGHED = 100_000;

/** Sets each key to its index. */
export function fill<K>(library: Library<K>, order: Order<K>, keys: K[]): unknown {
  const map = library.create(order);
  for (let index = 0; index < keys.length; index++) library.set(map, keys[index], index);
  return map;
}

export function timeSet<K>(library: Library<K>, order: Order<K>, keys: K[], probe: Probe): unknown {
  const build = (): unknown => {
    let map: unknown;
    probe.time('set', keys.length, () => library.size((map = fill(library, order, keys))));
    return map;
  };
  return keys.length < SMALLEST_WEIGHED ? build() : probe.memory('memory', keys.length, build);
}

export function getAll<K>(library: Library<K>, map: unknown, lookups: K[]): number {
  let checksum = 0;
  for (let index = 0; index < lookups.length; index++) {
    checksum = fold(checksum, library.get(map, lookups[index])!);
  }
  return checksum;
}
