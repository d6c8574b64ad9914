/*
 * Some keys fit in one number whole: their code. A table that compares codes need not call
 * `equals`, nor fetch the stored key, which costs two cache misses for an array.
 *
 * A short code has 30 bits, and so fits in the key's hash, which is then exact: no other key has the
 * same one. Any other code is a larger integer, which the table keeps beside the entry.
 */
import { numberHash } from './primitives.js';

/** Stands for the code of a key that has none. */
export const NO_CODE = -1;

/** Short codes are below this, and exact hashes are this or more. */
export const EXACT = 2 ** 30;

/** A well-mixed, seeded hash below `EXACT`, with codes for some of the keys. */
export interface CodingHash<K> {
  (key: K): number;
  /** Two keys have one code exactly when `equals` finds them equal. */
  readonly coding?: { equals(a: K, b: K): boolean; codeOf(key: K): number };
}

/** The hash that a table gives a key with this code. For short codes it is one to one. */
export function codeHash(code: number, seed: number): number {
  if (code >= EXACT) return numberHash(code, seed) >>> 2;
  let bits = code ^ seed;
  bits = Math.imul(bits ^ (bits >>> 15), 0x21f0aaad) & (EXACT - 1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97) & (EXACT - 1);
  return EXACT | (bits ^ (bits >>> 15));
}
