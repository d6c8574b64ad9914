import type { LibraryContender } from '../../benchmark.js';
import { seededRandom, words } from '../../data.js';

/** What the tries and the trees have in common. */
export interface Dictionary<K = string> {
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
  delete(key: K): boolean;
}

export type DictionaryContender = LibraryContender<() => Dictionary>;

const MIX_SIZE = 5000;

/** Kept alive, as a program's other containers would be, so that V8 remembers their shapes. */
const otherContainers: unknown[] = [];

/** Random strings over ACGT. At this length they are all distinct. */
export function dnaReads(count: number): string[] {
  const random = seededRandom(5);
  const base = (): string => 'ACGT'[Math.floor(random() * 4)]!;
  return Array.from({ length: count }, () => Array.from({ length: 24 }, base).join(''));
}

function exercise<K>(dictionary: Dictionary<K>, keys: K[]): void {
  keys.forEach((key, index) => dictionary.set(key, index));
  for (const key of keys) dictionary.get(key);
  for (const key of keys.slice(MIX_SIZE / 2)) dictionary.delete(key);
  otherContainers.push(dictionary);
}

/** Uses strings in each of V8's layouts: flat, two-byte, concatenated, sliced and interned. */
function exerciseStrings(create: () => Dictionary, plain = words(MIX_SIZE)): void {
  exercise(create(), dnaReads(MIX_SIZE));
  for (const vary of [
    (word: string) => `слово${word}`,
    (word: string) => `https://example.com/${word}`,
    (word: string) => `${word} and the rest of the line`.slice(0, -2),
    (word: string) => Object.keys({ [word]: 0 })[0]!,
  ]) {
    exercise(create(), plain.map(vary));
  }
}

export async function mixTrieMap(): Promise<void> {
  const trie = await import('@pbds/trie');
  const { TrieMap } = trie;
  const plain = words(MIX_SIZE);
  const encoder = new TextEncoder();
  const bytes = plain.map((word) => encoder.encode(word));
  const digits = plain.map((_, index) => Array.from(String(index), Number));
  const digitAccess = {
    alphabetSize: 10,
    length: (key: number[]) => key.length,
    symbolAt: (key: number[], index: number) => key[index]!,
  };
  const summary = trie.sumOf((value: number) => value);
  exerciseStrings(() => new TrieMap<string, number>(), plain);
  exercise(new TrieMap<string, number>(null, { access: trie.reverseStringAccess }), plain);
  exercise(new TrieMap<Uint8Array, number>(null, { access: trie.bytesAccess }), bytes);
  exercise(new TrieMap<number[], number>(null, { access: digitAccess }), digits);
  exercise(new TrieMap<string, number, number>(null, { summary }), plain);
  for (const alphabet of ['ACGT', 'TGCAN']) {
    const access = trie.alphabetAccess(alphabet);
    exercise(new TrieMap<string, number>(null, { access }), dnaReads(MIX_SIZE));
  }
}

export const trieMap: DictionaryContender = {
  name: 'TrieMap',
  role: 'ours',
  async load() {
    const { TrieMap } = await import('@pbds/trie');
    return () => new TrieMap<string, number>();
  },
  mix: mixTrieMap,
};

async function loadRadixTree(): Promise<() => Dictionary> {
  const { RadixTree } = await import('sonic-forest/lib/radix/RadixTree.js');
  return () => new RadixTree<number>();
}

export const sonicForest: DictionaryContender = {
  name: 'sonic-forest',
  role: 'peer',
  load: loadRadixTree,
  mix: async () => exerciseStrings(await loadRadixTree()),
};

/** The package's own types leave out the token class, and the prefix of `values`. */
type MnemonistTrieMap = new <K>(token?: ArrayConstructor) => Dictionary<K> & {
  values(prefix: K): Iterator<number>;
};

export async function mnemonistTrieMap(): Promise<MnemonistTrieMap> {
  return (await import('mnemonist')).TrieMap as unknown as MnemonistTrieMap;
}

export const mnemonist: DictionaryContender = {
  name: 'mnemonist',
  role: 'peer',
  async load() {
    const TrieMap = await mnemonistTrieMap();
    return () => new TrieMap<string>();
  },
  async mix() {
    const TrieMap = await mnemonistTrieMap();
    exerciseStrings(() => new TrieMap<string>());
    const tokens = words(MIX_SIZE).map((word) => [...word]);
    exercise(new TrieMap<string[]>(Array), tokens);
  },
};
