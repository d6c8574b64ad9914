import type { Comparator, ContainerIterator, KeyRange } from '@pbds/core-policies';
import { foreignHandleError, type Projection } from '@pbds/core-policies/authoring';
import { checkedCompare } from '../checked-compare.js';
import { TreeEngine, type Source } from '../engine.js';
import { BinaryCursor } from './cursor.js';
import { descendCompared, descendNumbers, descendStrings, type Outcome } from './descend.js';
import { BinaryIterator } from './iterator.js';
import { linkBalanced, resizePath, setLeft, sizeOf } from './links.js';
import { BinaryNode, SummarizedNode } from './node.js';
import { childAt, partCount, type BinarySubtree } from './parts.js';
import { BinaryView } from './view.js';

/** A walk to a neighbour over more links than this shows that a splay tree is out of balance. */
const LONG_WALK = 64;

/** What red-black and splay trees share: everything but how they keep their shape. */
export abstract class BinaryEngine<K, V, S> extends TreeEngine<K, V, S> {
  readonly anchor: BinaryNode<K, V> = this.createAnchor();
  /** Rises when nodes move to another tree, so that cursors look for their owner again. */
  epoch = 0;

  /** Tells the tree that a query reached a node. A splay tree lifts it to the root. */
  abstract visit(node: BinaryNode<K, V>): void;
  /** Restores sizes and shape after a leaf was hung in the tree. */
  protected abstract afterInsert(node: BinaryNode<K, V>): void;
  /** Takes a node out of the tree. The node's own links are left for the caller to clear. */
  protected abstract unlink(node: BinaryNode<K, V>): void;
  /** Moves `node` and all after it under the empty anchor `upper`. */
  protected abstract splitBefore(node: BinaryNode<K, V>, upper: BinaryNode<K, V>): void;
  /** Joins two trees under this one's anchor. Neither is empty, and one of them is this one. */
  protected abstract concatenate(lower: this, upper: this): void;

  /** The node of a key, or `null`. */
  lookUp(key: K): BinaryNode<K, V> | null {
    if (this.size === 0 || !this.admits(key)) return null;
    const outcome = { order: 0 };
    const node = this.descend(key, this.lookupCompare, outcome);
    this.visit(node);
    return outcome.order === 0 ? node : null;
  }

  get(key: K): V | undefined {
    return this.lookUp(key)?.value;
  }

  has(key: K): boolean {
    return this.lookUp(key) !== null;
  }

  find(key: K): BinaryCursor<K, V> | undefined {
    return this.cursorOf(this.lookUp(key));
  }

  put(key: K, value: V, overwrite: boolean): boolean {
    const { size } = this;
    const node = this.lookUpOrAttach(key, value);
    if (this.size > size) return true;
    if (overwrite && !this.isSet) this.setValue(node, value);
    return false;
  }

  override findOrInsert(key: K, value: V): BinaryCursor<K, V> {
    return new BinaryCursor(this, this.lookUpOrAttach(key, value));
  }

  /** Inserts an entry at an empty link. */
  attach(parent: BinaryNode<K, V>, left: boolean, key: K, value: V): BinaryNode<K, V> {
    const node = this.createNode(key, value, parent);
    if (left) parent.left = node;
    else parent.right = node;
    this.afterInsert(node);
    this.size++;
    this.version++;
    return node;
  }

  setValue(node: BinaryNode<K, V>, value: V): void {
    node.value = value;
    this.visit(node);
    if (this.summary === undefined) return;
    // A change of 0 only marks the path stale.
    resizePath(node, this.anchor, 0);
    this.revision++;
  }

  remove(key: K): boolean {
    this.checkUnlocked();
    const node = this.lookUp(key);
    if (node !== null) this.removeNode(node);
    return node !== null;
  }

  removeAt(rank: number): void {
    this.removeNode(this.nodeAt(rank));
  }

  removeNode(node: BinaryNode<K, V>): void {
    this.unlink(node);
    node.release();
    this.size--;
    this.version++;
  }

  rank(key: K, inclusive: boolean): number {
    this.checkKey(key);
    if (this.size === 0) return 0;
    const outcome = { order: 0 };
    const node = this.descend(key, this.compare, outcome);
    return (
      (outcome.order > 0 || (outcome.order === 0 && inclusive) ? 1 : 0) + this.rankOfNode(node)
    );
  }

  partitionPoint(isBefore: (key: K) => boolean): number {
    let rank = 0;
    let last = null;
    for (let node = this.anchor.left; node !== null;) {
      last = node;
      const passes = isBefore(node.key);
      if (passes) rank += sizeOf(node.left) + 1;
      node = passes ? node.right : node.left;
    }
    if (last !== null) this.visit(last);
    return rank;
  }

  override nearest(key: K, below: boolean, inclusive: boolean): BinaryCursor<K, V> | undefined {
    this.checkKey(key);
    if (this.size === 0) return undefined;
    const outcome = { order: 0 };
    const node = this.descend(key, this.compare, outcome);
    const isAnswer = outcome.order === 0 ? inclusive : outcome.order > 0 === below;
    this.visit(node);
    return isAnswer ? this.cursorOf(node) : this.cursorBeside(node, !below);
  }

  cursorAt(rank: number): BinaryCursor<K, V> | undefined {
    return rank < 0 || rank >= this.size ? undefined : this.cursorOf(this.nodeAt(rank));
  }

  /** The cursor of the entry after or before a node's. */
  cursorBeside(node: BinaryNode<K, V>, forward: boolean): BinaryCursor<K, V> | undefined {
    return this.cursorOf(this.neighbour(node, forward));
  }

  rankOf(cursor: unknown): number {
    if (!(cursor instanceof BinaryCursor) || cursor.owner() !== this) throw foreignHandleError();
    return this.rankOfNode(cursor.node);
  }

  /** The node of a rank, which exists. */
  nodeAt(rank: number): BinaryNode<K, V> {
    let node = this.top();
    for (let before; (before = sizeOf(node.left)) !== rank;) {
      if (rank < before) {
        node = node.left!;
      } else {
        rank -= before + 1;
        node = node.right!;
      }
    }
    this.visit(node);
    return node;
  }

  /** The node after or before another. A long walk is a visit, so that a splay pays for it. */
  neighbour(node: BinaryNode<K, V>, forward: boolean): BinaryNode<K, V> | null {
    let hops = 0;
    let next = forward ? node.right : node.left;
    if (next !== null) {
      for (let inner; (inner = forward ? next.left : next.right) !== null; hops++) next = inner;
      if (hops > LONG_WALK) this.visit(next);
      return next;
    }
    const { anchor } = this;
    next = node.parent;
    for (let from = node; next !== anchor && from === (forward ? next.right : next.left); hops++) {
      from = next;
      next = next.parent;
    }
    if (hops > LONG_WALK) this.visit(node);
    return next === anchor ? null : next;
  }

  iterate<T>(range: KeyRange<K>, projection: Projection): ContainerIterator<T> {
    return new BinaryIterator(this, range, projection).start();
  }

  removeFlagged(flags: Uint8Array): void {
    const kept: BinaryNode<K, V>[] = [];
    let rank = 0;
    this.dismantle((node) => (flags[rank++] ? node.release() : kept.push(node)));
    this.setRoot(linkBalanced(kept));
  }

  splitAt(rank: number, target: this): void {
    target.kind = this.kind;
    this.splitBefore(this.nodeAt(rank), target.anchor);
    this.setRoot(this.anchor.left);
    target.setRoot(target.anchor.left);
    this.epoch++;
  }

  absorb(other: this, below: boolean): void {
    this.kind = other.kind;
    if (this.size === 0) this.anchor.left = other.anchor.left;
    else this.concatenate(below ? other : this, below ? this : other);
    this.setRoot(this.anchor.left);
    other.setRoot(null);
    other.epoch++;
  }

  clear(): void {
    this.dismantle((node) => node.release());
    this.setRoot(null);
  }

  view(): BinaryView<K, V, S> {
    return new BinaryView<K, V, S>(this, this.top());
  }

  top(): BinaryNode<K, V> {
    return this.anchor.left!;
  }

  partCount(node: BinarySubtree): number {
    return partCount(node);
  }

  childAt(node: BinarySubtree, part: number): BinarySubtree | null {
    return childAt(node, part);
  }

  keyAt(node: BinaryNode<K, V>): K {
    return node.key;
  }

  valueAt(node: BinaryNode<K, V>): V {
    return node.value;
  }

  /** The sort is stable, and linear on sorted input. Of equal keys the first stays, with the last value. */
  load(items: Iterable<unknown>): void {
    const compare = (a: BinaryNode<K, V>, b: BinaryNode<K, V>): number =>
      checkedCompare(this.compare, a.key, b.key);
    const distinct: BinaryNode<K, V>[] = [];
    for (const node of this.createNodes((add) => this.readItems(items, add)).sort(compare)) {
      const last = distinct.at(-1);
      if (!last || compare(last, node) !== 0) distinct.push(node);
      else if (!this.isSet) last.value = node.value;
    }
    this.setRoot(linkBalanced(distinct));
  }

  copyInto(target: this): void {
    target.kind = this.kind;
    target.fill((add) => this.forEach((value, key) => add(key, value), null));
  }

  fill(source: Source<K>): void {
    this.setRoot(linkBalanced(this.createNodes(source)));
  }

  /** The node of a key, which is added with `value` if it is absent. */
  private lookUpOrAttach(key: K, value: V): BinaryNode<K, V> {
    key = this.admit(key);
    const outcome = { order: -1 };
    const node = this.size > 0 ? this.descend(key, this.compare, outcome) : this.anchor;
    if (outcome.order !== 0) {
      return this.attach(node, outcome.order < 0, key, this.isSet ? (key as never) : value);
    }
    this.visit(node);
    return node;
  }

  /** The last node on the way to `key`, in a tree that is not empty. */
  private descend(key: K, compare: Comparator<K>, outcome: Outcome): BinaryNode<K, V> {
    const root = this.anchor.left as never;
    const { kind, descending } = this;
    if (kind === 'number') return descendNumbers(root, key as number, descending, outcome) as never;
    if (kind === 'string' && !descending)
      return descendStrings(root, key as string, outcome) as never;
    return descendCompared(root, key, compare, outcome);
  }

  private rankOfNode(node: BinaryNode<K, V>): number {
    this.visit(node);
    let rank = sizeOf(node.left);
    for (const { anchor } = this; node !== anchor; node = node.parent) {
      if (node.parent.right === node) rank += node.parent.size - node.size;
    }
    return rank;
  }

  /** Gives `take` each node in key order. `take` may overwrite the node's links. */
  private dismantle(take: (node: BinaryNode<K, V>) => unknown): void {
    const pending: BinaryNode<K, V>[] = [];
    for (let node = this.anchor.left; node !== null || pending.length > 0;) {
      for (; node !== null; node = node.left) pending.push(node);
      const next = pending.pop()!;
      node = next.right;
      take(next);
    }
  }

  private setRoot(root: BinaryNode<K, V> | null): void {
    setLeft(this.anchor, root);
    this.size = sizeOf(root);
    this.version++;
  }

  private cursorOf(node: BinaryNode<K, V> | null): BinaryCursor<K, V> | undefined {
    return node === null ? undefined : new BinaryCursor(this, node);
  }

  private createNodes(source: Source<K>): BinaryNode<K, V>[] {
    const nodes: BinaryNode<K, V>[] = [];
    source((key, value) => nodes.push(this.createNode(key, value as V, this.anchor)));
    return nodes;
  }

  private createNode(key: K, value: V, parent: BinaryNode<K, V>): BinaryNode<K, V> {
    return this.summary === undefined
      ? new BinaryNode(key, value, parent)
      : new SummarizedNode(key, value, parent);
  }

  private createAnchor(): BinaryNode<K, V> {
    const anchor = this.createNode(undefined as K, this as never, null as never);
    anchor.size = 0;
    anchor.red = false;
    return anchor;
  }
}
