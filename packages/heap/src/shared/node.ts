import { Handle } from './handle.js';
import type { HeapOrder } from './order.js';
import type { Membership } from './membership.js';

/**
 * A node of a heap-ordered tree. All four linked heaps use this one class, so the functions that
 * they share see one object layout.
 */
export class HeapNode<T> {
  value: T;
  /** The first child, which is the one linked last. */
  child: HeapNode<T> | null;
  /** The next sibling. */
  sibling: HeapNode<T> | null;
  /** The previous sibling, or the parent of a first child. Only a root has none. */
  previous: HeapNode<T> | null;
  /** The number of children, in a binomial tree. A pairing heap ignores it. */
  rank: number;
  readonly stamp: number;
  /** `null` once the node has been removed. */
  membership: Membership | null;
  /** The one handle that `push` and `find` give for this node. */
  readonly handle: Handle<T>;

  constructor(value: T, stamp: number, membership: Membership) {
    // The order of assignment is the layout. What a link touches comes first, to share a cache line.
    this.value = value;
    this.child = null;
    this.sibling = null;
    this.previous = null;
    this.rank = 0;
    this.stamp = stamp;
    this.membership = membership;
    this.handle = new Handle(this);
  }

  get valid(): boolean {
    return this.membership !== null;
  }
}

/** Whether `a` pops strictly before `b`. One comparison. */
export function precedes<T>(order: HeapOrder<T>, a: HeapNode<T>, b: HeapNode<T>): boolean {
  if (order.stable) return order.before(a.value, a.stamp, b.value, b.stamp);
  return order.less(a.value, b.value);
}

/** Makes `child` the first child of `parent`, whatever its siblings were. */
export function adopt<T>(parent: HeapNode<T>, child: HeapNode<T>): void {
  const sibling = parent.child;
  if (sibling !== null) sibling.previous = child;
  child.sibling = sibling;
  child.previous = parent;
  parent.child = child;
}

/** Makes one tree of the next rank from two of equal rank. */
export function link<T>(winner: HeapNode<T>, loser: HeapNode<T>): HeapNode<T> {
  adopt(winner, loser);
  winner.rank++;
  return winner;
}

/** Takes a node that is not a root, with its subtree, from among its siblings. */
export function cut<T>(node: HeapNode<T>): void {
  const next = node.sibling;
  const previous = node.previous!;
  if (previous.child === node) previous.child = next;
  else previous.sibling = next;
  if (next !== null) next.previous = previous;
  node.previous = node.sibling = null;
}

/** Drops a node's links, so that a handle that outlives it keeps no other value alive. */
export function reset<T>(node: HeapNode<T>, membership: Membership | null): void {
  node.child = node.sibling = node.previous = null;
  node.rank = 0;
  node.membership = membership;
}

/** One step of a walk over every node that `pending` leads to. It needs no recursion. */
export function visit<T>(pending: HeapNode<T>[]): HeapNode<T> {
  const node = pending.pop()!;
  if (node.sibling !== null) pending.push(node.sibling);
  if (node.child !== null) pending.push(node.child);
  return node;
}

/** A node and the siblings that follow it. */
export function siblingsFrom<T>(first: HeapNode<T> | null): HeapNode<T>[] {
  const nodes: HeapNode<T>[] = [];
  for (let node = first; node !== null; node = node.sibling) nodes.push(node);
  return nodes;
}
