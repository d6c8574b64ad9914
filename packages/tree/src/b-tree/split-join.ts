/* Split and join. Each touches one or two nodes a level. */
import { slice } from '../shared/runs/run.js';
import { branchOver, evenOut, insertChild, mend, mendRoot, record } from './balance.js';
import type { BTreeEngine } from './engine.js';
import { BTreeNode } from './node.js';
import { MIN_WIDTH } from '../shared/runs/widths.js';

type Tree<K> = BTreeEngine<K, unknown, unknown>;

/** The roots of the entries before `rank` and of the rest, where `0 < rank < size`. */
export function split<K>(tree: Tree<K>, root: BTreeNode<K>, rank: number): BTreeNode<K>[] {
  const upper = cut(tree, root, rank);
  return [mendEdge(tree, root, true), mendEdge(tree, upper, false)];
}

/** Moves the entries from `rank` on to a new node of the same height. Both keep at least one. */
function cut<K>(tree: Tree<K>, node: BTreeNode<K>, rank: number): BTreeNode<K> {
  const last = node.indexAt(rank - 1);
  const staying = rank - node.sizeBefore(last);
  const upper = new BTreeNode(slice(node, last + 1), node.height, tree.owner);
  node.assign(slice(node, 0, last + 1));
  if (node.height > 0 && staying < node.counts![last]) {
    insertChild(tree, upper, 0, cut(tree, tree.ownChild(node, last), staying));
    record(tree, node, last);
  }
  return upper;
}

/**
 * Widens the nodes along a cut edge, from the top, and gives the root. Each gets one item more than
 * the least, since mending the level below may take one away.
 */
function mendEdge<K>(tree: Tree<K>, root: BTreeNode<K>, isLast: boolean): BTreeNode<K> {
  const edgeOf = (branch: BTreeNode<K>): number => (isLast ? branch.width - 1 : 0);
  root = tree.own(mendRoot(tree, root));
  for (let node = root; node.height > 0; node = tree.ownChild(node, edgeOf(node))) {
    if (node.child(edgeOf(node)).width <= MIN_WIDTH) evenOut(tree, node, edgeOf(node));
    record(tree, node, edgeOf(node));
  }
  return mendRoot(tree, root);
}

/** The root of the join of two trees that are not empty. The lower one's keys come first. */
export function join<K>(tree: Tree<K>, lower: BTreeNode<K>, upper: BTreeNode<K>): BTreeNode<K> {
  const isLast = lower.height >= upper.height;
  const [host, guest] = isLast ? [lower, upper] : [upper, lower];
  const root = host.height === guest.height ? branchOver(tree, [host]) : tree.own(host);
  hang(tree, root, guest, isLast);
  return mendRoot(tree, root);
}

/** Makes `guest` the first or last node of its height below `branch`. */
function hang<K>(tree: Tree<K>, branch: BTreeNode<K>, guest: BTreeNode<K>, isLast: boolean): void {
  const edge = isLast ? branch.width - 1 : 0;
  if (branch.height > guest.height + 1) {
    hang(tree, tree.ownChild(branch, edge), guest, isLast);
    return mend(tree, branch, edge);
  }
  insertChild(tree, branch, isLast ? edge + 1 : 0, guest);
  // Either of the two may have been a root, which can be too narrow.
  if (Math.min(branch.child(edge).width, branch.child(edge + 1).width) < MIN_WIDTH) {
    evenOut(tree, branch, edge + 1);
  }
}
