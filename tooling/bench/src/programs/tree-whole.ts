// Programs that make, copy and combine whole trees.
import { BTreeMap, BTreeSet } from '@pbds/tree';
import { fold, generate, picks, randomIntegers } from '../data.js';
import { program } from './program.js';
import { BTree, BTreeEx, byNumber } from './sorted-btree.js';

const entriesOf = (size: number): [number, number][] =>
  randomIntegers(size).map((key, index) => [key, index]);

/** Each customer's purchases are summed by day, and read back in order. */
const smallMaps = program({
  name: 'small-maps',
  title: '30,000 sorted maps of about 6 entries',
  floor: 0.9,
  size: 30_000,
  widths: [32],
  data: (size) =>
    generate(size, (random) =>
      Array.from({ length: 2 + random() * 9 }, () => Math.floor(random() * 365)),
    ),
  ours: {
    BTreeMap(customers) {
      const histories = customers.map((days) => {
        const history = new BTreeMap<number, number>();
        for (const day of days) history.set(day, (history.get(day) ?? 0) + 1);
        return history;
      });
      let answer = 0;
      for (const history of histories) {
        history.forEach((count, day) => void (answer = fold(answer, count * day)));
      }
      return answer;
    },
  },
  peers: {
    'sorted-btree'(customers, width) {
      const histories = customers.map((days) => {
        const history = new BTree<number, number>(undefined, byNumber, width);
        for (const day of days) history.set(day, (history.get(day) ?? 0) + 1);
        return history;
      });
      let answer = 0;
      for (const history of histories) {
        history.forEachPair((day, count) => void (answer = fold(answer, count * day)));
      }
      return answer;
    },
  },
});

const build = program({
  name: 'build',
  title: 'Building from 300,000 unsorted entries',
  floor: 2,
  size: 300_000,
  data: entriesOf,
  ours: {
    BTreeMap(entries) {
      const map = new BTreeMap(entries);
      return fold(map.size, map.get(entries[0][0])! + map.first()!.value);
    },
  },
  peers: {
    'sorted-btree'(entries, width) {
      const map = new BTree(entries, byNumber, width);
      return fold(map.size, map.get(entries[0][0])! + map.get(map.minKey()!)!);
    },
  },
});

interface Versioned {
  clone(): Versioned;
  set(key: number, value: number): unknown;
  get(key: number): number | undefined;
}

/** Keeps a version for each edit, and then reads what every edit overwrote. */
function editAndUndo(original: Versioned, edits: number[]): number {
  const versions = [original];
  for (const key of edits) {
    const next = versions[versions.length - 1].clone();
    next.set(key, -versions.length);
    versions.push(next);
  }
  let answer = versions.pop()!.get(edits[0])!;
  while (versions.length > 0) {
    const key = edits[versions.length - 1];
    answer = fold(answer, versions.pop()!.get(key)!);
  }
  return answer;
}

const undo = program({
  name: 'undo',
  title: 'Undo history of 20,000 entries',
  floor: 0.7,
  size: 20_000,
  widths: [16, 32],
  data: (size) => ({ entries: entriesOf(size), edits: picks(randomIntegers(size), size / 100) }),
  ours: {
    BTreeMap({ entries, edits }) {
      const original = new BTreeMap(entries);
      return () => editAndUndo(original, edits);
    },
  },
  peers: {
    'sorted-btree'({ entries, edits }, width) {
      const original = new BTree(entries, byNumber, width);
      return () => editAndUndo(original, edits);
    },
  },
});

/** The two sets have half of their keys in common. */
const setAlgebra = program({
  name: 'set-algebra',
  title: 'Union, intersection, difference of 100,000',
  floor: 2,
  size: 100_000,
  data(size) {
    const keys = randomIntegers(Math.ceil(size * 1.5));
    return [keys.slice(0, size), keys.slice(-size)];
  },
  ours: {
    BTreeSet(lists) {
      const [a, b] = lists.map((keys) => new BTreeSet(keys));
      return () =>
        [a.union(b), a.intersection(b), a.difference(b)]
          .map((set) => `${set.size} from ${set.first()?.key}`)
          .join();
    },
  },
  peers: {
    'sorted-btree'(lists, width) {
      const [a, b] = lists.map((keys) => {
        const set = new BTreeEx<number, boolean>(undefined, byNumber, width);
        for (const key of keys) set.set(key, true);
        return set;
      });
      const keep = (): boolean => true;
      return () =>
        [a.union(b, keep), a.intersect(b, keep), a.subtract(b)]
          .map((set) => `${set.size} from ${set.minKey()}`)
          .join();
    },
  },
});

export default [smallMaps, build, undo, setAlgebra];
