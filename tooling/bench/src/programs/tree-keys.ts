// An index that is filled and then searched, for each kind of key.
import { BTreeMap, reverseOrder, sortKey, type Comparator } from '@pbds/tree';
import { OrderedMap } from 'js-sdsl';
import { fold, generate, shuffled, words } from '../data.js';
import { program, type Program } from './program.js';
import { BTree, byNumber, byValue } from './sorted-btree.js';

interface Keys<K> {
  stored: K[];
  /** Equal copies, in another order. */
  sought: K[];
}

interface Index<K> {
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
}

function fillAndSearch<K>(index: Index<K>, { stored, sought }: Keys<K>): number {
  for (let row = 0; row < stored.length; row++) index.set(stored[row], row);
  let answer = 0;
  for (const key of sought) answer = fold(answer, index.get(key)!);
  return answer;
}

function indexProgram<K>({
  keys,
  ourOrder,
  peerOrder,
  ...about
}: Pick<Program, 'name' | 'title' | 'floor' | 'instead' | 'size'> & {
  keys(size: number): K[];
  ourOrder?: Comparator<K>;
  peerOrder: Comparator<K>;
}): Program {
  return program<Keys<K>>({
    ...about,
    widths: [128, 256],
    data: (size) => ({ stored: keys(size), sought: shuffled(keys(size), 7) }),
    ours: { BTreeMap: (data) => fillAndSearch(new BTreeMap(null, { compare: ourOrder }), data) },
    peers: {
      'sorted-btree': (data, width) => fillAndSearch(new BTree(undefined, peerOrder, width), data),
      'js-sdsl'({ stored, sought }) {
        const index = new OrderedMap<K, number>([], peerOrder);
        for (let row = 0; row < stored.length; row++) index.setElement(stored[row], row);
        let answer = 0;
        for (const key of sought) answer = fold(answer, index.getElementByKey(key)!);
        return answer;
      },
    },
  });
}

type Task = { due: number; id: number };
const tasks = (size: number): Task[] =>
  generate(size, (random, id) => ({ due: Math.floor((random() * size) / 4), id }));
const byDueAndId = (a: Task, b: Task): number => a.due - b.due || a.id - b.id;

export default [
  indexProgram({
    name: 'skewed-keys',
    title: 'Index of 300,000 skewed numbers',
    floor: 1.2,
    size: 300_000,
    keys: (size) => generate(size, (random) => Math.exp(random() * 30)),
    peerOrder: byNumber,
  }),
  indexProgram({
    name: 'date-keys',
    title: 'Index of 100,000 dates',
    floor: 2,
    size: 100_000,
    keys: (size) => generate(size, (random) => new Date(1.7e12 + random() * 1e11)),
    peerOrder: (a, b) => a.getTime() - b.getTime(),
  }),
  indexProgram({
    name: 'pair-keys',
    title: 'Index of 100,000 pairs',
    floor: 1.2,
    size: 100_000,
    keys: (size) =>
      generate(size, (random) => [Math.floor(random() * 5000), Math.floor(random() * 5000)]),
    peerOrder: (a, b) => a[0] - b[0] || a[1] - b[1],
  }),
  indexProgram<bigint>({
    name: 'bigint-keys',
    title: 'Index of 100,000 64-bit bigints',
    floor: 1.2,
    size: 100_000,
    keys: (size) =>
      generate(size, (random) => (BigInt(random() * 2 ** 31) << 33n) + BigInt(random() * 2 ** 31)),
    peerOrder: byValue,
  }),
  indexProgram<string>({
    name: 'descending-words',
    title: 'Index of 100,000 words, descending',
    floor: 1.2,
    size: 100_000,
    keys: words,
    ourOrder: reverseOrder(),
    peerOrder: (a, b) => (a > b ? -1 : a < b ? 1 : 0),
  }),
  indexProgram({
    name: 'records-sort-key',
    title: 'Index of 100,000 records, by sortKey',
    floor: 1.2,
    size: 100_000,
    keys: tasks,
    ourOrder: sortKey<Task>(
      (task) => task.due,
      (task) => task.id,
    ),
    peerOrder: byDueAndId,
  }),
  indexProgram({
    name: 'records-comparator',
    title: 'Index of 100,000 records, by comparator',
    floor: 1,
    size: 100_000,
    keys: tasks,
    ourOrder: byDueAndId,
    peerOrder: byDueAndId,
  }),
];
