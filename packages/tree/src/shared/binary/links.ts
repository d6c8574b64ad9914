/* Changes of links that keep parents, sizes and staleness right. */
import type { BinaryNode } from './node.js';

type Node = BinaryNode<unknown, unknown>;

export function sizeOf(node: Node | null): number {
  return node === null ? 0 : node.size;
}

export function setLeft(parent: Node, child: Node | null): void {
  parent.left = child;
  if (child !== null) child.parent = parent;
}

export function setRight(parent: Node, child: Node | null): void {
  parent.right = child;
  if (child !== null) child.parent = parent;
}

/** Gives a node both its children, and the size that follows. */
export function setChildren(node: Node, left: Node | null, right: Node | null): void {
  setLeft(node, left);
  setRight(node, right);
  node.size = sizeOf(left) + 1 + sizeOf(right);
  node.markStale();
}

/** Puts `replacement` where `node` hangs. */
export function replace(node: Node, replacement: Node | null): void {
  const { parent } = node;
  if (parent.left === node) setLeft(parent, replacement);
  else setRight(parent, replacement);
}

/** Lifts a node above its parent. The caller sees to it that their ancestors end up stale. */
export function rotateUp(node: Node): void {
  const { parent } = node;
  replace(parent, node);
  let inner;
  if (parent.left === node) {
    setLeft(parent, (inner = node.right));
    node.right = parent;
  } else {
    setRight(parent, (inner = node.left));
    node.left = parent;
  }
  parent.parent = node;
  const total = parent.size;
  parent.size = total - node.size + sizeOf(inner);
  node.size = total;
  parent.markStale();
  node.markStale();
}

/** Adds `change` to the size of a node and of its ancestors. */
export function resizePath(node: Node, anchor: Node, change: number): void {
  for (; node !== anchor; node = node.parent) {
    node.size += change;
    node.markStale();
  }
}

/**
 * Links nodes that are in key order into a tree of the least height, and gives its root. Nodes on
 * an incomplete last level are red, which makes it a red-black tree.
 */
export function linkBalanced<N extends Node>(nodes: N[]): N | null {
  const fullLevels = 31 - Math.clz32(nodes.length + 1);
  const link = (from: number, to: number, depth: number): N | null => {
    if (from === to) return null;
    const middle = (from + to) >>> 1;
    const node = nodes[middle];
    setChildren(node, link(from, middle, depth + 1), link(middle + 1, to, depth + 1));
    node.red = depth === fullLevels;
    return node;
  };
  return link(0, nodes.length, 0);
}
