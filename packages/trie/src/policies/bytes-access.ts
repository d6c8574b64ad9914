import { builtIn } from '@pbds/core-policies/authoring';
import type { KeyAccess } from './key-access.js';

/**
 * Reads `Uint8Array` keys, Node's `Buffer` included, byte by byte. The trie keeps the array that
 * it is given, so do not edit one while it is a key.
 */
export const bytesAccess: KeyAccess<Uint8Array> = Object.freeze(
  builtIn<KeyAccess<Uint8Array>>('bytesAccess', {
    alphabetSize: 256,
    length: (key) => key.length,
    symbolAt: (key, index) => key[index],
    // A Buffer's own `slice` would share its memory with the key.
    truncate: (key, length) => Uint8Array.prototype.slice.call(key, 0, length),
  }),
);
