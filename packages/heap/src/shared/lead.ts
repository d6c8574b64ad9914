/*
 * A built-in order looks first at one key of the natural order, called the lead here: the value
 * itself, or what the first selector of `sortKey` or `orderBy` returns.
 */
import type { Comparator } from '@pbds/core-policies';
import { builtInName, coderOf, definitionOf } from '@pbds/core-policies/authoring';

/** The lead of a value that `nullsFirst` or `nullsLast` places without looking further. */
export const NULL_KEY = Symbol();

export interface Lead<T> {
  readonly read: (value: T) => unknown;
  /**
   * 1 or -1 if the order is nothing but the lead, ascending or descending, and promises that it
   * does not change. A numeric lead then orders values without the comparator. Otherwise 0.
   */
  readonly direction: number;
}

const itself = (value: unknown): unknown => value;
const ASCENDING: Lead<unknown> = { read: itself, direction: 1 };
const DESCENDING: Lead<unknown> = { read: itself, direction: -1 };

/** Heaps of one order share its lead, so that they hold no closures of their own. */
const leads = new WeakMap<object, Lead<never> | undefined>();

/** The lead of an order, or `undefined` if a user's comparator makes its first comparison. */
export function leadOf<T>(compare: Comparator<T>): Lead<T> | undefined {
  const name = builtInName(compare);
  if (name === 'naturalOrder') return ASCENDING;
  if (name === 'reverseNaturalOrder') return DESCENDING;
  if (definitionOf(compare) === undefined) return undefined;
  let lead = leads.get(compare) as Lead<T> | undefined;
  if (lead === undefined) leads.set(compare, (lead = deriveLead(compare)));
  return lead;
}

function deriveLead<T>(compare: Comparator<T>): Lead<T> | undefined {
  const definition = definitionOf(compare)!;
  if (definition.kind === 'fields') {
    const [{ select, compare: order }, ...more] = definition.fields;
    const inner = order === undefined ? ASCENDING : leadOf(order);
    if (inner === undefined) return undefined;
    // `orderBy` makes no promise about its fields, and so has no coder.
    const isAll = more.length === 0 && coderOf(compare) !== undefined;
    const read = inner.read === itself ? select : (value: T) => inner.read(select(value));
    return { read, direction: isAll ? inner.direction : 0 };
  }
  const inner = leadOf(definition.order);
  if (inner === undefined) return undefined;
  const { read } = inner;
  if (definition.kind === 'reverse') return { read, direction: 0 - inner.direction };
  return { read: (value) => (value == null ? NULL_KEY : read(value)), direction: 0 };
}
