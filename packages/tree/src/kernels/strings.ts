/*
 * Comparing two strings follows a pointer to each, so a run keeps a number beside each key: its
 * digest, the first few code units after the prefix that the whole run shares. A smaller digest
 * means a smaller key, and strings are compared only where digests tie. Digests are made on the
 * first search after a run was rebuilt.
 */
import { ComparedKernel } from './compared.js';
import type { KeyRun } from './kernel.js';
import { countBelow } from './numbers.js';
import { insertNumber, removeNumber } from './shift.js';

/** A unit below this takes seven bits. Any other takes this as an escape, and sixteen more. */
const ESCAPE = 127;

/**
 * The code units from `start` on, as the binary fraction of a double. Only the last addition can
 * round, and rounding keeps order.
 */
function digestOf(key: string, start: number): number {
  let digest = 0;
  for (let at = start, weight = 1; at < key.length && weight > 2 ** -45; at++) {
    const unit = key.charCodeAt(at);
    weight *= 2 ** -7;
    if (unit < ESCAPE) {
      digest += unit * weight;
    } else {
      digest += ESCAPE * weight;
      weight *= 2 ** -16;
      digest += unit * weight;
    }
  }
  return digest;
}

function sharedLength(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** Bounds the prefix, which every search of the run has to check. */
const LONGEST_PREFIX = 256;

function makeDigests(run: KeyRun<string>): number[] {
  const { keys } = run;
  const length = Math.min(sharedLength(keys[0], keys[keys.length - 1]), LONGEST_PREFIX);
  const units: number[] = [];
  for (let at = 0; at < length; at++) units.push(keys[0].charCodeAt(at));
  // A slice would be a view that keeps its key alive, and is slower to read.
  run.prefix = String.fromCharCode(...units);
  return (run.digests = keys.map((key) => digestOf(key, length)));
}

/** Whether `key` starts with `prefix`, given that their first `known` units agree. */
function hasPrefix(key: string, prefix: string, known: number): boolean {
  if (key.length < prefix.length) return false;
  // This runs in native code, which pays from a few units on. `startsWith` is a loop like the one below.
  if (prefix.length - known > 12) return key.lastIndexOf(prefix, 0) === 0;
  for (let at = known; at < prefix.length; at++) {
    if (key.charCodeAt(at) !== prefix.charCodeAt(at)) return false;
  }
  return true;
}

/** How many digests are smaller. */
function countDigestsBelow(digests: number[], digest: number): number {
  if (digests.length > 256) return countBelow(digests, digest);
  // One load a cache line, and none waits for another, as those of a binary search do.
  let count = 0;
  for (let at = 7; at < digests.length; at += 8) count += +(digests[at] < digest) << 3;
  while (count < digests.length && digests[count] < digest) count++;
  return count;
}

/** Strings in ascending order. */
export class StringKernel extends ComparedKernel<string> {
  override search(run: KeyRun<string>, key: string, _compare: unknown, known = 0): number {
    const { keys } = run;
    if (keys.length === 0) return ~0;
    const digests = run.digests ?? makeDigests(run);
    if (!hasPrefix(key, run.prefix, known)) return key < run.prefix ? ~0 : ~keys.length;
    const digest = digestOf(key, run.prefix.length);
    let low = countDigestsBelow(digests, digest);
    if (low === keys.length || digests[low] !== digest) return ~low;
    if (keys[low] === key) return low;
    // Gallop past the ties, which are usually few, and then bisect them.
    let high = low + 1;
    while (high < keys.length && digests[high] === digest) high += high - low;
    for (high = Math.min(high, keys.length); low < high;) {
      const middle = (low + high) >>> 1;
      if (digests[middle] === digest && keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low < keys.length && digests[low] === digest && keys[low] === key ? low : ~low;
  }

  override insert(run: KeyRun<string>, index: number, key: string): void {
    super.insert(run, index, key);
    if (keepsDigests(run, index, key)) {
      insertNumber(run.digests!, index, digestOf(key, run.prefix.length));
    }
  }

  override replace(run: KeyRun<string>, index: number, key: string): void {
    super.replace(run, index, key);
    if (keepsDigests(run, index, key)) run.digests![index] = digestOf(key, run.prefix.length);
  }

  override remove(run: KeyRun<string>, index: number): void {
    super.remove(run, index);
    if (run.digests !== null) removeNumber(run.digests, index);
  }
}

/** Drops the digests if a key just written lacks the prefix, as only one at either end can. */
function keepsDigests(run: KeyRun<string>, index: number, key: string): boolean {
  const atEnd = index === 0 || index === run.keys.length - 1;
  if (atEnd && !hasPrefix(key, run.prefix, 0)) run.digests = null;
  return run.digests !== null;
}
