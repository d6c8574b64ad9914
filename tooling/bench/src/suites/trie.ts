import { TrieMap } from '@pbds/trie';
import { TrieMap as MnemonistTrie } from 'mnemonist';
import { RadixTree } from 'sonic-forest/lib/radix/RadixTree.js';
import { mapTable, urlKeys, wordKeys, type Create } from './maps.js';

const tries: Record<'ours' | 'peers', Record<string, Create<string>>> = {
  ours: { TrieMap: () => new TrieMap<string, number>() },
  peers: { 'sonic-forest': () => new RadixTree<number>(), mnemonist: () => new MnemonistTrie() },
};

export default [
  mapTable({
    name: 'trie/words',
    description: 'English words. Memory leaves out the keys.',
    sizes: [10_000, 200_000],
    data: wordKeys,
    ...tries,
  }),
  mapTable({
    name: 'trie/urls',
    description: 'URLs that share their first 44 characters.',
    sizes: [50_000],
    data: urlKeys,
    ...tries,
  }),
];
