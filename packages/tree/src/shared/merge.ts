/* The set operations between two trees of one order, in one pass over both. */
import type { TreeEngine } from './engine.js';
import { appendFrom, lengthOf, type Run } from './runs/run.js';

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
  // Nulls and empty arrays compare with every kind, but can lie at one end only.
  const compareAt = (i: number, j: number): number =>
    ours.compareKeys(ours.cursorAt(i)!.key, theirs.cursorAt(j)!.key);
  return !isNaN(compareAt(0, 0)) && !isNaN(compareAt(ours.size - 1, theirs.size - 1));
}

/** The keys that `keep` names, in order. Of two equal keys, the receiver's is kept. O(n + m). */
export function merge(ours: Tree, theirs: Tree, keep: Keep): Run<unknown> {
  const a = ours.runOf(ours);
  const b = ours.runOf(theirs);
  const aLength = lengthOf(a);
  const bLength = lengthOf(b);
  // Keys that do not compare are an error only if both would be in the result.
  const compare = keep & Keep.theirs ? ours.compare : ours.lookupCompare;
  const result = ours.createRun();
  let i = 0;
  let j = 0;
  while (i < aLength && j < bLength) {
    const order = ours.compareEntries(a, i, b, j, compare);
    if (order > 0) {
      if (keep & Keep.theirs) appendFrom(result, b, j);
    } else if (keep & (order < 0 ? Keep.ours : Keep.common)) {
      appendFrom(result, a, i);
    }
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  for (; keep & Keep.ours && i < aLength; i++) appendFrom(result, a, i);
  for (; keep & Keep.theirs && j < bLength; j++) appendFrom(result, b, j);
  return result;
}
