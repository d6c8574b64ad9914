/* Keeps each node between the least and the greatest width. The tree owns every `branch` here. */
import type { AnyNode } from './node.js';
import type { CountedTree } from './tree.js';

/** Mends a branch after a write below its child at `index`, which was within the limits before. */
export function rebalanceChild<N extends AnyNode>(
  tree: CountedTree<N>,
  branch: N,
  index: number,
): void {
  const { width, height } = branch.child(index);
  branch.recordChild(index);
  if (width > tree.maxWidth(height)) splitChild(tree, branch, index);
  else if (width < tree.widths.min) mergeChild(tree, branch, index);
}

/** The root that a tree has after a write: one level higher if it overflowed, or lower. */
export function rebalanceRoot<N extends AnyNode>(tree: CountedTree<N>, root: N): N {
  if (root.width > tree.maxWidth(root.height)) {
    root = branchOver(tree, [root]);
    splitChild(tree, root, 0);
  }
  while (root.height > 0 && root.width === 1) root = root.child(0);
  return root;
}

/** A new branch over one or more nodes of the same height. */
export function branchOver<N extends AnyNode>(tree: CountedTree<N>, children: N[]): N {
  const branch = children[0].createParent(tree.claim());
  for (const child of children) branch.insertChild(branch.width, child);
  return branch;
}

/** Moves the upper half of a child to a new sibling. */
function splitChild<N extends AnyNode>(tree: CountedTree<N>, branch: N, index: number): void {
  const child = tree.ownChild(branch, index);
  const half = child.width >> 1;
  const upper = child.slice(tree.claim(), half, child.width);
  child.keepRange(0, half);
  branch.recordChild(index);
  branch.insertChild(index + 1, upper);
}

/** Merges a child with a sibling, and splits the result evenly if it is too wide. */
export function mergeChild<N extends AnyNode>(
  tree: CountedTree<N>,
  branch: N,
  index: number,
): void {
  if (index > 0) index--;
  const lower = tree.ownChild(branch, index);
  const upper = branch.child(index + 1);
  lower.append(upper);
  branch.remove(index + 1);
  branch.recordChild(index);
  upper.release();
  if (lower.width > tree.maxWidth(lower.height)) splitChild(tree, branch, index);
}
