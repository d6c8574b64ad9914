/*
 * Split and join by black height. A join costs the difference between its trees' heights. A split
 * joins ever taller subtrees, so those differences add up to O(log n).
 */
import { resizePath, setChildren, setLeft, setRight, sizeOf } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';
import { fixRedParent } from './balance.js';

type Node = BinaryNode<unknown, unknown>;

/** The number of black nodes on each path down from a node, itself included. */
export function blackHeight(node: Node | null): number {
  let height = 0;
  for (; node !== null; node = node.left) if (!node.red) height++;
  return height;
}

/** Makes a subtree's root black, as a tree's must be, and tells how much that adds to its black height. */
function blacken(root: Node | null): number {
  if (root === null || !root.red) return 0;
  root.red = false;
  return 1;
}

/** Hangs `lower`, `pivot` and `upper` as one tree under `anchor`, and gives its black height. */
export function join(
  anchor: Node,
  lower: Node | null,
  lowerHeight: number,
  pivot: Node,
  upper: Node | null,
  upperHeight: number,
): number {
  lowerHeight += blacken(lower);
  upperHeight += blacken(upper);
  const intoLower = lowerHeight >= upperHeight;
  const guest = intoLower ? upper : lower;

  // Go down the taller tree's inner edge, to a black subtree as tall as the shorter tree.
  let parent = anchor;
  let node = intoLower ? lower : upper;
  setLeft(anchor, node);
  for (let excess = Math.abs(lowerHeight - upperHeight); node && (excess > 0 || node.red);) {
    if (!node.red) excess--;
    parent = node;
    node = intoLower ? node.right : node.left;
  }

  setChildren(pivot, intoLower ? node : guest, intoLower ? guest : node);
  pivot.red = true;
  if (intoLower && parent !== anchor) setRight(parent, pivot);
  else setLeft(parent, pivot);
  resizePath(parent, anchor, sizeOf(guest) + 1);
  return Math.max(lowerHeight, upperHeight) + (fixRedParent(pivot, anchor) ? 1 : 0);
}

/** Leaves the nodes before `first` under the anchor `lower`, and moves the rest under `upper`. */
export function split(first: Node, lower: Node, upper: Node): void {
  // The black height of the children of `node`.
  let height = blackHeight(first.left);
  let lowerHeight = height + blacken(first.left);
  let upperHeight = 0;
  setLeft(lower, first.left);

  // Each node on the way up goes, with its other subtree, to the side that it lies on.
  for (let node = first, goesUp = true; node !== lower;) {
    const { parent, red } = node;
    const isLeft = parent.left === node;
    if (goesUp) upperHeight = join(upper, upper.left, upperHeight, node, node.right, height);
    else lowerHeight = join(lower, node.left, height, node, lower.left, lowerHeight);
    if (!red) height++;
    node = parent;
    goesUp = isLeft;
  }
}
