import type { ContainerIterator, HeapHandle } from '@pbds/core-policies';
import { checkIterable, foreignHandleError, staleHandleError } from '@pbds/core-policies/authoring';
import { AbstractHeap } from '../common/abstract-heap.js';
import { HeapNode, reset, visit } from './node.js';
import { Owner } from './owner.js';
import { Tournament } from './tournament.js';

/**
 * What the heaps of linked nodes share: handles, and the operations that visit every node.
 *
 * A subclass's hook may throw only from the comparator. It may then have reshaped the trees, but
 * they hold the same nodes and are in heap order for the values as they were before the call.
 */
export abstract class AbstractLinkedHeap<T> extends AbstractHeap<T> {
  /** The smallest node, which is always a root. @internal */
  protected top: HeapNode<T> | null = null;
  /** @internal */
  protected count = 0;
  private owner = new Owner();

  /** A new array of the nodes from which `child` and `sibling` lead to all others. @internal */
  protected abstract entrances(): HeapNode<T>[];
  /** Replaces the trees by binomial trees of distinct ranks. `top` is already set. @internal */
  protected abstract plant(roots: HeapNode<T>[]): void;
  /** Restores the order after a node's value has become no worse. @internal */
  protected abstract raise(node: HeapNode<T>): void;
  /** Restores the order after a node's value has changed in any way. @internal */
  protected abstract reposition(node: HeapNode<T>): void;
  /** Takes a node out of the trees, without comparing its value. @internal */
  protected abstract extract(node: HeapNode<T>): void;
  /** Takes over the trees of another heap, which is not empty. @internal */
  protected abstract meld(other: this): void;

  /** The number of values. O(1). */
  get size(): number {
    return this.count;
  }

  /** The smallest value, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    return this.top?.value;
  }

  /**
   * Replaces a value, or repositions one that was edited in place. The handle stays valid. Costs
   * as `promote` for a distinct, smaller value, and otherwise as `pop`.
   */
  update(handle: HeapHandle<T>, value: T): void {
    const node = this.claim(handle);
    this.order.admit(value);
    this.assign(node, value, value !== node.value && this.order.less(value, node.value));
  }

  /**
   * Decrease-key: as `update`, for a value that is no worse than it was. The class states its cost.
   *
   * @throws RangeError if `value` is distinct from the present one and worse.
   */
  promote(handle: HeapHandle<T>, value: T): void {
    const node = this.claim(handle);
    this.order.admitPromotion(node.value, value);
    this.assign(node, value, true);
  }

  /** Removes the handle's value. Costs as `pop`. */
  delete(handle: HeapHandle<T>): void {
    const node = this.claim(handle);
    this.version++;
    this.extract(node);
    this.release(node);
  }

  /** The handle of some value that passes. `test` must not change the heap. O(n). */
  find(test: (value: T) => unknown): HeapHandle<T> | undefined {
    return this.scan(test, () => {
      for (const pending = this.entrances(); pending.length > 0;) {
        const node = visit(pending);
        if (test(node.value)) return node;
      }
      return undefined;
    });
  }

  /** Removes the values that pass, and counts them. `test` must not change the heap. O(n). */
  deleteIf(test: (value: T) => unknown): number {
    const [passed, kept] = this.partition(test);
    if (passed.length > 0) this.rebuild(kept, this.plan(kept));
    for (const node of passed) reset(node, null);
    return passed.length;
  }

  /** Moves the values that pass, with their handles, to a new heap. O(n). */
  split(test: (value: T) => unknown): this {
    const [passed, kept] = this.partition(test);
    const other = this.spawn();
    const plan = this.plan(passed);
    if (passed.length > 0) this.rebuild(kept, this.plan(kept));
    other.rebuild(passed, plan);
    return other;
  }

  /**
   * Moves every value of `other`, with its handle, into this heap. The class states its cost.
   *
   * @throws JoinError unless `other` is another heap of the same class and policies.
   */
  join(other: this): this {
    if (this.admitJoin(other)) {
      this.meld(other);
      this.count += other.count;
      this.owner = this.owner.unite(other.owner);
      this.version++;
      other.forget();
    }
    return this;
  }

  /** Removes everything, and ends every handle. O(n). */
  clear(): void {
    this.checkUnlocked();
    if (this.count === 0) return;
    for (const pending = this.entrances(); pending.length > 0;) reset(visit(pending), null);
    this.forget();
  }

  /** An independent heap with the same values and policies, and handles of its own. O(n). */
  clone(): this {
    const copy = this.spawn();
    const nodes = this.nodes().map((node) => new HeapNode(node.value, node.stamp, copy.owner));
    copy.rebuild(nodes, this.plan(nodes));
    return copy;
  }

  /** An array from which the constructor rebuilds the heap. O(n); O(n log n) if it is stable. */
  override toJSON(): T[] {
    const nodes = this.nodes();
    if (this.order.stable) nodes.sort((a, b) => a.stamp - b.stamp);
    return nodes.map((node) => node.value);
  }

  /** The values in no particular order. After a change to the heap, the next step throws. */
  [Symbol.iterator](): ContainerIterator<T> {
    const pending = this.entrances();
    return this.iterate(() => visit(pending).value);
  }

  /** Fills a new heap, in linear time. @internal */
  protected load(values: Iterable<T> | null | undefined): void {
    if (values == null) return;
    const nodes = Array.from(checkIterable(values), (value) => this.createNode(value));
    this.rebuild(nodes, this.plan(nodes));
  }

  /** The node of a value that is about to be pushed. @internal */
  protected createNode(value: T): HeapNode<T> {
    const { order } = this;
    this.checkUnlocked();
    order.admit(value);
    return new HeapNode(value, order.stamp(), this.owner);
  }

  /** Ends the handle of a node that has left the trees, and gives its value. @internal */
  protected release(node: HeapNode<T>): T {
    this.count--;
    reset(node, null);
    return node.value;
  }

  /** Checks that the heap may change and that `handle` is its own, and lasts. */
  private claim(handle: HeapHandle<T>): HeapNode<T> {
    this.checkUnlocked();
    if (!(handle instanceof HeapNode)) throw foreignHandleError();
    if (handle.owner !== this.owner) {
      if (handle.owner === null) throw staleHandleError();
      if ((handle.owner = handle.owner.resolve()) !== this.owner) throw foreignHandleError();
    }
    return handle;
  }

  private assign(node: HeapNode<T>, value: T, noWorse: boolean): void {
    const previous = node.value;
    node.value = value;
    this.version++;
    try {
      if (noWorse) this.raise(node);
      else this.reposition(node);
    } catch (error) {
      node.value = previous;
      throw error;
    }
  }

  private nodes(): HeapNode<T>[] {
    const nodes: HeapNode<T>[] = [];
    for (const pending = this.entrances(); pending.length > 0;) nodes.push(visit(pending));
    return nodes;
  }

  private partition(test: (value: T) => unknown): [passed: HeapNode<T>[], kept: HeapNode<T>[]] {
    this.checkUnlocked();
    const passed: HeapNode<T>[] = [];
    const kept: HeapNode<T>[] = [];
    this.scan(test, () => {
      for (const node of this.nodes()) (test(node.value) ? passed : kept).push(node);
    });
    return [passed, kept];
  }

  private plan(nodes: HeapNode<T>[]): Tournament<T> {
    return new Tournament(this.order, nodes, () => 0);
  }

  /** Makes `nodes` the whole of this heap. It calls no comparator. */
  private rebuild(nodes: HeapNode<T>[], plan: Tournament<T>): void {
    for (const node of nodes) reset(node, this.owner);
    plan.play();
    this.top = plan.top;
    this.plant(plan.roots);
    this.count = nodes.length;
    this.version++;
  }

  /** Becomes empty without touching the nodes. */
  private forget(): void {
    this.top = null;
    this.plant([]);
    this.count = 0;
    this.owner = new Owner();
    this.version++;
  }
}
