/*
 * A hash can be exact for some keys: no other key has the same one. A table that finds such a hash
 * need not call `equals`, nor fetch the stored key, which costs two cache misses for an array.
 */

/** Hashes from here up to 2³¹ are exact. */
export const EXACT = 2 ** 30;

/** A well-mixed, seeded hash in `[0, 2³¹)` that keeps to `EXACT`, as judged by `exactFor`. */
export interface ExactHash<K> {
  (key: K): number;
  readonly exactFor?: (a: K, b: K) => boolean;
}
