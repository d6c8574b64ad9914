import type {
  Container,
  MapContainer,
  PriorityQueue,
  ReadonlyOrderedMap,
  ReadonlyOrderedSet,
  SetContainer,
  Shape,
} from '@pbds/core-policies';
import { checkFunction } from '@pbds/core-policies/authoring';
import { isKindOf } from '../queries/is-kind-of.js';
import { entryFor } from '../queries/tags.js';
import { hasTraits, traitsOf, type WithAnyTraits } from '../queries/traits-of.js';
import { oneOfEach } from '../shared/contents.js';
import { areAlike, offers, shapeOf } from '../shared/operands.js';
import { pairOff, sameValueZero, type Equality } from '../shared/pair-off.js';
import { unsupportedError, type SpecialContainer, type SpecialTag } from '../shared/special.js';
import {
  sameCounts,
  sameLists,
  sameMultisets,
  sameNumericHeaps,
  sameRanges,
  sameSequences,
  type NumericHeap,
} from './same-special.js';

type AnyMap = MapContainer<unknown, unknown>;
type Associative = AnyMap | SetContainer<unknown>;
type Queue = PriorityQueue<unknown>;
type Operand =
  | Container<unknown>
  | SpecialContainer
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ReadonlyOrderedMap<unknown, unknown>
  | ReadonlyOrderedSet<unknown>;

/** A special container whose values are `V`. The test of `deleteIf` gets the value first. */
interface HasValues<V> {
  readonly traits: SpecialContainer['traits'];
  deleteIf(test: (value: V) => unknown): number;
}

/** A container whose values `valuesEqual` compares. */
type WithValues<V> =
  | MapContainer<unknown, V>
  | PriorityQueue<V>
  | ReadonlyMap<unknown, V>
  | ReadonlyOrderedMap<unknown, V>
  | HasValues<V>;

/**
 * Walks both side by side, which needs no lookups while they yield identical keys, as containers
 * in one order do. It gives `undefined` at the first two keys that differ. For sets, `equal` is absent.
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
  // A lookup reorders a self-organising list, so search a copy.
  const isList = hasTraits(whole) && isKindOf(whole, 'list-update');
  if (isList && offers(whole, 'clone')) whole = whole.clone();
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

/** In priority order, a value's partner is usually the next one, even if it looks different. */
function sameQueues(a: Queue, b: Queue, equal?: Equality): boolean {
  if (!equal) return sameCounts(a, b);
  return pairOff(oneOfEach(a.clone().drain()), oneOfEach(b.clone().drain()), equal);
}

function sameMaps(a: Associative, b: Associative, equal: Equality = sameValueZero): boolean {
  return sameKeyed(a, b, equal);
}

function sameIndexedHeaps(a: NumericHeap, b: NumericHeap, equal?: Equality): boolean {
  return sameMaps(new Map(a.toJSON()) as never, new Map(b.toJSON()) as never, equal);
}

/** How to compare two containers of one size, by their shape or their special tag. */
const COMPARISONS: Record<Shape | SpecialTag, (a: never, b: never, equal?: Equality) => boolean> = {
  map: sameMaps,
  set: (a, b) => sameKeyed(a, b),
  queue: sameQueues,
  'sorted-list': sameLists,
  'tree-multiset': sameMultisets,
  'interval-tree': sameRanges,
  'range-map': sameRanges,
  'tree-list': sameSequences,
  'priority-map': sameMaps,
  'numeric-heap': sameNumericHeaps,
  'indexed-heap': sameIndexedHeaps,
};

/** Only containers of one sort can hold the same entries. A native one may be of any realm. */
function sortOf(container: Operand): string {
  if (!hasTraits(container)) {
    const name = Object.prototype.toString.call(container);
    if (name === '[object Map]' || container instanceof Map) return 'map';
    if (name === '[object Set]' || container instanceof Set) return 'set';
  }
  const shape = shapeOf(container as WithAnyTraits);
  return shape === 'special' ? traitsOf(container as WithAnyTraits).tag : shape;
}

/**
 * Whether two containers hold the same entries, in any order. Neither changes. They must be two
 * maps, two sets or two queues, of any structures and `Map` and `Set` included, or two special
 * containers of one kind; otherwise the answer is false. In a `TreeList` the order counts.
 *
 * Keys must match under the equality of both. Values are compared by `valuesEqual`, which by default
 * is the equality of `Map`'s keys, and in a `SortedList` that of its `has`.
 *
 * O(n) when both iterate in the same order, and otherwise a lookup or two an entry. Containers with
 * duplicates usually take O(n log n). A `valuesEqual` that accepts values which look different may
 * take O(n²), and O(n³) if it is not transitive.
 */
export function sameEntries<A, B>(
  a: WithValues<A>,
  b: WithValues<B>,
  valuesEqual?: (a: A, b: B) => unknown,
): boolean;
export function sameEntries(a: Operand, b: Operand): boolean;
export function sameEntries(first: object, second: object, valuesEqual?: Equality): boolean {
  const [a, b] = [first, second] as Operand[];
  const sort = sortOf(a);
  if (valuesEqual !== undefined) checkFunction(valuesEqual, 'valuesEqual');
  if (sort !== sortOf(b)) return false;
  const compare = entryFor(COMPARISONS, sort);
  if (compare === undefined) throw unsupportedError('sameEntries', a as SpecialContainer);
  return a.size === b.size && compare(a as never, b as never, valuesEqual);
}
