/*
 * A sorted map or set on a counted tree. This layer only searches by key: a search gives a path,
 * and the counted tree makes the change there.
 *
 * - Keys rise from leaf to leaf, and a branch has the greatest key of each child.
 * - A search writes nothing. So a comparator that throws loses nothing, and a write that turns out
 *   to change nothing copies no shared node.
 * - `version` counts inserts and removals, which end cursors. `revision` counts replaced values. The
 *   counted tree's `epoch` rises whenever an entry may have moved, as it does when a node is copied.
 */
import type { Comparator, ContainerIterator, KeyRange } from '@pbds/core-policies';
import {
  foreignHandleError,
  lockedError,
  MultiwayView,
  staleHandleError,
  type Projection,
} from '@pbds/core-policies/authoring';
import { NOBODY } from '../counted/owner.js';
import { searchRank, seekRank, summarizeSpan, summaryOf } from '../counted/summary.js';
import { CountedTree, Path } from '../counted/tree.js';
import { SUMMARY_WIDTHS, type Widths } from '../counted/widths.js';
import { CodedEngine } from '../shared/coded/engine.js';
import { KeyedNode, type CodedKey } from '../shared/coded/node.js';
import { search, type Tie } from '../shared/coded/search.js';
import { BTreeCursor } from './cursor.js';
import { BTreeIterator } from './iterator.js';
import { NodeAddress } from './node-address.js';

/**
 * Nodes are narrow while a tree fits in the cache, so that a write shifts and copies little. In a
 * large tree they are wide, so that a descent has fewer cache misses.
 */
const WIDTHS: Widths = { min: 21, leaf: 64, branch: 64, wide: 256, wideFrom: 32_768 };

const EMPTY = new KeyedNode<never>(0, NOBODY);

type KeyPath<K> = Path<KeyedNode<K>>;

/** The child in which to go on, given what `search` found in a branch. */
function childIndex(branch: KeyedNode<unknown>, found: number): number {
  return found >= 0 ? found : Math.min(~found, branch.width - 1);
}

export class BTreeEngine<K, V, S> extends CodedEngine<K, V, S> {
  readonly tree = new CountedTree<KeyedNode<K>>(EMPTY, this.summary ? SUMMARY_WIDTHS : WIDTHS);

  protected get lastNode(): KeyedNode<K> {
    return this.tree.root;
  }

  // Reading by key

  /** The value of `key`, or `absent`. `has` passes `EMPTY`, which no user can store. */
  get(key: K, absent?: unknown): V | undefined {
    if (this.size === 0 || !this.admits(key)) return absent as undefined;
    const code = this.codeOf(key);
    const compare = this.lookupCompare;
    for (let node = this.tree.root; ;) {
      const found = search(this, node, key, code, compare, 0);
      if (node.height === 0) return (found < 0 ? absent : node.items?.[found]) as V | undefined;
      node = node.child(childIndex(node, found));
    }
  }

  has(key: K): boolean {
    return this.get(key, EMPTY) !== EMPTY;
  }

  find(key: K): BTreeCursor<K, V> | undefined {
    if (this.size === 0 || !this.admits(key)) return undefined;
    return this.descend(key, this.codeOf(key), this.lookupCompare, 0);
  }

  rank(key: K, inclusive: boolean): number {
    return this.boundary(key, inclusive)?.rank ?? 0;
  }

  override nearest(key: K, below: boolean, inclusive: boolean): BTreeCursor<K, V> | undefined {
    const above = this.boundary(key, below === inclusive);
    if (below) return above?.prev();
    return above && above.rank < this.size ? above : undefined;
  }

  partitionPoint(isBefore: (key: K) => boolean): number {
    for (let node = this.tree.root, rank = 0; ;) {
      const index = this.partitionPointIn(node, isBefore);
      rank += node.sizeBefore(index);
      if (node.height === 0 || index === node.width) return rank;
      node = node.child(index);
    }
  }

  /** The place before the keys that equal `key`, or after them. It may be the end of the tree. */
  private boundary(key: K, after: boolean): BTreeCursor<K, V> | undefined {
    this.checkKey(key);
    if (this.size === 0) return undefined;
    return this.descend(key, this.checkedCodeOf(key), this.compare, after ? 1 : -1);
  }

  /**
   * Descends to a cursor, summing ranks on the way. With a `tie` of 0 an absent key gives none.
   * With -1 or 1 the cursor is at the place before or after the keys that equal `key`.
   */
  descend(key: K, code: number, compare: Comparator<K>, tie: Tie): BTreeCursor<K, V> | undefined {
    for (let node = this.tree.root, rank = 0; ;) {
      const found = search(this, node, key, code, compare, tie);
      if (node.height === 0) {
        if (found < 0 && tie === 0) return undefined;
        const index = found < 0 ? ~found : found;
        return new BTreeCursor(this, node, index, rank + node.sizeBefore(index));
      }
      const index = childIndex(node, found);
      rank += node.sizeBefore(index);
      node = node.child(index);
    }
  }

  // Writing by key

  put(key: K, value: V, overwrite: boolean): boolean {
    key = this.admit(key);
    const code = this.checkedCodeOf(key);
    const path = this.locate(key, code, this.compare, 0);
    const isAbsent = path.index < 0;
    if (isAbsent) this.insert(path, key, code, value);
    else if (overwrite) this.replace(path, value);
    return isAbsent;
  }

  override findOrInsert(key: K, value: V): BTreeCursor<K, V> {
    key = this.admit(key);
    const code = this.checkedCodeOf(key);
    const path = this.locate(key, code, this.compare, 0);
    if (path.index >= 0) return new BTreeCursor(this, path.node, path.index, path.rank);
    const { rank } = new Path(path.node, ~path.index, path.parent);
    this.insert(path, key, code, value);
    return this.cursorAt(rank)!;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    if (this.size === 0 || !this.admits(key)) return false;
    const path = this.locate(key, this.codeOf(key), this.lookupCompare, 0);
    if (path.index < 0) return false;
    this.tree.remove(path);
    this.changed();
    return true;
  }

  /**
   * The path from the root to `key`, for a write. In an empty tree it leads into a new leaf. The
   * index in the leaf is as `search` gives it: for an absent key, the complement of where the key
   * belongs.
   */
  protected locate(key: K, code: number, compare: Comparator<K>, tie: Tie): KeyPath<K> {
    const { tree } = this;
    const { epoch } = tree;
    let node = this.size === 0 ? this.createLeaf(tree.claim()) : tree.root;
    for (let path: KeyPath<K> | null = null; ; node = node.child(path.index)) {
      const found = search(this, node, key, code, compare, tie);
      // The path is of no use if the comparator has written to this tree.
      if (tree.epoch !== epoch) throw lockedError();
      if (node.height === 0) return new Path(node, found, path);
      path = new Path<KeyedNode<K>>(node, childIndex(node, found), path);
    }
  }

  /** Inserts a key that `locate` did not find. */
  protected insert(path: KeyPath<K>, key: K, code: number, value: V): void {
    path.index = ~path.index;
    this.tree.insert(path, value, { key, code });
    this.changed();
  }

  private replace(path: KeyPath<K>, value: V): void {
    // With a summary, setting the same value again is how users report that they edited it.
    if (!this.summary && Object.is(path.node.items![path.index], value)) return;
    this.revision++;
    this.tree.replace(path, value);
  }

  /** Follows every insert and removal in the counted tree. */
  protected changed(): void {
    this.size = this.tree.size;
    this.version++;
  }

  // By rank

  cursorAt(rank: number): BTreeCursor<K, V> | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    const position = this.tree.find(rank);
    return new BTreeCursor(this, position.leaf, position.index, position.rank);
  }

  rankOf(cursor: unknown): number {
    if (!(cursor instanceof BTreeCursor) || cursor.engine !== this) throw foreignHandleError();
    if (!cursor.valid) throw staleHandleError();
    return cursor.rank;
  }

  /** Inserts a key that belongs at `rank`. It calls no users' code. */
  insertAt(rank: number, value: V, label: CodedKey<K>): void {
    const path = this.tree.pathToGap(rank);
    if (this.size === 0) path.node = this.createLeaf();
    this.tree.insert(path, value, label);
    this.changed();
  }

  setValueAt(rank: number, value: V): void {
    this.replace(this.tree.pathTo(rank), value);
  }

  removeAt(rank: number): void {
    this.tree.remove(this.tree.pathTo(rank));
    this.changed();
  }

  override removeSpan(from: number, to: number): void {
    if (from === to) return;
    this.tree.removeSpan(from, to);
    this.changed();
  }

  /** There is one flag for each entry, even in a multiset, where an entry has a rank for each copy. */
  removeFlagged(flags: Uint8Array): void {
    this.tree.removeFlagged(flags);
    this.changed();
  }

  // Whole trees

  /** An empty engine of this class and these policies. */
  createEmpty(): this {
    return new BTreeEngine(this.isSet, this.policies) as this;
  }

  protected build(runs: KeyedNode<K>[]): void {
    this.tree.build(runs);
    this.changed();
  }

  copyInto(target: this): void {
    target.take(this.tree.clone(), this.kind);
  }

  splitAt(rank: number, target: this): void {
    target.take(this.tree.splitOff(rank), this.kind);
    this.changed();
  }

  absorb(other: this, below: boolean): void {
    this.take(other.tree, other.kind, below);
    other.changed();
  }

  private take(entries: CountedTree<KeyedNode<K>>, kind: this['kind'], below = false): void {
    this.kind = kind;
    this.tree.absorb(entries, below);
    this.changed();
  }

  clear(): void {
    this.tree.clear();
    this.changed();
  }

  // Iteration

  iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T> {
    return new BTreeIterator(this, range, projection).start();
  }

  override forEach<C>(callback: (value: V, key: K, container: C) => void, container: C): void {
    if (this.hasEditableKeys) return super.forEach(callback, container);
    const { tree } = this;
    for (let rank = 0; rank < this.size;) {
      const { version } = this;
      const { epoch } = tree;
      const position = tree.find(rank);
      const { leaf } = position;
      let { index } = position;
      let key;
      do {
        callback(this.valueIn(leaf, index), (key = this.keyIn(leaf, index)), container);
      } while (++index < leaf.width && tree.epoch === epoch);
      rank = this.version === version ? rank + index - position.index : this.rankBeyond(key, 1);
    }
  }

  // Summaries and node views

  summaryOfEntry(leaf: KeyedNode<K>, index: number): S {
    return this.summary!.of(this.valueIn(leaf, index), this.keyIn(leaf, index));
  }

  override summarizeSpan(from: number, to: number): S {
    return this.whileLocked(() => summarizeSpan(this, this.tree.root, from, to));
  }

  override seekRank(test: (summary: S) => unknown): number {
    return this.whileLocked(() => seekRank(this, this.tree.root, test));
  }

  override searchRank(from: number, test: (summary: S) => unknown): number {
    return this.whileLocked(() => searchRank(this, this.tree.root, from, test));
  }

  override summaryOfNode(address: NodeAddress): S {
    return this.whileLocked(() => summaryOf(this, address.nodeIn(this.tree)));
  }

  view(): MultiwayView<K, V, S> {
    return new MultiwayView<K, V, S>(this, this.top());
  }

  top(): NodeAddress {
    return new NodeAddress(this.size, null, 0);
  }

  partCount(address: NodeAddress): number {
    return address.nodeIn(this.tree).width;
  }

  childAt(address: NodeAddress, index: number): NodeAddress | null {
    const node = address.nodeIn(this.tree);
    return node.height === 0 ? null : new NodeAddress(node.sizeAt(index), address, index);
  }

  keyAt(leaf: NodeAddress, index: number): K {
    return this.keyIn(leaf.nodeIn(this.tree), index);
  }

  valueAt(leaf: NodeAddress, index: number): V {
    return this.valueIn(leaf.nodeIn(this.tree), index);
  }
}
