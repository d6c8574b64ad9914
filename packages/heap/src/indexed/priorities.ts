/*
 * The priorities of an `IndexedHeap`, in the layout of `QuaternaryKernel`: a 4-ary heap, in which
 * every slot past the size holds Infinity, so that four children can always be read.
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

/** The slots to add when full. A small heap quadruples, and a large one grows by 45%. */
export function growthAt(size: number): number {
  return size < 40_000 ? 3 * size + 32 : (size * 0.45) >>> 0;
}
