import { checkFunction, describe } from '../authoring/checks.js';
import { codeOf, coderOf, withCoder } from './codes.js';
import { withDefinition, type Field } from './definition.js';
import { brandedOrderError, compareNaturally, kindOf, type Comparator } from './natural-order.js';

/** Picks a field to order by: in natural order, or in the order that is paired with it. */
export type Selector<T> =
  ((item: T) => unknown) | readonly [select: (item: T) => unknown, compare: Comparator<never>];

function readFields<T>(selectors: Selector<T>[], caller: string): Field<T>[] {
  return selectors.map((selector, index) => {
    const name = `Selector ${index + 1} of ${caller}`;
    const isPair = Array.isArray(selector);
    const [select, compare] = isPair ? selector : [selector];
    checkFunction(select, name);
    if (isPair) checkFunction(compare, `The order in [select, compare], in ${caller},`);
    return { select, compare, name };
  });
}

function selectionError(name: string, a: unknown, b: unknown): TypeError {
  const culprit = kindOf(a) ? b : a;
  if (kindOf(culprit)) {
    return brandedOrderError(
      `${name} returned ${describe(a)} and ${describe(b)}, which are different kinds of key. ` +
        'Return one kind, or give the selector an order of its own: [select, compare].',
    );
  }
  return brandedOrderError(
    `${name} returned ${describe(culprit)}, which has no natural order. ` +
      (culprit == null
        ? 'Say where it belongs: [select, nullsFirst()] or [select, nullsLast()].'
        : 'Return a number (not NaN), string, bigint, boolean, valid date or array of these, ' +
          'or give the selector an order of its own: [select, compare].'),
  );
}

/** The order of two results of a field's selector. */
export function compareField<T>(field: Field<T>, a: unknown, b: unknown): number {
  const { compare } = field;
  const order = compare === undefined ? compareNaturally(a, b) : compare(a, b);
  if (order === order) return order;
  if (compare === undefined) throw selectionError(field.name, a, b);
  // `a - b` is NaN for an infinity and itself.
  return a === b ? 0 : order;
}

function byFields<T>(fields: Field<T>[]): Comparator<T> {
  // The first selector has call sites of its own, where V8 can inline it.
  const first = fields[0];
  const { select } = first;
  return withDefinition({ kind: 'fields', fields }, (a, b) => {
    let order = compareField(first, select(a), select(b));
    for (let i = 1; order === 0 && i < fields.length; i++) {
      const { select } = fields[i];
      order = compareField(fields[i], select(a), select(b));
    }
    return order;
  });
}

/**
 * Orders by what `selector` picks. Further selectors break ties. They run in every comparison, so
 * their results may change as long as the order holds. Where they never change, use `sortKey`.
 *
 * @example
 * const byScore = orderBy<Player>((p) => -p.score, [(p) => p.name, collator.compare]);
 */
export function orderBy<T>(selector: Selector<T>, ...more: Selector<T>[]): Comparator<T> {
  return byFields(readFields([selector, ...more], 'orderBy'));
}

/**
 * As `orderBy`, with your promise that what the selectors return does not change while an item is
 * stored. B-trees, sorted arrays and binary heaps then keep a number for the first results beside
 * each item, and seldom look at the item itself. A heap reads it again in `update` and `promote`.
 *
 * @example
 * const jobs = new BTreeSet(null, { compare: sortKey<Job>((job) => job.due, (job) => job.id) });
 */
export function sortKey<T>(selector: Selector<T>, ...more: Selector<T>[]): Comparator<T> {
  const fields = readFields([selector, ...more], 'sortKey');
  const { select, compare } = fields[0];
  if (compare === undefined) {
    const coder = (item: T): number => codeOf(select(item));
    return withCoder(byFields(fields), Object.assign(coder, { select, direction: 1 }));
  }
  const coder = coderOf(compare);
  return withCoder(byFields(fields), coder && ((item) => coder(select(item))));
}
