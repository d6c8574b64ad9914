import { describe } from '@pbds/core-policies/authoring';

/** Throws a `RangeError` for a wrong number, and a `TypeError` for anything else. */
export function refuseNumber(what: string, expected: string, value: unknown): never {
  const Fault = typeof value === 'number' ? RangeError : TypeError;
  throw new Fault(`${what} must be ${expected}, not ${describe(value)}.`);
}

/** Gives `value` if it is an integer of at least `least`. */
export function checkCount(value: number, what: string, least = 0): number {
  if (!Number.isInteger(value) || value < least) {
    refuseNumber(what, `an integer of at least ${least}`, value);
  }
  return value;
}

/** Gives the slot that a policy chose, if the table has it. */
export function checkSlot(slot: number, capacity: number, policy: string): number {
  if (typeof slot !== 'number' || slot >>> 0 !== slot || slot >= capacity) {
    refuseNumber(`The result of ${policy}`, `an integer in [0, ${capacity})`, slot);
  }
  return slot | 0;
}
