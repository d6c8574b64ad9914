import {
  BinaryHeap,
  NumericHeap,
  orderBy,
  PriorityMap,
  smallest,
  sortKey,
  type Comparator,
} from '@pbds/heap';
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { Heap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { fold, generate } from '../data.js';
import { gridSearches, pairs } from './heap-searches.js';
import { refill, runningMedian, smallHeaps } from './heap-small.js';
import { program, type Program } from './program.js';

type Event = { time: number; id: number };
const byTime = (a: Event, b: Event): number => a.time - b.time;
const isEarlier = (a: Event, b: Event): boolean => a.time < b.time;

/** The times of the first events, and the delay with which each handled event schedules another. */
const schedule = (pending: number) => ({
  starts: generate(pending, (random) => -Math.log(1 - random())),
  delays: generate(Math.min(pending * 1500, 300_000), (random) => -Math.log(1 - random()), 2),
});
type Schedule = ReturnType<typeof schedule>;

function simulate(
  queue: { push(event: Event): unknown; pop(): Event | undefined },
  { starts, delays }: Schedule,
): number {
  starts.forEach((time, id) => queue.push({ time, id }));
  let now = 0;
  for (const delay of delays) {
    const { time, id } = queue.pop()!;
    now = time;
    queue.push({ time: now + delay, id });
  }
  return now;
}

type About = Pick<Program, 'name' | 'title' | 'floor' | 'instead' | 'size'>;

function eventLoop(about: About, compare: Comparator<Event>, onlyTinyQueue = false): Program {
  const fastpriorityqueue = ({ starts, delays }: Schedule): number => {
    const queue = new FastPriorityQueue(isEarlier);
    starts.forEach((time, id) => queue.add({ time, id }));
    let now = 0;
    for (const delay of delays) {
      const { time, id } = queue.poll()!;
      now = time;
      queue.add({ time: now + delay, id });
    }
    return now;
  };
  return program({
    ...about,
    data: schedule,
    ours: { BinaryHeap: (data) => simulate(new BinaryHeap(null, { compare }), data) },
    peers: {
      tinyqueue: (data) => simulate(new TinyQueue([], byTime), data),
      ...(onlyTinyQueue ? {} : { fastpriorityqueue }),
    },
  });
}

function simulateIds(
  queue: NumericHeap<number> | FlatQueue<number>,
  nextTime: () => number | undefined,
  { starts, delays }: Schedule,
): number {
  starts.forEach((time, id) => queue.push(id, time));
  for (const delay of delays) {
    const now = nextTime()!;
    queue.push(queue.pop()!, now + delay);
  }
  return nextTime()!;
}

function numericEventLoop(about: About): Program {
  const onFlatQueue = (queue: FlatQueue<number>, data: Schedule): number =>
    simulateIds(queue, () => queue.peekValue(), data);
  return program({
    ...about,
    data: schedule,
    ours: {
      NumericHeap(data) {
        const queue = new NumericHeap<number>();
        return simulateIds(queue, () => queue.peekPriority(), data);
      },
    },
    peers: {
      // Its faster form. The plain one is left out, since it would slow this one in the mixed mode.
      'flatqueue, typed': (data) => onFlatQueue(new FlatQueue(data.starts.length), data),
    },
  });
}

type Reached = { town: number; distance: number };
const byDistance = (a: Reached, b: Reached): number => a.distance - b.distance;

/** The towns lie on a square grid, with roads of random lengths to their neighbours. */
const dijkstra = program({
  name: 'dijkstra',
  title: 'Dijkstra on 100,000 towns',
  instead: 'Where the vertices are numbered, use `IndexedHeap`.',
  floor: 1,
  size: 100_000,
  data(size) {
    const side = Math.round(Math.sqrt(size));
    return generate(size, (random, town) =>
      [town - side, town - 1, town + 1, town + side]
        .filter((to) => to >= 0 && to < size)
        .map((to) => ({ to, length: 0.1 + random() })),
    );
  },
  ours: {
    PriorityMap(roads) {
      const distances = new Float64Array(roads.length).fill(Infinity, 1);
      const frontier = new PriorityMap([[0, 0]]);
      while (frontier.size > 0) {
        const [town, distance] = frontier.pop()!;
        for (const { to, length } of roads[town]) {
          if (distance + length >= distances[to]) continue;
          frontier.set(to, (distances[to] = distance + length));
        }
      }
      return distances.reduce((sum, distance) => sum + distance);
    },
  },
  peers: {
    'tinyqueue, lazy deletion'(roads) {
      const distances = new Float64Array(roads.length).fill(Infinity, 1);
      const frontier = new TinyQueue([{ town: 0, distance: 0 }], byDistance);
      while (frontier.length > 0) {
        const { town, distance } = frontier.pop()!;
        if (distance > distances[town]) continue;
        for (const { to, length } of roads[town]) {
          if (distance + length >= distances[to]) continue;
          frontier.push({ town: to, distance: (distances[to] = distance + length) });
        }
      }
      return distances.reduce((sum, distance) => sum + distance);
    },
  },
});

// mnemonist's types declare this as an export of a module that only `require` can load.
const { nsmallest } = Heap as unknown as typeof import('mnemonist/heap');

const foldIds = (events: Event[]): number => events.reduce((sum, { id }) => fold(sum, id), 0);

const bestOfStream = program({
  name: 'best-k',
  title: 'The best 100 of 500,000 records',
  floor: 1,
  size: 500_000,
  data: (size) => generate(size, (random, id): Event => ({ time: random() * 1000, id })),
  ours: { smallest: (events) => foldIds(smallest(events, 100, byTime)) },
  peers: { mnemonist: (events) => foldIds(nsmallest(byTime, 100, events)) },
});

/** The queue holds the next line of each log. */
const mergeLogs = program({
  name: 'merge-logs',
  title: 'Merge 64 sorted logs',
  floor: 0.9,
  size: 320_000,
  data: (size) =>
    generate(64, (random, id) => {
      let time = 0;
      return Array.from({ length: size / 64 }, (): Event => ({ time: (time += random()), id }));
    }),
  ours: {
    BinaryHeap(logs) {
      const read = logs.map(() => 0);
      const heads = new BinaryHeap(
        logs.map((log) => log[0]),
        { compare: sortKey((line: Event) => line.time) },
      );
      let answer = 0;
      while (heads.size > 0) {
        const { id } = heads.peek()!;
        answer = fold(answer, id);
        if (++read[id] < logs[id].length) heads.replaceTop(logs[id][read[id]]);
        else heads.pop();
      }
      return answer;
    },
  },
  peers: {
    fastpriorityqueue(logs) {
      const read = logs.map(() => 0);
      const heads = new FastPriorityQueue(isEarlier);
      for (const log of logs) heads.add(log[0]);
      let answer = 0;
      while (heads.size > 0) {
        const { id } = heads.peek()!;
        answer = fold(answer, id);
        if (++read[id] < logs[id].length) heads.replaceTop(logs[id][read[id]]);
        else heads.poll();
      }
      return answer;
    },
  },
});

export default [
  eventLoop(
    { name: 'events-small', title: 'Event loop, 200 pending', floor: 1.4, size: 200 },
    sortKey((event) => event.time),
  ),
  eventLoop(
    { name: 'events-large', title: 'Event loop, 200,000 pending', floor: 1.2, size: 200_000 },
    sortKey((event) => event.time),
  ),
  eventLoop(
    { name: 'events-order-by', title: 'Event loop, 200, by orderBy', floor: 0.9, size: 200 },
    orderBy((event) => event.time),
    true,
  ),
  eventLoop(
    { name: 'events-comparator', title: 'Event loop, 200, by comparator', floor: 0.9, size: 200 },
    byTime,
    true,
  ),
  numericEventLoop({ name: 'ids-small', title: 'Event loop of 200 ids', floor: 1, size: 200 }),
  numericEventLoop({
    name: 'ids-large',
    title: 'Event loop of a million ids',
    floor: 1,
    size: 1e6,
  }),
  dijkstra,
  ...gridSearches,
  pairs,
  smallHeaps,
  refill,
  runningMedian,
  bestOfStream,
  mergeLogs,
];
