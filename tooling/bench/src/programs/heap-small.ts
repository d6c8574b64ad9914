/* Programs in which a heap is short-lived, or holds bare numbers. */
import { BinaryHeap, NumericHeap, reverseOrder, sortKey } from '@pbds/heap';
import FlatQueue from 'flatqueue';
import TinyQueue from 'tinyqueue';
import { fold, generate } from '../data.js';
import { FastQueue, type Queue } from './heap-searches.js';
import { program } from './program.js';

type Task = { due: number; id: number };
const byDue = (a: Task, b: Task): number => a.due - b.due;
const isSooner = (a: Task, b: Task): boolean => a.due < b.due;
const dueKey = sortKey((task: Task) => task.due);

function runBatches(create: () => Queue<Task>, batches: Task[][]): number {
  let answer = 0;
  for (const batch of batches) {
    const queue = create();
    for (const task of batch) queue.push(task);
    for (let task; (task = queue.pop());) answer = fold(answer, task.id);
  }
  return answer;
}

export const smallHeaps = program({
  name: 'small-heaps',
  title: '20,000 heaps of 16 objects',
  floor: 0.6,
  size: 20_000,
  data: (size) =>
    generate(size, (random) => Array.from({ length: 16 }, (_, id) => ({ due: random(), id }))),
  ours: { BinaryHeap: (data) => runBatches(() => new BinaryHeap(null, { compare: dueKey }), data) },
  peers: {
    tinyqueue: (data) => runBatches(() => new TinyQueue([], byDue), data),
    fastpriorityqueue: (data) => runBatches(() => new FastQueue(isSooner), data),
  },
});

/** As in a search for nearest neighbours: one queue serves every query, and is seldom emptied. */
function nearestTen(queue: NumericHeap<number> | FlatQueue<number>, queries: number[][]): number {
  let answer = 0;
  for (const distances of queries) {
    for (let id = 0; id < distances.length; id++) queue.push(id, distances[id]);
    for (let left = 10; left > 0; left--) answer = fold(answer, queue.pop()!);
    queue.clear();
  }
  return answer;
}

export const refill = program({
  name: 'refill',
  title: 'Fill a queue to 90, pop 10 and clear it',
  floor: 0.9,
  size: 10_000,
  data: (size) => generate(size, (random) => Array.from({ length: 90 }, random)),
  ours: { NumericHeap: (queries) => nearestTen(new NumericHeap(), queries) },
  peers: { 'flatqueue, typed': (queries) => nearestTen(new FlatQueue(90), queries) },
});

type Half = Queue<number> & { peek(): number | undefined };

/** `lower` has its greatest on top, and `upper` its least. */
function sumMedians(lower: Half, upper: Half, values: number[]): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) {
    const [from, to] = index % 2 ? [lower, upper] : [upper, lower];
    from.push(values[index]);
    to.push(from.pop()!);
    sum += lower.peek()!;
  }
  return sum;
}

const ascending = (a: number, b: number): number => a - b;
const descending = (a: number, b: number): number => b - a;
const isLess = (a: number, b: number): boolean => a < b;
const isGreater = (a: number, b: number): boolean => a > b;

export const runningMedian = program({
  name: 'heap-median',
  title: 'Running median in two heaps',
  size: 200_000,
  data: (size) => generate(size, (random) => random()),
  ours: {
    BinaryHeap: (values) =>
      sumMedians(
        new BinaryHeap<number>(null, { compare: reverseOrder() }),
        new BinaryHeap(),
        values,
      ),
  },
  peers: {
    tinyqueue: (values) =>
      sumMedians(new TinyQueue([], descending), new TinyQueue([], ascending), values),
    fastpriorityqueue: (values) =>
      sumMedians(new FastQueue(isGreater), new FastQueue(isLess), values),
  },
});
