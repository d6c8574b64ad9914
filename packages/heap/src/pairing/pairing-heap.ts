import type { HeapHandle } from '@pbds/core-policies';
import { heapTraits } from '../common/heap-traits.js';
import { AbstractLinkedHeap } from '../linked/abstract-linked-heap.js';
import { adopt, cut, precedes, type HeapNode } from '../linked/node.js';
import type { HeapOptions } from '../policies/options.js';
import { pairChildren } from './pair-children.js';

/** Nodes of more than two megabytes in all, which is more than a core's own caches hold. */
const LARGE_FROM = 32_768;

/**
 * One heap-ordered tree of any shape, tidied only when a value leaves it (Fredman, Sedgewick,
 * Sleator and Tarjan). The first choice when handles must last.
 *
 * `push` and `join` are O(1), and `promote` is one cut and one link. `pop` is O(log n) amortised.
 *
 * @example
 * const timers = new PairingHeap<Timer>(null, { compare: (a, b) => a.due - b.due });
 * const handle = timers.push(timer);
 * timers.delete(handle);
 */
export class PairingHeap<T> extends AbstractLinkedHeap<T> {
  static readonly traits = heapTraits('pairing-heap', 'point', false);

  /** The size from which cache misses decide the heap's speed. */
  private readonly largeFrom = LARGE_FROM;
  /**
   * In a large heap, a tree that has lost to the top waits as a root until the next removal, so that
   * promoting it needs no cut, which touches two more nodes. These are the ends of the list of all
   * roots, which runs through `sibling`. Both are `null` while the top is the only root.
   */
  private firstRoot: HeapNode<T> | null = null;
  private lastRoot: HeapNode<T> | null = null;

  /** Copies `values`. O(n). */
  constructor(values?: Iterable<T> | null, options?: HeapOptions<T>) {
    super(options);
    this.load(values);
  }

  get traits(): typeof PairingHeap.traits {
    return PairingHeap.traits;
  }

  get [Symbol.toStringTag](): string {
    return 'PairingHeap';
  }

  /** Adds a value. O(1). */
  push(value: T): HeapHandle<T> {
    const node = this.createNode(value);
    if (this.top === null) this.top = node;
    else this.addTree(node, precedes(this.order, node, this.top));
    this.count++;
    this.version++;
    return node;
  }

  /** Removes the smallest value and returns it, or `undefined` when empty. O(log n) amortised. */
  pop(): T | undefined {
    this.checkUnlocked();
    const { top } = this;
    if (top === null) return undefined;
    this.version++;
    this.extract(top);
    return this.release(top);
  }

  /** @internal */
  protected entrances(): HeapNode<T>[] {
    return this.top === null ? [] : [this.firstRoot ?? this.top];
  }

  /** @internal */
  protected plant(roots: HeapNode<T>[]): void {
    this.firstRoot = this.lastRoot = null;
    for (const root of roots) if (root !== this.top) adopt(this.top!, root);
  }

  /** @internal */
  protected raise(node: HeapNode<T>): void {
    const top = this.top!;
    if (node === top) return;
    const wins = precedes(this.order, node, top);
    if (node.previous !== null) {
      cut(node);
      this.addTree(node, wins);
    } else if (wins) {
      this.top = node;
    }
  }

  /** @internal */
  protected reposition(node: HeapNode<T>): void {
    const heir = this.heirOf(node);
    if (heir === null || !precedes(this.order, heir, node)) return this.raise(node);
    this.succeed(node, heir);
    adopt(heir, node);
  }

  /** @internal */
  protected extract(node: HeapNode<T>): void {
    const heir = this.heirOf(node);
    if (heir !== null) this.succeed(node, heir);
    else if (node === this.top) this.top = null;
    else cut(node);
  }

  /** @internal */
  protected meld(other: this): void {
    const { top } = this;
    const wins = top === null || precedes(this.order, other.top!, top);
    if (top !== null && other.firstRoot === null) return this.addTree(other.top!, wins);
    if (top !== null) (this.lastRoot ?? top).sibling = other.firstRoot;
    this.firstRoot ??= top ?? other.firstRoot;
    this.lastRoot = other.lastRoot;
    if (wins) this.top = other.top;
  }

  /** Adds a tree to a heap that is not empty. `wins` says that its root precedes the top. */
  private addTree(root: HeapNode<T>, wins: boolean): void {
    const top = this.top!;
    if (this.lastRoot !== null) this.lastRoot = this.lastRoot.sibling = root;
    else if (wins) adopt(root, top);
    else if (this.count < this.largeFrom) adopt(top, root);
    else this.lastRoot = (this.firstRoot = top).sibling = root;
    if (wins) this.top = root;
  }

  /** Makes the heap one tree, and a node's children one child, which it gives. */
  private heirOf(node: HeapNode<T>): HeapNode<T> | null {
    if (this.firstRoot !== null) this.linkRoots();
    return pairChildren(this.order, node, this.count >= this.largeFrom);
  }

  /** Makes the waiting roots children of the top. It calls no comparator. */
  private linkRoots(): void {
    const top = this.top!;
    for (let root = this.firstRoot, rest; root !== null; root = rest) {
      rest = root.sibling;
      if (root !== top) adopt(top, root);
    }
    this.firstRoot = this.lastRoot = top.sibling = null;
  }

  /** Puts a node's only child in its place. */
  private succeed(node: HeapNode<T>, heir: HeapNode<T>): void {
    const { previous, sibling: next } = node;
    node.child = null;
    heir.previous = previous;
    heir.sibling = next;
    if (next !== null) next.previous = heir;
    if (previous === null) this.top = heir;
    else if (previous.child === node) previous.child = heir;
    else previous.sibling = heir;
  }
}
