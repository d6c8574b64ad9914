import type { KeyAccess } from '@pbds/trie';
import { defineBenchmark, type Benchmark, type Probe, type Target } from '../benchmark.js';
import { fold, freshStrings, picks, shuffled, words } from '../data.js';
import {
  dnaReads,
  mixTrieMap,
  mnemonist,
  mnemonistTrieMap,
  sonicForest,
  trieMap,
  type Dictionary,
} from './trie/contenders.js';

const WORDS = 200_000;
const LOOKUPS = 100_000;
const REMOVALS = 20_000;
const PHASES = ['set', 'get'];

interface Keys<K = string> {
  inserted: K[];
  /** Some of the same keys, in another order. */
  sought: K[];
}

/** Lookups use equal copies, as for keys that come from a request or a file. */
function keysOf(strings: string[]): Keys {
  const sample = shuffled(strings, 7).slice(0, LOOKUPS);
  return { inserted: freshStrings(strings), sought: freshStrings(sample) };
}

function fill<K>(map: Dictionary<K>, { inserted }: Keys<K>, probe: Probe): Dictionary<K> {
  probe.time('set', inserted.length, () => {
    for (let i = 0; i < inserted.length; i++) map.set(inserted[i]!, i);
    return map.get(inserted.at(-1)!)!;
  });
  return map;
}

function lookUp<K>(map: Dictionary<K>, { sought }: Keys<K>, probe: Probe): void {
  probe.time('get', sought.length, () => {
    let checksum = 0;
    for (let i = 0; i < sought.length; i++) checksum = fold(checksum, map.get(sought[i]!)!);
    return checksum;
  });
}

function setGetDelete(create: () => Dictionary, keys: Keys, probe: Probe): void {
  const removals = keys.sought.slice(0, REMOVALS);
  const build = (): Dictionary => fill(create(), keys, probe);
  const map = keys.inserted.length === WORDS ? probe.memory('memory', WORDS, build) : build();
  lookUp(map, keys, probe);
  probe.time('delete', removals.length, () => {
    let removed = 0;
    for (let i = 0; i < removals.length; i++) if (map.delete(removals[i]!)) removed++;
    return removed;
  });
}

/** The mixed mode may cost a built-in policy at most 1.3 times its time alone. */
function steadyWhenMixed(size: number): Target[] {
  return PHASES.map((phase) => ({
    contender: 'TrieMap',
    phase,
    size,
    mode: 'mixed',
    atMost: 1.3,
    times: { mode: 'alone' },
  }));
}

type TriePackage = typeof import('@pbds/trie');

function accessBenchmark<K>(
  name: string,
  description: string,
  makeKeys: (size: number) => Keys<K>,
  pick: (trie: TriePackage) => KeyAccess<K>,
): Benchmark {
  const size = 50_000;
  return defineBenchmark<Keys<K>, () => Dictionary<K>>({
    name,
    description,
    sizes: [size],
    mixedSizes: [size],
    data: makeKeys,
    contenders: [
      {
        name: 'TrieMap',
        role: 'ours',
        async load() {
          const trie = await import('@pbds/trie');
          return () => new trie.TrieMap<K, number>(null, { access: pick(trie) });
        },
        mix: mixTrieMap,
      },
    ],
    round: (create, keys, probe) => lookUp(fill(create(), keys, probe), keys, probe),
    targets: steadyWhenMixed(size),
  });
}

/** Builds an index of the words, and gives its count of a prefix. */
type PrefixCounter = (words: string[]) => (prefix: string) => number;

export default [
  defineBenchmark<Keys, () => Dictionary>({
    name: 'trie/words',
    description: 'English words in random order. Memory leaves out the keys and values.',
    sizes: [1000, 10_000, WORDS],
    mixedSizes: [WORDS],
    rounds: 3,
    data: (size) => keysOf(words(size)),
    contenders: [trieMap, sonicForest, mnemonist],
    round: setGetDelete,
    targets: [
      ...PHASES.flatMap((phase): Target[] => [
        { contender: 'TrieMap', phase, size: WORDS, faster: 1.3 },
        { contender: 'TrieMap', phase, size: WORDS, mode: 'mixed', faster: 1.3 },
      ]),
      ...steadyWhenMixed(WORDS),
      { contender: 'TrieMap', phase: 'memory', size: WORDS, atMost: 110 },
    ],
  }),

  defineBenchmark<Keys, () => Dictionary>({
    name: 'trie/urls',
    description: 'URL-like keys that share their first 36 characters.',
    sizes: [50_000],
    data: (size) =>
      keysOf(words(size).map((word) => `https://example.com/dictionary/word/${word}`)),
    contenders: [trieMap, sonicForest, mnemonist],
    round: setGetDelete,
  }),

  defineBenchmark<{ all: string[]; many: string[]; few: string[] }, PrefixCounter>({
    name: 'trie/prefix-count',
    description:
      'Counts the words that start with two letters (thousands of matches) or with eight ' +
      '(a handful). The peer can only list them.',
    sizes: [WORDS],
    rounds: 3,
    data(size) {
      const all = words(size);
      const prefixes = (length: number): string[] =>
        picks(all, 100).map((word) => word.slice(0, length));
      return { all, many: prefixes(2), few: prefixes(8) };
    },
    contenders: [
      {
        name: 'TrieMap',
        role: 'ours',
        async load() {
          const { TrieMap } = await import('@pbds/trie');
          return (all) => {
            const map = new TrieMap(all.map((word, index) => [word, index]));
            return (prefix) => map.count({ prefix });
          };
        },
      },
      {
        name: 'mnemonist',
        role: 'peer',
        async load() {
          const TrieMap = await mnemonistTrieMap();
          return (all) => {
            const map = new TrieMap<string>();
            all.forEach((word, index) => map.set(word, index));
            return (prefix) => {
              let count = 0;
              for (const matches = map.values(prefix); !matches.next().done;) count++;
              return count;
            };
          };
        },
      },
    ],
    async round(index, { all, many, few }, probe) {
      const count = index(all);
      const total = (prefixes: string[]) => () =>
        prefixes.reduce((sum, prefix) => sum + count(prefix), 0);
      await probe.repeat('many matches', many.length, total(many));
      await probe.repeat('few matches', few.length, total(few));
    },
    targets: [
      {
        contender: 'TrieMap',
        phase: 'many matches',
        size: WORDS,
        atMost: 1,
        times: { phase: 'few matches' },
      },
    ],
  }),

  accessBenchmark(
    'trie/suffixes',
    'English words under reverseStringAccess.',
    (size) => keysOf(words(size)),
    (trie) => trie.reverseStringAccess,
  ),

  accessBenchmark(
    'trie/dna',
    "Random reads of 24 bases under alphabetAccess('ACGT').",
    (size) => keysOf(dnaReads(size)),
    (trie) => trie.alphabetAccess('ACGT'),
  ),

  accessBenchmark<Uint8Array>(
    'trie/bytes',
    'English words as UTF-8 under bytesAccess.',
    (size) => {
      const { inserted, sought } = keysOf(words(size));
      const encode = (word: string): Uint8Array => new TextEncoder().encode(word);
      return { inserted: inserted.map(encode), sought: sought.map(encode) };
    },
    (trie) => trie.bytesAccess,
  ),
];
