import type { KeyRange, Leading } from '@pbds/core-policies';

/** The shorter tuples that a tuple starts with. Other types have none. */
type LeadingPart<K> = K extends readonly [...infer Start, unknown]
  ? Readonly<Start> | LeadingPart<Start>
  : never;

/** The start of a tuple or a string. Under `sortKey` and `orderBy`, other keys have fields too. */
type Prefix<K> = K extends readonly unknown[]
  ? Readonly<K> | LeadingPart<K>
  : K extends string
    ? string | readonly unknown[]
    : readonly unknown[];

/**
 * A run of a tree's keys. A prefix and bounds together select the keys that meet them all.
 *
 * A bound is a key, or `leading(…)` of its first fields. It may also be a bare leading part of a
 * tuple, which sorts just before the keys that start with it, or just after them under
 * `reverseOrder()`. Where `sortKey` or `orderBy` would not put it just before them, the query throws
 * a `TypeError`. A comparator of your own is given it as a key.
 */
export interface TreeRange<K> extends KeyRange<K | LeadingPart<K> | Leading> {
  /**
   * Under the natural order or its reverse, only the strings or arrays that start with this. Under
   * `sortKey` and `orderBy`, only the keys whose first fields are these.
   */
  readonly prefix?: Prefix<K> | undefined;
}
