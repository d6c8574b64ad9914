import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';

/** A bijection on 31-bit integers that scatters neighbours. */
function scatter(input: number): number {
  let bits = input & 0x7fffffff;
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b) & 0x7fffffff;
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d) & 0x7fffffff;
  bits = Math.imul(bits ^ (bits >>> 14), 0x297a2d39) & 0x7fffffff;
  return bits ^ (bits >>> 16);
}

/** A repeatable source of numbers in [0, 1). */
export function seededRandom(seed = 1): () => number {
  let counter = scatter(seed);
  return () => scatter(counter++) / 0x80000000;
}

/** `count` items made from one repeatable source of numbers in [0, 1). */
export function generate<T>(
  count: number,
  make: (random: () => number, index: number) => T,
  seed = 1,
): T[] {
  const random = seededRandom(seed);
  const items: T[] = [];
  for (let index = 0; index < count; index++) items.push(make(random, index));
  return items;
}

/** Distinct integers in [0, 2^31), in random order. A longer list extends a shorter one. */
export function randomIntegers(count: number, seed = 1): number[] {
  const start = scatter(seed);
  const integers: number[] = [];
  for (let index = 0; index < count; index++) integers.push(scatter(start + index));
  return integers;
}

/** A copy in random order. */
export function shuffled<T>(items: readonly T[], seed = 2): T[] {
  const random = seededRandom(seed);
  const copy = items.slice();
  for (let last = copy.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [copy[last], copy[other]] = [copy[other]!, copy[last]!];
  }
  return copy;
}

/** `count` random picks, with repeats. */
export function picks<T>(items: readonly T[], count: number, seed = 3): T[] {
  const random = seededRandom(seed);
  const picked: T[] = [];
  while (picked.length < count) picked.push(items[Math.floor(random() * items.length)]!);
  return picked;
}

/** Equal strings that are new, flat, and have no cached hash, as if just read from a file. */
export function freshStrings(strings: readonly string[]): string[] {
  return strings.map((text) => Buffer.from(text).toString());
}

/** Distinct English words in random order; `word-list` has 274,137. */
export function words(count: number): string[] {
  const all = readFileSync(wordListPath, 'utf8').split('\n');
  if (count > all.length) throw new RangeError(`There are only ${all.length} words, not ${count}`);
  return freshStrings(shuffled(all).slice(0, count));
}

/** Adds an integer to a checksum that depends on order. Start from 0. */
export function fold(checksum: number, value: number): number {
  return (Math.imul(checksum, 31) + value) | 0;
}
