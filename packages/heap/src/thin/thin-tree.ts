/*
 * A thin tree is a binomial tree in which any node but the root may have lost its first child.
 * The children of a node of rank r have ranks r - 1 down to 0 if it is thick, and r - 2 down to 0
 * if it is thin. Thinness is read from the ranks, so it needs no mark.
 */
import { cut, type HeapNode } from '../shared/node.js';

/** The rank at which a node would be thick. */
export function thickRank<T>(node: HeapNode<T>): number {
  return node.child === null ? 0 : node.child.rank + 1;
}

/** More than any root's rank among `size` nodes: a tree of rank r has at least 1.618^r of them. */
export function rankLimit(size: number): number {
  return ((3 * (32 - Math.clz32(size))) >> 1) + 1;
}

/**
 * Cuts a node that is not a root from its tree, and mends the gap that this leaves in the ranks.
 * Gives the list, through `sibling`, of the trees cut off: the node's own and those of ancestors.
 * O(log n), and O(1) amortised, since each further step turns a thin node thick.
 */
export function cutAndMend<T>(node: HeapNode<T>): HeapNode<T> {
  let fallen = node;
  // The gap is at the head of the children of `holder` if `isParent`, and otherwise just after it.
  let holder = node.previous!;
  let isParent = holder.child === node;
  cut(node);
  node.rank = thickRank(node);
  for (;;) {
    const { previous } = holder;
    const rank = thickRank(holder);
    if (previous === null) {
      holder.rank = rank;
      return fallen;
    }
    if (isParent && holder.rank === rank + 1) return fallen;
    if (!isParent && holder.rank === rank) {
      lendFirstChild(holder);
      return fallen;
    }
    // A thin sibling drops one rank and fills the gap. A parent that is now too thin has to go.
    const isFirst = previous.child === holder;
    holder.rank = rank;
    if (isParent) {
      cut(holder);
      holder.sibling = fallen;
      fallen = holder;
    }
    holder = previous;
    isParent = isFirst;
  }
}

/** Makes a thick node thin: its first child becomes its next sibling. */
function lendFirstChild<T>(node: HeapNode<T>): void {
  const child = node.child!;
  cut(child);
  child.previous = node;
  child.sibling = node.sibling;
  if (node.sibling !== null) node.sibling.previous = child;
  node.sibling = child;
}
