/* Searches for shortest paths, which push a place again where others would decrease its key. */
import { BinaryHeap, sortKey, type Comparator } from '@pbds/heap';
import FastPriorityQueue from 'fastpriorityqueue';
import TinyQueue from 'tinyqueue';
import { fold, generate } from '../data.js';
import { program, type Program } from './program.js';

export type Queue<T> = { push(value: T): unknown; pop(): T | undefined };

/** fastpriorityqueue, under the method names of the others. */
export class FastQueue<T> extends FastPriorityQueue<T> {
  declare push: (value: T) => void;
  declare pop: () => T | undefined;
}
FastQueue.prototype.push = FastPriorityQueue.prototype.add;
FastQueue.prototype.pop = FastPriorityQueue.prototype.poll;

type Visit = { cell: number; cost: number };
const byCost = (a: Visit, b: Visit): number => a.cost - b.cost;
const isCheaper = (a: Visit, b: Visit): boolean => a.cost < b.cost;

/** `tolls` has the cost of entering each cell of a square grid. */
function searchGrid(frontier: Queue<Visit>, tolls: number[]): number {
  const side = Math.round(Math.sqrt(tolls.length));
  const steps = [-side, -1, 1, side];
  const costs = new Int32Array(tolls.length).fill(2 ** 30, 1);
  frontier.push({ cell: 0, cost: 0 });
  for (let visit; (visit = frontier.pop());) {
    if (visit.cost > costs[visit.cell]) continue;
    for (const step of steps) {
      const cell = visit.cell + step;
      if (cell < 0 || cell >= tolls.length || visit.cost + tolls[cell] >= costs[cell]) continue;
      frontier.push({ cell, cost: (costs[cell] = visit.cost + tolls[cell]) });
    }
  }
  return costs.reduce(fold, 0);
}

function gridSearch(name: string, by: string, floor: number, compare: Comparator<Visit>): Program {
  return program({
    name,
    title: `Paths on a grid with small costs, by ${by}`,
    floor,
    size: 250_000,
    data: (size) => generate(size, (random) => 1 + Math.floor(random() * 9)),
    ours: { BinaryHeap: (tolls) => searchGrid(new BinaryHeap(null, { compare }), tolls) },
    peers: {
      tinyqueue: (tolls) => searchGrid(new TinyQueue([], byCost), tolls),
      fastpriorityqueue: (tolls) => searchGrid(new FastQueue(isCheaper), tolls),
    },
  });
}

export const gridSearches = [
  gridSearch(
    'grid-sort-key',
    'sortKey',
    1.3,
    sortKey((visit) => visit.cost),
  ),
  gridSearch('grid-comparator', 'comparator', 1, byCost),
];

type Pair = [distance: number, id: number];
const byPair = (a: Pair, b: Pair): number => a[0] - b[0] || a[1] - b[1];
const isNearer = (a: Pair, b: Pair): boolean => a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);

/** The frontier of a search, held at one size: each pair that leaves is followed by a farther one. */
function advance(frontier: Queue<Pair>, { size, lengths }: { size: number; lengths: number[] }) {
  for (let id = 0; id < size; id++) frontier.push([lengths[id], id]);
  let answer = 0;
  for (const length of lengths) {
    const pair = frontier.pop()!;
    answer = fold(answer, pair[1]);
    frontier.push([pair[0] + length, pair[1]]);
  }
  return answer;
}

export const pairs = program({
  name: 'distance-pairs',
  title: 'A heap of 2,000 [distance, id] pairs',
  floor: 0.9,
  size: 2000,
  data: (size) => ({
    size,
    lengths: generate(100 * size, (random) => 1 + Math.floor(random() * 100_000)),
  }),
  ours: { BinaryHeap: (data) => advance(new BinaryHeap<Pair>(), data) },
  peers: {
    tinyqueue: (data) => advance(new TinyQueue([], byPair), data),
    fastpriorityqueue: (data) => advance(new FastQueue(isNearer), data),
  },
});
