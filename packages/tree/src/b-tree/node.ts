import { STALE } from '@pbds/core-policies/authoring';
import { sliceDigests, type KeyRun } from '../kernels/kernel.js';
import { mergeTail } from './tail.js';

/**
 * A node of the B+ tree. Leaves and branches have one layout, so the same code splits and merges
 * both: `keys[i]` is the greatest key under `items[i]`, which is a value in a leaf and a child in a
 * branch. A branch therefore holds only keys that are present, and keeps no removed one alive.
 */
export class BTreeNode<K> implements KeyRun<K> {
  keys: K[];
  /** In a set's leaf, the very same array as `keys`. */
  items: unknown[];
  /** The size of each child, here so that a rank reads no sibling. `null` in a leaf. */
  counts: number[] | null = null;
  digests: number[] | null = null;
  prefix = '';
  /** The number of entries in or below the node. */
  size = 0;
  /** How many of a leaf's last entries are yet to be merged into the others. */
  tail = 0;
  parent: BTreeNode<K> | null = null;
  /** The item that the latest descent took. The way back up reads it. */
  slot = 0;
  summary: unknown = STALE;

  constructor(keys: K[], items: unknown[], isBranch: boolean) {
    this.keys = keys;
    this.items = items;
    if (isBranch) this.counts = [];
    this.recount();
  }

  child(index: number): BTreeNode<K> {
    return this.items[index] as BTreeNode<K>;
  }

  /** Puts all of the node's keys in order. */
  settle(): this {
    if (this.tail > 0) mergeTail(this as BTreeNode<unknown> as BTreeNode<number>);
    return this;
  }

  lastKey(): K {
    return this.settle().keys.at(-1)!;
  }

  /** Where the node is among its parent's children. */
  position(): number {
    return this.parent!.items.indexOf(this);
  }

  /** The node after or before this one on its level. */
  neighbour(step: 1 | -1): BTreeNode<K> | undefined {
    const { parent } = this;
    if (parent === null) return undefined;
    const index = this.position() + step;
    if (index >= 0 && index < parent.items.length) return parent.child(index).settle();
    const uncle = parent.neighbour(step);
    return uncle?.child(step > 0 ? 0 : uncle.items.length - 1).settle();
  }

  /** A new node of the items `[from, to)`, in arrays of just that length unless `roomy`. */
  slice(from: number, to?: number, roomy = false): BTreeNode<K> {
    const keys = copy(this.settle().keys, from, to, roomy);
    const items = this.items === this.keys ? keys : copy(this.items, from, to, roomy);
    const node = new BTreeNode(keys, items, this.counts !== null);
    node.digests = sliceDigests(this, from, to);
    node.prefix = this.prefix;
    return node;
  }

  /** Keeps only the first `width` items of a settled node, and their room if `roomy`. */
  truncate(width: number, roomy = false): void {
    if (roomy) {
      this.keys.length = this.items.length = width;
    } else {
      const keys = this.keys.slice(0, width);
      this.items = this.items === this.keys ? keys : this.items.slice(0, width);
      this.keys = keys;
    }
    this.digests = sliceDigests(this, 0, width);
    this.recount();
  }

  /**
   * Moves the upper half to a new node. Each half has room to fill up again without a copy, unless
   * the latest insert was at the other end, as sorted inserts are, which never come back.
   */
  halve(): BTreeNode<K> {
    const { length } = this.keys;
    const appended = this.tail === 0 && this.slot === ~(length - 1);
    const upper = this.slice(length >>> 1, length, this.slot !== ~0);
    this.truncate(length >>> 1, !appended);
    return upper;
  }

  /** Takes all items of the next node, which is not used again. */
  merge(next: BTreeNode<K>): void {
    const keys = this.settle().keys.concat(next.settle().keys);
    this.items = this.items === this.keys ? keys : this.items.concat(next.items);
    this.keys = keys;
    this.digests = null;
    this.recount();
    next.detach();
  }

  /** Lets go of everything, since a stale cursor or iterator may still point here. */
  detach(): void {
    this.keys = this.items = [];
    this.parent = this.digests = null;
    this.summary = STALE;
  }

  /** Detaches the whole subtree. The recursion is as deep as the tree, which is logarithmic. */
  release(): void {
    if (this.counts !== null) for (const child of this.items) (child as BTreeNode<K>).release();
    this.detach();
  }

  /** Derives sizes from `keys` and `items`, and adopts the children. */
  recount(): void {
    this.summary = STALE;
    this.size = this.keys.length;
    if (this.counts === null) return;
    const counts: number[] = (this.counts = []);
    this.size = 0;
    for (const child of this.items as BTreeNode<K>[]) {
      child.parent = this;
      counts.push(child.size);
      this.size += child.size;
    }
  }
}

function copy<T>(items: T[], from: number, to: number | undefined, roomy: boolean): T[] {
  if (!roomy) return items.slice(from, to);
  // V8 leaves an array its capacity when elements are removed.
  const whole = items.slice(0, to);
  whole.splice(0, from);
  return whole;
}
