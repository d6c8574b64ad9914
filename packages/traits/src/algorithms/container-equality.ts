import { contentsOf, isContainer, isSequence, type AnyContainer } from '../shared/contents.js';
import { pairOff } from '../shared/pair-off.js';
import { sameSequences } from './same-special.js';

/** The pairs that are being compared. A container that holds itself meets its own pair again. */
const pending: [AnyContainer, AnyContainer][] = [];

/** A closed interval is not the half-open one with the same ends. */
function closedOption(container: object): unknown {
  return (container as { policies?: { closed?: unknown } }).policies?.closed;
}

/**
 * A tester for `expect.addEqualityTesters` of Jest and Vitest. Two containers of one class are then
 * equal when their contents are, in any order and whatever their history. Only in a `TreeList`
 * does the order count. The framework's own equality judges keys, values and all but containers.
 *
 * It usually takes one comparison an entry, or one for all the copies of a key in a multiset.
 * Matchers in place of whole entries may take O(n²), and O(n³) at worst.
 *
 * @example
 * expect.addEqualityTesters([containerEquality]);
 * expect(new HashSet([1, 2])).toEqual(new HashSet([2, 1]));
 */
export function containerEquality<Testers>(
  this: { equals(a: unknown, b: unknown, testers?: Testers): boolean },
  a: unknown,
  b: unknown,
  testers?: Testers,
): boolean | undefined {
  if (!isContainer(a) || !isContainer(b)) return undefined;
  if (typeof this?.equals !== 'function') {
    throw new TypeError(
      'containerEquality must be given to expect.addEqualityTesters. Elsewhere, use sameEntries.',
    );
  }
  if (a.constructor !== b.constructor || closedOption(a) !== closedOption(b)) return false;
  if (pending.some((pair) => pair[0] === a && pair[1] === b)) return true;
  pending.push([a, b]);
  try {
    const equal = (x: unknown, y: unknown): boolean => this.equals(x, y, testers);
    if (isSequence(a)) return a.size === b.size && sameSequences(a, b, equal);
    return pairOff(contentsOf(a), contentsOf(b), equal);
  } finally {
    pending.pop();
  }
}
