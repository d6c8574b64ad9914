// Programs that append to a tree, read all of it, or add up its ranges.
import { BTreeMap, RedBlackTreeMap, sumOf } from '@pbds/tree';
import { OrderedMap } from 'js-sdsl';
import { fold, generate, randomIntegers } from '../data.js';
import { program } from './program.js';
import { BTree, byNumber } from './sorted-btree.js';

const append = program({
  name: 'append',
  title: 'Appending 500,000 rising timestamps',
  floor: 1.5,
  size: 500_000,
  data: (size) =>
    generate(size, (random, index) => 1.7e12 + index * 10 + Math.floor(random() * 10)),
  ours: {
    BTreeMap(times) {
      const log = new BTreeMap<number, number>();
      for (let row = 0; row < times.length; row++) log.set(times[row], row);
      return fold(log.size, log.get(times[times.length >> 1])!);
    },
  },
  peers: {
    'sorted-btree'(times, width) {
      const log = new BTree<number, number>(undefined, byNumber, width);
      for (let row = 0; row < times.length; row++) log.set(times[row], row);
      return fold(log.size, log.get(times[times.length >> 1])!);
    },
    'js-sdsl'(times) {
      const log = new OrderedMap<number, number>([], byNumber);
      for (let row = 0; row < times.length; row++) log.setElement(times[row], row);
      return fold(log.size(), log.getElementByKey(times[times.length >> 1])!);
    },
  },
});

function sumByLoop(map: Iterable<[number, number]>): number {
  let answer = 0;
  for (const [key, value] of map) answer = fold(answer, key ^ value);
  return answer;
}

/** Each map is filled in random order, as one in use would have been. */
const scan = program({
  name: 'scan',
  title: 'for…of and forEach over 100,000 entries',
  floor: 1,
  size: 100_000,
  data: (size) => randomIntegers(size),
  ours: {
    BTreeMap(keys) {
      const map = new BTreeMap<number, number>();
      keys.forEach((key, row) => map.set(key, row));
      return () => {
        let answer = sumByLoop(map);
        map.forEach((value, key) => void (answer = fold(answer, key ^ value)));
        return answer;
      };
    },
  },
  peers: {
    'sorted-btree'(keys, width) {
      const map = new BTree<number, number>(undefined, byNumber, width);
      keys.forEach((key, row) => map.set(key, row));
      return () => {
        let answer = sumByLoop(map.entries());
        map.forEachPair((key, value) => void (answer = fold(answer, key ^ value)));
        return answer;
      };
    },
    'js-sdsl'(keys) {
      const map = new OrderedMap<number, number>([], byNumber);
      keys.forEach((key, row) => map.setElement(key, row));
      return () => {
        let answer = sumByLoop(map);
        map.forEach(([key, value]) => void (answer = fold(answer, key ^ value)));
        return answer;
      };
    },
  },
});

/** Amounts by key, and steps that each change one amount and then ask about a random range. */
const ledger = (size: number) => ({
  entries: generate(size, (random, key): [number, number] => [key, Math.floor(random() * 100)]),
  steps: generate(
    Math.min(size * 10, 20_000),
    (random) => {
      const [key, a, b] = [0, 0, 0].map(() => Math.floor(random() * size));
      return { key, amount: Math.floor(random() * 100), low: Math.min(a, b), high: Math.max(a, b) };
    },
    2,
  ),
});
type Ledger = ReturnType<typeof ledger>;

const summary = sumOf((amount: number) => amount);

const rangeSums = program({
  name: 'range-sums',
  title: 'Writes and range sums on 2,000 keys',
  floor: 1,
  size: 2000,
  data: ledger,
  ours: {
    BTreeMap({ entries, steps }) {
      const amounts = new BTreeMap(entries, { summary });
      let answer = 0;
      for (const { key, amount, low, high } of steps) {
        amounts.set(key, amount);
        answer += amounts.summarize({ gte: low, lt: high });
      }
      return answer;
    },
  },
  peers: {
    'sorted-btree'({ entries, steps }, width) {
      const amounts = new BTree(entries, byNumber, width);
      let answer = 0;
      for (const { key, amount, low, high } of steps) {
        amounts.set(key, amount);
        let sum = 0;
        amounts.forRange(low, high, false, (_, each) => void (sum += each));
        answer += sum;
      }
      return answer;
    },
  },
});

interface Totals {
  set(key: number, amount: number): unknown;
  summarize(range: { lt: number }): number;
}

/** The steps overwrite the same keys in every pass, so one untimed pass makes all later ones alike. */
function keepTotals(amounts: Totals, { steps }: Ledger): () => number {
  const pass = (): number => {
    let answer = 0;
    for (const { key, amount, high } of steps) {
      amounts.set(key, amount);
      answer += amounts.summarize({ lt: high });
    }
    return answer;
  };
  pass();
  return pass;
}

const runningTotals = program({
  name: 'running-totals',
  title: 'Writes and running totals on 100,000 keys',
  floor: 2,
  isAgainstOurs: true,
  size: 100_000,
  data: ledger,
  ours: { BTreeMap: (data) => keepTotals(new BTreeMap(data.entries, { summary }), data) },
  peers: {
    'our RedBlackTreeMap': (data) =>
      keepTotals(new RedBlackTreeMap(data.entries, { summary }), data),
  },
});

export default [append, scan, rangeSums, runningTotals];
