import { checkFunction, describe } from '@pbds/core-policies/authoring';

/**
 * How a trie reads a key: as a sequence of symbols, each a whole number below `alphabetSize`.
 * Keys sort symbol by symbol, a prefix first, and keys with the same symbols are the same key.
 * None of the functions may touch the container.
 *
 * @example
 * const digits: KeyAccess<number[]> = {
 *   alphabetSize: 10,
 *   length: (key) => key.length,
 *   symbolAt: (key, index) => key[index],
 * };
 */
export interface KeyAccess<K> {
  /** The number of different symbols, from 1 to 2³². Memory does not depend on it. */
  readonly alphabetSize: number;
  /** The number of symbols in a key. */
  length(key: K): number;
  /** The symbol at `index`, where `0 <= index < length(key)`. */
  symbolAt(key: K, index: number): number;
  /**
   * A key of only the first `length` symbols of `key`. Only the `prefix` of a node view needs it,
   * and only where `key.slice(0, length)` is not that key.
   */
  truncate?: { method(key: K, length: number): K }['method'] | undefined;
}

/** Whether a policy has a `truncate` other than one that a program put on `Object.prototype`. */
export function hasTruncate<K>({ truncate }: KeyAccess<K>): boolean {
  return truncate !== undefined && truncate !== Reflect.get({}, 'truncate');
}

/** Refuses an `access` option that is not a policy. */
export function checkAccess<K>(access: KeyAccess<K>): void {
  checkFunction(access?.symbolAt, 'access.symbolAt');
  checkFunction(access.length, 'access.length');
  if (hasTruncate(access)) checkFunction(access.truncate, 'access.truncate');
  const size = access.alphabetSize;
  if (!Number.isInteger(size) || size < 1 || size > 2 ** 32) {
    throw new (typeof size === 'number' ? RangeError : TypeError)(
      `access.alphabetSize must be a whole number from 1 to 2 ** 32, not ${describe(size)}.`,
    );
  }
}
