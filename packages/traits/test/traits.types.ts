import { HashMap, HashSet, Int32HashMap, ProbingHashMap } from '@pbds/hash';
import { BinaryHeap, NumericHeap, PairingHeap, PriorityMap } from '@pbds/heap';
import { ListMap } from '@pbds/list-update';
import {
  complexityOf,
  containerEquality,
  dispatch,
  extractIf,
  guarantees,
  hasTraits,
  insertAll,
  isHash,
  isOrdered,
  isPriorityQueue,
  isTrie,
  recommend,
  sameEntries,
  traitsOf,
  type AnyBound,
  type Bound,
  type Container,
  type Guarantees,
  type MapContainer,
  type OrderedMap,
  type PriorityQueue,
  type Recommendation,
  type SetContainer,
  type TraitsOf,
  type WithTraits,
} from '@pbds/traits';
import {
  BTreeMap,
  BTreeSet,
  IntervalTree,
  RangeMap,
  RedBlackTreeMap,
  SortedArrayMap,
  SortedList,
  SplayTreeMap,
  TreeList,
  type ReadonlyOrderedMap,
  type ReadonlyOrderedSet,
} from '@pbds/tree';
import { TrieMap } from '@pbds/trie';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 1 : 0;
/** `typeOf(value).is<T>(1)` compiles only if the type is exactly `T`. */
declare function typeOf<A>(value: A): { is<B>(proof: Equal<A, B>): void };

const hash = new HashMap<string, number>();
const bTree = new BTreeMap<string, number>();
const redBlack = new RedBlackTreeMap<string, number>();
const trie = new TrieMap<string, number>();
const heap = new PairingHeap<number>();

// Traits have literal types, on classes and instances.
typeOf(traitsOf(bTree).invalidation).is<'basic'>(1);
typeOf(traitsOf(PairingHeap).tag).is<'pairing-heap'>(1);
typeOf(traitsOf(HashSet).shape).is<'set'>(1);
const sortedArrayThrows: TraitsOf<typeof SortedArrayMap>['deleteCanThrow'] = true;
// @ts-expect-error A hash table is not in key order.
const hashIsOrdered: TraitsOf<typeof hash>['orderPreserving'] = true;
// @ts-expect-error A Map declares no traits.
traitsOf(new Map());
declare const anything: unknown;
if (hasTraits(anything)) traitsOf(anything);

// A hash table's handle cannot move, and the table lacks what needs an order.
for (const table of [hash, new ProbingHashMap<string, number>()]) {
  const handle = table.find('a')!;
  handle.value = 2;
  // @ts-expect-error Only a cursor moves.
  handle.next();
  // @ts-expect-error Only a cursor moves.
  handle.prev();
}
// @ts-expect-error Only a cursor moves.
new Int32HashMap<number>().find(1)!.next();
type Ordering = 'deleteAt' | 'split' | 'join' | 'first' | 'rank';
type AnyKeyOf<C> = C extends unknown ? keyof C : never;
type Tables = typeof hash | HashSet<1> | ProbingHashMap<1, 1> | Int32HashMap<1>;
const tablesLackOrder: Equal<Extract<AnyKeyOf<Tables>, Ordering>, never> = 1;
const treesHaveOrder: Equal<Extract<keyof typeof bTree, Ordering>, Ordering> = 1;
// @ts-expect-error A hash table has no deleteAt.
hash.deleteAt(hash.find('a')!);
// @ts-expect-error A hash table has no split.
hash.split('a');

// Generic code can demand "ordered, with lasting handles".
declare function bookmark<K, V>(map: OrderedMap<K, V> & Guarantees<'point'>): V;
typeOf(bookmark(redBlack)).is<number>(1);
bookmark(new SplayTreeMap<string, number>());
bookmark(trie);
// @ts-expect-error Ordered, but its handles do not last.
bookmark(bTree);
// @ts-expect-error Ordered, but its handles do not last.
bookmark(new SortedArrayMap<string, number>());
// @ts-expect-error Its handles last, but it is not ordered.
bookmark(hash);
// @ts-expect-error Its handles last, but it is not ordered.
bookmark(new ListMap<string, number>());
const cancellable: PriorityQueue<number> & Guarantees<'point'> = heap;
// @ts-expect-error A binary heap's handles do not last.
const notCancellable: PriorityQueue<number> & Guarantees<'point'> = new BinaryHeap<number>();
// @ts-expect-error Its deletes may throw.
const safe: WithTraits<{ deleteCanThrow: false }> = new SortedArrayMap<string, number>();

// Guards add a family's methods to an interface.
function narrowMap<K, V>(map: MapContainer<K, V>, key: K): void {
  // @ts-expect-error It is not yet known to be ordered.
  map.first();
  if (isOrdered(map)) typeOf(map.find(key)!.next()!.value).is<V>(1);
  if (isOrdered(map) && guarantees(map, 'point')) bookmark(map);
  if (isHash(map)) map.reserve(map.capacity);
  if (isTrie(map)) typeOf(map.longestPrefixOf(key)!.value).is<V>(1);
  if (isTrie(map)) map.count({ prefix: key });
  map.get(key);
}
function narrowSet<S extends SetContainer<string>>(set: S, any: Container<number>): S {
  if (isOrdered(set)) typeOf(set.first()!.key).is<string>(1);
  if (isPriorityQueue(any)) typeOf(any.pop()).is<number | undefined>(1);
  return set;
}

// Guards pick the members of a union, in both branches.
declare const either: typeof hash | typeof bTree;
if (isOrdered(either)) typeOf(either).is<typeof bTree>(1);
else typeOf(either).is<typeof hash>(1);
if (isHash(either)) typeOf(either).is<typeof hash>(1);
else typeOf(either).is<typeof bTree>(1);
if (guarantees(either, 'point')) typeOf(either).is<typeof hash>(1);
else typeOf(either).is<typeof bTree>(1);
declare const ordered: typeof trie | typeof bTree;
if (isTrie(ordered)) typeOf(ordered).is<typeof trie>(1);
else typeOf(ordered).is<typeof bTree>(1);
declare const unlike: typeof hash | typeof trie | typeof heap;
if (isPriorityQueue(unlike)) typeOf(unlike).is<typeof heap>(1);
if (isOrdered(unlike)) typeOf(unlike).is<typeof trie>(1);
if (isHash(unlike)) typeOf(unlike).is<typeof hash>(1);
if (isTrie(unlike)) typeOf(unlike).is<typeof trie>(1);
isOrdered(BTreeMap);
// @ts-expect-error There is no such level.
guarantees(hash, 'forever');

// Each handler of dispatch sees its own family.
const count = dispatch(unlike, {
  hash: (table) => (typeOf(table).is<typeof hash>(1), table.capacity),
  branch: (sorted) => sorted.count({ prefix: 'a' }),
  tree: (unreached) => unreached.size,
  'skip-list': () => 0,
  container: (any) => any.size,
});
typeOf(count).is<number>(1);
function smallestKey<K, V>(map: MapContainer<K, V>): K | undefined {
  return dispatch(map, {
    tree: (tree) => tree.first()?.key,
    // @ts-expect-error A hash table has no first entry.
    hash: (table) => table.first()?.key,
  });
}
function sizeOf<C extends Container<number>>(container: C): number {
  return dispatch(container, { hash: (table) => table.capacity, container: (any) => any.size });
}

// The algorithms keep keys, values and classes.
insertAll(hash, bTree);
insertAll(hash, [['a', 1]] as const);
insertAll(heap, new BTreeSet([1]));
// @ts-expect-error The values are strings.
insertAll(hash, [['a', 'b']]);
// @ts-expect-error The keys are numbers.
insertAll(new HashSet<string>(), [1]);
typeOf(extractIf(trie, (value, key) => value > key.length)).is<typeof trie>(1);
typeOf(extractIf(heap, (value) => value.toFixed())).is<typeof heap>(1);
// @ts-expect-error The values are numbers.
extractIf(hash, (value: string) => value);
function takeNulls<K, V, M extends MapContainer<K, V>>(map: M): M {
  return extractIf(map, (value) => value === null);
}
sameEntries(hash, new BTreeMap<string, string>(), (a, b) => a.toFixed() === b.trim());
sameEntries(new HashSet([1]), new BTreeSet([1]));

complexityOf('b-tree', 'rank')?.worst;
// @ts-expect-error There is no such operation.
complexityOf(hash, 'erase');
// @ts-expect-error There is no such need.
recommend({ sorted: true });

// The set operations have bounds of their own.
typeOf(complexityOf('b-tree', 'rank')!.worst).is<Bound>(1);
typeOf(complexityOf('b-tree', 'union')!.worst).is<AnyBound>(1);
typeOf(complexityOf('b-tree', 'findOrInsert')!.worst).is<string>(1);
typeOf(recommend({ keyOrder: true })).is<Recommendation[]>(1);
typeOf(recommend({ shape: 'special' })[0]!.shape).is<'special'>(1);

// The special containers go everywhere, and gain no method that they lack.
const list = new SortedList([1]);
const bookings = new IntervalTree<string>();
const timers = new PriorityMap<string>();
const events = new NumericHeap<string>();
typeOf(traitsOf(list).tag).is<'sorted-list'>(1);
typeOf(traitsOf(NumericHeap).shape).is<'special'>(1);
declare const sorted: typeof list | typeof bTree;
if (isOrdered(sorted)) typeOf(sorted).is<typeof bTree>(1);
else typeOf(sorted).is<typeof list>(1);
declare const queue: typeof events | typeof heap;
if (isPriorityQueue(queue)) typeOf(queue).is<typeof heap>(1);
if (guarantees(bookings, 'point')) bookings.insert(1, 2, 'a');
dispatch(sorted, { 'sorted-list': (own) => own.popAt(0), tree: (tree) => tree.get('a') });
complexityOf(events, 'replaceTop');
insertAll(list, [2]);
insertAll(bookings, [[1, 2, 'a']]);
insertAll(timers, new Map([['a', 1]]));
// @ts-expect-error The values are numbers.
insertAll(list, ['a']);
typeOf(extractIf(events, (item, priority) => item.length > priority)).is<typeof events>(1);
typeOf(extractIf(bookings, (value, low) => value.length > low)).is<typeof bookings>(1);
sameEntries(list, list, (a, b) => a.toFixed() === b.toFixed());
sameEntries(bookings, bookings, (a, b) => a.trim() === b.trim());
sameEntries(new RangeMap<number, string>(), events);
sameEntries(new Map([['a', 1]]), hash, (a, b) => a.toFixed() === b.toFixed());
sameEntries(new Set([1]), new BTreeSet([1]));
// @ts-expect-error An array is no container.
sameEntries([1], list);

const rows = new TreeList(['a']);
insertAll(rows, rows);
// @ts-expect-error The values are strings.
insertAll(rows, [1]);
typeOf(extractIf(rows, (row, index) => row.length > index)).is<typeof rows>(1);
sameEntries(rows, list, (a, b) => a === b.toFixed());

// A read-only snapshot can be compared and copied from, and stays read-only.
declare const snapshot: ReadonlyOrderedMap<string, number>;
declare const names: ReadonlyOrderedSet<string>;
sameEntries(snapshot, hash, (a, b) => a.toFixed() === b.toFixed());
sameEntries(names, new Set(['a']));
insertAll(hash, snapshot);
// @ts-expect-error It would write.
insertAll(snapshot, hash);
// @ts-expect-error It would write.
extractIf(snapshot, () => true);
// @ts-expect-error The guard adds no write.
if (isOrdered(snapshot)) snapshot.set('a', 1);

// The form of a tester in Jest and Vitest.
interface TesterContext {
  equals: (a: unknown, b: unknown, testers?: Tester[], strict?: boolean) => boolean;
}
type Tester = (
  this: TesterContext,
  a: unknown,
  b: unknown,
  testers: Tester[],
) => boolean | undefined;
const testers: Tester[] = [containerEquality];
