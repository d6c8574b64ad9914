import { builtIn } from '../authoring/built-in.js';
import { describe } from '../authoring/checks.js';

/** Negative when `a` comes first, positive when `b` does, and zero when they tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** The kinds of key that have a natural order. Keys of two kinds do not compare. */
export type KeyKind = 'number' | 'string' | 'bigint' | 'boolean' | 'date' | 'array';

/** Bounds the recursion on nested arrays, and so refuses cyclic ones. */
const MAX_NESTING = 100;

function shallowKindOf(key: unknown): KeyKind | undefined {
  const type = typeof key;
  if (type === 'number') return key === key ? type : undefined;
  if (type === 'string' || type === 'bigint' || type === 'boolean') return type;
  if (Array.isArray(key)) return 'array';
  return key instanceof Date && key.getTime() === key.getTime() ? 'date' : undefined;
}

/** The kind of a key, or `undefined` if it, or anything nested in it, has no natural order. */
export function kindOf(key: unknown, depth = 0): KeyKind | undefined {
  const kind = shallowKindOf(key);
  if (kind !== 'array') return kind;
  if (depth === MAX_NESTING) return undefined;
  for (const element of key as unknown[]) if (!kindOf(element, depth + 1)) return undefined;
  return kind;
}

/** As `naturalOrder`, but `NaN` where that throws. */
export function compareNaturally(a: unknown, b: unknown, depth = 0): number {
  const kind = shallowKindOf(a);
  if (kind === undefined || kind !== shallowKindOf(b) || depth > MAX_NESTING) return NaN;
  if (kind === 'date') return (a as Date).getTime() - (b as Date).getTime();
  if (kind !== 'array') return a === b ? 0 : (a as string) < (b as string) ? -1 : 1;
  const left = a as unknown[];
  const right = b as unknown[];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compareNaturally(left[i], right[i], depth + 1);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** The error for two keys that do not compare naturally, or for one that compares with nothing. */
export function unorderedError(a: unknown, b: unknown): TypeError {
  const cause =
    kindOf(a) && kindOf(b)
      ? `${describe(a)} and ${describe(b)} are different kinds of key`
      : `${describe(kindOf(a) ? b : a)} has no natural order`;
  return new TypeError(
    `${cause}. Use numbers (not NaN), strings, bigints, booleans, valid dates or arrays of ` +
      `these (at most ${MAX_NESTING} deep), all of one kind, or pass a compare option.`,
  );
}

/**
 * The default order: numbers, strings (by UTF-16 unit, as `<` does), bigints, booleans, dates, and
 * arrays of these, element by element. `-0` equals `0`.
 *
 * @throws TypeError for `NaN`, an invalid date, any other object, or two different kinds.
 */
export const naturalOrder: Comparator<unknown> = builtIn('naturalOrder', (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
  }
  const order = compareNaturally(a, b);
  if (order !== order) throw unorderedError(a, b);
  return order;
});
