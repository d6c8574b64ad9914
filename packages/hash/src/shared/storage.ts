import { ResizeError } from '@pbds/core-policies';

/** The most slots that a table may ask for. Positions then stay small integers. */
export const MAX_SLOTS = 2 ** 29;
/** Safely under the length at which V8 ends the process instead of throwing. */
export const MAX_CELLS = 1e8;
/** V8 stores a longer `new Array(length)` as a dictionary, which is slow. */
export const MAX_FAST_LENGTH = 2 ** 25;

export function tooLargeError(length: number): ResizeError {
  return new ResizeError(`There is no room for a table of ${length} slots.`);
}

/** An array for keys or values. */
export function createCells<T>(length: number): T[] {
  if (length > MAX_CELLS) throw tooLargeError(length);
  try {
    const cells = new Array(Math.min(length, MAX_FAST_LENGTH));
    // V8 has separate element kinds for integers, doubles and any values. This gives every table
    // the last, so that code which reads cells stays monomorphic.
    cells[0] = undefined;
    return length > cells.length ? cells.concat(createCells(length - cells.length)) : cells;
  } catch {
    throw tooLargeError(length);
  }
}

/** A typed array of zeros. */
export function createNumbers<A extends Int8Array | Int32Array | Float64Array>(
  Type: new (length: number) => A,
  length: number,
): A {
  try {
    // A fresh page faults on its first read and again on its first write. Writing first saves one.
    return new Type(length).fill(0, 0, MAX_FAST_LENGTH) as A;
  } catch {
    throw tooLargeError(length);
  }
}
