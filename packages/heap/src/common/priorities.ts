/*
 * The array of priorities under `NumericHeap` and `IndexedHeap`. Both are 4-ary heaps: the children
 * of slot i are 4i + 1 to 4i + 4. That halves the levels, and so the moves and the cache misses,
 * and the four loads of a level overlap. Every slot past the size holds Infinity, and at least
 * three such slots exist, so a family of children is always read whole.
 */

/** The slots of Infinity that must follow the last value. */
export const PADDING = 3;

/** An array up to this long is too small to be worth giving back. */
export const SMALL_LENGTH = 256;

/** A copy of the first `size` priorities, with room for `extra` more and a few. */
export function resized(priorities: Float64Array, size: number, extra: number): Float64Array {
  const copy = new Float64Array(size + extra + 8);
  copy.set(priorities.subarray(0, size));
  return copy.fill(Infinity, size);
}

/** The priorities of an empty heap. Engines allocate up to 64 bytes much faster than more. */
export function noPriorities(): Float64Array {
  return new Float64Array(8).fill(Infinity);
}

/** The room to add when full: plenty while allocating is the main cost, and 45% once memory is. */
export function growthAt(size: number): number {
  return size < 40_000 ? 3 * size + 32 : (size * 0.45) >>> 0;
}

/** An array up to this long is likely to be in the processor's cache. */
const CACHED_LENGTH = 50_000;

/** Of a longer one, so are the slots of the top seven levels. */
const CACHED_SLOTS = 5460;

/** The smallest of the four slots from `first`. */
export function smallestOfFour(priorities: Float64Array, first: number): number {
  const a = priorities[first];
  const b = priorities[first + 1];
  const c = priorities[first + 2];
  const d = priorities[first + 3];
  if (first > CACHED_SLOTS && priorities.length > CACHED_LENGTH) {
    // Out of cache, branches win: even a wrong guess starts loading the next level.
    let smallest = first;
    let least = a;
    if (b < least) {
      least = b;
      smallest = first + 1;
    }
    if (c < least) {
      least = c;
      smallest = first + 2;
    }
    return d < least ? first + 3 : smallest;
  }
  // In cache, comparing all six pairs leaves no branch to mispredict and nothing to wait for.
  const inSecondPair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const isOdd = (+(d < c) & inSecondPair) | (+(b < a) & ~inSecondPair);
  return first + ((inSecondPair << 1) | isOdd);
}

export function priorityError(priority: unknown): TypeError {
  const found = typeof priority === 'number' ? priority : typeof priority;
  return new TypeError(`The priority (the second argument) must be a number, not ${found}.`);
}
