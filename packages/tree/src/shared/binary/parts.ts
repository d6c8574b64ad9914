/* Summaries see a node as a row of parts. Here: the left subtree if any, the entry, the right if any. */
import type { Subtree } from '@pbds/core-policies/authoring';

export interface BinarySubtree extends Subtree {
  readonly left: BinarySubtree | null;
  readonly right: BinarySubtree | null;
}

export function partCount({ left, right }: BinarySubtree): number {
  return (left === null ? 1 : 2) + (right === null ? 0 : 1);
}

export function childAt({ left, right }: BinarySubtree, part: number): BinarySubtree | null {
  return part === 0 ? left : part === 1 && left !== null ? null : right;
}
