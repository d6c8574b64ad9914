import { defineBenchmark, type LibraryContender } from '../benchmark.js';
import { fold, randomIntegers } from '../data.js';

interface NumericQueue<Item = number> {
  push(item: Item, priority: number): void;
  pop(): Item | undefined;
}

/** Makes a queue. Only those that cannot grow use the capacity. */
type Factory = (capacity: number) => NumericQueue;

const TOTAL = 'push then pop';

function contender(
  name: string,
  role: 'ours' | 'peer',
  load: () => Promise<Factory>,
  /** Queues of the same class that take other items, or have other backing arrays. */
  loadOthers: () => Promise<[queue: NumericQueue<never>, item: (n: number) => unknown][]>,
): LibraryContender<Factory> {
  return {
    name,
    role,
    load,
    async mix() {
      const integers = randomIntegers(20_000, 7);
      for (const [queue, item] of await loadOthers()) {
        for (const n of integers) queue.push(item(n) as never, n % 3 === 0 ? n >> 8 : n / 7);
        for (let left = integers.length; left > 0; left--) queue.pop();
      }
    },
  };
}

const ITEMS: ((n: number) => unknown)[] = [(n) => n, (n) => n / 3, String, (n) => ({ n })];

const importFlatQueue = async () => (await import('flatqueue')).default;

async function otherFlatQueues() {
  const FlatQueue = await importFlatQueue();
  return ITEMS.map((item): [NumericQueue<never>, typeof item] => [new FlatQueue<never>(), item]);
}

const numericHeap = contender(
  'NumericHeap',
  'ours',
  async () => {
    const { NumericHeap } = await import('@pbds/heap');
    return () => new NumericHeap();
  },
  async () => {
    const { NumericHeap } = await import('@pbds/heap');
    return ITEMS.map((item) => [new NumericHeap<never>(), item]);
  },
);

const flatQueue = contender(
  'flatqueue',
  'peer',
  async () => {
    const FlatQueue = await importFlatQueue();
    return () => new FlatQueue();
  },
  otherFlatQueues,
);

const typedFlatQueue = contender(
  'flatqueue, typed',
  'peer',
  async () => {
    const FlatQueue = await importFlatQueue();
    return (capacity) => new FlatQueue(capacity, Float64Array, Uint32Array);
  },
  otherFlatQueues,
);

const heapify: LibraryContender<Factory> = {
  name: 'heapify',
  role: 'peer',
  async load() {
    const { MinQueue } = await import('heapify');
    // Its types name Uint32Array alone, though it takes any typed array.
    return (capacity) => new MinQueue(capacity, [], [], Uint32Array, Float64Array as never);
  },
};

function fill(queue: NumericQueue, priorities: Float64Array): NumericQueue {
  for (let id = 0; id < priorities.length; id++) queue.push(id, priorities[id]);
  return queue;
}

const randomPriorities = (size: number) => Float64Array.from(randomIntegers(size), (n) => n / 1024);

export default [
  defineBenchmark<Float64Array, Factory>({
    name: 'heap/numeric',
    description:
      'Pushes integer ids with random fractional priorities, then pops them all. ' +
      'Typed flatqueue and heapify cannot grow, and are told the size beforehand.',
    sizes: [1000, 10_000, 100_000, 500_000, 1_000_000, 10_000_000],
    mixedSizes: [10_000, 500_000],
    data: randomPriorities,
    contenders: [
      numericHeap,
      flatQueue,
      typedFlatQueue,
      { ...heapify, when: (size) => size <= 1_000_000 },
    ],
    round(create, priorities, probe) {
      const count = priorities.length;
      if (count >= 500_000) probe.memory('memory', count, () => fill(create(count), priorities));
      probe.time(TOTAL, count, () => {
        const queue = fill(create(count), priorities);
        let checksum = 0;
        for (let left = count; left > 0; left--) checksum = fold(checksum, queue.pop()!);
        return checksum;
      });
    },
    targets: [
      ...[10_000, 500_000].flatMap((size) => {
        const row = { contender: 'NumericHeap', phase: TOTAL, size };
        return [
          { ...row, faster: 1, than: ['flatqueue', 'flatqueue, typed'] },
          { ...row, mode: 'mixed' as const, atMost: 1.3, times: { mode: 'alone' as const } },
        ];
      }),
      { contender: 'NumericHeap', phase: 'memory', size: 500_000, atMost: 24 },
      { contender: 'NumericHeap', phase: 'memory', size: 1_000_000, atMost: 24 },
    ],
  }),
];
