/* What a built-in order was made from, for containers that work with the fields of a key. */
import type { Comparator } from './natural-order.js';

/** One selector of `orderBy` or `sortKey`. */
export interface Field<T> {
  readonly select: (item: T) => unknown;
  /** `undefined` for the natural order. */
  readonly compare: Comparator<unknown> | undefined;
  /** What errors call the selector. */
  readonly name: string;
}

/** For nulls, `end` is -1 where they come first and 1 where they come last. */
export type OrderDefinition<T> =
  | { readonly kind: 'fields'; readonly fields: readonly Field<T>[] }
  | { readonly kind: 'reverse'; readonly order: Comparator<T> }
  | { readonly kind: 'nulls'; readonly order: Comparator<T>; readonly end: 1 | -1 };

const DEFINITION = Symbol.for('pbds.definition');

/** `undefined` for the natural order, for its reverse, and for a user's own comparator. */
export function definitionOf<T>(compare: Comparator<T>): OrderDefinition<T> | undefined {
  return (compare as { [DEFINITION]?: OrderDefinition<T> })[DEFINITION];
}

export function withDefinition<T>(
  definition: OrderDefinition<T>,
  compare: Comparator<T>,
): Comparator<T> {
  return Object.defineProperty(compare, DEFINITION, { value: definition });
}
