import type { Comparator } from '@pbds/core-policies';
import { comparatorError } from '@pbds/core-policies/authoring';

/** Calls a comparator, and refuses a result that is no order. */
export function checkedCompare<K>(compare: Comparator<K>, a: K, b: K): number {
  const order = compare(a, b);
  if (typeof order === 'number') {
    if (order === order) return order;
    // `a - b` is NaN for an infinity and itself.
    if (a === b) return 0;
  }
  throw comparatorError(order);
}
