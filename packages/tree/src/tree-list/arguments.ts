/* Reads a list's options and positions. */
import type { Summary } from '@pbds/core-policies';
import { checkOptions, checkSummary, describe, readIndex } from '@pbds/core-policies/authoring';

/** The options of a `TreeList`. */
export interface TreeListOptions<T, S = unknown> {
  /** What to keep for each subtree, for `summarize` and `seek`. `of` gets `undefined` for the key. */
  readonly summary?: Summary<undefined, T, S> | undefined;
}

/** The options in force in a `TreeList`. They can be given to another as its options. */
export interface TreeListPolicies<T, S = unknown> {
  readonly summary: Summary<undefined, T, S> | undefined;
}

/** The greatest size of a list, which is also the greatest length of an array. */
export const MAX_SIZE = 2 ** 32 - 1;

export function readSummary<T, S>(
  options: TreeListOptions<T, S> | undefined,
): Summary<undefined, T, S> | undefined {
  if (options === undefined) return undefined;
  const { summary } = checkOptions(options, ['summary']);
  checkSummary(summary);
  return summary;
}

/** A position in `[0, last]`, which a negative index counts back from `size`. Throws for any other. */
export function readPosition(index: number, size: number, last: number): number {
  const position = index !== index ? -1 : readIndex(index, size);
  if (position >= 0 && position <= last) return position;
  throw new RangeError(`The index ${index} lies outside a list of ${size} values.`);
}

/** An index as `Array.prototype.at` reads it, for which `NaN` and `undefined` are 0. */
export function readArrayIndex(index: number | undefined, size: number): number {
  return index === undefined || index !== index ? 0 : readIndex(index, size);
}

/** The `start` or `end` of a span, as `Array.prototype.slice` reads it. */
export function readEdge(index: number | undefined, size: number, absent: number): number {
  return index === undefined ? absent : Math.max(0, Math.min(readArrayIndex(index, size), size));
}

/** The number of values that `splice` removes, of those that are `available`. */
export function readCount(count: number | undefined, available: number): number {
  if (count === undefined) return 0;
  if (typeof count === 'number') return Math.max(0, Math.min(Math.trunc(count) || 0, available));
  throw new TypeError(`The count must be a number, not ${describe(count)}.`);
}

export function checkSize(size: number): void {
  if (size > MAX_SIZE) {
    throw new RangeError(
      `A TreeList holds at most ${MAX_SIZE} values, and this would make ${size}.`,
    );
  }
}

export function checkValues(values: unknown): void {
  if (typeof (values as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function') return;
  throw new TypeError(`The values must be an iterable, not ${describe(values)}.`);
}
