import { LinkedEngine } from '../shared/linked-engine.js';
import { precedes, type HeapNode } from '../shared/node.js';
import { Tournament } from '../shared/tournament.js';
import { assemble, dismantle, findRivals, parentOf } from './binomial-tree.js';

/**
 * A forest of binomial trees, read as a counter: digit `r` is the number of trees of rank `r`. The
 * two binomial heaps differ only in how `push` adds one to it.
 *
 * A removal subtracts one. It breaks up a smallest tree, whose pieces fill the zeros below it, so
 * nothing carries; that tree's root takes the place of the removed node. Every operation makes all
 * of its comparisons before it changes a link.
 */
export abstract class ForestEngine<T> extends LinkedEngine<T> {
  /** Slot `2r` holds the first tree of rank `r`, and slot `2r + 1` a second. */
  protected roots: (HeapNode<T> | null)[] = [];
  /** Bit `r` is set if there are two trees of rank `r`. */
  protected twos = 0;

  protected entrances(): HeapNode<T>[] {
    return this.roots.filter((root) => root !== null);
  }

  protected plant(roots: HeapNode<T>[]): void {
    this.roots = [];
    this.twos = 0;
    for (const root of roots) this.addRoot(root);
  }

  protected raise(node: HeapNode<T>): void {
    const parent = parentOf(node);
    if (parent !== null) {
      if (precedes(this.order, node, parent)) this.reposition(node);
    } else if (node !== this.top && precedes(this.order, node, this.top!)) {
      this.top = node;
    }
  }

  protected reposition(node: HeapNode<T>): void {
    const rivals = this.roomForRivals();
    this.replay(findRivals(node, rivals), node, rivals, null);
  }

  protected extract(node: HeapNode<T>): void {
    const rivals = this.roomForRivals();
    const root = findRivals(node, rivals);
    let slot = 0;
    while (this.roots[slot] === null) slot += 2;
    const smallest = this.roots[slot]!;
    if (smallest.rank < root.rank) return this.replay(root, node, rivals, smallest);

    const { rank } = root;
    if (node === this.top) {
      let best: HeapNode<T> | null = null;
      for (let child = node.child; child !== null; child = child.sibling) {
        if (best === null || precedes(this.order, child, best)) best = child;
      }
      this.top = this.bestRoot(best, root, null);
    }
    this.removeRoot(root);
    dismantle(root, node, rivals);
    for (let round = 0; round < rank; round++) this.addRoot(rivals[round]);
  }

  protected meld(other: this): void {
    const trees = [...this.entrances(), ...other.entrances()];
    const plan = new Tournament(this.order, trees, (root) => root.rank);
    plan.play();
    this.top = plan.top;
    this.plant(plan.roots);
  }

  protected addRoot(root: HeapNode<T>): void {
    const { roots } = this;
    const slot = 2 * root.rank;
    while (roots.length <= slot) roots.push(null, null);
    root.previous = root.sibling = null;
    if (roots[slot] === null) {
      roots[slot] = root;
    } else {
      roots[slot + 1] = root;
      this.twos |= 1 << root.rank;
    }
  }

  protected removeRoot(root: HeapNode<T>): void {
    const { roots } = this;
    const slot = 2 * root.rank;
    if (roots[slot] === root) roots[slot] = roots[slot + 1];
    roots[slot + 1] = null;
    this.twos &= ~(1 << root.rank);
  }

  private roomForRivals(): HeapNode<T>[] {
    return new Array<HeapNode<T>>(this.roots.length >> 1);
  }

  /**
   * Rebuilds the tree of `root` from `node` and its rivals. If there is a `donor`, the root of a
   * smallest tree, then that takes the place of the node, and its children become roots.
   */
  private replay(
    root: HeapNode<T>,
    node: HeapNode<T>,
    rivals: HeapNode<T>[],
    donor: HeapNode<T> | null,
  ): void {
    const { order } = this;
    const { rank } = root;
    const top = this.top!;
    const entrant = donor ?? node;
    let winner = entrant;
    let upsets = 0;
    for (let round = 0; round < rank; round++) {
      if (precedes(order, rivals[round], winner)) {
        winner = rivals[round];
        upsets |= 1 << round;
      }
    }
    if (top === root) this.top = this.bestRoot(winner, root, donor);
    else if (top === donor || precedes(order, winner, top)) this.top = winner;

    if (donor !== null) this.breakUp(donor);
    this.removeRoot(root);
    dismantle(root, node, rivals);
    assemble(entrant, rivals, rank, upsets);
    this.addRoot(winner);
  }

  /** Replaces a smallest tree by the children of its root. */
  private breakUp(root: HeapNode<T>): void {
    this.removeRoot(root);
    for (let child = root.child; child !== null; child = root.child) {
      root.child = child.sibling;
      this.addRoot(child);
    }
    root.rank = 0;
  }

  /** The smallest among `best` and the roots, leaving out two of them. */
  private bestRoot(
    best: HeapNode<T> | null,
    skipped: HeapNode<T>,
    alsoSkipped: HeapNode<T> | null,
  ): HeapNode<T> | null {
    const { order, roots } = this;
    for (let slot = 0; slot < roots.length; slot++) {
      const root = roots[slot];
      if (root === null || root === skipped || root === alsoSkipped) continue;
      if (best === null || precedes(order, root, best)) best = root;
    }
    return best;
  }
}
