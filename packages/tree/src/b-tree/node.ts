import { STALE } from '@pbds/core-policies/authoring';
import { lengthOf, slice, type Run } from '../shared/runs/run.js';
import type { Owner } from './owner.js';

/**
 * A leaf is a run of entries. A branch is a run of children, each with its greatest key and its
 * size. So one search, and one way to split and merge, serve both.
 */
export class BTreeNode<K> implements Run<K> {
  codes!: number[] | null;
  keys!: K[] | null;
  items!: unknown[] | null;
  counts!: number[] | null;
  skip!: number;
  /** The number of entries in or below the node. */
  size!: number;
  summary: unknown;

  constructor(
    run: Run<K>,
    /** 0 in a leaf. */
    readonly height: number,
    readonly owner: Owner,
    size?: number,
  ) {
    this.assign(run, size);
  }

  /** The number of entries in a leaf, or of children in a branch. */
  get width(): number {
    return lengthOf(this);
  }

  child(index: number): BTreeNode<K> {
    return this.items![index] as BTreeNode<K>;
  }

  /** The child in which to go on, given what `search` found in this branch. */
  childIndex(found: number): number {
    return found >= 0 ? found : Math.min(~found, this.items!.length - 1);
  }

  /** The number of entries before an index, summed from the nearer end. */
  sizeBefore(index: number): number {
    const { counts } = this;
    if (counts === null) return index;
    let total = 0;
    if (index <= counts.length >> 1) {
      for (let at = 0; at < index; at++) total += counts[at];
      return total;
    }
    for (let at = index; at < counts.length; at++) total += counts[at];
    return this.size - total;
  }

  /** The index that holds the entry of a rank. */
  indexAt(rank: number): number {
    const { counts } = this;
    if (counts === null) return rank;
    let index = 0;
    if (rank < this.size - rank) {
      while ((rank -= counts[index]) >= 0) index++;
    } else {
      index = counts.length - 1;
      for (rank -= this.size; (rank += counts[index]) < 0;) index--;
    }
    return index;
  }

  copyFor(owner: Owner): BTreeNode<K> {
    const copy = new BTreeNode(slice(this), this.height, owner, this.size);
    copy.summary = this.summary;
    return copy;
  }

  /**
   * The subtree with one value replaced. A shared node gives way to a copy that goes on sharing its
   * keys and counts, and so keeps its retired owner.
   */
  withValueAt(rank: number, value: unknown): BTreeNode<K> {
    const index = this.indexAt(rank);
    if (this.height > 0)
      value = this.child(index).withValueAt(rank - this.sizeBefore(index), value);
    const isShared = this.owner.isRetired;
    const node = isShared ? new BTreeNode(this, this.height, this.owner, this.size) : this;
    if (isShared) node.items = this.items!.slice();
    node.items![index] = value;
    node.summary = STALE;
    return node;
  }

  /** Replaces the contents of a node that its tree owns. */
  assign(run: Run<K>, size = sizeOf(run)): void {
    this.codes = run.codes;
    this.keys = run.keys;
    this.items = run.items;
    this.counts = run.counts;
    this.skip = run.skip;
    this.size = size;
    this.summary = STALE;
  }

  /** Lets go of the contents, since a stale cursor or a paused iterator may still point here. */
  release(): void {
    this.keys = this.items = null;
    this.summary = STALE;
  }
}

function sizeOf(run: Run<unknown>): number {
  return run.counts?.reduce((size, count) => size + count, 0) ?? lengthOf(run);
}
