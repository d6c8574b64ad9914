/*
 * A list of thin trees, whose roots are all thick. Pushes, joins and promotions only add to the
 * list. A removal links its trees until their ranks differ.
 */
import { LinkedEngine } from '../shared/linked-engine.js';
import { link, precedes, type HeapNode } from '../shared/node.js';
import { cutAndMend, rankLimit, thickRank } from './thin-tree.js';

export class ThinEngine<T> extends LinkedEngine<T> {
  /** The ends of the list of roots, which runs through `sibling`. */
  private head: HeapNode<T> | null = null;
  private tail: HeapNode<T> | null = null;

  protected insert(node: HeapNode<T>): void {
    if (this.top === null || precedes(this.order, node, this.top)) this.top = node;
    this.addRoot(node);
  }

  protected entrances(): HeapNode<T>[] {
    return this.head === null ? [] : [this.head];
  }

  protected plant(roots: HeapNode<T>[]): void {
    this.head = this.tail = null;
    for (const root of roots) this.addRoot(root);
  }

  protected raise(node: HeapNode<T>): void {
    if (node !== this.top && precedes(this.order, node, this.top!)) this.top = node;
    if (node.previous !== null) this.addRoots(cutAndMend(node));
  }

  protected reposition(node: HeapNode<T>): void {
    this.consolidate(node, true);
  }

  protected extract(node: HeapNode<T>): void {
    this.consolidate(node, false);
  }

  protected meld(other: this): void {
    if (this.top === null || precedes(this.order, other.top!, this.top)) this.top = other.top;
    if (this.tail === null) this.head = other.head;
    else this.tail.sibling = other.head;
    this.tail = other.tail;
  }

  private addRoot(root: HeapNode<T>): void {
    root.previous = root.sibling = null;
    if (this.tail === null) this.head = root;
    else this.tail.sibling = root;
    this.tail = root;
  }

  /** Makes a root of each tree in a list. A root is always thick. */
  private addRoots(list: HeapNode<T> | null): void {
    while (list !== null) {
      const rest = list.sibling;
      list.rank = thickRank(list);
      this.addRoot(list);
      list = rest;
    }
  }

  /**
   * Isolates `node`, links all other trees until their ranks differ, and finds the top. If it
   * `stays`, or if the comparator throws, the node ends as a root with no children.
   */
  private consolidate(node: HeapNode<T>, stays: boolean): void {
    if (node.previous !== null) this.addRoots(cutAndMend(node));
    this.addRoots(node.child);
    node.child = null;
    node.rank = 0;

    const { order } = this;
    const byRank = new Array<HeapNode<T> | undefined>(rankLimit(this.size));
    // Whenever the comparator runs, each tree is in `byRank` or in the list that `tree` heads.
    let tree = this.head;
    this.head = this.tail = null;
    try {
      while (tree !== null) {
        const rival: HeapNode<T> | undefined = byRank[tree.rank];
        const rest: HeapNode<T> | null = tree.sibling;
        if (tree === node) {
          tree = rest;
        } else if (rival === undefined) {
          byRank[tree.rank] = tree;
          tree = rest;
        } else {
          tree = precedes(order, tree, rival) ? link(tree, rival) : link(rival, tree);
          byRank[tree.rank - 1] = undefined;
          tree.sibling = rest;
        }
      }
      let top = stays ? node : null;
      for (let rank = 0; rank < byRank.length; rank++) {
        const root = byRank[rank];
        if (root !== undefined && (top === null || precedes(order, root, top))) top = root;
      }
      this.top = top;
    } catch (error) {
      for (let rest; tree !== null; tree = rest) {
        rest = tree.sibling;
        if (tree !== node) this.addRoot(tree);
      }
      stays = true;
      // The old top may have lost a tie. The root above it is then just as small.
      while (this.top!.previous !== null) this.top = this.top!.previous;
      throw error;
    } finally {
      for (let rank = 0; rank < byRank.length; rank++) {
        const root = byRank[rank];
        if (root !== undefined) this.addRoot(root);
      }
      if (stays) this.addRoot(node);
    }
  }
}
