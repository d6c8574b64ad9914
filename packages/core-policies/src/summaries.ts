import { checkFunction, describe } from './authoring/checks.js';

/**
 * Data that an ordered container keeps for each subtree. On sets, the value is the key.
 * None of the functions may touch the container, or edit its arguments.
 */
export interface Summary<K, V, S> {
  /** The summary of no entries. Combining with it changes nothing. */
  readonly identity: S;
  /** The summary of one entry. */
  of(value: V, key: K): S;
  /** The summary of two adjacent runs. It must be associative, and need not commute. */
  combine(left: S, right: S): S;
}

type Measure<K, V> = (value: V, key: K) => number;

function numericSummary<K, V>(
  name: string,
  measure: Measure<K, V>,
  identity: number,
  combine: (left: number, right: number) => number,
): Summary<K, V, number> {
  checkFunction(measure, `The argument of ${name}`);
  const of: Measure<K, V> = (value, key) => {
    const amount = measure(value, key);
    // One NaN would fail every test on the subtrees above it, and so hide its neighbours.
    if (typeof amount === 'number' && amount === amount) return amount;
    throw new TypeError(
      `The function given to ${name} returned ${describe(amount)} for the key ` +
        `${describe(key)}. It must return a number other than NaN.`,
    );
  };
  return Object.freeze({ identity, of, combine });
}

/**
 * Sums a number taken from each entry. An empty range gives 0.
 *
 * @example
 * const book = new BTreeMap(levels, { summary: sumOf((quantity: number) => quantity) });
 * book.summarize({ lte: 101.5 });
 */
export function sumOf<V, K = unknown>(
  measure: (value: V, key: K) => number,
): Summary<K, V, number> {
  return numericSummary('sumOf', measure, 0, (left, right) => left + right);
}

/** Keeps the least of a number taken from each entry. An empty range gives `Infinity`. */
export function minOf<V, K = unknown>(
  measure: (value: V, key: K) => number,
): Summary<K, V, number> {
  return numericSummary('minOf', measure, Infinity, Math.min);
}

/** Keeps the greatest of a number taken from each entry. An empty range gives `-Infinity`. */
export function maxOf<V, K = unknown>(
  measure: (value: V, key: K) => number,
): Summary<K, V, number> {
  return numericSummary('maxOf', measure, -Infinity, Math.max);
}
