import type { Invalidation } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';

/** The traits of a heap, with literal types. */
export interface HeapTraits<Tag extends string, Level extends Invalidation, Grows extends boolean> {
  readonly tag: Tag;
  readonly kinds: readonly [Tag, 'priority-queue', 'container'];
  readonly shape: 'queue';
  readonly orderPreserving: false;
  readonly reverseIteration: false;
  readonly invalidation: Level;
  readonly deleteCanThrow: false;
  readonly splitJoinCanThrow: Grows;
}

export function heapTraits<Tag extends string, Level extends Invalidation, Grows extends boolean>(
  tag: Tag,
  invalidation: Level,
  splitJoinCanThrow: Grows,
): HeapTraits<Tag, Level, Grows> {
  return defineTraits({
    tag,
    kinds: [tag, 'priority-queue', 'container'],
    shape: 'queue',
    orderPreserving: false,
    reverseIteration: false,
    invalidation,
    deleteCanThrow: false,
    splitJoinCanThrow,
  });
}
