/*
 * A pair or triple of small integers packs into one number, its code. Unlike an order's codes,
 * these are equal only for equal keys. A table that compares codes need not call `equals`, nor
 * fetch the stored key, which costs two cache misses.
 *
 * A short code has 30 bits, and so fits in the key's hash, which is then exact: no other key has the
 * same one. A long code is a larger integer, which the table keeps beside the entry.
 */
import { numberHash } from './primitives.js';

/** Stands for the code of a key that has none. */
export const NO_CODE = -1;

/** Short codes are below this, and exact hashes are this or more. */
export const EXACT = 2 ** 30;

/**
 * How to get the codes of keys under `structural` or `hashBy`. Their `hash`, for keys without a code,
 * is well mixed and below `EXACT`, so a table uses it as it is.
 */
export interface TuplePacker<K> {
  /** Two keys have one code exactly when this finds them equal. */
  equals(a: K, b: K): boolean;
  codeOf(key: K): number;
  codeHash(code: number, seed: number): number;
}

/** Finds the packer by the table's option `hash`. */
export const tuplePackers = new WeakMap<object, TuplePacker<unknown>>();

/** Whether `value` is an integer that takes at most `bits` bits with its sign. */
function fits(value: unknown, bits: number): value is number {
  return typeof value === 'number' && (value << (32 - bits)) >> (32 - bits) === value;
}

/** Offsets keep the kinds apart: short codes lie below 2³⁰, triples below 2⁵², long pairs above. */
export function codeOf(key: unknown): number {
  if (!Array.isArray(key) || key.length < 2 || key.length > 3) return NO_CODE;
  const x = key.at(0);
  const y = key.at(1);
  if (key.length === 3) return codeOfTriple(x, y, key.at(2));
  if (fits(x, 15) && fits(y, 15)) return ((x & 0x7fff) << 15) | (y & 0x7fff);
  return fits(x, 26) && fits(y, 26) ? 6 * 2 ** 50 + x * 2 ** 26 + y : NO_CODE;
}

function codeOfTriple(x: unknown, y: unknown, z: unknown): number {
  if (!fits(x, 17) || !fits(y, 17) || !fits(z, 17)) return NO_CODE;
  return 2.5 * 2 ** 50 + x * 2 ** 34 + y * 2 ** 17 + z;
}

/** The hash of a key with this code. For short codes it is `mix` in 30 bits, and so one to one. */
export function codeHash(code: number, seed: number): number {
  if (code >= EXACT) return numberHash(code, seed) >>> 2;
  let bits = code ^ seed;
  bits = Math.imul(bits ^ (bits >>> 15), 0x21f0aaad) & (EXACT - 1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97) & (EXACT - 1);
  return EXACT | (bits ^ (bits >>> 15));
}
