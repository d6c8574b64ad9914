/** Wider nodes make a write shift and copy more. Narrower ones add levels, and so cache misses. */
export const MAX_WIDTH = 64;

/** A third, not half, so that a node just split or merged is far from the next such change. */
export const MIN_WIDTH = Math.floor(MAX_WIDTH / 3);
