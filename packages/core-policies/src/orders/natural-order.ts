import { builtIn, builtInName } from '../authoring/built-in.js';
import { describe } from '../authoring/checks.js';
import { timeOf } from '../authoring/time-of.js';

/** Negative when `a` comes first, positive when `b` does, and zero when they tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** The kinds of key that have a natural order. Keys of two kinds do not compare. */
export type KeyKind = 'number' | 'string' | 'bigint' | 'boolean' | 'date' | 'array';

/** Bounds the recursion on nested arrays, and so refuses cyclic ones. */
const MAX_NESTING = 100;

/**
 * Bounds the time spent on a key. An element counts each time that it is reached, so this refuses a
 * small array whose shared parts would be visited billions of times.
 */
const MAX_PARTS = 2 ** 24;

/** The kind of a key, or `undefined` if it, or anything nested in it, has no natural order. */
export function kindOf(key: unknown, depth = 0): KeyKind | undefined {
  if (typeof key === 'number') return key === key ? 'number' : undefined;
  if (typeof key === 'string') return 'string';
  if (typeof key === 'bigint') return 'bigint';
  if (typeof key === 'boolean') return 'boolean';
  if (!Array.isArray(key)) return isNaN(timeOf(key)!) ? undefined : 'date';
  return spendOn(key, depth, MAX_PARTS) < 0 ? undefined : 'array';
}

/** What is left of `budget` after counting an array's parts. Negative if the array is refused. */
function spendOn(array: unknown[], depth: number, budget: number): number {
  if (depth === MAX_NESTING) return -1;
  budget -= array.length;
  for (let i = 0; i < array.length && budget >= 0; i++) {
    const part = array[i];
    if (typeof part === 'number' && part === part) continue;
    if (Array.isArray(part)) budget = spendOn(part, depth + 1, budget);
    else if (!kindOf(part)) return -1;
  }
  return budget;
}

/** As `naturalOrder`, but `NaN` where that throws. */
export function compareNaturally(a: unknown, b: unknown, depth = 0): number {
  // Numbers and strings have a `<` each, which V8 compiles for that one type.
  if (typeof a === 'number' && typeof b === 'number') {
    // No branch on the result, which the processor would guess wrong half of the time.
    return +(a > b) - +(a < b) || (a === b ? 0 : NaN);
  }
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return compareOtherKinds(a, b, depth);
}

function compareArrays(a: unknown[], b: unknown, depth: number, budget?: { left: number }): number {
  if (!Array.isArray(b) || depth >= MAX_NESTING) return NaN;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const part = a[i];
    const other = b[i];
    let order;
    if (typeof part === 'number' && typeof other === 'number') {
      // Compared here, since a call would box both numbers.
      order = part < other ? -1 : part > other ? 1 : part === other ? 0 : NaN;
    } else if (Array.isArray(part)) {
      // Only a nested array needs a budget, so a flat tuple allocates nothing.
      budget ??= { left: MAX_PARTS };
      order = budget.left < 0 ? NaN : compareArrays(part, other, depth + 1, budget);
    } else {
      order = compareNaturally(part, other);
    }
    if (order !== 0) return order;
  }
  if (budget !== undefined) budget.left -= Math.min(a.length, b.length);
  return a.length - b.length;
}

function compareOtherKinds(a: unknown, b: unknown, depth: number): number {
  if (Array.isArray(a)) return compareArrays(a, b, depth);
  if (typeof a === 'bigint' && typeof b === 'bigint') return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === 'boolean' && typeof b === 'boolean') return +a - +b;
  return timeOf(a)! - timeOf(b)!;
}

/** A `TypeError` about keys that do not compare, which `isUnorderedError` knows in any copy. */
export function brandedOrderError(message: string): TypeError {
  return builtIn('unordered', new TypeError(message));
}

/** Whether a built-in order threw `error` for keys that do not compare. */
export function isUnorderedError(error: unknown): boolean {
  return builtInName(error) === 'unordered';
}

/** The error for two keys that do not compare naturally, or for one that compares with nothing. */
export function unorderedError(a: unknown, b: unknown): TypeError {
  const isFirstValid = kindOf(a) !== undefined;
  const cause =
    isFirstValid && kindOf(b)
      ? `${describe(a)} and ${describe(b)} are different kinds of key`
      : `${describe(isFirstValid ? b : a)} has no natural order`;
  return brandedOrderError(
    `${cause}. Use numbers (not NaN), strings, bigints, booleans, valid dates or arrays of ` +
      `these (at most ${MAX_NESTING} deep, with ${MAX_PARTS} parts in all), all of one kind, ` +
      'or pass a compare option.',
  );
}

/**
 * The default order: numbers, strings (by UTF-16 unit, as `<` does), bigints, booleans, dates, and
 * arrays of these, element by element. `-0` equals `0`.
 *
 * @throws TypeError for `NaN`, an invalid date, any other object, or two different kinds.
 */
// Its type is generic so that a container does not infer keys of type `unknown` from it.
export const naturalOrder: <A, B>(a: A, b: B) => number = builtIn('naturalOrder', (a, b) => {
  const order = compareNaturally(a, b);
  if (order !== order) throw unorderedError(a, b);
  return order;
});
