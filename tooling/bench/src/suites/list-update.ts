import { ListSet } from '@pbds/list-update';
import { benchmark } from '../benchmark.js';
import { fold, shuffled, words } from '../data.js';

type Values = { add(value: number): unknown; has(value: number): boolean };

const PAIRS = 120_000;

export default [
  benchmark<[word: string, value: number][], () => Values>({
    name: 'list-update/multimap',
    description:
      'A Map from words to sets; the size is the number of values a word. In pb_ds, lists suit few.',
    sizes: [3, 12, 200],
    data(valuesPerWord) {
      const keys = words(Math.ceil(PAIRS / valuesPerWord));
      return shuffled(Array.from({ length: PAIRS }, (_, at) => [keys[at % keys.length], at]));
    },
    ours: { ListSet: () => new ListSet() },
    peers: { Set: () => new Set() },
    round(create, pairs, probe) {
      const insertAll = (map: Map<string, Values>): Map<string, Values> => {
        for (const [word, value] of pairs) {
          let values = map.get(word);
          if (values === undefined) map.set(word, (values = create()));
          values.add(value);
        }
        return map;
      };
      const map = new Map<string, Values>();
      probe.time('insert', PAIRS, () => insertAll(map).size);
      probe.time('find', PAIRS, () =>
        pairs.reduce((sum, [word, value]) => fold(sum, +map.get(word)!.has(value)), 0),
      );
      probe.memory('memory', PAIRS, () => insertAll(new Map()));
    },
  }),
];
