import { hasTraits, traitsOf, type WithAnyTraits } from '../queries/traits-of.js';
import { offers } from './operands.js';

/** An item, and how many times it is present. */
export type Counted<T = unknown> = readonly [item: T, copies: number];

export interface AnyContainer extends Iterable<unknown>, WithAnyTraits {
  readonly size: number;
}

export interface Multiset extends AnyContainer {
  at(index: number): unknown;
  countOf(key: unknown): number;
}

export function isContainer(value: unknown): value is AnyContainer {
  return typeof value === 'object' && hasTraits(value) && Symbol.iterator in value;
}

export function isMultiset(value: unknown): value is Multiset {
  return isContainer(value) && traitsOf(value).kinds.includes('tree-multiset');
}

/** Whether positions are a part of a container's contents, as they are of an array's. */
export function isSequence(value: unknown): value is AnyContainer {
  return isContainer(value) && traitsOf(value).kinds.includes('tree-list');
}

export function oneOfEach<T>(items: Iterable<T>): Counted<T>[] {
  return Array.from(items, (item) => [item, 1]);
}

/** Each distinct key once, since a multiset may count billions of copies. */
export function countsOf(multiset: Multiset): Counted[] {
  const counts: Counted[] = [];
  for (let index = 0; index < multiset.size;) {
    const key = multiset.at(index);
    // An inconsistent comparator may fail to find a stored key, and the loop must still end.
    const copies = multiset.countOf(key) || 1;
    counts.push([key, copies]);
    index += copies;
  }
  return counts;
}

/** All that a container holds. `toJSON` has what iteration may leave out, such as priorities. */
export function contentsOf(container: AnyContainer): Counted[] {
  if (isMultiset(container)) return countsOf(container);
  const saved = offers(container, 'toJSON') && (container as { toJSON?(): unknown }).toJSON!();
  return oneOfEach(Array.isArray(saved) ? saved : container);
}
