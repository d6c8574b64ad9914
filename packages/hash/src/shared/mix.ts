/**
 * Scrambles 32 bits, one to one, so that each bit of the input affects each bit of the result.
 * The constants are from Chris Wellons's hash prospector (public domain).
 */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/**
 * Takes 32 more bits into a running hash. They are mixed first because real keys differ in only a
 * few bits. Unmixed, such a change is often undone by the next, and keys collide by the hundred.
 */
export function absorb(state: number, bits: number): number {
  state = Math.imul(state ^ mix(bits), 0x9e3779b1);
  return state ^ (state >>> 15);
}

/** A random seed. It has 30 bits, which every JavaScript runtime stores unboxed. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 30) | 0;
}
