import { BinaryEngine } from '../shared/binary/engine.js';
import { setChildren, setLeft } from '../shared/binary/links.js';
import type { BinaryNode } from '../shared/binary/node.js';
import { descendBySummary } from './search.js';
import { splay } from './splay.js';
import { splayDown } from './top-down.js';

/**
 * Sleator and Tarjan's splay tree, with subtree sizes. Wherever a comparator runs, it splays from
 * the bottom up, after the descent, so one that throws finds the tree whole. Every query splays the
 * deepest node that it reached, found or not: that is what pays for the descent. Only a deeply
 * frozen tree is read without splaying.
 */
export class SplayEngine<K, V, S> extends BinaryEngine<K, V, S> {
  /** Whether a walk over summaries is under way. Its callbacks may query the tree, but not splay it. */
  private pinned = false;

  visit(node: BinaryNode<K, V>): void {
    if (node.parent !== this.anchor && this.beginSplay()) splay(node, this.anchor);
  }

  /** Ascending numbers without a summary are looked up top-down. Inserts are no faster that way. */
  override lookUp(key: K): BinaryNode<K, V> | null {
    if (this.kind !== 'number' || this.descending || this.summary) return super.lookUp(key);
    if (this.size === 0 || !this.admits(key)) return null;
    if (key === this.top().key) return this.top();
    if (!this.beginSplay()) return super.lookUp(key);
    const root = splayDown(this.anchor as BinaryNode<number, V>, key as number) as BinaryNode<K, V>;
    return root.key === key ? root : null;
  }

  /** With both ends of the span splayed, all between them lies in a few subtrees near the root. */
  override summarizeSpan(from: number, to: number): S {
    if (from < to && to - from < this.size) {
      this.nodeAt(from);
      this.nodeAt(to - 1);
    }
    return super.summarizeSpan(from, to);
  }

  /** Searches by single descents, and splays where each ends, be it at a result or a dead end. */
  override searchRank(from: number, test: (summary: S) => unknown): number {
    if (this.pinned || Object.isFrozen(this)) return super.searchRank(from, test);
    while (from < this.size) {
      // Splaying the entry at `from` sets all that are to be skipped aside, left of the root.
      const skipsLeft = from > 0;
      const root = skipsLeft ? this.nodeAt(from) : this.top();
      const { node, rank, passes } = this.whilePinned(() =>
        descendBySummary(this, root, skipsLeft, test),
      );
      this.visit(node);
      if (passes) return rank;
      from = rank + 1;
    }
    return -1;
  }

  override whilePinned<T>(run: () => T): T {
    if (this.pinned || Object.isFrozen(this)) return run();
    this.pinned = true;
    try {
      return super.whilePinned(run);
    } finally {
      this.pinned = false;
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

  /** Ends the node views for a splay, or tells that the tree has to keep its shape. */
  private beginSplay(): boolean {
    if (this.pinned) return false;
    // The write fails on a frozen tree. Unlike `Object.isFrozen`, that costs other trees nothing.
    try {
      this.revision++;
      return true;
    } catch {
      return false;
    }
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
