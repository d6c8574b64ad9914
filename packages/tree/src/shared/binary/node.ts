import { STALE } from '@pbds/core-policies/authoring';

/**
 * A node of a red-black or splay tree. An entry keeps its node for life, so cursors last.
 *
 * Each tree hangs as the left child of an anchor: a black node of size 0 whose value is the engine.
 * So the root needs no special case, and any node can find the container that now holds it.
 */
export class BinaryNode<K, V> {
  // The fields that a search reads come first, to share a cache line.
  key: K;
  left: BinaryNode<K, V> | null;
  right: BinaryNode<K, V> | null;
  value: V;
  /** `null` only in an anchor or a removed node. */
  parent: BinaryNode<K, V>;
  /** The number of entries in the subtree, or 0 once the node is removed. */
  size: number;
  /** Splay trees ignore it. Sharing one class keeps the code that both use monomorphic. */
  red: boolean;
  /** Only a `SummarizedNode` has it. */
  declare summary?: unknown;

  constructor(key: K, value: V, parent: BinaryNode<K, V>) {
    this.key = key;
    this.left = null;
    this.right = null;
    this.value = value;
    this.parent = parent;
    this.size = 1;
    this.red = true;
  }

  /** Notes that the subtree has changed. Without a summary there is nothing to note. */
  markStale(): void {}

  /** Ends the node's cursors, and lets go of all that they would keep alive. */
  release(): void {
    this.size = 0;
    this.key = this.value = undefined as never;
    this.left = this.right = this.parent = null as never;
    this.markStale();
  }
}

/** The node of a tree that has a summary. */
export class SummarizedNode<K, V> extends BinaryNode<K, V> {
  override summary: unknown = STALE;

  override markStale(): void {
    this.summary = STALE;
  }
}
