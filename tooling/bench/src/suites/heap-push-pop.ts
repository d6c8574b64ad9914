import type { Comparator } from '@pbds/heap';
import { defineBenchmark, type Probe, type Target } from '../benchmark.js';
import { fold, randomIntegers, words } from '../data.js';
import { nativeContender } from '../native.js';
import {
  byPriority,
  fastPriorityQueue,
  GENERAL_HEAPS,
  heapJs,
  jobs,
  NODE_HEAPS,
  onlyAt,
  ourHeap,
  tinyqueue,
  type Job,
  type Queue,
  type QueueFactory,
} from './heap/queues.js';

const TOTAL = 'push then pop';

function pushThenPop<T>(digest: (value: T) => number, compare?: Comparator<T>) {
  function fill(queue: Queue<T>, values: T[]): number {
    for (let i = 0; i < values.length; i++) queue.push(values[i]);
    return values.length;
  }
  return (create: QueueFactory, values: T[], probe: Probe): void => {
    probe.time(TOTAL, values.length, () => {
      const queue = create(compare);
      probe.time('push', values.length, () => fill(queue, values));
      let checksum = 0;
      for (let i = 0; i < values.length; i++) checksum = fold(checksum, digest(queue.pop()!));
      return checksum;
    });
  };
}

function steadyWhenMixed(contender: string, size: number): Target {
  return { contender, phase: TOTAL, size, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } };
}

export default [
  defineBenchmark<Job[], QueueFactory>({
    name: 'heap/objects',
    description: 'Pushes objects with random priorities under a comparator, then pops them all.',
    sizes: [1000, 10_000, 100_000, 500_000, 1_000_000],
    mixedSizes: [10_000, 500_000],
    data: jobs,
    contenders: [
      ourHeap('BinaryHeap'),
      onlyAt([10_000, 100_000], ourHeap('PairingHeap')),
      tinyqueue,
      fastPriorityQueue,
      onlyAt([10_000, 100_000], heapJs),
    ],
    round: pushThenPop((job) => job.id, byPriority),
    targets: [10_000, 500_000].flatMap((size) =>
      (['alone', 'mixed'] as const).map((mode) => ({
        contender: 'BinaryHeap',
        phase: TOTAL,
        size,
        mode,
        faster: 1,
      })),
    ),
  }),

  defineBenchmark<number[], QueueFactory>({
    name: 'heap/integers',
    description: 'Pushes random integers in their natural order, then pops them all.',
    sizes: [1000, 10_000, 100_000, 500_000, 1_000_000],
    mixedSizes: [10_000, 500_000],
    data: (size) => randomIntegers(size),
    contenders: [
      ourHeap('BinaryHeap'),
      ...NODE_HEAPS.map((name) => ({
        ...ourHeap(name),
        when: (size: number) => size <= 100_000,
      })),
      tinyqueue,
      fastPriorityQueue,
      nativeContender({
        name: 'C++ pb_ds pairing heap',
        workload: 'pairing-heap',
        input: (values) => [values],
        when: (size) => size <= 100_000,
      }),
    ],
    round: pushThenPop((value) => value),
    targets: [
      ...GENERAL_HEAPS.map((name) => steadyWhenMixed(name, 10_000)),
      steadyWhenMixed('BinaryHeap', 500_000),
    ],
  }),

  defineBenchmark<string[], QueueFactory>({
    name: 'heap/words',
    description: 'Pushes English words in random order, then pops them all.',
    sizes: [10_000, 100_000],
    mixedSizes: [10_000],
    rounds: 3,
    data: words,
    contenders: [...GENERAL_HEAPS.map(ourHeap), tinyqueue, fastPriorityQueue],
    round: pushThenPop((word) => word.length),
    targets: GENERAL_HEAPS.map((name) => steadyWhenMixed(name, 10_000)),
  }),
];
