/**
 * A sequence of entries, stored as parallel arrays: a B-tree's node, all of a sorted array, or a piece of
 * a bulk operation's input. An array that would say nothing is `null`.
 *
 * V8 keeps an array of numbers unboxed only while no indexing expression sees both it and an array
 * of other things. That is why the functions on runs spell out each array.
 */
export interface Run<K> {
  /** The code of each key (see `coderOf`), if the order has codes. */
  codes: number[] | null;
  /** `null` where the keys are numbers, which their codes stand for. */
  keys: K[] | null;
  /** The values, or a branch's children. `null` in a set. */
  items: unknown[] | null;
  /** How many entries each item stands for. `null` where that is always one. */
  counts: number[] | null;
  /** How much of the start of each key its code leaves out. See `skip.ts`. */
  skip: number;
}

// An empty slice keeps its element kind, so each indexing expression meets one kind of array.
const DOUBLE = [0.5];
const POINTER = [null];
export const createCodes = (): number[] => DOUBLE.slice(1);
export const createItems = <T>(): T[] => POINTER.slice(1) as T[];

export function lengthOf({ codes, keys }: Run<unknown>): number {
  return codes === null ? keys!.length : codes.length;
}

/** Appends an entry of `source`, which has the same arrays. */
export function appendFrom<K>(run: Run<K>, source: Run<K>, index: number): void {
  if (run.codes !== null) run.codes.push(source.codes![index]);
  if (run.keys !== null) run.keys.push(source.keys![index]);
  if (run.items !== null) run.items.push(source.items![index]);
  if (run.counts !== null) run.counts.push(source.counts![index]);
}

/** A copy of the entries `[from, to)`, in arrays with no room to spare. */
export function slice<K>(
  { codes, keys, items, counts, skip }: Run<K>,
  from?: number,
  to?: number,
): Run<K> {
  return {
    codes: codes && codes.slice(from, to),
    keys: keys && keys.slice(from, to),
    items: items && items.slice(from, to),
    counts: counts && counts.slice(from, to),
    skip,
  };
}

/** The result needs `fitSkip`, since the codes of the two may skip different lengths. */
export function concat<K>(first: Run<K>, second: Run<K>): Run<K> {
  return {
    codes: first.codes && first.codes.concat(second.codes!),
    keys: first.keys && first.keys.concat(second.keys!),
    items: first.items && first.items.concat(second.items!),
    counts: first.counts && first.counts.concat(second.counts!),
    skip: first.skip === second.skip ? first.skip : -1,
  };
}
