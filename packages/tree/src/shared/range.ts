import type { KeyRange } from '@pbds/core-policies';

/** The shorter tuples that a tuple starts with. Other types have none. */
type LeadingPart<K> = K extends readonly [...infer Start, unknown]
  ? Readonly<Start> | LeadingPart<Start>
  : never;

type Prefix<K> = K extends string
  ? string
  : K extends readonly unknown[]
    ? Readonly<K> | LeadingPart<K>
    : never;

/**
 * A run of a tree's keys. A bound may be a leading part of a tuple, which sorts just before the
 * keys that start with it. A prefix and bounds together select the keys that meet them all.
 */
export interface TreeRange<K> extends KeyRange<K | LeadingPart<K>> {
  /**
   * Only strings that start with this one, or arrays whose first elements are these. It needs the
   * natural order or its reverse.
   */
  readonly prefix?: Prefix<K> | undefined;
}
