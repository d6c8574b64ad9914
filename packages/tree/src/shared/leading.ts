/*
 * Bounds that name only the first fields of a compound key. The keys that have those fields lie
 * side by side, so a search by the fields alone finds either end of them.
 */
import type { Comparator, Leading } from '@pbds/core-policies';
import {
  builtInName,
  comparatorError,
  compareField,
  compareNaturally,
  copyKey,
  definitionOf,
  describe,
  kindOf,
  unorderedError,
  type Field,
} from '@pbds/core-policies/authoring';

/** By this, every copy of the package knows a bound that another copy made. */
const IS_LEADING = Symbol.for('pbds.leading');

class LeadingBound implements Leading {
  constructor(readonly parts: readonly unknown[]) {}

  get [Symbol.toStringTag](): 'Leading' {
    return 'Leading';
  }

  get [IS_LEADING](): boolean {
    return true;
  }
}

/**
 * A bound that ties with every key whose first fields are `parts`. The fields are a tuple's elements
 * under the natural order, and the selectors' results under `sortKey` and `orderBy`.
 *
 * Ranges, `rank`, `floor`, `ceiling`, `lower` and `higher` take it, at their usual cost. It keeps
 * its own copies of dates and arrays.
 *
 * @example
 * const index = new BTreeSet<[age: number, id: string]>([[2, 'a'], [5, 'b'], [6, 'c']]);
 * index.count({ gte: leading(2), lte: leading(5) }); // 2
 */
export function leading(...parts: unknown[]): Leading {
  return new LeadingBound(parts.map((part) => (kindOf(part) ? copyKey(part) : part)));
}

export function isLeading(bound: unknown): bound is Leading {
  return typeof bound === 'object' && bound !== null && IS_LEADING in bound;
}

/** Negative for a key that lies before those with some first fields, and zero for one of those. */
export type Side = (key: unknown) => number;

/** Where keys lie, in an order, from those whose first fields are `parts`. Errors name `what`. */
export function sideOf(order: Comparator<never>, parts: readonly unknown[], what: string): Side {
  const name = builtInName(order);
  if (name === 'naturalOrder') return sideByElements(parts, what);
  if (name === 'reverseNaturalOrder') return opposite(sideByElements(parts, what));
  const definition = definitionOf(order as Comparator<unknown>);
  if (definition === undefined) {
    throw new TypeError(
      `${what} needs the natural order, sortKey or orderBy. Your own comparator has no fields.`,
    );
  }
  if (definition.kind === 'fields') return sideByFields(definition.fields, parts, what);
  const inner = sideOf(definition.order, parts, what);
  if (definition.kind === 'reverse') return opposite(inner);
  return (key) => (key == null ? definition.end : inner(key));
}

function opposite(side: Side): Side {
  return (key) => -side(key);
}

function sideByElements(parts: readonly unknown[], what: string): Side {
  if (!kindOf(parts)) throw unorderedError(parts, parts);
  return (key) => {
    if (!Array.isArray(key)) {
      throw new TypeError(
        `${what} needs tuples, sortKey or orderBy, not keys like ${describe(key)}.`,
      );
    }
    for (let index = 0; index < parts.length; index++) {
      const order = index < key.length ? compareNaturally(key[index], parts[index]) : -1;
      if (order !== order) throw unorderedError(parts, key);
      if (order !== 0) return order;
    }
    return 0;
  };
}

function sideByFields(
  fields: readonly Field<unknown>[],
  parts: readonly unknown[],
  what: string,
): Side {
  if (parts.length > fields.length) {
    throw new TypeError(
      `${what} has ${parts.length} parts, but the order has only ${fields.length}.`,
    );
  }
  for (let index = 0; index < parts.length; index++) {
    if (fields[index].compare === undefined && !kindOf(parts[index])) {
      throw unorderedError(parts[index], parts[index]);
    }
  }
  return (key) => {
    for (let index = 0; index < parts.length; index++) {
      const { select } = fields[index];
      const order = compareField(fields[index], select(key), parts[index]);
      if (typeof order !== 'number' || order !== order) throw comparatorError(order);
      if (order !== 0) return order;
    }
    return 0;
  };
}
