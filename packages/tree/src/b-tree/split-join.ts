/* Split and join. Each touches one or two nodes a level. */
import { STALE } from '@pbds/core-policies/authoring';
import {
  branchOver,
  collapseRoot,
  evenOut,
  fixOverflow,
  insertChild,
  refreshChild,
} from './balance.js';
import type { BTreeEngine } from './engine.js';
import type { BTreeNode } from './node.js';

type Tree<K> = BTreeEngine<K, unknown, unknown>;

/** Moves the entries from `rank` on, where `0 < rank < size`, into the empty `upper`. */
export function split<K>(tree: Tree<K>, rank: number, upper: Tree<K>): void {
  // Cut the path to the last entry that stays, from the leaf up, carrying what was cut off.
  let moved: BTreeNode<K> | null = null;
  for (let node: BTreeNode<K> | null = tree.leafAt(rank - 1); node; node = node.parent) {
    const staying = node.slot + 1;
    const below: BTreeNode<K> | null = moved && branchOver(moved);
    moved = staying < node.keys.length ? node.slice(staying) : null;
    if (below && moved) below.merge(moved);
    moved = below ?? moved;
    node.truncate(staying);
    if (node.counts !== null) refreshChild(tree, node, node.slot);
  }
  upper.root = moved!;
  repairEdge(tree, true);
  repairEdge(upper, false);
}

/**
 * Widens the nodes along a cut edge, from the top. Each gets one item more than the least, since
 * repairing the level below may take one away.
 */
function repairEdge<K>(tree: Tree<K>, last: boolean): void {
  collapseRoot(tree);
  for (let node = tree.root; node.counts !== null; node = edgeChild(node, last)) {
    node.summary = STALE;
    if (edgeChild(node, last).keys.length <= tree.minWidth) {
      evenOut(tree, node, last ? node.keys.length - 2 : 0);
    }
  }
  collapseRoot(tree);
}

function edgeChild<K>(branch: BTreeNode<K>, last: boolean): BTreeNode<K> {
  return branch.child(last ? branch.keys.length - 1 : 0);
}

function heightOf<K>(node: BTreeNode<K>): number {
  let height = 0;
  for (; node.counts !== null; node = node.child(0)) height++;
  return height;
}

/** Makes `tree` the join of two roots that are not empty, by hanging the shorter in the taller. */
export function join<K>(tree: Tree<K>, lower: BTreeNode<K>, upper: BTreeNode<K>): void {
  const difference = heightOf(lower) - heightOf(upper);
  const last = difference >= 0;
  const guest = last ? upper : lower;
  let host = (tree.root = difference === 0 ? branchOver(lower) : last ? lower : upper);
  for (let level = Math.abs(difference); level > 1; level--) host = edgeChild(host, last);

  insertChild(tree, host, last ? host.keys.length : 0, guest);
  for (let node: BTreeNode<K> | null = host; node; node = node.parent) {
    node.size += guest.size;
    node.summary = STALE;
    refreshChild(tree, node, last ? node.keys.length - 1 : 0);
  }
  // A former root may be too narrow.
  const pair = last ? host.keys.length - 2 : 0;
  const narrowest = Math.min(host.child(pair).keys.length, host.child(pair + 1).keys.length);
  if (narrowest < tree.minWidth) evenOut(tree, host, pair);
  fixOverflow(tree, host);
  collapseRoot(tree);
}
