/* Arithmetic on slots. All but `scaleTo` need a capacity that is a power of two. */

/** The right shift that turns 32 scrambled bits into a slot. */
export const shiftFor = (capacity: number): number => Math.clz32(capacity) + 1;

export const nextSlot = (slot: number, capacity: number): number => (slot + 1) & (capacity - 1);

/** The steps that a linear probe takes between two slots. */
export const stepsBetween = (from: number, to: number, capacity: number): number =>
  (to - from) & (capacity - 1);

/** Turns 32 scrambled bits into a slot. */
export const scaleTo = (bits: number, capacity: number): number =>
  (((bits >>> 0) / 2 ** 32) * capacity) | 0;
