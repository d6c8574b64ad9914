import { BinaryEngine } from '../shared/binary/engine.js';
import { resizePath } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';
import { fixRedParent, unlink } from './balance.js';
import { blackHeight, join, split } from './split-join.js';

/** A red-black tree with subtree sizes. Queries leave it as it is. */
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
