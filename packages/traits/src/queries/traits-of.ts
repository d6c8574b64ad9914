import type { AnyTraits, Traits } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';

/**
 * A map, set or priority queue, or its class, that declares traits with the values in `Demanded` among them.
 *
 * @example
 * function load(target: WithTraits<{ deleteCanThrow: false }>): void {}
 */
export interface WithTraits<Demanded extends Partial<Traits> = Partial<Traits>> {
  readonly traits: Traits & Demanded;
}

/** Any container or class that declares traits, the special containers included. */
export interface WithAnyTraits {
  readonly traits: AnyTraits;
}

/**
 * The traits of a container or class, with literal types.
 *
 * @example
 * type Level = TraitsOf<BTreeMap<string, number>>['invalidation']; // 'basic'
 */
export type TraitsOf<C extends WithAnyTraits> = C['traits'];

function ownTraits(value: unknown): Traits | undefined {
  const traits = (value as Partial<WithTraits> | null | undefined)?.traits;
  return typeof traits?.tag === 'string' && Array.isArray(traits.kinds) ? traits : undefined;
}

/** In plain JavaScript, a class may well declare its traits only once, as a static field. */
function declaredTraits(value: unknown): Traits | undefined {
  return ownTraits(value) ?? ownTraits((value as object | null | undefined)?.constructor);
}

/** Whether a value is a container or class that declares traits. It refuses nothing. O(1). */
export function hasTraits(value: unknown): value is WithTraits {
  return declaredTraits(value) !== undefined;
}

/**
 * What a container or class declares about itself. O(1).
 *
 * @throws TypeError if it declares no traits.
 */
export function traitsOf<C extends WithAnyTraits>(containerOrClass: C): TraitsOf<C> {
  const traits = declaredTraits(containerOrClass);
  if (traits !== undefined) return traits;
  throw new TypeError(
    `Expected a container that declares traits, but ${describe(containerOrClass)} has no traits. ` +
      'Use a pbds container, or add a traits property with a tag and its kinds.',
  );
}
