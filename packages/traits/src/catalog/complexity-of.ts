import type { AnyTraits, Tag } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import { entryFor, kindsOf } from '../queries/tags.js';
import { traitsOf, type WithAnyTraits } from '../queries/traits-of.js';
import { COSTS } from './costs.js';
import {
  OPERATIONS,
  SET_OPERATIONS,
  type AnyBound,
  type AnyOperation,
  type Complexity,
  type Operation,
  type OperationName,
} from './operations.js';

/** The methods that a shape lacks. A map and a set share one tag, and so one table of costs. */
const ABSENT: Partial<Record<AnyTraits['shape'], readonly OperationName[]>> = {
  map: ['add', ...SET_OPERATIONS],
  set: ['get', 'set', 'getOrInsert', 'getOrInsertComputed'],
};

/**
 * What an operation costs on a container, a class or a structure's tag. It is `undefined` where the
 * operation does not apply, and for a family or a structure that this package does not know. O(1).
 *
 * @throws RangeError if `operation` is none of the `OperationName`s.
 * @example
 * complexityOf('pairing-heap', 'pop'); // { worst: 'n', amortized: 'log n', expected: 'log n' }
 */
export function complexityOf(
  containerOrTag: WithAnyTraits | Tag,
  operation: Operation,
): Complexity | undefined;
export function complexityOf(
  containerOrTag: WithAnyTraits | Tag,
  operation: AnyOperation,
): Complexity<AnyBound> | undefined;
export function complexityOf(
  containerOrTag: WithAnyTraits | Tag,
  operation: OperationName,
): Complexity<string> | undefined;
export function complexityOf(
  containerOrTag: WithAnyTraits | Tag,
  operation: OperationName,
): Complexity<string> | undefined {
  const kinds = kindsOf(containerOrTag);
  if (!OPERATIONS.includes(operation)) {
    throw new (typeof operation === 'string' ? RangeError : TypeError)(
      `The operation cannot be ${describe(operation)}. Use ${OPERATIONS.join(', ')}.`,
    );
  }
  if (typeof containerOrTag !== 'string') {
    if (ABSENT[traitsOf(containerOrTag).shape]?.includes(operation)) return undefined;
  }
  const rows = kinds.map((kind) => entryFor(COSTS, kind)).find(Boolean);
  const row = rows?.find(([operations]) => operations.includes(operation));
  if (row === undefined) return undefined;
  const [, worst, amortized = worst, expected = amortized] = row;
  return { worst, amortized, expected };
}

/** Whether a structure is known to join without visiting the entries. */
export function joinsFast(containerOrTag: WithAnyTraits | Tag): boolean {
  return (complexityOf(containerOrTag, 'join')?.amortized ?? 'n') !== 'n';
}
