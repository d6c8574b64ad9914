/*
 * A counted B+ tree.
 *
 * Entries lie in the leaves, which are all equally deep. Every node but the root has between
 * `minWidth` and `maxWidth` items, as these were when it last changed, and a root branch has at
 * least two. A write first descends, which may call the comparator and changes nothing but `slot`;
 * then it edits the leaf and climbs.
 */
import type { Comparator, ContainerIterator, KeyRange } from '@pbds/core-policies';
import {
  foreignHandleError,
  MultiwayView,
  STALE,
  type Projection,
} from '@pbds/core-policies/authoring';
import { ascendingNumbers, chooseKernel } from '../kernels/choose-kernel.js';
import { readKey, type Kernel } from '../kernels/kernel.js';
import { insertItem, insertNumberEntry, removeItem, removeNumberEntry } from '../kernels/shift.js';
import { TreeEngine } from '../tree-engine.js';
import { fixOverflow, fixUnderflow } from './balance.js';
import { buildNodes } from './build.js';
import { BTreeCursor } from './cursor.js';
import {
  descend,
  descendByBisection,
  descendByGuess,
  valueByBisection,
  valueByGuess,
} from './descend.js';
import { BTreeIterator } from './iterator.js';
import { BTreeNode } from './node.js';
import { join, split } from './split-join.js';
import { lastMergedKey, LONGEST_TAIL, searchTail } from './tail.js';

/** Wider nodes make writes shift more; narrower ones add levels, and so cache misses. */
const WIDTH = 64;
/** About two megabytes of entries, which is more than a core's own caches hold. */
const LARGE_FROM = 65_536;

/** Arrays are copied from this one, since V8 makes a literal as general as any that it has made. */
const EMPTY: never[] = [];

export class BTreeEngine<K, V, S> extends TreeEngine<K, V, S> {
  root: BTreeNode<K> = this.emptyLeaf();
  kernel: Kernel<K> = chooseKernel(this);
  /** The most items that a node has while the tree is not large. */
  width = WIDTH;

  /** The size from which cache misses decide the tree's speed. */
  largeFrom = LARGE_FROM;

  /** Out of cache, fewer nodes save more misses than their longer shifts cost. */
  get maxWidth(): number {
    return this.size >= this.largeFrom ? 4 * this.width : this.width;
  }

  /** A third, not half, so that a node just split or merged is far from the next such change. */
  get minWidth(): number {
    return Math.max(2, (this.maxWidth / 3) | 0);
  }

  /** Whether descents interpolate, and inserts go to the tails of leaves. */
  private get guesses(): boolean {
    return this.size >= this.largeFrom && this.kernel === ascendingNumbers;
  }

  get(key: K): V | undefined {
    if (this.size === 0 || !this.admits(key)) return undefined;
    if (this.kernel === ascendingNumbers) {
      const root = this.root as BTreeNode<number>;
      return (
        this.size < this.largeFrom
          ? valueByBisection(root, key as number)
          : valueByGuess(root, key as number)
      ) as V | undefined;
    }
    const { items, slot } = this.descend(key, this.lookupCompare);
    return slot < 0 ? undefined : (items[slot] as V);
  }

  has(key: K): boolean {
    return this.admits(key) && this.locate(key, this.lookupCompare).slot >= 0;
  }

  find(key: K): BTreeCursor<K, V> | undefined {
    if (!this.admits(key)) return undefined;
    const leaf = this.descend(key, this.lookupCompare);
    return leaf.slot < 0 ? undefined : new BTreeCursor(this, leaf, leaf.slot);
  }

  put(key: K, value: V, overwrite: boolean): boolean {
    key = this.admit(key);
    const leaf = this.locate(key, this.compare);
    if (leaf.slot >= 0) {
      if (overwrite && !this.isSet) this.setValue(leaf, leaf.slot, value);
      return false;
    }
    const index = ~leaf.slot;
    const { guesses } = this;
    const isLast = guesses
      ? (key as number) > lastMergedKey(leaf as BTreeNode<number>)
      : index === leaf.size;
    if (this.kind === 'number' && !this.isSet) {
      insertNumberEntry(leaf.keys as number[], leaf.items, index, key as number, value);
    } else {
      this.kernel.insert(leaf, index, key);
      if (!this.isSet) insertItem(leaf.items, index, value);
    }
    if (guesses && !(isLast && leaf.tail === 0) && (++leaf.tail === LONGEST_TAIL || isLast)) {
      leaf.settle();
    }
    this.climb(leaf, 1, isLast);
    if (leaf.size > this.width) fixOverflow(this, leaf);
    return true;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    if (!this.admits(key)) return false;
    const leaf = this.descend(key, this.lookupCompare);
    if (leaf.slot < 0) return false;
    this.removeFrom(leaf);
    return true;
  }

  removeAt(rank: number): void {
    this.removeFrom(this.leafAt(rank));
  }

  setValue(leaf: BTreeNode<K>, index: number, value: V): void {
    leaf.items[index] = value;
    if (this.summary !== undefined) this.markStale(leaf);
  }

  rank(key: K, inclusive: boolean): number {
    this.checkKey(key);
    if (this.size === 0) return 0;
    const leaf = this.descend(key, this.compare);
    let rank = leaf.slot < 0 ? ~leaf.slot : leaf.slot + (inclusive ? 1 : 0);
    for (let node = leaf.parent; node !== null; node = node.parent) {
      rank += entriesBefore(node, node.slot);
    }
    return rank;
  }

  override nearest(key: K, below: boolean, inclusive: boolean): BTreeCursor<K, V> | undefined {
    this.checkKey(key);
    if (this.size === 0) return undefined;
    const leaf = this.descend(key, this.compare);
    const { slot } = leaf;
    if (slot < 0) return this.cursorNear(leaf, below ? ~slot - 1 : ~slot);
    return this.cursorNear(leaf, inclusive ? slot : below ? slot - 1 : slot + 1);
  }

  /** The cursor of an index that may lie one step outside the leaf. */
  cursorNear(leaf: BTreeNode<K>, index: number): BTreeCursor<K, V> | undefined {
    if (index >= 0 && index < leaf.size) return new BTreeCursor(this, leaf, index);
    const next = leaf.neighbour(index < 0 ? -1 : 1);
    return next && new BTreeCursor(this, next, index < 0 ? next.size - 1 : 0);
  }

  cursorAt(rank: number): BTreeCursor<K, V> | undefined {
    if (rank < 0 || rank >= this.size) return undefined;
    const leaf = this.leafAt(rank);
    return new BTreeCursor(this, leaf, leaf.slot);
  }

  rankOf(cursor: unknown): number {
    if (!(cursor instanceof BTreeCursor) || cursor.engine !== this) throw foreignHandleError();
    let rank = cursor.index;
    for (let node = cursor.leaf; node.parent !== null; node = node.parent) {
      rank += entriesBefore(node.parent, node.position());
    }
    return rank;
  }

  /** The leaf that holds a rank. Each `slot` on the way, the leaf's too, points towards it. */
  leafAt(rank: number): BTreeNode<K> {
    let node = this.root;
    for (let counts; (counts = node.counts) !== null; node = node.child(node.slot)) {
      let index = 0;
      if (rank < node.size >>> 1) {
        while (rank >= counts[index]) rank -= counts[index++];
      } else {
        index = counts.length;
        for (rank -= node.size; rank < 0;) rank += counts[--index];
      }
      node.slot = index;
    }
    node.slot = rank;
    return node.settle();
  }

  iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T> {
    return new BTreeIterator(this, range, projection).start();
  }

  override forEach<C>(callback: (value: V, key: K, container: C) => void, container: C): void {
    for (let rank = 0; rank < this.size;) {
      const { version } = this;
      const leaf = this.leafAt(rank);
      const { keys, items, size, slot } = leaf;
      const isNumeric = this.kind === 'number';
      let index = slot;
      let key;
      do {
        key = readKey(keys, index, isNumeric);
        callback((items === keys ? key : items[index]) as V, key, container);
      } while (++index < size && this.version === version);
      rank = this.version === version ? rank + size - slot : this.rankBeyond(key, 1);
    }
  }

  removeFlagged(flags: Uint8Array): void {
    const keys: K[] = [];
    const values: V[] = [];
    let rank = 0;
    for (let leaf: BTreeNode<K> | undefined = this.leafAt(0); leaf; leaf = leaf.neighbour(1)) {
      for (let index = 0; index < leaf.size; index++) {
        if (flags[rank++]) continue;
        keys.push(this.keyAt(leaf, index));
        values.push(this.valueAt(leaf, index));
      }
    }
    this.clear();
    if (keys.length > 0) this.build(keys, values);
  }

  splitAt(rank: number, target: this): void {
    target.setKind(this.kind);
    split(this, rank, target);
    this.setRoot(this.root);
    target.setRoot(target.root);
  }

  absorb(other: this, below: boolean): void {
    if (this.size === 0) {
      this.setKind(other.kind);
      this.root = other.root;
    } else {
      join(this, below ? other.root : this.root, below ? this.root : other.root);
    }
    this.setRoot(this.root);
    other.setRoot(other.emptyLeaf());
  }

  clear(): void {
    this.root.release();
    this.setRoot(this.emptyLeaf());
  }

  view(): MultiwayView<K, V, S> {
    return new MultiwayView(this, this.root);
  }

  top(): BTreeNode<K> {
    return this.root;
  }

  partCount(node: BTreeNode<K>): number {
    return node.settle().keys.length;
  }

  childAt(node: BTreeNode<K>, part: number): BTreeNode<K> | null {
    return node.counts === null ? null : node.child(part);
  }

  keyAt(leaf: BTreeNode<K>, index: number): K {
    return leaf.keys.at(index)!;
  }

  valueAt(leaf: BTreeNode<K>, index: number): V {
    return leaf.items.at(index) as V;
  }

  protected build(keys: K[], values: V[]): void {
    const packed = this.kernel.pack(keys);
    this.size = keys.length;
    this.setRoot(buildNodes(packed, this.isSet ? packed : values, this.maxWidth));
  }

  protected override setKind(kind: this['kind']): void {
    if (kind === this.kind) return;
    this.kind = kind;
    this.kernel = chooseKernel(this);
    this.root = this.emptyLeaf();
  }

  /** The leaf of a key. Its `slot` takes no account of its tail. */
  private reach(key: K, compare: Comparator<K>): BTreeNode<K> {
    if (this.kernel !== ascendingNumbers || this.size === 0)
      return descend(this.root, key, this.kernel, compare);
    const root = this.root as BTreeNode<number>;
    return (
      this.size < this.largeFrom
        ? descendByBisection(root, key as number)
        : descendByGuess(root, key as number, true)
    ) as BTreeNode<K>;
  }

  /** The leaf of a key. Its `slot` says where the key is stored, or where to store it. */
  private locate(key: K, compare: Comparator<K>): BTreeNode<K> {
    const leaf = this.reach(key, compare);
    if (leaf.slot < 0 && this.guesses) {
      leaf.slot = searchTail(leaf as BTreeNode<number>, key as number);
    }
    return leaf;
  }

  /** The leaf of a key, settled. Its `slot` says where the key lies in order. */
  private descend(key: K, compare: Comparator<K>): BTreeNode<K> {
    const leaf = this.reach(key, compare);
    if (leaf.tail > 0) leaf.slot = this.kernel.search(leaf.settle(), key, compare);
    return leaf;
  }

  /** Removes the entry at the `slot` of a leaf that a descent just reached. */
  private removeFrom(leaf: BTreeNode<K>): void {
    const index = leaf.slot;
    if (this.kind === 'number' && !this.isSet && leaf.size <= this.width) {
      removeNumberEntry(leaf.keys as number[], leaf.items, index);
    } else {
      this.kernel.remove(leaf, index);
      if (!this.isSet) removeItem(leaf.items, index);
    }
    this.climb(leaf, -1, index === leaf.size - 1);
    if (leaf.size < this.minWidth) fixUnderflow(this, leaf);
  }

  /** Tells the ancestors of a leaf that it has `change` more entries, and maybe a new last key. */
  private climb(leaf: BTreeNode<K>, change: number, lastChanged: boolean): void {
    leaf.size += change;
    for (let node = leaf.parent; node !== null; node = node.parent) {
      const { slot } = node;
      node.size += change;
      node.counts![slot] += change;
      if (lastChanged) {
        this.kernel.replace(node, slot, leaf.lastKey());
        lastChanged = slot === node.items.length - 1;
      }
    }
    if (this.summary !== undefined) this.markStale(leaf);
    this.size += change;
    this.version++;
  }

  private markStale(leaf: BTreeNode<K>): void {
    for (let node: BTreeNode<K> | null = leaf; node; node = node.parent) node.summary = STALE;
    this.revision++;
  }

  private setRoot(root: BTreeNode<K>): void {
    this.root = root;
    this.size = root.size;
    this.version++;
  }

  private emptyLeaf(): BTreeNode<K> {
    const keys = EMPTY.slice();
    return new BTreeNode<K>(keys, this.isSet ? keys : EMPTY.slice(), false);
  }
}

/** How many entries a branch has under the children before `index`, summed from the nearer end. */
function entriesBefore<K>(branch: BTreeNode<K>, index: number): number {
  const counts = branch.counts!;
  let total = 0;
  if (index <= counts.length >>> 1) {
    for (let i = 0; i < index; i++) total += counts[i];
    return total;
  }
  for (let i = index; i < counts.length; i++) total += counts[i];
  return branch.size - total;
}
