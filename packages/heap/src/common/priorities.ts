/*
 * The array of priorities under `NumericHeap` and `IndexedHeap`. Both are 4-ary heaps: the children
 * of slot i are 4i + 1 to 4i + 4. That halves the levels, and so the moves and the cache misses,
 * and the four loads of a level overlap. Every slot past the size holds Infinity, and at least
 * three such slots exist, so a family of children is always read whole.
 */

/** The slots of Infinity that must follow the last value. */
export const PADDING = 3;

/** An array up to this long is too small to be worth giving back. */
export const SMALL_LENGTH = 128;

/** A copy of the first `size` priorities, with room to grow: threefold, or by 40% when large. */
export function resized(priorities: Float64Array | number[], size: number): Float64Array {
  const copy = new Float64Array(size + 8 + (size < 16384 ? 2 * size : (size * 0.4) >>> 0));
  copy.set(priorities.slice(0, size));
  return copy.fill(Infinity, size);
}

/** The smallest of the four slots from `first`, found without a branch to mispredict. */
export function smallestOfFour(priorities: Float64Array, first: number): number {
  const left = first + +(priorities[first + 1] < priorities[first]);
  const right = first + 2 + +(priorities[first + 3] < priorities[first + 2]);
  return left + ((right - left) & -(priorities[right] < priorities[left]));
}

export function checkPriority(priority: number): void {
  if (typeof priority !== 'number' || priority !== priority) {
    const found = typeof priority === 'number' ? priority : typeof priority;
    throw new TypeError(`The priority (the second argument) must be a number, not ${found}.`);
  }
}
