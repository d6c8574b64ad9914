/*
 * The code of a compound key tells only its first field, and that often has few values: a status,
 * or a tenant. So a node also keeps the code of each key's second field, as a hint. Where codes tie,
 * a search tries the place that the hints suggest, and the comparator confirms it.
 *
 * A hint can be wrong, since first fields with equal codes may still differ. That costs the search
 * two comparisons, and never changes its answer.
 */
import type { Comparator } from '@pbds/core-policies';
import {
  codeOf,
  coderOf,
  definitionOf,
  rethrowUnlessRepeated,
} from '@pbds/core-policies/authoring';

export type Hinter<K> = (key: K) => number;

function hintOfTuple(key: unknown): number {
  return Array.isArray(key) && key.length > 1 ? codeOf(key[1]) : -Infinity;
}

function hintOfReversedTuple(key: unknown): number {
  return 0 - hintOfTuple(key);
}

/** The hints of tuples under the natural order or its reverse. */
export function tupleHinter(descending: boolean): Hinter<unknown> {
  return descending ? hintOfReversedTuple : hintOfTuple;
}

/** A key need not have a second field until its first ties: a bound is often a partial record. */
function hintOfField<K>(key: K, select: (key: K) => unknown, coder: Hinter<unknown>): number {
  try {
    return coder(select(key));
  } catch (error) {
    rethrowUnlessRepeated(error, () => coder(select(key)));
    return 0;
  }
}

/** The hints of an order by selectors, if it has a second field with codes. */
export function fieldHinter<K>(compare: Comparator<K>): Hinter<K> | undefined {
  const definition = definitionOf(compare);
  if (definition === undefined) return undefined;
  if (definition.kind === 'fields') {
    if (definition.fields.length < 2) return undefined;
    const { select, compare: order } = definition.fields[1];
    const coder = order === undefined ? codeOf : coderOf(order);
    return coder && ((key) => hintOfField(key, select, coder));
  }
  const inner = fieldHinter(definition.order);
  if (definition.kind === 'reverse') return inner && ((key) => 0 - inner(key));
  return inner && ((key) => (key == null ? 0 : inner(key)));
}
