import { naturalOrder, type Comparator } from '@pbds/core-policies';
import {
  checkFunction,
  checkWholeNumber,
  comparatorError,
  describe,
} from '@pbds/core-policies/authoring';
import { HeapOrder } from '../shared/order.js';

/** An item in a box, because `Array.prototype.sort` hides `undefined` from the comparator. */
interface Candidate<T> {
  readonly item: T;
}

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
  const order = new HeapOrder({ compare });

  // Candidates gather until there are twice too many, and one stable sort then drops the worse half.
  // Most items of a long input take a single comparison, with the last candidate that was kept.
  const candidates: Candidate<T>[] = [];
  let cutoff: Candidate<T> | undefined;
  for (const item of items) {
    if (cutoff !== undefined) {
      const result = compare(item, cutoff.item);
      if (typeof result !== 'number') throw comparatorError(result);
      if (!(result < 0)) continue;
    }
    order.admit(item);
    if (candidates.push({ item }) === 2 * count) cutoff = keepBest(candidates, count, compare);
  }
  keepBest(candidates, count, compare);
  return candidates.map(({ item }) => item);
}

/** Sorts the candidates, drops all but the first `count`, and gives the last of those. */
function keepBest<T>(
  candidates: Candidate<T>[],
  count: number,
  compare: Comparator<T>,
): Candidate<T> | undefined {
  candidates.sort((a, b) => {
    const result = compare(a.item, b.item);
    if (typeof result !== 'number') throw comparatorError(result);
    return result;
  });
  candidates.length = Math.min(candidates.length, count);
  return candidates[count - 1];
}
