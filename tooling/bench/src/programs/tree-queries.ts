// Programs that ask a changing tree for its ends, neighbours, ranks and overlaps.
import { IntervalTree as FlattenTree } from '@flatten-js/interval-tree';
import { BTreeMap, BTreeSet, IntervalTree, RedBlackTreeSet, SortedList } from '@pbds/tree';
import { OrderedMap, OrderedSet } from 'js-sdsl';
import SplayTree from 'splaytree';
import { fold, generate } from '../data.js';
import { program } from './program.js';
import { BTree, byNumber } from './sorted-btree.js';

/** An order adds to its price level or takes from it, and then the best price is read. */
const orderBook = program({
  name: 'order-book',
  title: 'Order book of 800 prices',
  floor: 1.3,
  size: 200_000,
  data: (size) =>
    generate(size, (random) => ({
      price: (10_000 + Math.floor(random() * 1200)) / 100,
      change: Math.floor(random() * 100) - 55,
    })),
  ours: {
    BTreeMap(orders) {
      const book = new BTreeMap<number, number>();
      let answer = 0;
      for (const { price, change } of orders) {
        const quantity = (book.get(price) ?? 0) + change;
        if (quantity > 0) book.set(price, quantity);
        else book.delete(price);
        answer += book.first()?.key ?? 0;
      }
      return answer;
    },
  },
  peers: {
    'sorted-btree'(orders, width) {
      const book = new BTree<number, number>(undefined, byNumber, width);
      let answer = 0;
      for (const { price, change } of orders) {
        const quantity = (book.get(price) ?? 0) + change;
        if (quantity > 0) book.set(price, quantity);
        else book.delete(price);
        answer += book.minKey() ?? 0;
      }
      return answer;
    },
    'js-sdsl'(orders) {
      const book = new OrderedMap<number, number>([], byNumber);
      let answer = 0;
      for (const { price, change } of orders) {
        const quantity = (book.getElementByKey(price) ?? 0) + change;
        if (quantity > 0) book.setElement(price, quantity);
        else book.eraseElementByKey(price);
        answer += book.front()?.[0] ?? 0;
      }
      return answer;
    },
  },
});

const KEPT = 20_000;
const SPAN = 200;

/** Each reading looks up an earlier one, and every eighth sums the twenty or so after that. */
const timeWindow = program({
  name: 'time-window',
  title: 'Time window of 20,000 readings',
  floor: 1.3,
  size: 100_000,
  data: (size) =>
    generate(size, (random, index) => {
      const time = 1.7e12 + index * 10 + Math.floor(random() * 10);
      const past = time - Math.floor(random() * KEPT * 10);
      return { time, value: index % 100, past, sums: index % 8 === 0 };
    }),
  ours: {
    BTreeMap(readings) {
      const window = new BTreeMap<number, number>();
      let answer = 0;
      for (const { time, value, past, sums } of readings) {
        window.set(time, value);
        if (window.size > KEPT) window.popFirst();
        answer += window.floor(past)?.value ?? 0;
        if (sums) for (const each of window.values({ gte: past, lt: past + SPAN })) answer += each;
      }
      return answer;
    },
  },
  peers: {
    'sorted-btree'(readings, width) {
      const window = new BTree<number, number>(undefined, byNumber, width);
      const pair: [number, number] = [0, 0];
      let answer = 0;
      for (const { time, value, past, sums } of readings) {
        window.set(time, value);
        if (window.size > KEPT) window.delete(window.minKey()!);
        answer += window.getPairOrNextLower(past, pair)?.[1] ?? 0;
        if (sums) window.forRange(past, past + SPAN, false, (_, each) => void (answer += each));
      }
      return answer;
    },
    'js-sdsl'(readings) {
      const window = new OrderedMap<number, number>([], byNumber);
      const end = window.end();
      let answer = 0;
      for (const { time, value, past, sums } of readings) {
        window.setElement(time, value);
        if (window.size() > KEPT) window.eraseElementByIterator(window.begin());
        const floor = window.reverseLowerBound(past);
        if (!floor.equals(end)) answer += floor.pointer[1];
        if (!sums) continue;
        for (const at = window.lowerBound(past); !at.equals(end); at.next()) {
          const entry = at.pointer;
          if (entry[0] >= past + SPAN) break;
          answer += entry[1];
        }
      }
      return answer;
    },
  },
});

/** Consistent hashing: a request goes to the next point on the ring. Now and then one is added. */
const hashRing = program({
  name: 'hash-ring',
  title: 'Consistent hashing on 5,000 points',
  size: 250_000,
  data: (size) => generate(size, (random) => Math.floor(random() * 2 ** 32)),
  ours: {
    BTreeMap(hashes) {
      const ring = new BTreeMap<number, number>();
      let answer = 0;
      for (let index = 0; index < hashes.length; index++) {
        if (index % 50 === 0) ring.set(hashes[index], index % 64);
        else answer = fold(answer, (ring.ceiling(hashes[index]) ?? ring.first()!).value);
      }
      return answer;
    },
  },
  peers: {
    'sorted-btree'(hashes, width) {
      const ring = new BTree<number, number>(undefined, byNumber, width);
      const pair: [number, number] = [0, 0];
      let answer = 0;
      for (let index = 0; index < hashes.length; index++) {
        if (index % 50 === 0) ring.set(hashes[index], index % 64);
        else {
          const next = ring.getPairOrNextHigher(hashes[index], pair);
          answer = fold(answer, next ? next[1] : ring.get(ring.minKey()!)!);
        }
      }
      return answer;
    },
  },
});

const PLAYERS = 20_000;
type Standing = { score: number; player: number };
const bestFirst = (a: Standing, b: Standing): number => b.score - a.score || a.player - b.player;

/** A player gains points and is told the new rank. */
const leaderboard = program({
  name: 'leaderboard',
  title: 'Leaderboard of 20,000 players, with ranks',
  size: 60_000,
  data: (size) =>
    generate(size, (random) => ({
      player: Math.floor(random() * PLAYERS),
      points: Math.floor(random() * 1000),
    })),
  ours: {
    BTreeSet(games) {
      const board = new BTreeSet<Standing>(null, { compare: bestFirst });
      const standings = new Array<Standing | undefined>(PLAYERS);
      let answer = 0;
      for (const { player, points } of games) {
        const old = standings[player];
        if (old) board.delete(old);
        const standing = (standings[player] = { score: (old?.score ?? 0) + points, player });
        answer = fold(answer, board.add(standing).rank(standing));
      }
      return answer;
    },
  },
  peers: {
    'js-sdsl'(games) {
      const board = new OrderedSet<Standing>([], bestFirst, true);
      const standings = new Array<Standing | undefined>(PLAYERS);
      let answer = 0;
      for (const { player, points } of games) {
        const old = standings[player];
        if (old) board.eraseElementByKey(old);
        const standing = (standings[player] = { score: (old?.score ?? 0) + points, player });
        board.insert(standing);
        answer = fold(answer, board.find(standing).index);
      }
      return answer;
    },
  },
});

const calendar = program({
  name: 'calendar',
  title: 'Calendar: book an interval if it is free',
  floor: 2,
  size: 50_000,
  data: (size) =>
    generate(size, (random) => {
      const start = Math.floor(random() * size * 60);
      return { start, end: start + 15 + Math.floor(random() * 105) };
    }),
  ours: {
    IntervalTree(requests) {
      const bookings = new IntervalTree<number>();
      let booked = 0;
      for (const { start, end } of requests) {
        if (!bookings.overlaps(start, end)) bookings.insert(start, end, ++booked);
      }
      return booked;
    },
  },
  peers: {
    '@flatten-js/interval-tree'(requests) {
      const bookings = new FlattenTree<number>();
      let booked = 0;
      for (const { start, end } of requests) {
        const closed: [number, number] = [start, end - 1];
        if (!bookings.intersect_any(closed)) bookings.insert(closed, ++booked);
      }
      return booked;
    },
  },
});

const WINDOW = 2000;

function lowerBound(sorted: number[], value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

const slidingMedian = program({
  name: 'sliding-median',
  title: 'Sliding median of 2,000 values',
  floor: 1.2,
  size: 100_000,
  data: (size) => generate(size, (random) => Math.round(random() * random() * 1e5) / 100),
  ours: {
    SortedList(latencies) {
      const window = new SortedList<number>();
      let answer = 0;
      for (let index = 0; index < latencies.length; index++) {
        window.add(latencies[index]);
        if (index >= WINDOW) window.delete(latencies[index - WINDOW]);
        answer += window.at(window.size >> 1)!;
      }
      return answer;
    },
  },
  peers: {
    'a sorted array'(latencies) {
      const window: number[] = [];
      let answer = 0;
      for (let index = 0; index < latencies.length; index++) {
        window.splice(lowerBound(window, latencies[index]), 0, latencies[index]);
        if (index >= WINDOW) window.splice(lowerBound(window, latencies[index - WINDOW]), 1);
        answer += window[window.length >> 1];
      }
      return answer;
    },
  },
});

type Segment = { id: number; height: number; slope: number };

/** Orders segments by their height where the sweep is, which keeps moving. */
function sweep(): { x: number; compare(a: Segment, b: Segment): number } {
  const line = {
    x: 0,
    compare: (a: Segment, b: Segment) =>
      a.height + a.slope * line.x - (b.height + b.slope * line.x),
  };
  return line;
}

/** A segment that starts is added and both its neighbours are read. One that ends is removed. */
const sweepLine = program({
  name: 'sweep-line',
  title: 'Sweep line across 1,000 segments',
  floor: 1,
  size: 100_000,
  data: (size) =>
    generate(size, (random, id) => {
      // The segments fan out from one point on the left, so they never cross.
      const height = Math.floor(random() * 1e6) + id / size;
      const segment = { id, height, slope: height / size };
      const end = id + 0.5 + Math.floor(random() * 2000);
      return [
        { x: id, starts: true, segment },
        { x: end, starts: false, segment },
      ];
    })
      .flat()
      .sort((a, b) => a.x - b.x),
  ours: {
    RedBlackTreeSet(events) {
      const line = sweep();
      const active = new RedBlackTreeSet<Segment>(null, { compare: line.compare });
      let answer = 0;
      for (const { x, starts, segment } of events) {
        line.x = x;
        if (starts) {
          const at = active.findOrInsert(segment);
          answer = fold(fold(answer, at.prev()?.key.id ?? 0), at.next()?.key.id ?? 0);
        } else active.delete(segment);
      }
      return answer;
    },
  },
  peers: {
    splaytree(events) {
      const line = sweep();
      const active = new SplayTree<Segment>(line.compare);
      let answer = 0;
      for (const { x, starts, segment } of events) {
        line.x = x;
        if (starts) {
          const at = active.insert(segment);
          answer = fold(fold(answer, active.prev(at)?.key.id ?? 0), active.next(at)?.key.id ?? 0);
        } else active.remove(segment);
      }
      return answer;
    },
  },
});

export default [orderBook, timeWindow, hashRing, leaderboard, calendar, slidingMedian, sweepLine];
