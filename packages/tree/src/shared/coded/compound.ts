/*
 * Codes for tuples and records. An order's own code covers only the first field, and that often has
 * few values. So where the first two fields are numbers, the tree puts both into one code: a whole
 * number for the first, and a fraction for the second. See `codeOfPair`.
 */
import type { Comparator } from '@pbds/core-policies';
import {
  builtInName,
  codeFrom,
  codeOf,
  codeOfPair,
  coderOf,
  definitionOf,
  rethrowUnlessRepeated,
  type Coder,
  type Field,
} from '@pbds/core-policies/authoring';

function codeOfKey(key: unknown): number {
  return Array.isArray(key) ? codeFrom(key, 0) : codeOf(key);
}

function reversedCodeOfKey(key: unknown): number {
  return 0 - codeOfKey(key);
}

/** 1 for a field in natural order, -1 for one in its reverse, and 0 for any other or for none. */
function directionOf<K>(field: Field<K> | undefined): number {
  if (field === undefined) return 0;
  const name = field.compare ? builtInName(field.compare) : 'naturalOrder';
  return name === 'naturalOrder' ? 1 : name === 'reverseNaturalOrder' ? -1 : 0;
}

/** A key need not have a second field until its first ties: a bound is often a partial record. */
function selectIfPresent<K>(key: K, select: (key: K) => unknown): unknown {
  try {
    return select(key);
  } catch (error) {
    rethrowUnlessRepeated(error, () => select(key));
    return undefined;
  }
}

function coderOfTwoFields<K>([first, second]: readonly Field<K>[]): Coder<K> | undefined {
  const firstDirection = directionOf(first);
  const secondDirection = directionOf(second);
  if (firstDirection === 0 || secondDirection === 0) return undefined;
  const [selectFirst, selectSecond] = [first.select, second.select];
  return (key) => {
    const lead = selectFirst(key);
    if (typeof lead !== 'number') return firstDirection * codeOf(lead);
    const next = selectIfPresent(key, selectSecond);
    return codeOfPair(
      firstDirection * lead,
      typeof next === 'number' ? secondDirection * next : NaN,
    );
  };
}

/** Trees of one order share its coder, so that a clone makes no closure. */
const coders = new WeakMap<object, Coder<never> | undefined>();

/** A coder for the first two fields of a key, if the order allows one. */
export function pairCoderOf<K>(compare: Comparator<K>): Coder<K> | undefined {
  const name = builtInName(compare);
  if (name === 'naturalOrder') return codeOfKey;
  if (name === 'reverseNaturalOrder') return reversedCodeOfKey;
  if (coderOf(compare) === undefined) return undefined;
  if (!coders.has(compare)) coders.set(compare, derivePairCoder(compare));
  return coders.get(compare) as Coder<K> | undefined;
}

function derivePairCoder<K>(compare: Comparator<K>): Coder<K> | undefined {
  const definition = definitionOf(compare);
  if (definition?.kind === 'fields') return coderOfTwoFields(definition.fields);
  const inner = definition?.kind === 'reverse' ? pairCoderOf(definition.order) : undefined;
  return inner && ((key) => 0 - inner(key));
}

/**
 * Whether two codes may be those of keys with the same first field, of which only one has a
 * number for its second. Such keys may not compare at all, which only the comparator can tell.
 * The key without that number has a whole code, and the other adds a fraction to it.
 */
export function mayDifferInKind(a: number, b: number): boolean {
  return a !== b && Math.abs(a - b) < 1 && (a === Math.floor(a) || b === Math.floor(b));
}
