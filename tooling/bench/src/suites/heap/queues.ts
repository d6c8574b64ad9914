import type { Comparator, HeapHandle, PriorityQueue } from '@pbds/heap';
import type { LibraryContender } from '../../benchmark.js';
import { randomIntegers } from '../../data.js';

export const NODE_HEAPS = ['PairingHeap', 'BinomialHeap', 'RcBinomialHeap', 'ThinHeap'] as const;
export const GENERAL_HEAPS = ['BinaryHeap', ...NODE_HEAPS] as const;
export type HeapName = (typeof GENERAL_HEAPS)[number];

export interface Queue<T> {
  push(value: T): unknown;
  pop(): T | undefined;
}

/** Makes an empty queue. Without a comparator, it uses the library's own default order. */
export type QueueFactory = <T>(compare?: Comparator<T>) => Queue<T>;
export type HeapFactory = <T>(compare?: Comparator<T>) => PriorityQueue<T>;

export interface Job {
  priority: number;
  id: number;
}

export const byPriority: Comparator<Job> = (a, b) => a.priority - b.priority;

export function jobs(count: number): Job[] {
  return randomIntegers(count).map((priority, id) => ({ priority, id }));
}

/** Calls `use` with values of five types, and the comparator that each needs, if any. */
export function withOtherTypes(use: <T>(values: T[], compare?: Comparator<T>) => void): void {
  const integers = randomIntegers(20_000, 7);
  use(integers);
  use(integers.map((n) => n / 7));
  use(integers.map((n) => n.toString(36)));
  use(integers, (a, b) => b - a);
  use(
    integers.map((n) => ({ due: n / 3 })),
    (a, b) => a.due - b.due,
  );
  use(
    integers.map((n) => [n % 100, n]),
    (a, b) => a[0] - b[0] || a[1] - b[1],
  );
}

export async function loadHeap(name: HeapName): Promise<HeapFactory> {
  const Heap = (await import('@pbds/heap'))[name];
  return (compare) => new Heap(null, { compare });
}

/** One of our five general heaps. */
export function ourHeap(name: HeapName): LibraryContender<HeapFactory> {
  return {
    name,
    role: 'ours',
    load: () => loadHeap(name),
    async mix() {
      const Heap = (await import('@pbds/heap'))[name];
      withOtherTypes(<T>(values: T[], compare?: Comparator<T>) => {
        for (const stable of [false, true]) {
          const heap: PriorityQueue<T> = new Heap(null, { compare, stable });
          for (const value of values) {
            const handle: HeapHandle<T> = heap.push(value);
            if (heap.size % 4 === 0) heap.promote(handle, heap.peek()!);
          }
          while (heap.size > 0) heap.pop();
        }
      });
    },
  };
}

function peer(name: string, load: () => Promise<QueueFactory>): LibraryContender<QueueFactory> {
  return {
    name,
    role: 'peer',
    load,
    async mix() {
      const create = await load();
      withOtherTypes((values, compare) => {
        const queue = create(compare);
        for (const value of values) queue.push(value);
        for (let left = values.length; left > 0; left--) queue.pop();
      });
    },
  };
}

export const tinyqueue = peer('tinyqueue', async () => {
  const { default: TinyQueue } = await import('tinyqueue');
  return (compare) => new TinyQueue([], compare);
});

export const fastPriorityQueue = peer('fastpriorityqueue', async () => {
  const { default: FastPriorityQueue } = await import('fastpriorityqueue');
  // Aliases, so that it pays for no adapter.
  const { prototype } = FastPriorityQueue;
  Object.assign(prototype, { push: prototype.add, pop: prototype.poll });
  const jobIsLess = (a: Job, b: Job) => a.priority < b.priority;
  return <T>(compare?: Comparator<T>) => {
    // It takes a "less than" test, and gets a direct one for the values that are measured.
    const less =
      compare === byPriority ? jobIsLess : compare && ((a: T, b: T) => compare(a, b) < 0);
    return new FastPriorityQueue(less as (a: T, b: T) => boolean) as unknown as Queue<T>;
  };
});

export const heapJs = peer('heap-js', async () => {
  const { Heap } = await import('heap-js');
  return (compare) => new Heap(compare);
});

/** Leaves a contender out of the sizes that no target needs, and out of the mixed mode. */
export function onlyAt<Subject, Data>(
  sizes: number[],
  contender: LibraryContender<Subject, Data>,
): LibraryContender<Subject, Data> {
  return { ...contender, when: (size, mode) => mode === 'alone' && sizes.includes(size) };
}
