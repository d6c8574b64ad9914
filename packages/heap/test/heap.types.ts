import {
  BinaryHeap,
  BinomialHeap,
  IndexedHeap,
  inOrder,
  naturalOrder,
  NumericHeap,
  orderBy,
  PairingHeap,
  PriorityMap,
  RcBinomialHeap,
  reverseOrder,
  smallest,
  sortKey,
  ThinHeap,
  type HeapHandle,
  type HeapOptions,
  type PriorityQueue,
} from '@pbds/heap';
import { HashMap, structural } from '@pbds/hash';
import { BTreeMap } from '@pbds/tree';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare function expectType<Expected>(): <Actual>(value: Actual) => Same<Actual, Expected>;

interface Job {
  due: number;
}

const options: HeapOptions<Job> = { compare: orderBy((job) => job.due), stable: true };
const queues: PriorityQueue<Job>[] = [
  new BinaryHeap(null, options),
  new PairingHeap(null, options),
  new BinomialHeap(null, options),
  new RcBinomialHeap(null, options),
  new ThinHeap(null, options),
];

// The type of value is inferred from the values, or from the comparator.
const numbers = new BinaryHeap([3, 1, 2], { compare: reverseOrder() });
const jobs = new PairingHeap(null, { compare: (a: Job, b: Job) => a.due - b.due });
const handle = jobs.push({ due: 1 });

// A generic order leaves the type to the declaration.
const declared: BinaryHeap<number> = new BinaryHeap(null, { compare: naturalOrder });
const reversed: PairingHeap<string> = new PairingHeap(null, { compare: reverseOrder() });
const ranked: PriorityMap<string, Date> = new PriorityMap(null, { compare: reverseOrder() });
const cached = new BinaryHeap<Job>(null, { compare: sortKey((job) => job.due) });

// An option may be given as undefined.
new ThinHeap<number>(null, { compare: undefined, stable: undefined });
new PriorityMap<string>(null, { compare: undefined, index: undefined });

// Any map can be an index.
new PriorityMap<[number, number]>(null, { index: () => new HashMap(null, structural) });
new PriorityMap<Date>(null, { index: () => new BTreeMap() });
new PriorityMap<string>(null, { index: () => new Map() });
const cells: PriorityMap<[number, number]> = new PriorityMap(null, {
  index: () => new HashMap(null, structural),
});

const timers = new PriorityMap([['ping', 30]]);

const inferred: true[] = [
  expectType<number | undefined>()(numbers.pop()),
  expectType<number[]>()([...numbers.drain()]),
  expectType<Job[]>()([...jobs]),
  expectType<HeapHandle<Job>>()(handle),
  expectType<PairingHeap<Job>>()(jobs.split((job) => job.due > 1).join(jobs.clone())),
  expectType<'binary-heap'>()(BinaryHeap.traits.tag),
  expectType<'basic'>()(numbers.traits.invalidation),
  expectType<'point'>()(jobs.traits.invalidation),
  expectType<true>()(numbers.traits.splitJoinCanThrow),
  expectType<false>()(ThinHeap.traits.splitJoinCanThrow),
  expectType<string | undefined>()(new NumericHeap<string>().pop()),
  expectType<number[]>()([...new IndexedHeap(8)]),
  expectType<[string, number] | undefined>()(timers.set('save', 5).pop()),
  expectType<'priority-map'>()(timers.traits.tag),
  expectType<Job | undefined>()(cached.replaceTop({ due: 1 })),
  expectType<Job[]>()(smallest(jobs, 3, (a, b) => a.due - b.due)),
  expectType<Job[]>()(
    smallest(
      jobs,
      3,
      orderBy((job) => job.due),
    ),
  ),
  expectType<number[]>()(smallest(new Set([1, 2]), 1, reverseOrder())),
  expectType<string[]>()([...new NumericHeap([['a', 1]]).clone().drain()]),
  expectType<IndexedHeap>()(new IndexedHeap(new IndexedHeap().toJSON())),
];

// @ts-expect-error A comparator gives a number.
new BinaryHeap<number>(null, { compare: (a, b) => a < b });
// @ts-expect-error A comparator goes in the options.
new BinaryHeap<number>(null, (a: number, b: number) => a - b);
// @ts-expect-error There is no such option.
new ThinHeap<number>(null, { max: true });
// @ts-expect-error Only heaps of one class join.
new BinomialHeap<number>().join(new RcBinomialHeap<number>());
// @ts-expect-error A handle's value changes through update.
handle.value = { due: 2 };
// @ts-expect-error A handle is not a cursor.
handle.next();
// @ts-expect-error The handle is of another type of value.
numbers.delete(handle);
// @ts-expect-error Policies are read-only.
jobs.policies.stable = true;
// @ts-expect-error A heap has no lookup by value.
numbers.has(1);
// @ts-expect-error An item needs a priority.
new NumericHeap<string>().push('a');
// @ts-expect-error Ids are numbers.
new IndexedHeap().push('a', 1);
// @ts-expect-error Priorities are numbers unless the type says otherwise.
new PriorityMap<string>().set('a', 'b');
// @ts-expect-error The option makes a map; it is not one.
new PriorityMap<string>(null, { index: new Map() });
// @ts-expect-error There are no options.
new NumericHeap<string>(null, { compare: reverseOrder() });

expectType<Job[]>()([...inOrder(queues[0])]) satisfies true;
expectType<string[]>()([...inOrder(new NumericHeap<string>())]) satisfies true;
expectType<number[]>()([...inOrder(new IndexedHeap())]) satisfies true;
expectType<[string, number][]>()([...inOrder(new PriorityMap<string>())]) satisfies true;
// @ts-expect-error An array is not a heap.
inOrder([2, 1]);
