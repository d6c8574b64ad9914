// An index that is filled, searched with equal copies of its keys, and then loses half of them.
import { BTreeMap, sortKey, type Comparator } from '@pbds/tree';
import { OrderedMap } from 'js-sdsl';
import { fold, freshStrings, generate, shuffled, words } from '../data.js';
import { program, type Program } from './program.js';
import { BTree, byValue } from './sorted-btree.js';

interface Keys<K> {
  stored: K[];
  /** Equal copies, in another order. */
  sought: K[];
}

interface Index<K> {
  readonly size: number;
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
  delete(key: K): boolean;
}

function setGetDelete<K>(index: Index<K>, { stored, sought }: Keys<K>): number {
  for (let row = 0; row < stored.length; row++) index.set(stored[row], row);
  let answer = 0;
  for (const key of sought) answer = fold(answer, index.get(key)!);
  for (let row = 0; row < sought.length; row += 2) index.delete(sought[row]);
  return fold(answer, index.size);
}

function indexProgram<K>({
  keys,
  ourOrder,
  peerOrder,
  ...about
}: Pick<Program, 'name' | 'title' | 'floor' | 'size'> & {
  keys(size: number): K[];
  ourOrder?: Comparator<K>;
  peerOrder: Comparator<K>;
}): Program {
  return program<Keys<K>>({
    ...about,
    data: (size) => ({ stored: keys(size), sought: shuffled(keys(size), 7) }),
    ours: { BTreeMap: (data) => setGetDelete(new BTreeMap(null, { compare: ourOrder }), data) },
    peers: {
      'sorted-btree': (data, width) => setGetDelete(new BTree(undefined, peerOrder, width), data),
      'js-sdsl'({ stored, sought }) {
        const index = new OrderedMap<K, number>([], peerOrder);
        for (let row = 0; row < stored.length; row++) index.setElement(stored[row], row);
        let answer = 0;
        for (const key of sought) answer = fold(answer, index.getElementByKey(key)!);
        for (let row = 0; row < sought.length; row += 2) index.eraseElementByKey(sought[row]);
        return fold(answer, index.size());
      },
    },
  });
}

/** Files in 40 packages of one repository, each with 12 folders. */
function filePaths(size: number): string[] {
  const names = words(size + 52);
  const paths = generate(size, (random, index) => {
    const [owner, folder] = [Math.floor(random() * 40), 40 + Math.floor(random() * 12)];
    const root = '/srv/builds/company/monorepo/packages';
    return `${root}/${names[owner]}/src/${names[folder]}/${names[52 + index]}.ts`;
  });
  return freshStrings(paths);
}

function uuids(size: number): string[] {
  const digit = (random: () => number) => Math.floor(random() * 16).toString(16);
  const pattern = 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx';
  return freshStrings(generate(size, (random) => pattern.replace(/x/g, () => digit(random))));
}

/** A time in milliseconds, within about four months. */
const timestamp = (random: () => number): number => 1.7e12 + Math.floor(random() * 1e10);

type Ticket = { status: string; time: number };
const STATUSES = ['open', 'pending', 'resolved', 'closed'];

export default [
  indexProgram<string>({
    name: 'file-paths',
    title: 'Index of 50,000 file paths',
    floor: 0.9,
    size: 50_000,
    keys: filePaths,
    peerOrder: byValue,
  }),
  indexProgram<string>({
    name: 'uuids',
    title: 'Index of 100,000 UUIDs',
    floor: 1.5,
    size: 100_000,
    keys: uuids,
    peerOrder: byValue,
  }),
  indexProgram<string>({
    name: 'few-words',
    title: 'Index of 1,000 words',
    floor: 1.6,
    size: 1000,
    keys: words,
    peerOrder: byValue,
  }),
  indexProgram({
    name: 'tenant-tuples',
    title: 'Index of 50,000 [tenant, time]',
    floor: 0.9,
    size: 50_000,
    keys: (size) => generate(size, (random) => [Math.floor(random() * 200), timestamp(random)]),
    peerOrder: (a, b) => a[0] - b[0] || a[1] - b[1],
  }),
  indexProgram<Ticket>({
    name: 'status-records',
    title: 'Index of 50,000 { status, time }',
    floor: 1,
    size: 50_000,
    keys: (size) =>
      generate(size, (random) => ({
        status: STATUSES[Math.floor(random() * STATUSES.length)],
        time: timestamp(random),
      })),
    ourOrder: sortKey<Ticket>(
      (ticket) => ticket.status,
      (ticket) => ticket.time,
    ),
    peerOrder: (a, b) => (a.status === b.status ? a.time - b.time : a.status < b.status ? -1 : 1),
  }),
];
