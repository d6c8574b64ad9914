/*
 * One heap-ordered tree, whose root is the top. Adding a tree is one link. Only a node that leaves
 * or moves down has its children tidied, by the two-pass pairing.
 */
import { LinkedEngine } from '../shared/linked-engine.js';
import { adopt, cut, precedes, type HeapNode } from '../shared/node.js';
import { pairChildren } from './pair-children.js';

export class PairingEngine<T> extends LinkedEngine<T> {
  protected insert(node: HeapNode<T>): void {
    if (this.top === null) this.top = node;
    else this.addTree(node, precedes(this.order, node, this.top));
  }

  protected entrances(): HeapNode<T>[] {
    return this.top === null ? [] : [this.top];
  }

  protected plant(roots: HeapNode<T>[]): void {
    for (const root of roots) if (root !== this.top) adopt(this.top!, root);
  }

  protected raise(node: HeapNode<T>): void {
    if (node === this.top) return;
    const wins = precedes(this.order, node, this.top!);
    cut(node);
    this.addTree(node, wins);
  }

  protected reposition(node: HeapNode<T>): void {
    const heir = pairChildren(this.order, node);
    if (heir === null || !precedes(this.order, heir, node)) return this.raise(node);
    this.succeed(node, heir);
    adopt(heir, node);
  }

  protected extract(node: HeapNode<T>): void {
    const heir = pairChildren(this.order, node);
    if (heir !== null) this.succeed(node, heir);
    else if (node === this.top) this.top = null;
    else cut(node);
  }

  protected meld(other: this): void {
    this.insert(other.top!);
  }

  /** Links a tree with the top. `wins` says that its root precedes the top. */
  private addTree(root: HeapNode<T>, wins: boolean): void {
    if (!wins) return adopt(this.top!, root);
    adopt(root, this.top!);
    this.top = root;
  }

  /** Puts a node's only child in its place. */
  private succeed(node: HeapNode<T>, heir: HeapNode<T>): void {
    const { previous, sibling: next } = node;
    node.child = null;
    heir.previous = previous;
    heir.sibling = next;
    if (next !== null) next.previous = heir;
    if (previous === null) this.top = heir;
    else if (previous.child === node) previous.child = heir;
    else previous.sibling = heir;
  }
}
