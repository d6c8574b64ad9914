import type { Comparator } from '@pbds/core-policies';

/** A sorted array of keys: a B-tree node's, or all of a sorted array's. */
export interface KeyRun<K> {
  keys: K[];
  /** The string kernel's cache. Whoever changes `keys` behind a kernel's back sets it to `null`. */
  digests: number[] | null;
  /** What all keys start with, while there are digests. */
  prefix: string;
}

/** Digests closer than this have about two code units in common. */
const TWO_UNITS = 2 ** -14;

/** The digests for a slice of a run, unless fresh ones would tell its keys apart much better. */
export function sliceDigests(run: KeyRun<unknown>, from: number, to?: number): number[] | null {
  const digests = run.digests?.slice(from, to);
  return digests && digests[digests.length - 1] - digests[0] >= TWO_UNITS ? digests : null;
}

/**
 * The inner loops over a run, for one kind of key.
 *
 * Each kernel has its own copy of even the trivial ones. V8 keeps an array of numbers unboxed only
 * while no indexing expression sees both it and an array of other things. For the same reason,
 * code outside the kernels reads keys with `at` and moves them with `slice` and `concat`.
 */
export interface Kernel<K> {
  /**
   * The index of `key`, or the complement (`~`) of the index at which it belongs. A string is known
   * to share its first `known` code units with every key of the run.
   */
  search(run: KeyRun<K>, key: K, compare: Comparator<K>, known?: number): number;
  insert(run: KeyRun<K>, index: number, key: K): void;
  replace(run: KeyRun<K>, index: number, key: K): void;
  remove(run: KeyRun<K>, index: number): void;
  /** The same keys in the kind of array that the kernel is fastest on. */
  pack(keys: K[]): K[];
}

/** For scans, where `at` would take a third of the time. Only numbers meet the index. */
export function readKey<K>(keys: K[], index: number, isNumeric: boolean): K {
  return isNumeric === true ? keys[index] : keys.at(index)!;
}
