/*
 * A counted B+ tree whose copies share their nodes.
 *
 * - Entries lie in the leaves, which are all equally deep. Every node but the root is between
 *   MIN_WIDTH and MAX_WIDTH wide, and a root branch has at least two children. In a small tree, a
 *   write splits a node sooner: see `widthFor`.
 * - A branch holds each child's size and greatest key, so it keeps no removed key alive.
 * - Beside each key stands its code, if the order has codes. One `search` serves every node and
 *   every kind of key.
 * - Nodes have no parent pointers, so several trees can share one. A tree changes only the nodes
 *   that carry its `owner`, and a write copies the others on its way down.
 * - A read writes nothing. A write calls the comparator on its way down, and changes entries only
 *   at the leaf and on its way back up, so a comparator that throws loses nothing.
 * - Every ancestor of a node with a stale summary is stale.
 *
 * Recursion here is as deep as the tree is high, which is logarithmic.
 */
import type { Comparator, ContainerIterator, KeyRange } from '@pbds/core-policies';
import {
  foreignHandleError,
  MultiwayView,
  STALE,
  staleHandleError,
  type Projection,
} from '@pbds/core-policies/authoring';
import { removeEntry } from '../shared/runs/edit.js';
import { CodedEngine } from '../shared/runs/engine.js';
import { createItems, type Run } from '../shared/runs/run.js';
import type { Tie } from '../shared/runs/search.js';
import { mend, mendRoot } from './balance.js';
import { buildNodes } from './build.js';
import { BTreeCursor } from './cursor.js';
import { BTreeIterator } from './iterator.js';
import { BTreeNode } from './node.js';
import { Owner } from './owner.js';
import { join, split } from './split-join.js';

const NOBODY = new Owner().retire();

/** The root of every empty tree. */
const EMPTY = new BTreeNode<never>(
  { codes: null, keys: createItems(), items: null, counts: null, skip: 0 },
  0,
  NOBODY,
);

export class BTreeEngine<K, V, S> extends CodedEngine<K, V, S> {
  root: BTreeNode<K> = EMPTY;
  owner = NOBODY;
  /** Rises when a node may have been replaced by a copy, so that cursors find their leaf again. */
  copies = 0;

  protected get lastRun(): Run<K> {
    return this.root;
  }

  // Searching

  get(key: K, absent?: unknown): V | undefined {
    if (this.size === 0 || !this.admits(key)) return absent as undefined;
    const code = this.codeOf(key);
    const compare = this.lookupCompare;
    for (let node = this.root; ;) {
      const found = this.searchIn(node, key, code, compare, 0);
      if (node.height === 0) return (found < 0 ? absent : node.items?.[found]) as V | undefined;
      node = node.child(node.childIndex(found));
    }
  }

  has(key: K): boolean {
    return this.get(key, EMPTY) !== EMPTY;
  }

  find(key: K): BTreeCursor<K, V> | undefined {
    if (this.size === 0 || !this.admits(key)) return undefined;
    return this.descend(key, this.codeOf(key), this.lookupCompare, 0);
  }

  rank(key: K, inclusive: boolean, compare = this.compare): number {
    return this.boundary(key, inclusive, compare)?.rank ?? 0;
  }

  partitionPoint(isBefore: (key: K) => boolean): number {
    for (let node = this.root, rank = 0; ;) {
      const index = this.partitionPointIn(node, isBefore);
      rank += node.sizeBefore(index);
      if (node.height === 0 || index === node.width) return rank;
      node = node.child(index);
    }
  }

  override nearest(key: K, below: boolean, inclusive: boolean): BTreeCursor<K, V> | undefined {
    const above = this.boundary(key, below === inclusive, this.compare);
    if (below) return above?.prev();
    return above && above.index < above.leaf.width ? above : undefined;
  }

  /** The place before the keys that equal `key`, or after them. It may be the end of the tree. */
  private boundary(key: K, after: boolean, compare: Comparator<K>): BTreeCursor<K, V> | undefined {
    this.checkKey(key);
    if (this.size === 0) return undefined;
    return this.descend(key, this.checkedCodeOf(key, compare), compare, after ? 1 : -1);
  }

  /** As `get`, but it counts the entries that it passes. A `tie` of 0 gives only a present key. */
  descend(key: K, code: number, compare: Comparator<K>, tie: Tie): BTreeCursor<K, V> | undefined {
    for (let node = this.root, rank = 0; ;) {
      const found = this.searchIn(node, key, code, compare, tie);
      if (node.height === 0) {
        if (found < 0 && tie === 0) return undefined;
        const index = found < 0 ? ~found : found;
        return new BTreeCursor(this, node, index, rank + node.sizeBefore(index));
      }
      const index = node.childIndex(found);
      rank += node.sizeBefore(index);
      node = node.child(index);
    }
  }

  cursorAt(rank: number): BTreeCursor<K, V> | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    for (let node = this.root, passed = 0; ;) {
      const index = node.indexAt(rank - passed);
      passed += node.sizeBefore(index);
      if (node.height === 0) return new BTreeCursor(this, node, index, passed);
      node = node.child(index);
    }
  }

  rankOf(cursor: unknown): number {
    if (!(cursor instanceof BTreeCursor) || cursor.engine !== this) throw foreignHandleError();
    if (!cursor.valid) throw staleHandleError();
    return cursor.rank;
  }

  // Writing

  /** Where ties are counted, `value` is the number of copies. */
  put(key: K, value: V, overwrite: boolean): boolean {
    key = this.admit(key);
    const code = this.checkedCodeOf(key);
    // The first write after a clone is often the only one, as in an undo history. If it replaces a
    // value, it need not copy keys.
    const shared = overwrite && this.owner.isRetired && this.descend(key, code, this.compare, 0);
    if (shared) {
      this.claim();
      this.setValueAt(shared.rank, value);
      return false;
    }
    const root = this.ownRoot();
    if (!this.insertBelow(root, key, code, value, overwrite)) return false;
    this.setRoot(mendRoot(this, root));
    return true;
  }

  /** Tells whether it added to the subtree, which may then be too wide. */
  private insertBelow(
    node: BTreeNode<K>,
    key: K,
    code: number,
    value: V,
    overwrite: boolean,
  ): boolean {
    const found = this.searchIn(node, key, code, this.compare, this.ties === 'keep' ? 1 : 0);
    if (node.height > 0) {
      const index = node.childIndex(found);
      const added = this.insertBelow(this.ownChild(node, index), key, code, value, overwrite);
      if (added) mend(this, node, index);
      else if (overwrite) node.summary = STALE;
      return added;
    }
    if (found >= 0 && node.counts === null) {
      if (overwrite) {
        node.items![found] = value;
        node.summary = STALE;
        this.revision++;
      }
      return false;
    }
    const count = node.counts === null ? 1 : (value as number);
    if (found < 0) this.insertInto(node, ~found, code, key, value, count);
    else node.counts![found] += count;
    node.size += count;
    node.summary = STALE;
    return true;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    if (this.size === 0 || !this.admits(key)) return false;
    const code = this.codeOf(key);
    const root = this.ownRoot();
    if (!this.removeBelow(root, key, code, this.lookupCompare)) return false;
    this.setRoot(mendRoot(this, root));
    return true;
  }

  /** Tells whether it removed from the subtree, which may then be too narrow. */
  private removeBelow(node: BTreeNode<K>, key: K, code: number, compare: Comparator<K>): boolean {
    const found = this.searchIn(node, key, code, compare, 0);
    if (node.height === 0) {
      if (found >= 0) removeFromLeaf(node, found);
      return found >= 0;
    }
    const index = node.childIndex(found);
    const removed = this.removeBelow(this.ownChild(node, index), key, code, compare);
    if (removed) mend(this, node, index);
    return removed;
  }

  removeAt(rank: number): void {
    this.editAt(rank, removeFromLeaf);
  }

  /** Lets `edit` add or remove one item of the leaf that holds `rank`, and mends the tree. */
  editAt(rank: number, edit: (leaf: BTreeNode<K>, index: number) => void): void {
    const root = this.ownRoot();
    this.editBelow(root, rank, edit);
    this.setRoot(mendRoot(this, root));
  }

  private editBelow(
    node: BTreeNode<K>,
    rank: number,
    edit: (leaf: BTreeNode<K>, index: number) => void,
  ): void {
    const index = node.indexAt(rank);
    if (node.height === 0) return edit(node, index);
    this.editBelow(this.ownChild(node, index), rank - node.sizeBefore(index), edit);
    mend(this, node, index);
  }

  setValueAt(rank: number, value: V): void {
    this.root = this.root.withValueAt(rank, value);
    this.copies++;
    this.revision++;
  }

  private setRoot(root: BTreeNode<K>): void {
    this.root = root.size === 0 ? EMPTY : root;
    this.size = root.size;
    this.version++;
  }

  // Sharing

  /** O(1): both trees go on with the same nodes, and neither owns them any longer. */
  copyInto(target: this): void {
    this.owner.retire();
    target.kind = this.kind;
    target.setRoot(this.root);
  }

  /** The node, or a copy of it, that this tree may change. */
  own(node: BTreeNode<K>): BTreeNode<K> {
    if (node.owner === this.owner) return node;
    this.copies++;
    return node.copyFor(this.owner);
  }

  /** Owns a child of a branch that the tree owns already. */
  ownChild(branch: BTreeNode<K>, index: number): BTreeNode<K> {
    const child = branch.child(index);
    return child.owner === this.owner ? child : (branch.items![index] = this.own(child));
  }

  /** Every write to keys starts here or in `claim`. */
  private ownRoot(): BTreeNode<K> {
    this.claim();
    if (this.size === 0) return new BTreeNode(this.createRun(), 0, this.owner);
    return (this.root = this.own(this.root));
  }

  private claim(): void {
    if (this.owner.isRetired) this.owner = new Owner();
  }

  // Whole trees

  protected build(runs: Run<K>[]): void {
    this.claim();
    this.setRoot(buildNodes(this, runs));
  }

  splitAt(rank: number, target: this): void {
    const [lower, upper] = split(this, this.ownRoot(), rank);
    this.setRoot(lower);
    // No node is in both halves, so they can have one owner.
    target.owner = this.owner;
    target.kind = this.kind;
    target.setRoot(upper);
  }

  absorb(other: this, below: boolean): void {
    if (this.size === 0) this.owner = other.owner;
    // Otherwise the other owner's nodes could be cloned from here, and come back to it shared.
    if (other.owner !== this.owner) other.owner.retire();
    this.claim();
    this.kind = other.kind;
    const [lower, upper] = below ? [other.root, this.root] : [this.root, other.root];
    this.setRoot(this.size === 0 ? other.root : join(this, lower, upper));
    other.setRoot(EMPTY);
  }

  clear(): void {
    const { root } = this;
    this.setRoot(EMPTY);
    this.release(root);
  }

  private release(node: BTreeNode<K>): void {
    if (node.owner.isRetired) return;
    if (node.height > 0) for (const child of node.items!) this.release(child as BTreeNode<K>);
    node.release();
  }

  // Iteration and summaries

  iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T> {
    return new BTreeIterator(this, range, projection).start();
  }

  override forEach<C>(callback: (value: V, key: K, container: C) => void, container: C): void {
    for (let rank = 0; rank < this.size;) {
      const { version, copies } = this;
      const cursor = this.cursorAt(rank)!;
      const { leaf } = cursor;
      let { index } = cursor;
      let key;
      do {
        callback(this.valueIn(leaf, index), (key = this.keyIn(leaf, index)), container);
        rank++;
      } while (++index < leaf.size && this.version === version && this.copies === copies);
      if (this.version !== version) rank = this.rankBeyond(key, 1);
    }
  }

  view(): MultiwayView<K, V, S> {
    return new MultiwayView<K, V, S>(this, this.root);
  }

  top(): BTreeNode<K> {
    return this.root;
  }

  partCount(node: BTreeNode<K>): number {
    return node.width;
  }

  childAt(node: BTreeNode<K>, part: number): BTreeNode<K> | null {
    return node.height === 0 ? null : node.child(part);
  }

  keyAt(leaf: BTreeNode<K>, index: number): K {
    return this.keyIn(leaf, index);
  }

  valueAt(leaf: BTreeNode<K>, index: number): V {
    return this.valueIn(leaf, index);
  }
}

function removeFromLeaf(leaf: BTreeNode<unknown>, index: number): void {
  const count = leaf.counts === null ? 1 : leaf.counts[index];
  removeEntry(leaf, index);
  leaf.size -= count;
  leaf.summary = STALE;
}
