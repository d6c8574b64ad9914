import { builtIn } from '@pbds/core-policies/authoring';
import type { KeyAccess } from './key-access.js';

/**
 * Reads strings from their last UTF-16 unit to their first. A `prefix` is then a suffix, written
 * normally.
 *
 * @example
 * const rhymes = new TrieSet(words, { access: reverseStringAccess });
 * rhymes.keys({ prefix: 'ight' });
 */
export const reverseStringAccess: KeyAccess<string> = Object.freeze(
  builtIn<KeyAccess<string>>('reverseStringAccess', {
    alphabetSize: 0x10000,
    length: (key) => key.length,
    symbolAt: (key, index) => key.charCodeAt(key.length - 1 - index),
    truncate: (key, length) => key.slice(key.length - length),
  }),
);
