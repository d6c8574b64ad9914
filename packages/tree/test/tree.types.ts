import {
  BTreeMap,
  BTreeSet,
  IntervalTree,
  maxOf,
  orderBy,
  RedBlackTreeMap,
  RedBlackTreeSet,
  reverseOrder,
  SortedArrayMap,
  SortedArraySet,
  SplayTreeMap,
  SplayTreeSet,
  sumOf,
  TreeMultiset,
  type MapCursor,
  type OrderedMap,
  type OrderedSet,
} from '@pbds/tree';

const maps: (Map<string, number> & OrderedMap<string, number>)[] = [
  new BTreeMap<string, number>(),
  new RedBlackTreeMap<string, number>(null),
  new SplayTreeMap([['a', 1]]),
  new SortedArrayMap(new Map<string, number>(), { compare: reverseOrder() }),
];
const sets: (Set<number> & OrderedSet<number>)[] = [
  new BTreeSet<number>(),
  new RedBlackTreeSet([1]),
  new SplayTreeSet<number>(null, { compare: (a, b) => b - a }),
  new SortedArraySet([1], { summary: sumOf((key: number) => key) }),
];

const map = new BTreeMap<string, number>();
const set = new RedBlackTreeSet([1]);
const cursor: MapCursor<string, number> | undefined = map.first()?.next();
const upper: BTreeMap<string, number> = map.split('m');
const wider: RedBlackTreeSet<number | string> = set.union(new Set(['a']));
const tag: 'b-tree' = BTreeMap.traits.tag;
const level: 'range' = set.traits.invalidation;
const same = new BTreeMap(map, map.policies);

// The summary's type is inferred, and reaches the queries.
const scores = new RedBlackTreeMap([['a', { points: 1 }]], {
  summary: maxOf((value) => value.points),
});
const best: number = scores.summarize();
const leftBest: number | undefined = scores.root()?.left?.summary;
const widened = new BTreeMap<string, number>(null, { summary: sumOf((value) => value) });
const shared = sumOf((value: number) => value);
const later: BTreeMap<string, number, number> = new BTreeMap(null, { summary: shared });
const byName = new BTreeSet<{ name: string }>(null, { compare: orderBy((item) => item.name) });
const median: number | undefined = new TreeMultiset([1]).at(0);
const low: Date = new IntervalTree<string, Date>().insert(new Date(), new Date(), '').low;

// @ts-expect-error a key of another type
map.set(1, 1);
// @ts-expect-error a comparator returns a number
new BTreeSet([1], { compare: (a, b) => a > b });
// @ts-expect-error options are an object
new BTreeSet([1], (a: number, b: number) => a - b);
// @ts-expect-error an unknown option
new BTreeSet([1], { comparator: reverseOrder() });
// @ts-expect-error only tries have prefixes
map.keys({ prefix: 'a' });
// @ts-expect-error a key cannot be written
map.first()!.key = 'b';
// @ts-expect-error a set's cursor has no value
set.first()!.value;
// @ts-expect-error another structure
map.join(new RedBlackTreeMap<string, number>());
// @ts-expect-error another structure, though of the same node view
set.join(new SplayTreeSet([2]));
// @ts-expect-error policies are read-only
map.policies.compare = reverseOrder();
// @ts-expect-error a B-tree's nodes are not binary
map.root()?.left;
// @ts-expect-error the engine is private
map.engine;
