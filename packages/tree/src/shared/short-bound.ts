/*
 * A range may have a bare short tuple as a bound, which is to sort just before the keys that start
 * with it. The natural order puts it there. Under `sortKey` or `orderBy` the selectors read it as a
 * whole key, and may put it anywhere: under `nullsLast`, its missing field comes last.
 *
 * Such a bound cannot simply be moved, because keys may really differ in length, and then it is a
 * whole key. So the place that the order gave it is checked, and a wrong one is refused.
 */
import type { Comparator } from '@pbds/core-policies';
import { compareField, definitionOf, describe, type Field } from '@pbds/core-policies/authoring';
import type { TreeEngine } from './engine.js';

type Tree = TreeEngine<unknown, unknown, unknown>;
type Fields = readonly Field<unknown>[];

/** Fills the rest of a tuple, to show which selectors read beyond the bound. */
const UNKNOWN = Symbol('unknown');

/** The length of a short key that each tree has been seen to hold, which saves looking again. */
const shortKeyLengths = new WeakMap<Tree, number>();

/** Throws if `bound` is the start of the tree's keys, and they do not start at `rank`. */
export function checkShortBound(tree: Tree, bound: unknown[], rank: number): void {
  const fields = fieldsOf(tree.compare);
  if (fields === undefined) return;
  let isInPlace = true;
  for (const at of [rank - 1, rank]) {
    const key = tree.cursorAt(at)?.key;
    if (!Array.isArray(key)) continue;
    if (key.length <= bound.length) return;
    const completed = [...bound, ...key.slice(bound.length)];
    const isBefore = tree.compare(key, completed) < 0;
    if (isBefore !== at < rank || skipsField(fields, key, completed, bound.length))
      isInPlace = false;
  }
  if (isInPlace || holdsKeyAsShort(tree, bound.length)) return;
  throw new TypeError(
    `The bound ${describe(bound)} is shorter than the keys, and this order does not put it just ` +
      'before those that start with it. Give the first fields as leading(…) or as a prefix.',
  );
}

/** The selectors of an order, through `reverseOrder`, `nullsFirst` and `nullsLast`. */
function fieldsOf(order: Comparator<unknown>): Fields | undefined {
  const definition = definitionOf(order);
  return definition?.kind === 'fields'
    ? definition.fields
    : definition && fieldsOf(definition.order);
}

/**
 * Whether two tuples, which differ only in their first `length` elements, are told apart after a
 * field that reads the others. The keys with one start are then scattered.
 */
function skipsField(fields: Fields, key: unknown[], other: unknown[], length: number): boolean {
  const ties = (field: Field<unknown>, a: unknown[], b: unknown[]): boolean => {
    const { select } = field;
    try {
      return compareField(field, select(a), select(b)) === 0;
    } catch {
      return false;
    }
  };
  const deciding = fields.findIndex((field) => !ties(field, key, other));
  const start = key.slice().fill(UNKNOWN, length);
  return fields.some((field, index) => index < deciding && !ties(field, key, start));
}

/** O(n) at worst, but then the answer is remembered, or the query throws. */
function holdsKeyAsShort(tree: Tree, length: number): boolean {
  if ((shortKeyLengths.get(tree) ?? Infinity) <= length) return true;
  for (let cursor = tree.cursorAt(0); cursor; cursor = cursor.next()) {
    const { key } = cursor;
    if (Array.isArray(key) && key.length <= length) {
      shortKeyLengths.set(tree, key.length);
      return true;
    }
  }
  return false;
}
