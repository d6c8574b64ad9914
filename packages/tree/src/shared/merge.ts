/* The set operations between two trees of one order, in one pass over both. */
import { Projection } from '@pbds/core-policies/authoring';
import { checkedCompare } from './checked-compare.js';
import type { TreeEngine } from './engine.js';

type Tree = TreeEngine<unknown, unknown, unknown>;

/** Flags for the keys that a result has: those of the receiver alone, of both, of the other alone. */
export const Keep = { ours: 1, common: 2, theirs: 4 } as const;
export type Keep = number;

/** A lookup costs about as much as merging this many keys. */
const LOOKUP_COST = 32;

export function haveOneOrder(a: Tree, b: Tree): boolean {
  return a.equality === b.equality && a.descending === b.descending;
}

/** Whether the trees hold comparable keys, and looking up the fewer would not be cheaper. */
export function canMerge(ours: Tree, theirs: Tree, keep: Keep): boolean {
  if (!haveOneOrder(ours, theirs) || ours.size === 0 || theirs.size === 0) return false;
  if (!(keep & Keep.theirs) && theirs.size > LOOKUP_COST * ours.size) return false;
  if (!(keep & Keep.ours) && ours.size > LOOKUP_COST * theirs.size) return false;
  // Both ends are tried, since at one of them may lie a null or `[]`, which compares with any kind.
  const compareAt = (i: number, j: number): number =>
    ours.compareKeys(ours.cursorAt(i)!.key, theirs.cursorAt(j)!.key);
  return !isNaN(compareAt(0, 0)) && !isNaN(compareAt(ours.size - 1, theirs.size - 1));
}

/** Fills `result` with the keys that `keep` names. Of two equal keys, it takes ours. O(n + m). */
export function merge(ours: Tree, theirs: Tree, keep: Keep, result: Tree): void {
  // Keys that do not compare are an error only if both would be in the result.
  const compare = keep & Keep.theirs ? ours.compare : ours.lookupCompare;
  const ourKeys = ours.iterate(ours.readRange(), Projection.keys);
  const theirKeys = theirs.iterate(theirs.readRange(), Projection.keys);
  result.kind = ours.kind;
  result.fill((add) => {
    let a = ourKeys.next();
    let b = theirKeys.next();
    while (!a.done || !b.done) {
      const order = a.done ? 1 : b.done ? -1 : checkedCompare(compare, a.value, b.value);
      const key = order > 0 ? b.value : a.value;
      if (keep & (order < 0 ? Keep.ours : order > 0 ? Keep.theirs : Keep.common)) add(key, key);
      if (order <= 0) a = ourKeys.next();
      if (order >= 0) b = theirKeys.next();
    }
  });
}
