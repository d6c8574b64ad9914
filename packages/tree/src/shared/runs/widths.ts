/**
 * The most items in a node of a large B-tree, whose speed cache misses decide. Bulk operations work
 * in runs of this width too: one large array would cost a page fault for every few hundred entries.
 */
export const MAX_WIDTH = 256;

/** The same in a tree that fits in the cache, where what counts is how much a write shifts or copies. */
export const NARROW_WIDTH = 64;
export const WIDE_FROM = 32_768;

/** A third, not half, so that a node just split or merged is far from the next such change. */
export const MIN_WIDTH = Math.floor(NARROW_WIDTH / 3);
