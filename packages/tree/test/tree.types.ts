import {
  BTreeMap,
  BTreeSet,
  diff,
  IntervalTree,
  leading,
  naturalOrder,
  nullsLast,
  RangeMap,
  SortedList,
  sortKey,
  type KeyRange,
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
  type Leading,
  type MapCursor,
  type OrderedMap,
  type OrderedSet,
  type ReadonlyOrderedMap,
  type ReadonlyOrderedSet,
  type TreeRange,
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

// A built-in order leaves the key's type to the context.
const natural: BTreeMap<string, number> = new BTreeMap(null, { compare: naturalOrder });
const descending: BTreeMap<string, number> = new BTreeMap(null, { compare: reverseOrder() });
const nullable: BTreeSet<number | null> = new BTreeSet(null, { compare: nullsLast() });
const list: SortedList<number> = new SortedList(null, { compare: naturalOrder });
const optional = new IntervalTree<string>(null, { compare: undefined, closed: undefined });
const general: BTreeMap<{ id: number }, unknown> = new BTreeMap<{ id: number; name: string }, 1>();

type Task = { due: Date | null; title: string };
const tasks = new SortedList<Task>(null, {
  compare: sortKey(
    [(task) => task.due, nullsLast()],
    [(task) => task.title, new Intl.Collator().compare],
  ),
});
const sales = new BTreeMap<[region: string, year: number, id: number], number>();
sales.count({ prefix: ['eu', 2030], gte: ['eu'], lt: ['eu', 2030, 5], offset: 1, limit: 2 });
map.keys({ prefix: 'a' });
const countIn = <K>(tree: BTreeSet<K>, range: KeyRange<K>, key: K): number =>
  tree.count(range) + tree.count({ gte: key });
const free: [number, number][] = [...new RangeMap([[1, 2, 'a']]).gaps(0, 9)];
for (const change of diff(map, new RedBlackTreeMap<string, number>())) {
  if (change.type !== 'removed') change.after.toFixed();
}
const added: number[] = [...diff(set, set)].map(({ key }) => key);

// A tuple's leading parts do not leak into an inferred key type.
declare const firstKey: <K, V>(ordered: OrderedMap<K, V>) => K;
const sale: [string, number, number] = firstKey(sales);
const cells = new BTreeSet<[number, number]>();
const changed: [number, number][] = [...diff(cells, cells.union(cells))].map(({ key }) => key);
cells.union(cells).rank([0, 0]);

// @ts-expect-error a key of another type
map.set(1, 1);
// @ts-expect-error a comparator returns a number
new BTreeSet([1], { compare: (a, b) => a > b });
// @ts-expect-error options are an object
new BTreeSet([1], (a: number, b: number) => a - b);
// @ts-expect-error an unknown option
new BTreeSet([1], { comparator: reverseOrder() });
// @ts-expect-error numbers have no prefixes
set.keys({ prefix: 1 });
// @ts-expect-error not a leading part
sales.count({ prefix: [2030] });
// @ts-expect-error a leading part is no key
sales.get(['eu']);
// @ts-expect-error a map and a set
diff(map, new BTreeSet<string>());
// @ts-expect-error an interval's ends are read-only
new IntervalTree<string>().insert(1, 2, '').high = 3;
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

// A `leading` bound goes wherever a bound does, and nowhere else.
const month: Leading = leading('eu', 2030);
const between: TreeRange<Task> = { gte: leading(null), lte: leading(null, 'z'), prefix: [null] };
const latest: MapCursor<[string, number, number], number> | undefined = sales.floor(month);
const places: number[] = [sales.rank(month), tasks.rank(month), tasks.count(between)];
const task: Task | undefined = tasks.higher(month);
const cell: [number, number] | undefined = cells.ceiling(leading(1))?.key;
new TreeMultiset<[number, string]>().keys({ gt: leading(1), lt: leading(4) });
byName.deleteRange({ prefix: ['Ada'] });
set.count({ prefix: ['a field that sortKey looks up by the number'] });
// @ts-expect-error a bound is no key
cells.add(leading(1));
// @ts-expect-error a bound is no key
sales.get(month);
// @ts-expect-error the prefix of a record is an array of fields
tasks.count({ prefix: 'a' });

const counted: MapCursor<string, number> = new SplayTreeMap<string, number>().findOrInsert('a', 0);

// Read-only types have every query, and no write.
const frozen: ReadonlyOrderedMap<string, number> = map;
const frozenSales: ReadonlyOrderedMap<[string, number, number], number> = sales;
const frozenScores: ReadonlyOrderedMap<string, { points: number }, number> = scores;
const frozenSet: ReadonlyOrderedSet<number> = set;
const allFrozen: [ReadonlyOrderedMap<string, number>[], ReadonlyOrderedSet<number>[]] = [
  maps,
  sets,
];
const hideMap = <K, V>(tree: BTreeMap<K, V>): ReadonlyOrderedMap<K, V> => tree;
const hideSet = <K>(tree: SplayTreeSet<K>): ReadonlyOrderedSet<K> => tree;
const hideAny = <K, V>(ordered: OrderedMap<K, V>): ReadonlyOrderedMap<K, V> => ordered;
const builtIn: ReadonlyMap<string, number> = frozen;
const below: number | undefined = frozen.floor('m')?.prev()?.value;
const total: number = frozenScores.summarize({ prefix: 'a', limit: 3 });
frozenSales.count({ prefix: ['eu'], gte: ['eu', 2030], lte: month });
frozenSales.lower(month);
const edited: ReadonlyOrderedMap<string, number> = frozen.clone().set('a', 1);
frozen.clone().first()!.value = 2;
frozen.clone().count({ prefix: 'a' });
frozenSet.clone().add(2).union(frozenSet).isSubsetOf(frozenSet);
declare const someKey: <K, V>(ordered: ReadonlyOrderedMap<K, V>) => K;
const inferred: [string, number, number] = someKey(sales);
const inferredFromClone: string = someKey(frozen.clone());
declare const someWritableKey: <K, V>(ordered: OrderedMap<K, V>) => K;
const inferredAsWritable: string = someWritableKey(frozen.clone());
frozenSales.clone().deleteRange({ prefix: ['eu'], lte: month });
const changedKeys: string[] = [...diff(frozen, frozen.clone())].map(({ key }) => key);
const changedMembers: number[] = [...diff(frozenSet, set)].map(({ key }) => key);
// @ts-expect-error no write
frozen.set('a', 1);
// @ts-expect-error no write
frozen.popFirst();
// @ts-expect-error no write
frozenSet.insert(1);
// @ts-expect-error no write through a cursor
frozen.first()!.next()!.value = 1;
// @ts-expect-error no write through a callback
frozen.forEach((_value, key, self) => self.delete(key));
// @ts-expect-error a bound of another type
frozen.count({ gte: 1 });
// @ts-expect-error it cannot be passed on as writable
const thawed: OrderedMap<string, number> = frozen;

// As with Map, a tree passes for an ordered container of a wider key type.
const wideMap: OrderedMap<string | number, number> = new BTreeMap<string, number>();
const wideSet: OrderedSet<string | number> = new SplayTreeSet<string>();
declare function withMap<K>(create: () => OrderedMap<K, number>, key: K): void;
withMap(() => new RedBlackTreeMap(null, { summary: sumOf((n: number) => n) }), 1);
