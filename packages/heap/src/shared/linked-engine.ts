import type { HeapHandle } from '@pbds/core-policies';
import { checkIterable, foreignHandleError, staleHandleError } from '@pbds/core-policies/authoring';
import { HeapEngine, type Test } from './engine.js';
import { Handle } from './handle.js';
import type { HeapTree } from './heap-tree.js';
import { KindGuard } from './kind-guard.js';
import { HeapNode, precedes, siblingsFrom, reset, visit } from './node.js';
import type { HeapOrder } from './order.js';
import { Membership } from './membership.js';
import { Tournament } from './tournament.js';

/**
 * What the heaps of linked nodes share: handles, and the operations that visit every node.
 *
 * A subclass's hook may throw only from the comparator. It may then have reshaped the trees, but
 * they hold the same nodes and are in heap order for the values as they were before the call.
 */
export abstract class LinkedEngine<T> extends HeapEngine<T> {
  size = 0;
  /** The smallest node, which is always a root. */
  protected top: HeapNode<T> | null = null;
  private membership = new Membership();
  private readonly guard = this.order.lead && new KindGuard(this.order.compare, this.order.lead);

  /** A new array of the nodes from which `child` and `sibling` lead to all others. */
  protected abstract entrances(): HeapNode<T>[];
  /** Replaces the trees by binomial trees of distinct ranks. `top` is already set. */
  protected abstract plant(roots: HeapNode<T>[]): void;
  /** Restores the order after a node's value has become no worse. */
  protected abstract raise(node: HeapNode<T>): void;
  /** Restores the order after a node's value has changed in any way. */
  protected abstract reposition(node: HeapNode<T>): void;
  /** Takes a node out of the trees, without comparing its value. */
  protected abstract extract(node: HeapNode<T>): void;
  /** Adds a lone node to the trees. `size` does not count it yet. */
  protected abstract insert(node: HeapNode<T>): void;
  /** Takes over the trees of another engine, which is not empty. */
  protected abstract meld(other: this): void;

  /** Fills a new engine, in linear time. */
  load(values: Iterable<T> | null | undefined): this {
    if (values == null) return this;
    const copy = [...checkIterable(values)];
    this.guard?.admitAll(copy);
    const nodes = copy.map((value) => this.createNode(value));
    this.rebuild(nodes, this.plan(nodes));
    return this;
  }

  push(value: T): HeapHandle<T> {
    this.checkWritable();
    this.admit(value, null);
    const node = this.createNode(value);
    this.insert(node);
    this.size++;
    this.version++;
    return node.handle;
  }

  peek(): T | undefined {
    return this.top?.value;
  }

  pop(): T | undefined {
    this.checkWritable();
    return this.top === null ? undefined : this.remove(this.top);
  }

  update(handle: HeapHandle<T>, value: T): void {
    const node = this.claim(handle);
    this.assign(node, value, value !== node.value && this.order.less(value, node.value));
  }

  promote(handle: HeapHandle<T>, value: T): void {
    const node = this.claim(handle);
    this.order.checkPromotion(node.value, value);
    this.assign(node, value, true);
  }

  delete(handle: HeapHandle<T>): void {
    this.remove(this.claim(handle));
  }

  find(test: Test<T>): HeapHandle<T> | undefined {
    for (const pending = this.entrances(); pending.length > 0;) {
      const node = visit(pending);
      if (test(node.value)) return node.handle;
    }
    return undefined;
  }

  deleteIf(test: Test<T>): number {
    const [passed, kept] = this.partition(this.nodes(), (node) => test(node.value));
    if (passed.length > 0) this.rebuild(kept, this.plan(kept));
    for (const node of passed) reset(node, null);
    return passed.length;
  }

  split(test: Test<T>): this {
    const [passed, kept] = this.partition(this.nodes(), (node) => test(node.value));
    const other = this.spawn();
    const plan = this.plan(passed);
    if (passed.length > 0) this.rebuild(kept, this.plan(kept));
    other.rebuild(passed, plan);
    return other;
  }

  join(other: this): void {
    if (this.size === 0) this.guard?.copy(other.guard!);
    else this.guard?.admitHeap(other.guard!, other.valuesExcept(null), this.valuesExcept(null));
    this.meld(other);
    this.size += other.size;
    this.membership = this.membership.unite(other.membership);
    this.version++;
    other.forget();
  }

  clear(): void {
    for (const pending = this.entrances(); pending.length > 0;) reset(visit(pending), null);
    this.forget();
  }

  clone(): this {
    const copy = this.spawn();
    const nodes = this.nodes().map((node) => new HeapNode(node.value, node.stamp, copy.membership));
    copy.rebuild(nodes, this.plan(nodes));
    return copy;
  }

  toArray(): T[] {
    const nodes = this.nodes();
    if (this.order.stable) nodes.sort((a, b) => a.stamp - b.stamp);
    return nodes.map((node) => node.value);
  }

  walk(): () => T {
    const pending = this.entrances();
    return () => visit(pending).value;
  }

  tree(): HeapTree<HeapNode<T>, T> {
    return {
      roots: () => {
        const roots = this.entrances().flatMap(siblingsFrom);
        return this.top ? [...roots.filter((root) => root !== this.top), this.top] : [];
      },
      childrenOf: (node) => siblingsFrom(node.child),
      less: (a, b) => precedes(this.order, a, b),
      valueAt: (node) => node.value,
    };
  }

  /** An empty engine of the same class and order, which is ready for the values of this one. */
  private spawn(): this {
    const engine = new (this.constructor as new (order: HeapOrder<T>) => this)(this.order);
    engine.guard?.copy(this.guard!);
    return engine;
  }

  /** Checks a value that is about to arrive, or to replace that of the node `leaving`. */
  private admit(value: T, leaving: HeapNode<T> | null): void {
    const { guard } = this;
    if (guard === undefined || guard.knows(guard.leadOf(value))) return;
    guard.admit(value, this.size === 0 ? [] : this.valuesExcept(leaving));
  }

  private *valuesExcept(leaving: HeapNode<T> | null): Iterable<T> {
    for (const pending = this.entrances(); pending.length > 0;) {
      const node = visit(pending);
      if (node !== leaving) yield node.value;
    }
  }

  private createNode(value: T): HeapNode<T> {
    return new HeapNode(value, this.order.stamp(), this.membership);
  }

  /** Takes a node out, ends its handle, and gives its value. */
  private remove(node: HeapNode<T>): T {
    // The version rises first, since a comparator that throws may leave the trees reshaped.
    this.version++;
    this.extract(node);
    this.size--;
    reset(node, null);
    return node.value;
  }

  /** Checks that the heap may change and that `handle` is its own and valid, and gives its node. */
  private claim(handle: HeapHandle<T>): HeapNode<T> {
    this.checkWritable();
    const node = Handle.targetOf(handle);
    if (!(node instanceof HeapNode)) throw foreignHandleError();
    if (node.membership !== this.membership) {
      if (node.membership === null) throw staleHandleError();
      if (node.membership.resolve() !== this.membership) throw foreignHandleError();
      node.membership = this.membership;
    }
    return node;
  }

  private assign(node: HeapNode<T>, value: T, noWorse: boolean): void {
    this.admit(value, node);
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

  private plan(nodes: HeapNode<T>[]): Tournament<T> {
    return new Tournament(this.order, nodes, () => 0);
  }

  /** Makes `nodes` the whole of this heap. It calls no comparator. */
  private rebuild(nodes: HeapNode<T>[], plan: Tournament<T>): void {
    for (const node of nodes) reset(node, this.membership);
    plan.play();
    this.top = plan.top;
    this.plant(plan.roots);
    this.size = nodes.length;
    this.version++;
  }

  /** Becomes empty without touching the nodes. */
  private forget(): void {
    this.top = null;
    this.plant([]);
    this.size = 0;
    this.membership = new Membership();
    this.version++;
  }
}
