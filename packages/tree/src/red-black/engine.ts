/*
 * A red-black tree whose nodes know their parent and the size of their subtree.
 *
 * - Each entry has one node for as long as it is stored. A removal relinks nodes and never moves an
 *   entry between them, so a cursor is just a node, and lasts through `split` and `join` too.
 * - The root is black, no red node has a red child, and every path down from a node passes equally
 *   many black nodes. So the height is at most 2 log2(n + 1).
 * - The root hangs as the left child of the anchor, a black node that holds no entry. Rotations and
 *   recolouring thus need no case for the root.
 * - A node's size counts its subtree, which gives ranks. Every ancestor of a node with a stale
 *   summary is stale.
 * - A write first descends with the comparator, and only then changes links, so a comparator that
 *   throws loses nothing. A query changes no link.
 *
 * Searches, ranks and iteration are shared with the splay tree, in shared/binary. An insert hangs a
 * red leaf there, and balance.ts restores the colours. split-join.ts works by black height.
 */
import { BinaryEngine } from '../shared/binary/engine.js';
import { resizePath } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';
import { fixRedParent, unlink } from './balance.js';
import { blackHeight, join, split } from './split-join.js';

/** Keeps a binary tree balanced by the red-black rules. */
export class RedBlackEngine<K, V, S> extends BinaryEngine<K, V, S> {
  visit(): void {}

  protected afterInsert(node: BinaryNode<K, V>): void {
    resizePath(node.parent, this.anchor, 1);
    fixRedParent(node, this.anchor);
  }

  protected unlink(node: BinaryNode<K, V>): void {
    unlink(node, this.anchor);
  }

  protected splitBefore(node: BinaryNode<K, V>, upper: BinaryNode<K, V>): void {
    split(node, this.anchor, upper);
  }

  protected concatenate(lower: this, upper: this): void {
    const pivot = upper.nodeAt(0);
    unlink(pivot, upper.anchor);
    const left = lower.anchor.left;
    const right = upper.anchor.left;
    join(this.anchor, left, blackHeight(left), pivot, right, blackHeight(right));
  }
}
