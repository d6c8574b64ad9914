import { BinaryEngine } from '../shared/binary/engine.js';
import { setChildren, setLeft } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';
import { splay } from './splay.js';
import { splayDown } from './top-down.js';

/**
 * Sleator and Tarjan's splay tree, with subtree sizes. Wherever a comparator runs, it splays from
 * the bottom up, after the descent, so one that throws finds the tree whole. Every query splays the
 * deepest node that it reached, found or not: that is what pays for the descent.
 */
export class SplayEngine<K, V, S> extends BinaryEngine<K, V, S> {
  /** Whether a walk over summaries is under way, which lookups from its test must not disturb. */
  private pinned = false;

  visit(node: BinaryNode<K, V>): void {
    if (node.parent === this.anchor || this.pinned) return;
    splay(node, this.anchor);
    this.revision++;
  }

  /** Ascending numbers without a summary are looked up top-down. Inserts are no faster that way. */
  override lookUp(key: K): BinaryNode<K, V> | null {
    if (this.kind !== 'number' || this.descending || this.summary) return super.lookUp(key);
    if (this.size === 0 || !this.admits(key)) return null;
    if (key !== this.top().key) this.revision++;
    const root = splayDown(this.anchor as BinaryNode<number, V>, key as number) as BinaryNode<K, V>;
    return root.key === key ? root : null;
  }

  override whilePinned<T>(run: () => T): T {
    const { pinned } = this;
    this.pinned = true;
    try {
      return super.whilePinned(run);
    } finally {
      this.pinned = pinned;
    }
  }

  protected afterInsert(node: BinaryNode<K, V>): void {
    splay(node, this.anchor, 0);
  }

  /** The lookup that found the node has made it the root. */
  protected unlink({ left, right }: BinaryNode<K, V>): void {
    this.link(left, right);
  }

  protected splitBefore(root: BinaryNode<K, V>, upper: BinaryNode<K, V>): void {
    setLeft(this.anchor, root.left);
    setChildren(root, null, root.right);
    setLeft(upper, root);
  }

  protected concatenate(lower: this, upper: this): void {
    this.link(lower.anchor.left, upper.anchor.left);
  }

  /** Makes the tree of two subtrees, by splaying the last node of the lower one. */
  private link(lower: BinaryNode<K, V> | null, upper: BinaryNode<K, V> | null): void {
    setLeft(this.anchor, lower ?? upper);
    if (lower === null || upper === null) return;
    let last = lower;
    while (last.right !== null) last = last.right;
    splay(last, this.anchor);
    setChildren(last, last.left, upper);
  }
}
