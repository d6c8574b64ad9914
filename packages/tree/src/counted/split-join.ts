/* Split and join. Each touches one or two nodes a level. */
import { branchOver, mergeChild, rebalanceChild, rebalanceRoot } from './balance.js';
import type { AnyNode } from './node.js';
import type { CountedTree } from './tree.js';

/** The roots of the entries before `rank` and of the rest, where `0 < rank < size`. */
export function split<N extends AnyNode>(tree: CountedTree<N>, root: N, rank: number): [N, N] {
  const upper = cut(tree, root, rank);
  return [widenEdge(tree, root, true), widenEdge(tree, upper, false)];
}

/** Moves the entries from `rank` on to a new node of the same height. Both keep at least one. */
function cut<N extends AnyNode>(tree: CountedTree<N>, node: N, rank: number): N {
  const { index: last, start } = node.itemAt(rank - 1);
  const staying = rank - start;
  const upper = node.slice(tree.claim(), last + 1, node.width);
  node.keepRange(0, last + 1);
  if (node.height > 0 && staying < node.sizeAt(last)) {
    upper.insertChild(0, cut(tree, tree.ownChild(node, last), staying));
    node.recordChild(last);
  }
  return upper;
}

/**
 * Widens the nodes along a cut edge, from the top, and gives the root. Each gets one item more than
 * the least, since a merge on the level below may take one away.
 */
function widenEdge<N extends AnyNode>(tree: CountedTree<N>, root: N, isLast: boolean): N {
  const edgeOf = (branch: N): number => (isLast ? branch.width - 1 : 0);
  root = tree.own(rebalanceRoot(tree, root));
  for (let node = root; node.height > 0; node = tree.ownChild(node, edgeOf(node))) {
    if (node.child(edgeOf(node)).width <= tree.widths.min) mergeChild(tree, node, edgeOf(node));
  }
  return rebalanceRoot(tree, root);
}

/** The root of the entries of `lower` and then those of `upper`. Neither is empty. */
export function join<N extends AnyNode>(tree: CountedTree<N>, lower: N, upper: N): N {
  const isLast = lower.height >= upper.height;
  const [taller, shorter] = isLast ? [lower, upper] : [upper, lower];
  const root = taller.height === shorter.height ? branchOver(tree, [taller]) : tree.own(taller);
  attach(tree, root, shorter, isLast);
  return rebalanceRoot(tree, root);
}

/** Makes `node` the first or last node of its height below `branch`. */
function attach<N extends AnyNode>(
  tree: CountedTree<N>,
  branch: N,
  node: N,
  isLast: boolean,
): void {
  const edge = isLast ? branch.width - 1 : 0;
  if (branch.height > node.height + 1) {
    attach(tree, tree.ownChild(branch, edge), node, isLast);
    return rebalanceChild(tree, branch, edge);
  }
  branch.insertChild(isLast ? edge + 1 : 0, node);
  // Either of the two may have been a root, which can be too narrow.
  if (Math.min(branch.child(edge).width, branch.child(edge + 1).width) < tree.widths.min) {
    mergeChild(tree, branch, edge + 1);
  }
}
