/*
 * The array of priorities under `NumericHeap` and `IndexedHeap`. Both are 4-ary heaps: the children
 * of slot i are 4i + 1 to 4i + 4. That halves the levels, and so the moves and the cache misses,
 * and the four loads of a level overlap. Every slot past the size holds Infinity, and at least
 * three such slots exist, so a family of children is always read whole.
 *
 * To find the smallest of four, both heaps compare all six pairs and combine the results as bits:
 * no branch is mispredicted, and no comparison waits for another. Each has those lines in its own
 * loop, because a shared function is left as a call once the caller's inlining budget is spent.
 * Their `| 0` spares a check for overflow.
 */

/** The slots of Infinity that must follow the last value. */
export const PADDING = 3;

/** An array up to this long is too small to be worth giving back. */
export const SMALL_LENGTH = 256;

/** A copy of the first `size` priorities, with room for `extra` more and a few. */
export function resized(priorities: Float64Array, size: number, extra: number): Float64Array {
  const copy = new Float64Array(size + extra + 8).fill(Infinity, size);
  copy.set(priorities.subarray(0, size));
  return copy;
}

/** The room to add when full: plenty while allocating is the main cost, and 45% once memory is. */
export function growthAt(size: number): number {
  return size < 40_000 ? 3 * size + 32 : (size * 0.45) >>> 0;
}
