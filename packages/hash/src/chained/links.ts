/*
 * A link is a 32-bit integer that leads to an entry of a chain, or 0 at the chain's end. Its three
 * parts spare a search most of its cache misses:
 *
 *     [ more: 1 bit | the high bits of the entry's hash | the entry's position plus one ]
 *
 * The hash bits let a search skip other entries without reading their keys. `more` is set unless
 * the entry is known to be the last of its chain. `mask` covers the low part, whose width depends
 * on the table.
 */
const MORE = 1 << 31;

/** The mask of a table with `room` positions. */
export const maskFor = (room: number): number => (-1 >>> Math.clz32(room)) | 0;

export const positionIn = (link: number, mask: number): number => ((link & mask) - 1) | 0;

/** Whether the link's entry may have this hash. */
export const mayHave = (link: number, hash: number, mask: number): boolean =>
  ((link ^ hash) & ~MORE) <= mask;

export const hasMore = (link: number): boolean => link < 0;

/** A link to the entry at `position`, which goes in front of the link `next`. */
export const linkTo = (position: number, hash: number, mask: number, next: number): number =>
  // Sets `MORE` unless `next` is 0. A branch here would stall on the cache miss for `next`.
  ((next | (0 - next)) & MORE) | (hash & ~mask) | (position + 1);
