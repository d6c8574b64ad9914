// One interface over the sorted maps, each through the fastest calls that it offers.
import type { OrderedMap, Summary } from '@pbds/tree';
import { fold } from '../../data.js';

export type Compare<K> = (a: K, b: K) => number;

/** How keys are ordered. Peers always get `compare`, which is faster than their general defaults. */
export interface Order<K> {
  compare: Compare<K>;
  /** Whether our classes use their built-in order in its place. */
  natural: boolean;
}

export const numberOrder: Order<number> = { compare: (a, b) => a - b, natural: true };
export const stringOrder: Order<string> = {
  compare: (a, b) => (a === b ? 0 : a < b ? -1 : 1),
  natural: true,
};

export interface Sorted<K> {
  keys: K[];
  values: number[];
  entries: [K, number][];
}

/** The three scans fold the values in key order. */
export interface Library<K, Map = unknown> {
  create(order: Order<K>): Map;
  load(order: Order<K>, sorted: Sorted<K>): Map;
  size(map: Map): number;
  set(map: Map, key: K, value: number): unknown;
  get(map: Map, key: K): number | undefined;
  delete(map: Map, key: K): unknown;
  forEach(map: Map): number;
  forOf(map: Map): number;
  /** Both ends are keys of the map, and are included. */
  range(map: Map, low: K, high: K): number;
}

export type Loader = <K>() => Promise<Library<K>>;

const adapt = <K, Map>(library: Library<K, Map>): Library<K> => library;

// Visitors that outlive a scan keep their compiled code; new closures would lose it in a collection.
let visited = 0;
const visitValue = (value: number): void => void (visited = fold(visited, value));
const visitPair = (_key: unknown, value: number): void => visitValue(value);
const visitEntry = (entry: [unknown, number]): void => visitValue(entry[1]);
const visitAvlNode = (node: { v: number }): void => visitValue(node.v);
const visitSplayNode = (node: { data: number }): void => visitValue(node.data);

function foldAll(values: Iterable<number>): number {
  let checksum = 0;
  for (const value of values) checksum = fold(checksum, value);
  return checksum;
}

function setEach<K, Map>(library: Library<K, Map>, order: Order<K>, sorted: Sorted<K>): Map {
  const map = library.create(order);
  const { keys, values } = sorted;
  for (let index = 0; index < keys.length; index++) library.set(map, keys[index], values[index]);
  return map;
}

export const treeNames = ['BTreeMap', 'RedBlackTreeMap', 'SplayTreeMap', 'SortedArrayMap'] as const;
export type TreeName = (typeof treeNames)[number];

type TreeClass = new <K>(
  entries?: Iterable<readonly [K, number]> | null,
  options?: { compare?: Compare<K>; summary?: Summary<K, number, number> },
) => OrderedMap<K, number, number>;

export async function treeClass(name: TreeName): Promise<TreeClass> {
  return (await import('@pbds/tree'))[name];
}

export function ourLibrary<K>(
  build: (order: Order<K>, entries: [K, number][] | null) => OrderedMap<K, number>,
): Library<K> {
  return adapt<K, OrderedMap<K, number>>({
    create: (order) => build(order, null),
    load: (order, { entries }) => build(order, entries),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    forEach(map) {
      visited = 0;
      map.forEach(visitValue);
      return visited;
    },
    forOf: (map) => foldAll(map.values()),
    range: (map, low, high) => foldAll(map.values({ gte: low, lte: high })),
  });
}

export const ourTree =
  (name: TreeName): Loader =>
  async <K>() => {
    const Tree = await treeClass(name);
    return ourLibrary<K>(({ natural, compare }, entries) =>
      natural ? new Tree(entries) : new Tree(entries, { compare }),
    );
  };

/** With 64 keys a node it beats its default of 32. With 256, its largest, big maps find faster. */
const sortedBtree =
  (nodeSize: number): Loader =>
  async <K>() => {
    const BTree = (await import('sorted-btree')).default.default;
    const { bulkLoad } = await import('sorted-btree/extended/bulkLoad.js');
    return adapt<K, InstanceType<typeof BTree<K, number>>>({
      create: ({ compare }) => new BTree(undefined, compare, nodeSize),
      load: ({ compare }, { keys, values }) => bulkLoad(keys, values, nodeSize, compare, 1),
      size: (map) => map.size,
      set: (map, key, value) => map.set(key, value),
      get: (map, key) => map.get(key),
      delete: (map, key) => map.delete(key),
      forEach(map) {
        visited = 0;
        map.forEachPair(visitPair);
        return visited;
      },
      forOf(map) {
        let checksum = 0;
        for (const entry of map.entries(undefined, [])) checksum = fold(checksum, entry[1]);
        return checksum;
      },
      range(map, low, high) {
        visited = 0;
        map.forRange(low, high, true, visitPair);
        return visited;
      },
    });
  };

const jsSdsl: Loader = async <K>() => {
  const { OrderedMap } = await import('js-sdsl');
  return adapt<K, InstanceType<typeof OrderedMap<K, number>>>({
    create: ({ compare }) => new OrderedMap([], compare),
    load: ({ compare }, { entries }) => new OrderedMap(entries, compare),
    size: (map) => map.size(),
    set: (map, key, value) => map.setElement(key, value),
    get: (map, key) => map.getElementByKey(key),
    delete: (map, key) => map.eraseElementByKey(key),
    forEach(map) {
      visited = 0;
      map.forEach(visitEntry);
      return visited;
    },
    forOf(map) {
      let checksum = 0;
      for (const entry of map) checksum = fold(checksum, entry[1]);
      return checksum;
    },
    range(map, low, high) {
      // Its iterator's `pointer` makes a proxy on every read, and there is no other way to a value.
      let checksum = 0;
      const end = map.upperBound(high);
      for (const at = map.lowerBound(low); !at.equals(end); at.next()) {
        checksum = fold(checksum, at.pointer[1]);
      }
      return checksum;
    },
  });
};

const sonicForest: Loader = async <K>() => {
  const { AvlMap } = await import('sonic-forest/lib/avl/AvlMap.js');
  const library: Library<K, InstanceType<typeof AvlMap<K, number>>> = {
    create: ({ compare }) => new AvlMap(compare),
    load: (order, sorted) => setEach(library, order, sorted),
    size: (map) => map.size(),
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.del(key),
    forEach(map) {
      visited = 0;
      map.forEach(visitAvlNode);
      return visited;
    },
    forOf(map) {
      let checksum = 0;
      for (const node of map.entries()) checksum = fold(checksum, node.v);
      return checksum;
    },
    range(map, low, high) {
      let checksum = 0;
      let node = map.getOrNextLower(low);
      for (; node && map.comparator(node.k, high) <= 0; node = map.next(node)) {
        checksum = fold(checksum, node.v);
      }
      return checksum;
    },
  };
  return library;
};

const splaytree: Loader = async <K>() => {
  const { default: SplayTree } = await import('splaytree');
  return adapt<K, InstanceType<typeof SplayTree<K, number>>>({
    create: ({ compare }) => new SplayTree(compare),
    load: ({ compare }, { keys, values }) => new SplayTree<K, number>(compare).load(keys, values),
    size: (map) => map.size,
    // `insert` would keep duplicates. No workload sets a key twice, so `add` does a map's work.
    set: (map, key, value) => map.add(key, value),
    get: (map, key) => map.find(key)?.data,
    delete: (map, key) => map.remove(key),
    forEach(map) {
      visited = 0;
      map.forEach(visitSplayNode);
      return visited;
    },
    forOf(map) {
      let checksum = 0;
      for (const node of map) checksum = fold(checksum, node.data);
      return checksum;
    },
    range(map, low, high) {
      // Its `range` starts from the first key of the map, which takes linear time.
      let checksum = 0;
      for (let node = map.find(low); node; node = node.key === high ? null : map.next(node)) {
        checksum = fold(checksum, node.data);
      }
      return checksum;
    },
  });
};

export const WIDE_SORTED_BTREE = 'sorted-btree (256 a node)';

export const peerLoaders: Record<string, Loader> = {
  'sorted-btree': sortedBtree(64),
  [WIDE_SORTED_BTREE]: sortedBtree(256),
  'js-sdsl': jsSdsl,
  'sonic-forest': sonicForest,
  splaytree,
};
