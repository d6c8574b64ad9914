import { STALE } from '@pbds/core-policies/authoring';
import { createItems, insertItem, removeItem } from './arrays.js';
import type { Owner } from './owner.js';

/** An item's index in its node, and its first rank there. */
export interface Item {
  readonly index: number;
  readonly start: number;
}

/**
 * A node of a counted tree: a sequence of items, which are values in a leaf and children in a
 * branch. Every method that changes the items keeps `width` and `size` true, and the summary stale.
 *
 * The node's class is the tree's policy for columns. A subclass can keep more arrays beside the
 * items, by overriding `blank` and the methods whose names end in `Columns`. What a new entry puts
 * into those arrays is its `Label`, which the tree passes on unread.
 */
export class CountedNode<Label = undefined> {
  /** The number of items. */
  width = 0;
  /** The number of ranks that the entries in or below the node take up. */
  size = 0;
  /** `null` in a leaf whose entries have no values. */
  items: unknown[] | null = null;
  /** A copy of each child's size, so that finding a rank reads one array. `null` in a leaf. */
  childSizes: number[] | null = null;
  /** Whether the arrays other than `items` are still those of the node that this one copies. */
  isBorrowing = false;
  // Private to the language, so that a deeply frozen node can still cache its summary.
  // eslint-disable-next-line no-restricted-syntax
  #summary: unknown = STALE;

  constructor(
    /** 0 in a leaf. */
    readonly height: number,
    readonly owner: Owner,
  ) {}

  /** The combination of the entries in or below the node, or `STALE`. */
  get summary(): unknown {
    // eslint-disable-next-line no-restricted-syntax
    return this.#summary;
  }

  set summary(summary: unknown) {
    // eslint-disable-next-line no-restricted-syntax
    this.#summary = summary;
  }

  /** Whether the node's tree may change any of its arrays. */
  get isWritable(): boolean {
    return !this.owner.isRetired && !this.isBorrowing;
  }

  /** How many ranks each item takes up, or `null` if each takes one. */
  get itemSizes(): number[] | null {
    return this.childSizes;
  }

  // Reading

  child(index: number): this {
    return this.items![index] as this;
  }

  sizeAt(index: number): number {
    const sizes = this.itemSizes;
    return sizes === null ? 1 : sizes[index];
  }

  /** The number of ranks before an index, summed from the nearer end. */
  sizeBefore(index: number): number {
    const sizes = this.itemSizes;
    if (sizes === null) return index;
    let total = 0;
    if (index <= sizes.length >> 1) {
      for (let at = 0; at < index; at++) total += sizes[at];
      return total;
    }
    for (let at = index; at < sizes.length; at++) total += sizes[at];
    return this.size - total;
  }

  /** The item that holds a rank, sought from the nearer end. */
  itemAt(rank: number): Item {
    const sizes = this.itemSizes;
    let index = rank;
    let start = rank;
    if (sizes !== null && rank < this.size - rank) {
      for (index = start = 0; start + sizes[index] <= rank; index++) start += sizes[index];
    } else if (sizes !== null) {
      for (index = sizes.length, start = this.size; start > rank;) start -= sizes[--index];
    }
    return { index, start };
  }

  // New nodes

  /** A copy that has the very same arrays, until `keepRange` gives it its own. O(1). */
  borrow(owner: Owner): this {
    const copy = this.blank(this.height, owner);
    copy.width = this.width;
    copy.size = this.size;
    copy.items = this.items;
    copy.childSizes = this.childSizes;
    copy.isBorrowing = true;
    copy.borrowColumns(this);
    return copy;
  }

  /** A copy of the items `[from, to)`. */
  slice(owner: Owner, from: number, to: number): this {
    const copy = this.borrow(owner);
    copy.keepRange(from, to);
    return copy;
  }

  /** An empty branch, for children like this node. */
  createParent(owner: Owner): this {
    const parent = this.blank(this.height + 1, owner);
    parent.items = createItems();
    parent.childSizes = [];
    parent.createColumns(this);
    return parent;
  }

  // Changes to a node that is not shared

  /** Keeps only the items `[from, to)`, in new arrays with no room to spare. */
  keepRange(from: number, to: number): void {
    this.size = this.sizeBefore(to) - this.sizeBefore(from);
    this.width = to - from;
    this.items &&= this.items.slice(from, to);
    this.childSizes &&= this.childSizes.slice(from, to);
    this.sliceColumns(from, to);
    this.isBorrowing = false;
    this.summary = STALE;
  }

  /** Appends the items of a node of the same height. */
  append(other: this): void {
    this.size += other.size;
    this.width += other.width;
    this.items &&= this.items.concat(other.items!);
    this.childSizes &&= this.childSizes.concat(other.childSizes!);
    this.appendColumns(other);
    this.summary = STALE;
  }

  /** Inserts an entry into a leaf. */
  insertEntry(index: number, value: unknown, label: Label): void {
    if (this.items !== null) insertItem(this.items, index, value);
    this.insertColumns(index, label);
    this.width++;
    this.size += this.sizeAt(index);
    this.summary = STALE;
  }

  /** Appends an entry of another leaf to this one. */
  pushFrom(source: this, index: number): void {
    this.insertEntry(this.width, source.items?.[index], source.labelAt(index));
  }

  /** Inserts a child into a branch. */
  insertChild(index: number, child: this): void {
    insertItem(this.items!, index, child);
    this.childSizes!.splice(index, 0, 0);
    this.insertColumns(index, child.labelAt(child.width - 1));
    this.width++;
    this.recordChild(index);
  }

  /** Removes an entry or a child. */
  remove(index: number): void {
    this.size -= this.sizeAt(index);
    this.width--;
    if (this.items !== null) removeItem(this.items, index);
    this.childSizes?.splice(index, 1);
    this.removeColumns(index);
    this.summary = STALE;
  }

  /** Replaces a value, or a child with a copy of it. */
  setItem(index: number, item: unknown): void {
    const before = this.sizeAt(index);
    this.items![index] = item;
    this.size += this.sizeAt(index) - before;
    this.summary = STALE;
  }

  /** Brings a branch up to date with a child that has changed. */
  recordChild(index: number): void {
    const child = this.child(index);
    this.size += child.size - this.childSizes![index];
    this.childSizes![index] = child.size;
    this.recordColumns(index, child);
    this.summary = STALE;
  }

  /**
   * Lets go of the contents of a node that has left its tree, unless another tree may have it. A
   * stale cursor or a paused iterator can still point here.
   */
  release(): void {
    if (this.owner.isRetired) return;
    this.items = null;
    this.releaseColumns();
    this.summary = STALE;
  }

  // The columns. This class has none.

  /** The label of an item. */
  labelAt(_index: number): Label {
    return undefined as Label;
  }

  /** A node without arrays, of the class that this tree has at that height. */
  protected blank(height: number, owner: Owner): this {
    return new CountedNode(height, owner) as this;
  }

  /** Makes an empty array for each column that `like` has. */
  protected createColumns(_like: this): void {}
  protected borrowColumns(_source: this): void {}
  protected sliceColumns(_from: number, _to: number): void {}
  protected appendColumns(_other: this): void {}
  protected insertColumns(_index: number, _label: Label): void {}
  protected removeColumns(_index: number): void {}
  /** A branch's columns repeat the label of each child's last item. */
  protected recordColumns(_index: number, _child: this): void {}
  protected releaseColumns(): void {}
}

/** A node with any columns. */
export type AnyNode = CountedNode<unknown>;

/** The type of a node's labels. */
export type LabelOf<N extends AnyNode> = ReturnType<N['labelAt']>;
