import type { Traits } from '../contracts/traits.js';

/** Freezes a class's traits, and keeps their literal types. */
export function defineTraits<const T extends Traits>(traits: T): Readonly<T> {
  Object.freeze(traits.kinds);
  return Object.freeze(traits);
}
