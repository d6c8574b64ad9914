import { ResizeError } from '@pbds/core-policies';

/** The most slots that a table may ask for. Positions then stay small integers. */
export const MAX_SLOTS = 2 ** 29;
/** Safely under the length at which V8 ends the process instead of throwing. */
export const MAX_CELLS = 1e8;
/** V8 makes a slow dictionary of any longer `new Array`. */
const MAX_FAST_LENGTH = 2 ** 25;

export function tooLargeError(length: number): ResizeError {
  return new ResizeError(`There is no room for a table of ${length} slots.`);
}

/** An array for keys or values. */
export function createCells<T>(length: number): T[] {
  if (length > MAX_CELLS) throw tooLargeError(length);
  if (length > MAX_FAST_LENGTH) {
    return createCells<T>(MAX_FAST_LENGTH).concat(createCells<T>(length - MAX_FAST_LENGTH));
  }
  const cells = new Array(length);
  // V8 has a kind of array for integers and one for doubles. This makes all tables use a third,
  // so that code which has met one table is ready for any.
  cells[0] = undefined;
  return cells;
}

export function createNumbers<A>(Type: new (length: number) => A, length: number): A {
  try {
    return new Type(length);
  } catch {
    throw tooLargeError(length);
  }
}
