import { checkFunction } from '../authoring/checks.js';
import { naturalOrder, type Comparator } from './natural-order.js';

/**
 * Orders by the natural order of what `selector` picks. Further selectors break ties.
 *
 * @example
 * const byScore = orderBy<Player>((p) => -p.score, (p) => p.name);
 */
export function orderBy<T>(
  selector: (item: T) => unknown,
  ...more: ((item: T) => unknown)[]
): Comparator<T> {
  for (const each of [selector, ...more]) checkFunction(each, 'Each argument of orderBy');
  return (a, b) => {
    let order = naturalOrder(selector(a), selector(b));
    for (let i = 0; order === 0 && i < more.length; i++) {
      order = naturalOrder(more[i](a), more[i](b));
    }
    return order;
  };
}
