import { builtIn } from '@pbds/core-policies/authoring';
import type { KeyAccess } from './key-access.js';

/** The UTF-16 offset that follows a string's first `count` code points. */
function offsetAfter(key: string, count: number): number {
  let offset = 0;
  for (; count > 0; count--) offset += key.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset;
}

/**
 * Reads strings by code point, so that "😀" is one symbol, and keys sort as their UTF-8 bytes do.
 * A lone surrogate is a symbol of its own.
 *
 * A trie reads a whole key in linear time, without calling these functions. Each of them counts
 * from the start of the string, so a policy of your own that is built on them is quadratic.
 *
 * @example
 * const moods = new TrieSet(['ok😀'], { access: codePointAccess });
 * [...fuzzySearch(moods, 'ok', 1)]; // one edit, where UTF-16 units would need two
 */
export const codePointAccess: KeyAccess<string> = Object.freeze(
  builtIn<KeyAccess<string>>('codePointAccess', {
    alphabetSize: 0x110000,
    length: (key) => Array.from(key).length,
    symbolAt: (key, index) => key.codePointAt(offsetAfter(key, index))!,
    truncate: (key, length) => key.slice(0, offsetAfter(key, length)),
  }),
);
