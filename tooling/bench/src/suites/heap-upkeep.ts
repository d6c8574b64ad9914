import type { PriorityQueue } from '@pbds/heap';
import { defineBenchmark, type LibraryContender } from '../benchmark.js';
import { randomIntegers } from '../data.js';
import {
  fastPriorityQueue,
  GENERAL_HEAPS,
  loadHeap,
  NODE_HEAPS,
  tinyqueue,
  type HeapFactory,
  type HeapName,
  type Queue,
  type QueueFactory,
} from './heap/queues.js';

const JOINS = 64;

/** A heap that has its full size at the start of every pass. */
interface Joinable {
  create: HeapFactory;
  large: PriorityQueue<number>;
}

function joiner(name: HeapName): LibraryContender<Joinable, number[]> {
  return {
    name,
    role: 'ours',
    when: (size) => name !== 'BinaryHeap' || size <= 10_000,
    async load(values) {
      const create = await loadHeap(name);
      const large = create<number>();
      for (const value of values) large.push(value);
      return { create, large };
    },
  };
}

/** Makes a queue for the values 0, 1, 2… below `size`. */
type Maker = (size: number) => Queue<number>;

function poppedToOne(create: Maker, size: number): Queue<number> {
  const queue = create(size);
  for (let value = 0; value < size; value++) queue.push(value);
  for (let left = size; left > 1; left--) queue.pop();
  return queue;
}

function shrinker(name: string, role: 'ours' | 'peer', load: () => Promise<Maker>) {
  return { name, role, load };
}

const ascending = (a: number, b: number) => a - b;
const withComparator =
  (create: QueueFactory): Maker =>
  () =>
    create(ascending);

const shrinkers = [
  ...GENERAL_HEAPS.map((name) => shrinker(name, 'ours', () => loadHeap(name).then(withComparator))),
  ...(['NumericHeap', 'IndexedHeap'] as const).map((name) =>
    shrinker(name, 'ours', async () => {
      const { IndexedHeap, NumericHeap } = await import('@pbds/heap');
      return (size) => {
        const heap = name === 'IndexedHeap' ? new IndexedHeap(size) : new NumericHeap<number>();
        return { push: (value) => heap.push(value, value), pop: () => heap.pop() };
      };
    }),
  ),
  ...[tinyqueue, fastPriorityQueue].map((peer) =>
    shrinker(peer.name, 'peer', () => peer.load(undefined).then(withComparator)),
  ),
];

export default [
  defineBenchmark<number[], Joinable>({
    name: 'heap/join',
    description:
      'Joins a heap of this many random integers with heaps of seven, ' +
      'as the receiver and as the argument in turn.',
    sizes: [1000, 10_000, 500_000],
    rounds: 3,
    data: (size) => randomIntegers(size),
    contenders: GENERAL_HEAPS.map(joiner),
    round(subject, values, probe) {
      const small = Array.from({ length: JOINS }, (_, index) => {
        const heap = subject.create<number>();
        for (let count = 1; count <= 7; count++) heap.push(-count - index);
        return heap;
      });
      probe.time('join', JOINS, () => {
        for (let index = 0; index < JOINS; index += 2) {
          subject.large = small[index].join(subject.large).join(small[index + 1]);
        }
        return subject.large.size;
      });
      while (subject.large.size > values.length) subject.large.pop();
    },
    targets: NODE_HEAPS.map((contender) => ({
      contender,
      phase: 'join',
      size: 500_000,
      atMost: 3,
      times: { size: 1000 },
    })),
  }),

  defineBenchmark<number, Maker>({
    name: 'heap/memory-after-pops',
    description:
      'The bytes that a heap of this many values still holds once popped down to one. Node runs ' +
      'with `--no-flush-bytecode --single-threaded-gc`, or code that it discards would be counted.',
    nodeFlags: ['--no-flush-bytecode', '--single-threaded-gc'],
    sizes: [10_000, 500_000],
    rounds: 3,
    data: (size) => size,
    contenders: shrinkers,
    round(create, size, probe) {
      const count = size <= 10_000 ? 16 : 1;
      const held: Queue<number>[] = [];
      const hold = () => void held.push(poppedToOne(create, size));
      while (held.length < count) hold();
      // This one outlives the weighing, or else its class's compiled code would be freed as well.
      const witness = poppedToOne(create, 1000);
      // Compiled code comes and goes, and outweighs a small heap. So this lets the code settle, and
      // then weighs what dropping the heaps frees; the negative count turns the sign.
      for (let collection = 0; collection < 8; collection++) globalThis.gc!();
      probe.memory('memory', -count, () => void held.splice(0));
      probe.check('last value', witness.pop()!);
    },
    targets: [10_000, 500_000].flatMap((size) =>
      [...GENERAL_HEAPS, 'NumericHeap', 'IndexedHeap'].map((contender) => ({
        contender,
        phase: 'memory',
        size,
        atMost: 8192 + (contender === 'IndexedHeap' ? 4 * size : 0),
      })),
    ),
  }),
];
