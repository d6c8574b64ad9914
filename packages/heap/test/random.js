/** A repeatable source of whole numbers below a limit. */
export function roller(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 48271) + 0x9e3779b9) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32) * limit);
  };
}
