import { timeOf } from '@pbds/core-policies/authoring';

/** Bounds the time spent on values that are large or cyclic. */
const MAX_PARTS = 1000;

/** The prototypes of objects that hide no state. */
const PLAIN: unknown[] = [Object.prototype, Array.prototype, Date.prototype, null];

/** Whether two values are certainly the same plain data. It is false where it cannot tell. */
export function areCopies(first: unknown, second: unknown): boolean {
  const pairs = [[first, second]];
  for (const [a, b] of pairs) {
    if (Object.is(a, b)) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    const prototype = Object.getPrototypeOf(a);
    if (!PLAIN.includes(prototype) || prototype !== Object.getPrototypeOf(b)) return false;
    const names = Reflect.ownKeys(a);
    if (timeOf(a) !== timeOf(b) || names.length !== Reflect.ownKeys(b).length) return false;
    if (pairs.length + names.length > MAX_PARTS) return false;
    for (const name of names) {
      const fields = [a, b].map((object) => Object.getOwnPropertyDescriptor(object, name));
      if (!fields.every((field) => field && Object.hasOwn(field, 'value'))) return false;
      pairs.push(fields.map((field) => field!.value));
    }
  }
  return true;
}
