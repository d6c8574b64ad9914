import { BinaryHeap, BinomialHeap, PairingHeap, RcBinomialHeap, ThinHeap } from '@pbds/heap';
import type { Comparator, PriorityQueue } from '@pbds/heap';
import FastPriorityQueue from 'fastpriorityqueue';
import TinyQueue from 'tinyqueue';
import { benchmark, type Benchmark } from '../benchmark.js';
import { fold, freshStrings, randomIntegers, shuffled, words } from '../data.js';
import { byNumber, byValue } from '../programs/sorted-btree.js';

type Queue<T> = { push(value: T): unknown; pop(): T | undefined; trim?(): void };

const nodeHeaps = <T>(): Record<string, () => PriorityQueue<T>> => ({
  PairingHeap: () => new PairingHeap(),
  BinomialHeap: () => new BinomialHeap(),
  RcBinomialHeap: () => new RcBinomialHeap(),
  ThinHeap: () => new ThinHeap(),
});

const allHeaps = <T>(): Record<string, () => PriorityQueue<T>> => ({
  BinaryHeap: () => new BinaryHeap(),
  ...nodeHeaps<T>(),
});

const peerQueues = <T>(compare: Comparator<T>): Record<string, () => Queue<T>> => ({
  tinyqueue: () => new TinyQueue([], compare),
  fastpriorityqueue() {
    const queue = new FastPriorityQueue<T>();
    return Object.assign(queue, { push: queue.add, pop: queue.poll });
  },
});

function pushAll<T, Q extends Queue<T>>(queue: Q, values: T[]): Q {
  for (const value of values) queue.push(value);
  return queue;
}

function pushThenPop<T>(
  table: Pick<Benchmark<T[]>, 'name' | 'description' | 'data' | 'native'>,
  compare: Comparator<T>,
  digest: (value: T) => number,
): Benchmark {
  return benchmark<T[], () => Queue<T>>({
    ...table,
    sizes: [10_000, 100_000],
    ours: allHeaps<T>(),
    peers: peerQueues(compare),
    round(create, values, probe) {
      probe.time('push', values.length, () => digest(pushAll(create(), values).pop()!));
      probe.time('push then pop', values.length, () => {
        const queue = pushAll(create(), values);
        return values.reduce((checksum) => fold(checksum, digest(queue.pop()!)), 0);
      });
    },
  });
}

export default [
  pushThenPop(
    {
      name: 'heap/integers',
      description: 'Random integers; `push` ends with one pop. In pb_ds, the binary heap wins.',
      data: randomIntegers,
      native: { workloads: ['C++ pairing'], input: (values) => [values] },
    },
    byNumber,
    (value) => value,
  ),
  pushThenPop(
    {
      name: 'heap/words',
      description: 'English words; `push` ends with one pop. In pb_ds, the pairing heap wins.',
      data: words,
    },
    byValue,
    (word) => word.length,
  ),
  benchmark({
    name: 'heap/update',
    description:
      'Moves every word towards the top, or away. In pb_ds, the thin heap wins towards the top, ' +
      'and the pairing heap away from it.',
    sizes: [50_000],
    data(size: number) {
      const high = words(size);
      const low = freshStrings(high.map((word) => `A${word}`));
      return { high, low, turns: shuffled([...high.keys()]) };
    },
    ours: nodeHeaps<string>(),
    round(create, { high, low, turns }, probe) {
      const move = (phase: string, from: string[], to: string[]): void => {
        const heap = create();
        const handles = from.map((word) => heap.push(word));
        // The lazy heaps build their trees on the first pop.
        pushAll(heap, ['']).pop();
        probe.time(phase, turns.length, () => {
          for (const turn of turns) heap.update(handles[turn], to[turn]);
          return heap.peek()!;
        });
      };
      move('towards the top', high, low);
      move('away from the top', low, high);
    },
  }),
  benchmark({
    name: 'heap/join',
    description: 'Joins 16 heaps of this many words. In pb_ds, the node heaps win.',
    sizes: [100, 10_000],
    data: (size: number) => words(size),
    ours: allHeaps<string>(),
    round(create, values, probe) {
      const heaps = Array.from({ length: 16 }, () => pushAll(create(), values));
      probe.time('join', 15, () => heaps.reduce((all, heap) => all.join(heap)).size);
    },
  }),
  benchmark<string[], () => Queue<string>>({
    name: 'heap/memory-after-pops',
    description: 'The bytes left after popping all words but one, and `trim` where there is one.',
    sizes: [50_000],
    data: words,
    ours: allHeaps(),
    peers: peerQueues<string>(byValue),
    round(create, values, probe) {
      const emptied = (): Queue<string> => {
        const queue = pushAll(create(), values);
        for (let left = values.length; left > 1; left--) queue.pop();
        queue.trim?.();
        return queue;
      };
      probe.check('the last word', emptied().pop()!);
      probe.memory('memory left', 8, () => Array.from({ length: 8 }, emptied));
    },
  }),
];
