import type { Comparator, HeapHandle } from '@pbds/heap';
import { defineBenchmark, type LibraryContender } from '../benchmark.js';
import { fold, randomIntegers, seededRandom, shuffled } from '../data.js';
import { NODE_HEAPS, onlyAt, ourHeap, withOtherTypes, type HeapFactory } from './heap/queues.js';

interface Addressable<T> {
  push(value: T): unknown;
  promote(handle: unknown, value: T): void;
  pop(): T | undefined;
}

type Factory = <T>(compare?: Comparator<T>) => Addressable<T>;

async function loadFibonacci(): Promise<Factory> {
  const { FibonacciHeap } = await import('@tyriar/fibonacci-heap');
  return <T>(compare?: Comparator<T>) => {
    const heap = new FibonacciHeap<T, never>(compare && ((a, b) => compare(a.key, b.key)));
    return {
      push: (value: T) => heap.insert(value),
      promote: (handle: unknown, value: T) => heap.decreaseKey(handle as { key: T }, value),
      pop: () => heap.extractMinimum()?.key,
    };
  };
}

const fibonacci: LibraryContender<Factory> = {
  name: '@tyriar/fibonacci-heap',
  role: 'peer',
  load: loadFibonacci,
  async mix() {
    const create = await loadFibonacci();
    withOtherTypes((values, compare) => {
      const heap = create(compare);
      values.forEach((value, index) => {
        const handle = heap.push(value);
        if (index % 4 === 0) heap.promote(handle, value);
      });
      for (let left = values.length; left > 0; left--) heap.pop();
    });
  },
};

interface Moves {
  values: number[];
  /** Every index of `values`, in random order. */
  turns: number[];
  /** For each value, a smaller one. */
  lowered: number[];
}

function moves(size: number): Moves {
  const random = seededRandom(5);
  const values = randomIntegers(size);
  const lowered = values.map((value) => (value * random()) | 0);
  return { values, lowered, turns: shuffled([...values.keys()]) };
}

const TOTAL = 'push, decrease-key, pop';
const OTHER_NODE_HEAPS = NODE_HEAPS.filter((name) => name !== 'PairingHeap');

export default [
  defineBenchmark<Moves, Factory>({
    name: 'heap/decrease-key',
    description:
      'Pushes random integers, lowers each once by its handle in random order, then pops them all.',
    sizes: [1000, 10_000, 100_000, 500_000],
    mixedSizes: [10_000],
    rounds: 3,
    data: moves,
    contenders: [
      ourHeap('PairingHeap'),
      ...OTHER_NODE_HEAPS.map((name) => onlyAt([10_000, 100_000], ourHeap(name))),
      fibonacci,
    ],
    round(create, { values, turns, lowered }, probe) {
      probe.time(TOTAL, values.length, () => {
        const heap = create<number>();
        const handles = values.map((value) => heap.push(value));
        for (let i = 0; i < turns.length; i++) heap.promote(handles[turns[i]], lowered[turns[i]]);
        let checksum = 0;
        for (let i = 0; i < values.length; i++) checksum = fold(checksum, heap.pop()!);
        return checksum;
      });
    },
    targets: [
      { contender: 'PairingHeap', phase: TOTAL, size: 10_000, faster: 2.5 },
      { contender: 'PairingHeap', phase: TOTAL, size: 10_000, mode: 'mixed', faster: 2.5 },
      { contender: 'PairingHeap', phase: TOTAL, size: 500_000, faster: 2.5 },
    ],
  }),

  defineBenchmark<Moves, HeapFactory>({
    name: 'heap/update',
    description:
      'In a heap that has been popped once, moves every value towards the top; ' +
      'in another, moves every value away from it.',
    sizes: [10_000, 100_000],
    rounds: 3,
    data: moves,
    contenders: NODE_HEAPS.map(ourHeap),
    round(create, { values, turns, lowered }, probe) {
      const move = (phase: string, from: number[], to: number[]) => {
        const heap = create<number>();
        const handles: HeapHandle<number>[] = from.map((value) => heap.push(value));
        // The lazy heaps build their trees on the first pop.
        heap.push(-1);
        heap.pop();
        probe.time(phase, turns.length, () => {
          for (let i = 0; i < turns.length; i++) heap.update(handles[turns[i]], to[turns[i]]);
          return heap.peek()!;
        });
      };
      move('towards the top', values, lowered);
      move('away from the top', lowered, values);
    },
  }),
];
