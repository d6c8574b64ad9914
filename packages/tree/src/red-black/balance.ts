/*
 * Restores the red-black rules, which engine.ts lists, after an insert or a removal. All rotations
 * happen on the path up from the change, which is resized and marked stale before them.
 */
import { replace, resizePath, rotateUp, setLeft, setRight } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';

type Node = BinaryNode<unknown, unknown>;

function isRed(node: Node | null): node is Node & { red: true } {
  return node !== null && node.red;
}

/** Mends a red node that may have a red parent. Tells whether the tree's black height grew. */
export function fixRedParent(node: Node, anchor: Node): boolean {
  for (let parent; (parent = node.parent).red;) {
    const grandparent: Node = parent.parent;
    const parentIsLeft = grandparent.left === parent;
    const uncle = parentIsLeft ? grandparent.right : grandparent.left;
    grandparent.red = true;
    if (uncle === null || !uncle.red) {
      if ((parent.left === node) !== parentIsLeft) rotateUp((parent = node));
      rotateUp(parent);
      parent.red = false;
      return false;
    }
    parent.red = uncle.red = false;
    node = grandparent;
  }
  if (node.parent !== anchor) return false;
  node.red = false;
  return true;
}

/** Takes a node out. One with two children gives its place to its successor's node. */
export function unlink(node: Node, anchor: Node): void {
  let leaving = node;
  if (node.left !== null && node.right !== null) {
    for (leaving = node.right; leaving.left !== null;) leaving = leaving.left;
  }
  const child = leaving.left ?? leaving.right;
  const wasRed = leaving.red;
  let { parent } = leaving;
  replace(leaving, child);
  resizePath(parent, anchor, -1);
  if (leaving !== node) {
    replace(node, leaving);
    setLeft(leaving, node.left);
    setRight(leaving, node.right);
    leaving.size = node.size;
    leaving.red = node.red;
    leaving.markStale();
    if (parent === node) parent = leaving;
  }
  if (!wasRed) fixMissingBlack(child, parent, anchor);
}

/** Mends the subtree `node` of `parent`, whose paths have one black node too few. */
function fixMissingBlack(node: Node | null, parent: Node, anchor: Node): void {
  for (; parent !== anchor && !isRed(node); node = parent, parent = node.parent) {
    const isLeft = parent.left === node;
    let sibling = (isLeft ? parent.right : parent.left)!;
    if (sibling.red) {
      rotateUp(sibling);
      sibling.red = false;
      parent.red = true;
      sibling = (isLeft ? parent.right : parent.left)!;
    }
    const near = isLeft ? sibling.left : sibling.right;
    const far = isLeft ? sibling.right : sibling.left;
    if (isRed(far)) {
      (far as Node).red = false;
    } else if (isRed(near)) {
      rotateUp((sibling = near));
    } else {
      sibling.red = true;
      continue;
    }
    rotateUp(sibling);
    sibling.red = parent.red;
    parent.red = false;
    return;
  }
  if (node !== null) node.red = false;
}
