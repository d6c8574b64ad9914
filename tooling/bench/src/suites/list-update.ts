import { defineBenchmark, type Contender } from '../benchmark.js';
import { fold, picks, randomIntegers, shuffled } from '../data.js';

interface Collection {
  readonly size: number;
  add(value: unknown): unknown;
  has(value: unknown): boolean;
}

type Create = () => Collection;

/** Uses each kind of collection with integers, fractions, strings and objects. */
function exercise(...kinds: Create[]): void {
  const makers = [(n: number) => n, (n: number) => n + 0.5, String, (n: number) => ({ n })];
  for (const create of kinds) {
    for (const make of makers) {
      const values = [0, 1, 2, 3, 4, 5].map((n) => make(n));
      for (let round = 0; round < 1000; round++) {
        const collection = create();
        for (const value of values) collection.add(value);
        for (const value of values) collection.has(value);
      }
    }
  }
}

const listSet: Contender<Create> = {
  name: 'ListSet',
  role: 'ours',
  async load() {
    const { ListSet } = await import('@pbds/list-update');
    return () => new ListSet();
  },
  async mix() {
    const { counter, ListSet, transpose } = await import('@pbds/list-update');
    exercise(
      () => new ListSet(),
      () => new ListSet(null, { update: transpose }),
      () => new ListSet(null, { update: counter(), equals: (a, b) => a === b }),
    );
  },
};

const nativeSet: Contender<Create> = {
  name: 'Set',
  role: 'peer',
  load: async () => () => new Set(),
  mix: async () => exercise(() => new Set()),
};

const shortSets = defineBenchmark<number[], Create>({
  name: 'list-update/short-sets',
  description:
    'This many sets of three integers. Memory is for each set, with its place in an array.',
  sizes: [100_000],
  mixedSizes: [100_000],
  data: (size) => randomIntegers(3 * size),
  contenders: [listSet, nativeSet],
  round(create, values, probe) {
    const count = values.length / 3;
    const sets = probe.memory('memory', count, () => {
      const sets = new Array<Collection>(count);
      probe.time('add', values.length, () => {
        for (let i = 0; i < count; i++) {
          const set = (sets[i] = create());
          for (let j = 0; j < 3; j++) set.add(values[3 * i + j]);
        }
        return sets[count - 1]!.size;
      });
      return sets;
    });
    probe.time('has', values.length, () => {
      let found = 0;
      for (let i = 0; i < values.length; i++) if (sets[(i / 3) | 0]!.has(values[i])) found++;
      return found;
    });
  },
  targets: [{ contender: 'ListSet', phase: 'memory', size: 100_000, faster: 1 }],
});

const PAIRS = 120_000;

type Pair = [key: number, value: number];

const multimap = defineBenchmark<{ pairs: Pair[]; queries: Pair[] }, Create>({
  name: 'list-update/multimap',
  description:
    '120,000 pairs of integers in a Map of sets. The size is the number of values a key.',
  sizes: [3, 12, 200],
  mixedSizes: [3],
  rounds: 3,
  data(valuesPerKey) {
    const pairs = randomIntegers(PAIRS).map((value, i): Pair => [(i / valuesPerKey) | 0, value]);
    return { pairs: shuffled(pairs), queries: picks(pairs, PAIRS) };
  },
  contenders: [listSet, nativeSet],
  round(create, { pairs, queries }, probe) {
    const map = probe.memory('memory', pairs.length, () => {
      const map = new Map<number, Collection>();
      probe.time('insert', pairs.length, () => {
        for (const pair of pairs) {
          let values = map.get(pair[0]);
          if (values === undefined) map.set(pair[0], (values = create()));
          values.add(pair[1]);
        }
        return map.size;
      });
      return map;
    });
    probe.time('find', queries.length, () => {
      let checksum = 0;
      for (const pair of queries) checksum = fold(checksum, +map.get(pair[0])!.has(pair[1]));
      return checksum;
    });
  },
});

export default [shortSets, multimap];
