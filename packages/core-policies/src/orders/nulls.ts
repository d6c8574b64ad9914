import { checkFunction } from '../authoring/checks.js';
import { coderOf, withCoder } from './codes.js';
import { withDefinition } from './definition.js';
import { naturalOrder, type Comparator } from './natural-order.js';

type Nullable<T> = T | null | undefined;

const firsts = new WeakMap<object, unknown>();
const lasts = new WeakMap<object, unknown>();

/** The order that puts nulls at one `end`: -1 for the start, 1 for the other. */
function withNulls<T>(compare: Comparator<T>, end: 1 | -1): Comparator<Nullable<T>> {
  checkFunction(compare, `The argument of ${end < 0 ? 'nullsFirst' : 'nullsLast'}`);
  const known = end < 0 ? firsts : lasts;
  if (!known.has(compare)) {
    const coder = coderOf(compare);
    const order = withCoder<Nullable<T>>(
      (a, b) => (a == null ? (b == null ? 0 : end) : b == null ? -end : compare(a, b)),
      coder && ((item) => (item == null ? end * Infinity : coder(item))),
    );
    known.set(compare, withDefinition<T>({ kind: 'nulls', order: compare, end }, order));
  }
  return known.get(compare) as Comparator<Nullable<T>>;
}

/**
 * Puts `null` and `undefined`, which tie, before everything else, and the rest in natural
 * order. One argument always gives the same function.
 *
 * @example
 * const byDue = orderBy<Task>([(task) => task.due, nullsFirst()], (task) => task.id);
 */
export function nullsFirst<T = unknown>(): Comparator<T>;
/** The same, with an order for the values that are not null. */
export function nullsFirst<T>(compare: Comparator<T>): Comparator<T | null | undefined>;
export function nullsFirst(compare: Comparator<unknown> = naturalOrder): Comparator<unknown> {
  return withNulls(compare, -1);
}

/** As {@link nullsFirst}, but `null` and `undefined` come after everything else. */
export function nullsLast<T = unknown>(): Comparator<T>;
/** The same, with an order for the values that are not null. */
export function nullsLast<T>(compare: Comparator<T>): Comparator<T | null | undefined>;
export function nullsLast(compare: Comparator<unknown> = naturalOrder): Comparator<unknown> {
  return withNulls(compare, 1);
}
