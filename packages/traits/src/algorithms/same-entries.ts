import type { Container, MapContainer, PriorityQueue, SetContainer } from '@pbds/core-policies';
import { checkFunction } from '@pbds/core-policies/authoring';
import { isKindOf } from '../queries/is-kind-of.js';
import { areAlike, offers, shapeOf } from './operands.js';

type Equality = (a: unknown, b: unknown) => unknown;
type AnyMap = MapContainer<unknown, unknown>;
type Associative = AnyMap | SetContainer<unknown>;
type Queue = PriorityQueue<unknown>;

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Walks both side by side, which needs no lookups while they yield identical keys, as containers
 * in one order do. It gives `undefined` once they do not. Sets have no `equal`.
 */
function compareInStep(a: Associative, b: Associative, equal?: Equality): boolean | undefined {
  const others = b.entries();
  for (const [key, value] of a.entries()) {
    const [otherKey, otherValue] = others.next().value as [unknown, unknown];
    if (!Object.is(key, otherKey)) return undefined;
    if (equal && !equal(value, otherValue)) return false;
  }
  return true;
}

/** Whether `whole` has each entry of `part`. */
function contains(whole: Associative, part: Associative, equal?: Equality): boolean {
  // Lookups would reorder a list.
  if (isKindOf(whole, 'list-update') && offers(whole, 'clone')) whole = whole.clone();
  for (const [key, value] of part.entries()) {
    const found = equal && (whole as AnyMap).get(key);
    if (found === undefined && !whole.has(key)) return false;
    if (equal && !equal(value, found)) return false;
  }
  return true;
}

function sameKeyed(a: Associative, b: Associative, equal?: Equality): boolean {
  const inStep = compareInStep(a, b, equal);
  if (inStep !== undefined) return inStep;
  if (!contains(b, a, equal)) return false;
  // Under different policies, two keys of `a` may have found the same key of `b`.
  return areAlike(a, b) || contains(a, b, equal && ((ofB, ofA) => equal(ofA, ofB)));
}

function sameCounts(a: Queue, b: Queue): boolean {
  const counts = new Map<unknown, number>();
  for (const value of a) counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const value of b) {
    const count = counts.get(value);
    if (!count) return false;
    counts.set(value, count - 1);
  }
  return true;
}

/** Pairs the values off. In priority order, a value's match is usually the first one tried. */
function canPairOff(a: Queue, b: Queue, equal: Equality): boolean {
  const unmatched = [...b.clone().drain()].reverse();
  for (const value of a.clone().drain()) {
    let index = unmatched.length - 1;
    while (index >= 0 && !equal(value, unmatched[index])) index--;
    if (index < 0) return false;
    unmatched.splice(index, 1);
  }
  return true;
}

/**
 * Whether two containers of one shape hold the same entries, in any order. Their structures may
 * differ, and neither changes. Keys must match under the equality of both. The values of maps and
 * queues are compared by `valuesEqual`, which by default is the equality of `Map`'s keys.
 *
 * O(n) when both iterate in the same order, and otherwise a lookup or two an entry. Queues take
 * O(n); with `valuesEqual`, O(n log n) if they pop matching values in step, and O(n²) at worst.
 */
export function sameEntries<A, B>(
  a: MapContainer<unknown, A> | PriorityQueue<A>,
  b: MapContainer<unknown, B> | PriorityQueue<B>,
  valuesEqual?: (a: A, b: B) => unknown,
): boolean;
export function sameEntries(a: Container<unknown>, b: Container<unknown>): boolean;
export function sameEntries(
  a: Container<unknown>,
  b: Container<unknown>,
  valuesEqual?: Equality,
): boolean {
  const shape = shapeOf(a);
  if (valuesEqual !== undefined) checkFunction(valuesEqual, 'valuesEqual');
  if (shape !== shapeOf(b) || a.size !== b.size) return false;
  if (shape === 'queue') {
    return valuesEqual
      ? canPairOff(a as Queue, b as Queue, valuesEqual)
      : sameCounts(a as Queue, b as Queue);
  }
  const equal = shape === 'map' ? (valuesEqual ?? sameValueZero) : undefined;
  return sameKeyed(a as Associative, b as Associative, equal);
}
