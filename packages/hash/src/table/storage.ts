import { ResizeError } from '@pbds/core-policies';

/** The most slots that a table may ask for. Positions then stay small integers. */
export const MAX_SLOTS = 2 ** 29;
/** Safely under the length at which V8 ends the process instead of throwing. */
export const MAX_CELLS = 1e8;
/** V8 makes a slow dictionary of any longer `new Array`. */
const MAX_FAST_LENGTH = 2 ** 25;

/** Shorter typed arrays come from memory that is in use already. */
const MIN_TOUCHED = 2 ** 15;
/** Beyond this, room that is reserved and never used should cost nothing. */
const MAX_TOUCHED = 2 ** 25;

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

/** A typed array of zeros. */
export function createNumbers<A extends Int8Array | Int32Array | Float64Array>(
  Type: new (length: number) => A,
  length: number,
): A {
  try {
    const numbers = new Type(length);
    // A new page that is read before it is written faults twice. Writing it first saves one.
    if (length > MIN_TOUCHED) numbers.fill(0, 0, MAX_TOUCHED);
    return numbers;
  } catch {
    throw tooLargeError(length);
  }
}

/**
 * The keys and values of a table. The key of position `p` is `keys[p << paired]`, and its value is
 * `values[(p << paired) + paired]`.
 *
 * A map pairs them in one array, so that one cache line has both, until that array would be too
 * long. A set's two arrays are the same unpaired one, so code that writes the value and then the
 * key serves both shapes.
 */
export interface Entries<K, V> {
  keys: K[];
  values: V[];
  paired: number;
  /** The long code of each position's key, once some key has had one. */
  codes: Float64Array | undefined;
}

export function createEntries<K, V>(
  room: number,
  isMap: boolean,
  hasCodes: boolean,
): Entries<K, V> {
  const paired = isMap && 2 * room <= MAX_FAST_LENGTH ? 1 : 0;
  const keys = createCells<K & V>(room * (1 + paired));
  const values = isMap && !paired ? createCells<V>(room) : keys;
  return { keys, values, paired, codes: hasCodes ? createNumbers(Float64Array, room) : undefined };
}

/** Copies an entry between positions, of one table or two. */
export function copyEntry<K, V>(
  source: Entries<K, V>,
  from: number,
  target: Entries<K, V>,
  to: number,
): void {
  if (target.codes !== undefined) target.codes[to] = source.codes![from];
  from <<= source.paired;
  to <<= target.paired;
  target.values[to + target.paired] = source.values[from + source.paired];
  target.keys[to] = source.keys[from];
}
