import { hasTraits } from '../queries/traits-of.js';
import { pairOff } from '../shared/pair-off.js';

interface Comparable extends Iterable<unknown> {
  readonly policies?: { readonly closed?: unknown };
  toJSON?(): unknown;
}

/** The pairs that are being compared. A container that holds itself meets its own pair again. */
const pending: [Comparable, Comparable][] = [];

function isContainer(value: unknown): value is Comparable {
  return typeof value === 'object' && hasTraits(value) && Symbol.iterator in value;
}

/** `toJSON` has what iteration may leave out, such as the priorities of a `NumericHeap`. */
function contentsOf(container: Comparable): unknown[] {
  const saved = container.toJSON?.();
  return Array.isArray(saved) ? saved : [...container];
}

/**
 * A tester for `expect.addEqualityTesters` of Jest and Vitest. Two containers of one class are then
 * equal when their contents are, in any order and whatever their history. Keys and values are
 * judged by the framework's own equality. It leaves all other values to the framework.
 *
 * It usually takes one comparison an entry, and O(n²) at worst.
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
  // A closed interval is not the half-open one with the same ends.
  if (a.constructor !== b.constructor || a.policies?.closed !== b.policies?.closed) return false;
  if (pending.some((pair) => pair[0] === a && pair[1] === b)) return true;
  const [ours, theirs] = [contentsOf(a), contentsOf(b)];
  if (ours.length !== theirs.length) return false;
  pending.push([a, b]);
  try {
    return pairOff(ours, theirs, (x, y) => this.equals(x, y, testers));
  } finally {
    pending.pop();
  }
}
