/* Keeps a branch's record of its children true, and each child between the least and most width. */
import { STALE } from '@pbds/core-policies/authoring';
import { insertEntry, removeEntry } from '../shared/runs/edit.js';
import { concat, createCodes, createItems, slice, type Run } from '../shared/runs/run.js';
import { canSkip, codeKeyAt, fitSkip } from '../shared/runs/skip.js';
import type { BTreeEngine } from './engine.js';
import { BTreeNode } from './node.js';
import { MAX_WIDTH, MIN_WIDTH, NARROW_WIDTH, WIDE_FROM } from '../shared/runs/widths.js';

type Tree<K> = BTreeEngine<K, unknown, unknown>;

/** The width beyond which a write splits a node. Ranks scan a leaf that has counts, so it is narrow. */
export function widthFor<K>({ ties }: Tree<K>, size: number): number {
  return size < WIDE_FROM || ties === 'count' ? NARROW_WIDTH : MAX_WIDTH;
}

/** Mends a branch after a write below its child at `index`. The child was within the limits. */
export function mend<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  const { width } = branch.child(index);
  record(tree, branch, index);
  if (width > widthFor(tree, tree.size)) halve(tree, branch, index);
  else if (width < MIN_WIDTH) evenOut(tree, branch, index);
}

/** The root that a tree has after a write: one level higher if it overflowed, or lower. */
export function mendRoot<K>(tree: Tree<K>, root: BTreeNode<K>): BTreeNode<K> {
  if (root.width > widthFor(tree, tree.size)) {
    root = branchOver(tree, [root]);
    halve(tree, root, 0);
  }
  while (root.height > 0 && root.width === 1) root = root.child(0);
  return root;
}

/** Brings a branch up to date with the size and the greatest key of one child. */
export function record<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  const { codes, keys, size } = branch.child(index);
  if (!canSkip(tree)) {
    if (codes !== null) branch.codes![index] = codes[codes.length - 1];
    if (keys !== null) branch.keys![index] = keys[keys.length - 1];
  } else if (branch.keys![index] !== keys![keys!.length - 1]) {
    branch.keys![index] = keys![keys!.length - 1];
    codeKeyAt(tree, branch, index);
  }
  branch.size += size - branch.counts![index];
  branch.counts![index] = size;
  branch.summary = STALE;
}

export function insertChild<K>(
  tree: Tree<K>,
  branch: BTreeNode<K>,
  index: number,
  child: BTreeNode<K>,
): void {
  insertEntry(branch, index, 0, undefined as K, child, 0);
  record(tree, branch, index);
}

/** A new branch over one or more nodes of the same height. */
export function branchOver<K>(tree: Tree<K>, children: BTreeNode<K>[]): BTreeNode<K> {
  const { codes, keys, height } = children[0];
  const run: Run<K> = {
    codes: codes && createCodes(),
    keys: keys && createItems(),
    items: createItems(),
    counts: [],
    skip: 0,
  };
  const branch = new BTreeNode(run, height + 1, tree.owner);
  for (const child of children) insertChild(tree, branch, branch.width, child);
  return branch;
}

/** Moves the upper half of a child to a new sibling. */
function halve<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  const child = branch.child(index);
  const half = child.width >> 1;
  const upper = new BTreeNode(slice(child, half), child.height, tree.owner);
  child.assign(slice(child, 0, half));
  fitSkip(tree, child);
  fitSkip(tree, upper);
  record(tree, branch, index);
  insertChild(tree, branch, index + 1, upper);
}

/** Merges a child with a sibling, and halves the result if it is too wide. */
export function evenOut<K>(tree: Tree<K>, branch: BTreeNode<K>, index: number): void {
  if (index > 0) index--;
  const lower = tree.ownChild(branch, index);
  const upper = branch.child(index + 1);
  lower.assign(concat(lower, upper));
  fitSkip(tree, lower);
  branch.size -= branch.counts![index + 1];
  removeEntry(branch, index + 1);
  record(tree, branch, index);
  if (!upper.owner.isRetired) upper.release();
  if (lower.width > widthFor(tree, tree.size)) halve(tree, branch, index);
}
