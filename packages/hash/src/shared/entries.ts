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

/** The key at the position of an entry that was removed from a chained table. */
export const HOLE: unknown = Symbol();

/** Where a small form keeps the hash of a position. */
export const hashCell = (cells: unknown[], position: number): number => cells.length - 1 - position;

/** Copies an entry between positions, of one table or two. */
export function copyEntry(source: Entries, from: number, target: Entries, to: number): void {
  if (target.codes !== undefined) target.codes[to] = source.codes![from];
  from <<= source.spacing;
  to <<= target.spacing;
  target.values[to + target.spacing] = source.values[from + source.spacing];
  target.keys[to] = source.keys[from];
}
