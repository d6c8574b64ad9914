import type { Invalidation } from '@pbds/core-policies';
import { defineTraits } from '@pbds/core-policies/authoring';

/** The traits of a general heap, with literal types. */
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

/** The traits of a heap that has an interface of its own, with literal types. */
export interface SpecialHeapTraits<Tag extends string> {
  readonly tag: Tag;
  readonly kinds: readonly [Tag, 'container'];
  readonly shape: 'special';
  readonly orderPreserving: false;
  readonly reverseIteration: false;
  readonly invalidation: 'basic';
  readonly deleteCanThrow: false;
  readonly splitJoinCanThrow: false;
}

export function specialTraits<Tag extends string>(tag: Tag): SpecialHeapTraits<Tag> {
  return defineTraits({
    tag,
    kinds: [tag, 'container'],
    shape: 'special',
    orderPreserving: false,
    reverseIteration: false,
    invalidation: 'basic',
    deleteCanThrow: false,
    splitJoinCanThrow: false,
  });
}
