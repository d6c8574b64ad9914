import { describe } from '@pbds/core-policies/authoring';
import type { TrieEngine } from './engine.js';
import type { TrieMap } from './trie-map.js';
import type { TrieSet } from './trie-set.js';

/** The engine of a free function's first argument. Anything but a trie throws, naming `caller`. */
export function engineOf<K, V, S>(
  trie: TrieMap<K, V, S> | TrieSet<K, S>,
  caller: string,
): TrieEngine<K, V, S> {
  if (typeof trie !== 'object' || trie?.traits?.tag !== 'patricia-trie') {
    throw new TypeError(`${caller} needs a TrieMap or a TrieSet, not ${describe(trie)}.`);
  }
  return trie['engine'] as TrieEngine<K, V, S>;
}
