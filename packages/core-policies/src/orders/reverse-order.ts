import { builtIn, builtInName } from '../authoring/built-in.js';
import { checkFunction } from '../authoring/checks.js';
import { attachedCoder, withCoder } from './codes.js';
import { withDefinition } from './definition.js';
import { naturalOrder, type Comparator } from './natural-order.js';

const reverseNaturalOrder: Comparator<unknown> = builtIn('reverseNaturalOrder', (a, b) =>
  naturalOrder(b, a),
);

const opposites = new WeakMap<object, unknown>();

/**
 * The opposite of an order, by default of `naturalOrder`. One argument always gives the same
 * function, so containers made with separate calls can be joined.
 *
 * @example
 * const bids = new BTreeMap<number, Order[]>(null, { compare: reverseOrder() });
 */
export function reverseOrder<T = unknown>(compare: Comparator<T> = naturalOrder): Comparator<T> {
  checkFunction(compare, 'The argument of reverseOrder');
  if (builtInName(compare) === 'naturalOrder') return reverseNaturalOrder;
  if (builtInName(compare) === 'reverseNaturalOrder') return naturalOrder;
  let opposite = opposites.get(compare) as Comparator<T> | undefined;
  if (opposite === undefined) {
    const coder = attachedCoder(compare);
    const shown = coder?.select && { select: coder.select, direction: -coder.direction! };
    const reversed = coder && Object.assign((item: T) => 0 - coder(item), shown);
    opposite = withDefinition({ kind: 'reverse', order: compare }, (a, b) => compare(b, a));
    withCoder(opposite, reversed);
    opposites.set(compare, opposite).set(opposite, compare);
  }
  return opposite;
}
