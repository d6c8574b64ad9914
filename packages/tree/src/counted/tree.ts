/*
 * A counted B+ tree whose copies share their nodes. It holds a sequence, finds entries by rank, and
 * knows nothing of keys or orders. Every method leaves these invariants true:
 *
 * - Entries lie in the leaves, which are all equally deep. Every node but the root keeps to the
 *   tree's `widths`, and a root branch has at least two children.
 * - Each node knows its size, and each branch the sizes of its children.
 * - Nodes have no parent pointers, so several trees can share one, and one tree can hold it twice.
 *   A node whose owner is not retired is in one place only, and so are its ancestors. A write
 *   changes such nodes in place, and copies the others on its path.
 * - Every ancestor of a node with a stale summary is stale.
 *
 * Nothing here calls users' code, so a write happens wholly. Recursion is as deep as the tree is
 * high, which is logarithmic.
 */
import { STALE } from '@pbds/core-policies/authoring';
import { rebalanceChild, rebalanceRoot } from './balance.js';
import { buildOver } from './build.js';
import { filter } from './filter.js';
import type { AnyNode, LabelOf } from './node.js';
import { NOBODY, Owner } from './owner.js';
import { join, split } from './split-join.js';
import type { Widths } from './widths.js';

/** The way to an item: its node, its index there, and the way to that node. Any write outdates it. */
export class Path<N extends AnyNode> {
  constructor(
    public node: N,
    public index: number,
    readonly parent: Path<N> | null,
  ) {}

  /** The item's first rank in the tree. */
  get rank(): number {
    return (this.parent?.rank ?? 0) + this.node.sizeBefore(this.index);
  }
}

/** An entry's leaf, its index there, and its first rank. */
export interface Position<N> {
  readonly leaf: N;
  readonly index: number;
  readonly rank: number;
}

/** Fewer single removals than this cost less than two splits and a join. */
const FEW_REMOVALS = 8;

export class CountedTree<N extends AnyNode> {
  root: N;
  size = 0;
  /** Rises whenever an entry may have come to lie in another leaf, or at another index. */
  epoch = 0;
  private owner = NOBODY;

  constructor(
    /** The root while the tree is empty: a leaf that belongs to `NOBODY`. */
    private readonly empty: N,
    public widths: Widths,
  ) {
    this.root = empty;
  }

  // Finding a rank

  /** The position of a rank in `[0, size)`. */
  find(rank: number): Position<N> {
    for (let node = this.root, passed = 0; ;) {
      const { index, start } = node.itemAt(rank - passed);
      passed += start;
      if (node.height === 0) return { leaf: node, index, rank: passed };
      node = node.child(index);
    }
  }

  /** The path to the entry at a rank in `[0, size)`. */
  pathTo(rank: number): Path<N> {
    for (let node = this.root, path: Path<N> | null = null; ;) {
      const { index, start } = node.itemAt(rank);
      path = new Path(node, index, path);
      if (node.height === 0) return path;
      rank -= start;
      node = node.child(index);
    }
  }

  /** The path at which to insert an entry that is to have a rank in `[0, size]`. */
  pathToGap(rank: number): Path<N> {
    if (this.size === 0) return new Path(this.empty, 0, null);
    if (rank < this.size) return this.pathTo(rank);
    const path = this.pathTo(rank - 1);
    path.index++;
    return path;
  }

  // Changing one entry. Each is O(log n).

  /** In an empty tree, the path may lead into any empty leaf. */
  insert({ node, index, parent }: Path<N>, value: unknown, label: LabelOf<N>): void {
    const leaf = this.ownPath(node, parent);
    leaf.insertEntry(index, value, label);
    this.rebalance(leaf, parent);
  }

  remove({ node, index, parent }: Path<N>): void {
    const leaf = this.ownPath(node, parent);
    leaf.remove(index);
    this.rebalance(leaf, parent);
  }

  /** Replaces a value that decides how many ranks its entry takes up. */
  resize({ node, index, parent }: Path<N>, value: unknown): void {
    const leaf = this.ownPath(node, parent);
    leaf.setItem(index, value);
    this.rebalance(leaf, parent);
  }

  /**
   * Replaces a value that does not affect its entry's size. It copies only the `items` of a shared
   * node and borrows the other arrays, since the first write after a clone is often the only one,
   * as in an undo history.
   */
  replace({ node, index, parent }: Path<N>, value: unknown): void {
    for (let item = value; ; { node, index, parent } = parent) {
      if (node.owner.isRetired) {
        node = node.borrow(this.claim());
        node.items = node.items!.slice();
        this.epoch++;
      } else if (node.summary === STALE) {
        // Its ancestors are this tree's own, and stale already.
        node.items![index] = item;
        return;
      }
      node.setItem(index, item);
      if (parent === null) break;
      item = node;
    }
    this.root = node;
  }

  // Changing many

  /** Removes the ranks `[from, to)`. O(log n), and a step for each node that it did not share. */
  removeSpan(from: number, to: number): void {
    if (to - from < FEW_REMOVALS) {
      while (to > from) this.remove(this.pathTo(--to));
      return;
    }
    const tail = this.splitOff(to);
    this.splitOff(from).clear();
    this.absorb(tail);
  }

  /** Removes the entries whose flag is set. It keeps every node in which none is. O(n). */
  removeFlagged(flags: Uint8Array): void {
    this.setRoot(filter(this, flags) ?? this.empty);
  }

  /** Moves the entries from a rank in `[0, size]` on to a new tree. O(log n). */
  splitOff(rank: number): CountedTree<N> {
    const upper = this.createEmpty();
    if (rank === 0) {
      upper.absorb(this);
    } else if (rank < this.size) {
      const roots = split(this, this.own(this.root), rank);
      this.setRoot(roots[0]);
      // No node that may be changed is in both halves, so they can have one owner.
      upper.owner = this.claim();
      upper.setRoot(roots[1]);
    }
    return upper;
  }

  /** Moves all entries of another tree to the end of this one, or to its start. O(log n). */
  absorb(other: CountedTree<N>, atStart = false): void {
    if (this.size === 0) {
      this.owner = other.owner;
      this.widths = other.widths;
      this.setRoot(other.root);
    } else if (other.size > 0) {
      // `clone` retires only this tree's owner, so its nodes must have no other live owner.
      if (other.owner !== this.owner) other.owner.retire();
      this.setRoot(atStart ? join(this, other.root, this.root) : join(this, this.root, other.root));
    }
    other.setRoot(other.empty);
  }

  /** Fills an empty tree with the entries of some runs. See `runWithRoom`. O(n). */
  build(runs: N[]): void {
    if (runs.length > 0) this.setRoot(buildOver(this, runs));
  }

  /** O(1): both trees go on with the same nodes, and neither owns them any longer. */
  clone(): CountedTree<N> {
    this.owner.retire();
    const copy = this.createEmpty();
    copy.setRoot(this.root);
    return copy;
  }

  clear(): void {
    const { root } = this;
    this.setRoot(this.empty);
    releaseAll(root);
  }

  createEmpty(): CountedTree<N> {
    return new CountedTree(this.empty, this.widths);
  }

  // For the other files of this layer

  /** The width beyond which a node of some height is split, in a tree of this size. */
  maxWidth(height: number, size = this.size): number {
    const { widths } = this;
    if (size >= widths.wideFrom) return widths.wide;
    return height === 0 ? widths.leaf : widths.branch;
  }

  /** The owner to give a new node of this tree. */
  claim(): Owner {
    return this.owner.isRetired ? (this.owner = new Owner()) : this.owner;
  }

  /** The node, or a copy of it, that this tree may change. */
  own(node: N): N {
    if (node.owner.isRetired) node = node.borrow(this.claim());
    if (node.isBorrowing) node.keepRange(0, node.width);
    return node;
  }

  /** As `own`, for a child of a writable branch. A copy takes the place of the child. */
  ownChild(branch: N, index: number): N {
    const child = this.own(branch.child(index));
    branch.setItem(index, child);
    return child;
  }

  /** As `own`, for a node and its ancestors. The ancestors of a writable node are writable. */
  private ownPath(node: N, path: Path<N> | null): N {
    if (node.isWritable) return node;
    if (path === null) return this.own(node);
    path.node = this.ownPath(path.node, path.parent);
    return this.ownChild(path.node, path.index);
  }

  /** Carries a change in a leaf up the path to it, which the tree owns. */
  private rebalance(leaf: N, path: Path<N> | null): void {
    let top = leaf;
    for (; path !== null; path = path.parent) {
      top = path.node;
      rebalanceChild(this, top, path.index);
    }
    this.setRoot(rebalanceRoot(this, top));
  }

  private setRoot(root: N): void {
    this.root = root.size === 0 ? this.empty : root;
    this.size = root.size;
    this.epoch++;
  }
}

function releaseAll(node: AnyNode): void {
  if (node.owner.isRetired) return;
  if (node.height > 0) for (const child of node.items!) releaseAll(child as AnyNode);
  node.release();
}
