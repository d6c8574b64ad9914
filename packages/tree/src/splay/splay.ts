import { setLeft, setRight, sizeOf } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';

type Node = BinaryNode<unknown, unknown>;

/**
 * Lifts a node to the root, roughly halving the depth of its path.
 *
 * These are the usual zig-zig, zig-zag and zig steps, but the node's own links are written only
 * once, at the end: its two subtrees grow in `left` and `right`. New sizes follow from the old ones
 * on the path, so no node off the path is read for them.
 *
 * @param counted how much of the node's size its ancestors include, which is 0 for a new leaf
 */
export function splay(node: Node, anchor: Node, counted: number = node.size): void {
  let { left, right, parent } = node;
  let leftSize = sizeOf(left);
  let rightSize = node.size - leftSize - 1;
  // The highest node passed so far. `parent` still links to it, and includes `counted` entries for it.
  let top = node;
  while (parent !== anchor) {
    const grandparent = parent.parent;
    const isLeft = parent.left === top;
    // The number of entries in the parent and its other subtree.
    const parentShare = parent.size - counted;
    parent.markStale();
    if (grandparent === anchor) {
      if (isLeft) {
        setLeft(parent, right);
        (right = parent).size = rightSize += parentShare;
      } else {
        setRight(parent, left);
        (left = parent).size = leftSize += parentShare;
      }
      break;
    }
    const above = grandparent.parent;
    const grandparentShare = grandparent.size - parent.size;
    counted = grandparent.size;
    grandparent.markStale();
    if (grandparent.left === parent) {
      if (isLeft) {
        setLeft(grandparent, parent.right);
        grandparent.size = grandparentShare + parentShare - 1;
        setRight(parent, grandparent);
        setLeft(parent, right);
        (right = parent).size = rightSize += grandparentShare + parentShare;
      } else {
        setRight(parent, left);
        (left = parent).size = leftSize += parentShare;
        setLeft(grandparent, right);
        (right = grandparent).size = rightSize += grandparentShare;
      }
    } else if (isLeft) {
      setLeft(parent, right);
      (right = parent).size = rightSize += parentShare;
      setRight(grandparent, left);
      (left = grandparent).size = leftSize += grandparentShare;
    } else {
      setRight(grandparent, parent.left);
      grandparent.size = grandparentShare + parentShare - 1;
      setLeft(parent, grandparent);
      setRight(parent, left);
      (left = parent).size = leftSize += grandparentShare + parentShare;
    }
    top = grandparent;
    parent = above;
  }
  setLeft(node, left);
  setRight(node, right);
  node.size = leftSize + 1 + rightSize;
  node.markStale();
  setLeft(anchor, node);
}
