import { resizePath, setLeft, setRight, sizeOf } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';

type Node = BinaryNode<number, unknown>;

/**
 * Splays while it descends, in a tree of ascending numbers that is not empty, and gives the new
 * root: the node of `key`, or else a neighbour. Comparing numbers cannot throw, so the tree may be
 * in pieces meanwhile. With no second pass upwards, the processor guesses each turn only once.
 *
 * The nodes that it passes go to a lower and an upper tree, which hang under the anchor's right and
 * left links. Meanwhile, such a node's `size` is minus the number of entries that went to its tree
 * before it. Adding that tree's final size, at the end, makes it right.
 */
export function splayDown(anchor: Node, key: number): Node {
  let node = anchor.left!;
  let lower = anchor;
  let upper = anchor;
  let lowerSize = 0;
  let upperSize = 0;
  // A link that cannot be null is written directly, which is faster than `setLeft` and `setRight`.
  for (;;) {
    // The size of the subtree that this step takes apart.
    const { size } = node;
    if (key < node.key) {
      let next = node.left;
      if (next === null) break;
      if (key < next.key && next.left !== null) {
        const below = next.left;
        setLeft(node, next.right);
        node.size = size - below.size - 1;
        (next.right = node).parent = next;
        node = next;
        next = below;
      }
      (upper.left = node).parent = upper;
      node.size = 0 - upperSize;
      upperSize += size - next.size;
      upper = node;
      node = next;
    } else if (key > node.key) {
      let next = node.right;
      if (next === null) break;
      if (key > next.key && next.right !== null) {
        const below = next.right;
        setRight(node, next.left);
        node.size = size - below.size - 1;
        (next.left = node).parent = next;
        node = next;
        next = below;
      }
      (lower.right = node).parent = lower;
      node.size = 0 - lowerSize;
      lowerSize += size - next.size;
      lower = node;
      node = next;
    } else {
      break;
    }
  }
  if (lower === upper) return node;

  const leftSize = sizeOf(node.left);
  lowerSize += leftSize;
  upperSize += node.size - leftSize - 1;
  setRight(lower, node.left);
  setLeft(upper, node.right);
  resizePath(lower, anchor, lowerSize);
  resizePath(upper, anchor, upperSize);
  setLeft(node, anchor.right);
  setRight(node, anchor.left);
  node.size = lowerSize + 1 + upperSize;
  anchor.right = null;
  setLeft(anchor, node);
  return node;
}
