import { builtIn } from '@pbds/core-policies/authoring';
import type { KeyAccess } from './key-access.js';

/** The default: reads strings by UTF-16 unit, so that they sort exactly as `<` sorts them. */
export const stringAccess: KeyAccess<string> = Object.freeze(
  builtIn<KeyAccess<string>>('stringAccess', {
    alphabetSize: 0x10000,
    length: (key) => key.length,
    symbolAt: (key, index) => key.charCodeAt(index),
  }),
);
