/**
 * The time of a date of any realm, which is `NaN` for an invalid date. Anything else gives
 * `undefined`, whatever its prototype or tag claims. It calls none of the value's code.
 */
export function timeOf(value: unknown): number | undefined {
  // Throwing is slow, so only what looks like a date is put to the test.
  if (typeof value !== 'object' || value === null || !('getTime' in value)) return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}
