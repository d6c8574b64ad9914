import { naturalOrder, type Comparator } from '@pbds/core-policies';
import { checkFunction, checkWholeNumber, describe } from '@pbds/core-policies/authoring';
import { Shortlist } from './shortlist.js';

/**
 * The `count` smallest of `items`, sorted, with ties in the order of the input. It reads `items`
 * once, and takes O(n log count) time and O(count) memory. `reverseOrder()` gives the largest.
 *
 * @example
 * const slowest = smallest(requests, 10, orderBy((request) => -request.duration));
 *
 * @throws RangeError unless `count` is a whole number or `Infinity`.
 */
export function smallest<T>(
  items: Iterable<T>,
  count: number,
  compare: Comparator<NoInfer<T>> = naturalOrder,
): T[] {
  if (typeof items?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`The items must be an iterable, not ${describe(items)}.`);
  }
  if (count !== Infinity) checkWholeNumber(count, 'The count');
  checkFunction(compare, 'The third argument');
  if (count === 0) return [];
  const shortlist = new Shortlist(count, compare);
  if (Array.isArray(items)) shortlist.offerArray(items);
  else for (const item of items) shortlist.offer(item);
  return shortlist.best();
}
