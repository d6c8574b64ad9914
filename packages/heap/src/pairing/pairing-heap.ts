import type { HeapHandle } from '@pbds/core-policies';
import { heapTraits } from '../common/heap-traits.js';
import { AbstractLinkedHeap } from '../linked/abstract-linked-heap.js';
import { adopt, cut, precedes, type HeapNode } from '../linked/node.js';
import type { HeapOptions } from '../policies/options.js';
import { pairChildren } from './pair-children.js';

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
    this.linkToTop(node);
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
    return this.top === null ? [] : [this.top];
  }

  /** @internal */
  protected plant(roots: HeapNode<T>[]): void {
    for (const root of roots) if (root !== this.top) adopt(this.top!, root);
  }

  /** @internal */
  protected raise(node: HeapNode<T>): void {
    const top = this.top!;
    if (node === top) return;
    const wins = precedes(this.order, node, top);
    cut(node);
    if (wins) adopt((this.top = node), top);
    else adopt(top, node);
  }

  /** @internal */
  protected reposition(node: HeapNode<T>): void {
    const heir = pairChildren(this.order, node);
    if (heir === null || !precedes(this.order, heir, node)) return this.raise(node);
    this.succeed(node, heir);
    adopt(heir, node);
  }

  /** @internal */
  protected extract(node: HeapNode<T>): void {
    const heir = pairChildren(this.order, node);
    if (heir !== null) this.succeed(node, heir);
    else if (node === this.top) this.top = null;
    else cut(node);
  }

  /** @internal */
  protected meld(other: this): void {
    this.linkToTop(other.top!);
  }

  private linkToTop(root: HeapNode<T>): void {
    const { top } = this;
    if (top === null) this.top = root;
    else if (precedes(this.order, root, top)) adopt((this.top = root), top);
    else adopt(top, root);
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
