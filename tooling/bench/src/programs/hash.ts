import { HashMap, HashSet, Int32HashMap, structural } from '@pbds/hash';
import { fold, generate, picks, randomIntegers, words } from '../data.js';
import { program } from './program.js';

type Point = [x: number, y: number];

const STEPS: Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

const floodFill = program({
  name: 'flood-fill',
  title: 'Flood fill over [x, y]',
  floor: 2,
  size: 90_000,
  data(size) {
    const side = Math.round(Math.sqrt(size));
    const open = generate(side * side, (random) => random() < 0.85);
    const isOpen = (x: number, y: number): boolean =>
      x >= 0 && y >= 0 && x < side && y < side && open[y * side + x];
    return { isOpen, start: [side >> 1, side >> 1] as Point };
  },
  ours: {
    HashSet({ isOpen, start }) {
      const seen = new HashSet<Point>([start], structural);
      const queue = [start];
      for (const [x, y] of queue) {
        for (const [dx, dy] of STEPS) {
          const next: Point = [x + dx, y + dy];
          if (!isOpen(next[0], next[1]) || seen.has(next)) continue;
          seen.add(next);
          queue.push(next);
        }
      }
      return seen.size;
    },
  },
  peers: {
    'Set of strings'({ isOpen, start }) {
      const seen = new Set([`${start[0]},${start[1]}`]);
      const queue = [start];
      for (const [x, y] of queue) {
        for (const [dx, dy] of STEPS) {
          if (!isOpen(x + dx, y + dy)) continue;
          const key = `${x + dx},${y + dy}`;
          if (seen.has(key)) continue;
          seen.add(key);
          queue.push([x + dx, y + dy]);
        }
      }
      return seen.size;
    },
  },
});

const groupBy = program({
  name: 'group-by',
  title: 'Group 300,000 rows by { city, year }',
  floor: 1.2,
  size: 300_000,
  data(size) {
    const cities = words(400);
    return generate(size, (random) => ({
      city: cities[Math.floor(random() * cities.length)],
      year: 2000 + Math.floor(random() * 25),
      sales: Math.floor(random() * 1000),
    }));
  },
  ours: {
    HashMap(rows) {
      const groups = new HashMap<{ city: string; year: number }, { total: number }>(
        null,
        structural,
      );
      for (const { city, year, sales } of rows) {
        const key = { city, year };
        const group = groups.get(key);
        if (group) group.total += sales;
        else groups.set(key, { total: sales });
      }
      let answer = 0;
      for (const { total } of groups.values()) answer = fold(answer, total);
      return answer;
    },
  },
  peers: {
    'Map of strings'(rows) {
      const groups = new Map<string, { total: number }>();
      for (const { city, year, sales } of rows) {
        const key = `${city}|${year}`;
        const group = groups.get(key);
        if (group) group.total += sales;
        else groups.set(key, { total: sales });
      }
      let answer = 0;
      for (const { total } of groups.values()) answer = fold(answer, total);
      return answer;
    },
  },
});

/** Each shape keeps the set of its cells, and is then asked for one. */
const smallSets = program({
  name: 'small-sets',
  title: '30,000 hash sets of about 4 pairs',
  floor: 0.7,
  instead: 'For many tiny sets of pairs, a `Set` of joined strings is faster and smaller.',
  size: 30_000,
  data: (size) =>
    generate(size, (random) =>
      Array.from({ length: 2 + random() * 5 }, () => ({
        x: Math.floor(random() * 8),
        y: Math.floor(random() * 8),
      })),
    ),
  ours: {
    HashSet(shapes) {
      const sets = shapes.map((cells) => {
        const set = new HashSet<Point>(null, structural);
        for (const { x, y } of cells) set.add([x, y]);
        return set;
      });
      return sets.reduce((sum, set, at) => fold(sum, set.has([at % 8, 3]) ? -1 : set.size), 0);
    },
  },
  peers: {
    'Set of strings'(shapes) {
      const sets = shapes.map((cells) => {
        const set = new Set<string>();
        for (const { x, y } of cells) set.add(`${x},${y}`);
        return set;
      });
      return sets.reduce((sum, set, at) => fold(sum, set.has(`${at % 8},3`) ? -1 : set.size), 0);
    },
  },
});

function countReturns(
  visits: { get(user: number): number | undefined; set(user: number, count: number): unknown },
  log: number[],
): number {
  let answer = 0;
  for (const user of log) {
    const earlier = visits.get(user) ?? 0;
    visits.set(user, earlier + 1);
    answer = fold(answer, earlier);
  }
  return answer;
}

const visitCounts = program({
  name: 'visit-counts',
  title: 'Count visits by 100,000 integer ids',
  size: 500_000,
  data: (size) => picks(randomIntegers(size / 5), size),
  ours: { Int32HashMap: (log) => countReturns(new Int32HashMap<number>(), log) },
  peers: { Map: (log) => countReturns(new Map(), log) },
});

const CACHE_SIZE = 10_000;

/** Counts the hits of a cache that evicts the key used least lately, which `oldest` gives. */
function countHits(cache: Map<number, number>, oldest: () => number, requests: number[]): number {
  let hits = 0;
  for (const key of requests) {
    const value = cache.get(key);
    if (value !== undefined) {
      hits++;
      cache.delete(key);
    } else if (cache.size === CACHE_SIZE) {
      cache.delete(oldest());
    }
    cache.set(key, value ?? key);
  }
  return hits;
}

/** Four requests in five miss, and evict. */
const lruCache = program({
  name: 'lru-cache',
  title: 'LRU cache of 10,000 integer keys',
  size: 100_000,
  data: (size) => picks(randomIntegers(5 * CACHE_SIZE), size),
  ours: {
    HashMap(requests) {
      const cache = new HashMap<number, number>();
      return countHits(cache, () => cache.keys().next().value!, requests);
    },
  },
  peers: {
    Map(requests) {
      const cache = new Map<number, number>();
      return countHits(cache, () => cache.keys().next().value!, requests);
    },
    'Map with a kept iterator'(requests) {
      const cache = new Map<number, number>();
      const keys = cache.keys();
      return countHits(cache, () => keys.next().value!, requests);
    },
  },
});

export default [floodFill, groupBy, smallSets, visitCounts, lruCache];
