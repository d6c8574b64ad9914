import type { AnyTraits } from '../contracts/traits.js';

/** Freezes a class's traits, and keeps their literal types. */
export function defineTraits<const T extends AnyTraits>(traits: T): Readonly<T> {
  Object.freeze(traits.kinds);
  return Object.freeze(traits);
}
