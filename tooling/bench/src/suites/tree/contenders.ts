import type { LibraryContender, Mode } from '../../benchmark.js';
import { randomIntegers } from '../../data.js';
import {
  numberOrder,
  ourTree,
  peerLoaders,
  stringOrder,
  treeClass,
  treeNames,
  WIDE_SORTED_BTREE,
} from './libraries.js';
import type { Library, Loader, Order, TreeName } from './libraries.js';

export const CPP_TREE = 'C++ pb_ds red-black';

export interface Point {
  x: number;
  y: number;
}

export const pointOrder: Order<Point> = {
  compare: (a, b) => a.x - b.x || a.y - b.y,
  natural: false,
};

const MIX_KEYS = 2000;
const MIX_PASSES = 2;

/** Kept alive, as a program's other containers would be, so that V8 remembers their shapes. */
const otherContainers: unknown[] = [];

async function exercise<K>(load: Loader, order: Order<K>, keyOf: (seed: number) => K) {
  const library = await load<K>();
  const keys = randomIntegers(MIX_KEYS, 9).map(keyOf);
  const sorted = [...keys].sort(order.compare);
  for (let pass = 0; pass < MIX_PASSES; pass++) {
    const map = library.create(order);
    keys.forEach((key, index) => library.set(map, key, index));
    for (const key of keys) library.get(map, key);
    library.forEach(map);
    library.forOf(map);
    library.range(map, sorted[100], sorted[300]);
    for (const key of keys.slice(MIX_KEYS / 2)) library.delete(map, key);
    otherContainers.push(map);
  }
}

/** Seven kinds of key under six comparators: more than V8 will inline at one call site. */
async function mixKeyTypes(load: Loader): Promise<void> {
  const natural = <K>(compare: Order<K>['compare']): Order<K> => ({ compare, natural: true });
  const custom = <K>(compare: Order<K>['compare']): Order<K> => ({ compare, natural: false });
  await exercise(load, numberOrder, (seed) => seed);
  await exercise(load, numberOrder, (seed) => seed / 7);
  await exercise(load, stringOrder, (seed) => seed.toString(36));
  await exercise(
    load,
    natural<bigint>((a, b) => (a < b ? -1 : a > b ? 1 : 0)),
    BigInt,
  );
  await exercise(
    load,
    natural<Date>((a, b) => a.getTime() - b.getTime()),
    (seed) => new Date(seed),
  );
  await exercise(
    load,
    custom<number>((a, b) => b - a),
    (seed) => seed,
  );
  await exercise(
    load,
    custom<{ id: number }>((a, b) => a.id - b.id),
    (id) => ({ id }),
  );
}

/** The peers have no such policy to be mixed with, so this handicaps only our classes. */
async function mixSummary(name: TreeName): Promise<void> {
  const [Tree, { sumOf }] = await Promise.all([treeClass(name), import('@pbds/tree')]);
  const map = new Tree<number>(null, { summary: sumOf((value: number) => value) });
  for (const key of randomIntegers(MIX_KEYS, 9)) map.set(key, key % 100);
  map.summarize();
  otherContainers.push(map);
}

/** Our four trees and the four peers, less those that `when` leaves out. */
export function sortedMaps<K>(
  when: (name: string, size: number, mode: Mode) => boolean,
): LibraryContender<Library<K>>[] {
  const ours = treeNames.map((name) => ({
    name,
    role: 'ours' as const,
    load: () => ourTree(name)<K>(),
    mix: () => mixKeyTypes(ourTree(name)).then(() => mixSummary(name)),
  }));
  const peers = Object.entries(peerLoaders).map(([name, load]) => ({
    name,
    role: 'peer' as const,
    load: () => load<K>(),
    mix: () => mixKeyTypes(load),
  }));
  return [...ours, ...peers].map((contender) => ({
    ...contender,
    when: (size, mode) =>
      when(contender.name, size, mode) &&
      (contender.name !== WIDE_SORTED_BTREE || (size >= 200_000 && mode === 'alone')),
  }));
}
