/* Arithmetic on slots. The first four need a capacity that is a power of two. */

/** The right shift that turns 32 scrambled bits into a slot. */
export const shiftFor = (capacity: number): number => Math.clz32(capacity) + 1;

/** `| 0` makes the result signed. V8 would hold an unsigned slot or a negative miss in a double. */
export const topBits = (bits: number, shift: number): number => (bits >>> shift) | 0;

export const nextSlot = (slot: number, capacity: number): number => (slot + 1) & (capacity - 1);

/** The steps that a linear probe takes between two slots. */
export const stepsBetween = (from: number, to: number, capacity: number): number =>
  (to - from) & (capacity - 1);

/** Turns 32 scrambled bits into a slot, for any capacity. */
export const scaleTo = (bits: number, capacity: number): number =>
  (((bits >>> 0) / 2 ** 32) * capacity) | 0;

/* A bitmap has one bit for each slot, 32 to a word. */
export const isSet = (bitmap: Int32Array, slot: number): boolean =>
  (bitmap[slot >> 5] & (1 << slot)) !== 0;

export const flip = (bitmap: Int32Array, slot: number): number => (bitmap[slot >> 5] ^= 1 << slot);

/** The slot of the lowest of `bits`, which are from this word of a bitmap. */
export const lowestSlot = (word: number, bits: number): number =>
  (word << 5) | (31 ^ Math.clz32(bits & (0 - bits)));
