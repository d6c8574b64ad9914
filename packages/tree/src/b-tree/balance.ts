/* Keeps every node but the root between the tree's least and greatest width. */
import { STALE } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from './engine.js';
import { BTreeNode } from './node.js';

type Tree<K> = BTreeEngine<K, unknown, unknown>;

/** A branch whose only child is `node`. */
export function branchOver<K>(node: BTreeNode<K>): BTreeNode<K> {
  return new BTreeNode(node.settle().keys.slice(-1), [node], true);
}

/** Brings a branch's key and count for one child up to date. */
export function refreshChild<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  const child = branch.child(index);
  tree.kernel.replace(branch, index, child.lastKey());
  branch.counts![index] = child.size;
}

/** Adds a child. The size of the branch is left to the caller. */
export function insertChild<K>(
  tree: Tree<K>,
  branch: BTreeNode<K>,
  index: number,
  child: BTreeNode<K>,
): void {
  tree.kernel.insert(branch, index, child.lastKey());
  branch.items.splice(index, 0, child);
  branch.counts!.splice(index, 0, child.size);
  child.parent = branch;
}

/** Splits a branch's child in half if it is too wide. */
function splitChild<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  const child = branch.child(index);
  if (child.keys.length <= tree.maxWidth) return;
  insertChild(tree, branch, index + 1, child.halve());
  refreshChild(tree, branch, index);
}

/** Merges the children at `index` and `index + 1`, and halves the result if it is too wide. */
export function evenOut<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  branch.child(index).merge(branch.child(index + 1));
  tree.kernel.remove(branch, index + 1);
  branch.items.splice(index + 1, 1);
  branch.counts!.splice(index + 1, 1);
  branch.summary = STALE;
  refreshChild(tree, branch, index);
  splitChild(tree, branch, index);
}

/** Splits a node that is too wide, and each ancestor that becomes so. */
export function fixOverflow<K>(tree: Tree<K>, node: BTreeNode<K>): void {
  for (; node.keys.length > tree.maxWidth; node = node.parent!) {
    if (node.parent === null) tree.root = branchOver(node);
    splitChild(tree, node.parent!, node.position());
  }
}

/** Widens a node that is too narrow, and each ancestor that becomes so. */
export function fixUnderflow<K>(tree: Tree<K>, node: BTreeNode<K>): void {
  while (node.parent !== null && node.keys.length < tree.minWidth) {
    const { parent } = node;
    evenOut(tree, parent, Math.max(node.position() - 1, 0));
    node = parent;
  }
  collapseRoot(tree);
}

/** Drops each root that has only one child. */
export function collapseRoot<K>(tree: Tree<K>): void {
  while (tree.root.counts !== null && tree.root.keys.length === 1) tree.root = tree.root.child(0);
  tree.root.parent = null;
}
