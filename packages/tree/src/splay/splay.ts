import { rotateUp } from '../binary/links.js';
import type { BinaryNode } from '../binary/node.js';

type Node = BinaryNode<unknown, unknown>;

/** Lifts a node until it is a child of `top`, roughly halving the depth of its path. */
export function splay(node: Node, top: Node): void {
  for (let parent; (parent = node.parent) !== top; rotateUp(node)) {
    const grandparent = parent.parent;
    if (grandparent === top) continue;
    rotateUp((parent.left === node) === (grandparent.left === parent) ? parent : node);
  }
}
