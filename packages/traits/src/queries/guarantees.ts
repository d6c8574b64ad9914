import type { Invalidation } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import { traitsOf, type WithAnyTraits, type WithTraits } from './traits-of.js';

/** Each level includes those before it. */
const LEVELS: readonly Invalidation[] = ['basic', 'point', 'range'];

interface AtLeast {
  basic: Invalidation;
  point: 'point' | 'range';
  range: 'range';
}

/**
 * A container whose handles last at least as long as `Level` says.
 *
 * @example
 * function watch<K, V>(map: OrderedMap<K, V> & Guarantees<'point'>): void {}
 */
export type Guarantees<Level extends Invalidation> = WithTraits<{ invalidation: AtLeast[Level] }>;

/**
 * Whether the handles of a container or class last at least as long as `level` says: `'point'` is
 * also true of a container that declares `'range'`. O(1).
 */
export function guarantees<Level extends Invalidation>(
  container: WithTraits,
  level: Level,
): container is Guarantees<Level>;
export function guarantees(container: WithAnyTraits, level: Invalidation): boolean;
export function guarantees(container: WithAnyTraits, level: Invalidation): boolean {
  if (!LEVELS.includes(level)) {
    throw new (typeof level === 'string' ? RangeError : TypeError)(
      `The level must be 'basic', 'point' or 'range', not ${describe(level)}.`,
    );
  }
  return LEVELS.indexOf(traitsOf(container).invalidation) >= LEVELS.indexOf(level);
}
