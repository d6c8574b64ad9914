import { ResizeError } from '@pbds/core-policies';

/** The most slots that a table may ask for. Positions then stay small integers. */
export const MAX_SLOTS = 2 ** 29;
/** Safely under the length at which V8 ends the process instead of throwing. */
export const MAX_CELLS = 1e8;
/** V8 makes a slow dictionary of any longer `new Array`. */
export const MAX_FAST_LENGTH = 2 ** 25;

/** The key at the position of an entry that was removed from a chained table. */
export const HOLE: unknown = Symbol();

/** Where a small form keeps the hash of a position. */
export const hashCell = (cells: unknown[], position: number): number => cells.length - 1 - position;

export function tooLargeError(length: number): ResizeError {
  return new ResizeError(`There is no room for a table of ${length} slots.`);
}

/** An array for keys or values. */
export function createCells<T>(length: number): T[] {
  if (length > MAX_CELLS) throw tooLargeError(length);
  try {
    const cells = new Array(Math.min(length, MAX_FAST_LENGTH));
    // V8 has a kind of array for integers and one for doubles. This makes all tables use a third,
    // so that code which has met one table is ready for any.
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
    // A new page that is read before it is written faults twice. Writing it first saves one.
    return new Type(length).fill(0, 0, MAX_FAST_LENGTH) as A;
  } catch {
    throw tooLargeError(length);
  }
}

/**
 * The keys and values of a table. The key of position `p` is `keys[p << spacing]`, and its value is
 * `values[(p << spacing) + spacing]`.
 *
 * A map pairs them in one array, with a spacing of 1, so that one cache line has both, until that
 * array would be too long. A set's two arrays are the same one, with a spacing of 0, so code that
 * writes the value and then the key serves both shapes.
 */
export interface Entries<K = unknown, V = unknown> {
  keys: K[];
  values: V[];
  spacing: number;
  /** The long code of each position's key, once some key has had one. */
  codes: Float64Array | undefined;
}

/** Copies an entry between positions, of one table or two. */
export function copyEntry(source: Entries, from: number, target: Entries, to: number): void {
  if (target.codes !== undefined) target.codes[to] = source.codes![from];
  from <<= source.spacing;
  to <<= target.spacing;
  target.values[to + target.spacing] = source.values[from + source.spacing];
  target.keys[to] = source.keys[from];
}
