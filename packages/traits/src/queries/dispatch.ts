import type { Tag } from '@pbds/core-policies';
import { checkFunction, describe } from '@pbds/core-policies/authoring';
import type { OfKind } from './families.js';
import { entryFor } from './tags.js';
import { traitsOf, type WithAnyTraits } from './traits-of.js';

/**
 * Calls the handler of the container's nearest tag, and returns its result. Each handler sees the
 * container with the methods of its family. O(1).
 *
 * @throws TypeError if no handler fits. One for `container` fits everything.
 * @example
 * const smallest = dispatch(keys, {
 *   branch: (ordered) => ordered.first()?.key,
 *   container: (any) => [...any].sort()[0],
 * });
 */
export function dispatch<C extends WithAnyTraits, T extends Tag, R>(
  container: C,
  handlers: { readonly [Kind in T]: (container: OfKind<C, Kind>) => R },
): R {
  const { kinds } = traitsOf(container);
  if (typeof handlers !== 'object' || handlers === null) {
    throw new TypeError(
      `The handlers must be an object of functions by tag, not ${describe(handlers)}.`,
    );
  }
  for (const kind of kinds) {
    const handler = entryFor<unknown>(handlers, kind);
    if (handler === undefined) continue;
    checkFunction(handler, `The handler for "${kind}"`);
    return (handler as (container: C) => R).call(handlers, container);
  }
  throw new TypeError(`No handler fits this container. Add one for any of ${kinds.join(', ')}.`);
}
