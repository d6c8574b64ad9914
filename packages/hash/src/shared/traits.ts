import type { Invalidation, Shape, Tag } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';

/** The traits of a hash map or set, with literal types. */
export const hashTraits = <T extends Tag, S extends Shape, I extends Invalidation>(
  tag: T,
  shape: S,
  invalidation: I,
  // eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- keeps the literals
) =>
  defineTraits({
    tag,
    kinds: [tag, 'hash', 'associative', 'container'],
    shape,
    orderPreserving: false,
    reverseIteration: false,
    invalidation,
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });
