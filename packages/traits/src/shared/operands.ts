import type { AnyTraits, Container } from '@pbds/core-policies';
import { describe } from '@pbds/core-policies/authoring';
import { traitsOf, type WithAnyTraits } from '../queries/traits-of.js';

/** The shape of an algorithm's operand, which must be a container and not its class. */
export function shapeOf(container: WithAnyTraits): AnyTraits['shape'] {
  const { shape } = traitsOf(container);
  if (typeof container === 'function') {
    throw new TypeError('Expected a container, not its class. Create one with new.');
  }
  if (shape === 'map' || shape === 'set' || shape === 'queue' || shape === 'special') return shape;
  throw new TypeError(
    `traits.shape must be 'map', 'set', 'queue' or 'special', not ${describe(shape)}.`,
  );
}

/** Whether two containers are known to be of one class, with identical policies. */
export function areAlike<C extends Container<unknown>>(container: C, other: unknown): other is C {
  const { traits, policies } = other as Partial<C>;
  if (traits !== container.traits || !policies || !container.policies) return false;
  return Object.entries(container.policies).every(
    ([name, policy]) => policy === (policies as Record<string, unknown>)[name],
  );
}

/** Whether a container has a method. A user's own may offer less than those of pbds. */
export function offers(container: object, method: string): boolean {
  const member: unknown = Reflect.get(container, method);
  // What a program has added to `Object.prototype` is no method of the container.
  return typeof member === 'function' && member !== Reflect.get({}, method);
}
