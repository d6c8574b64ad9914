import { Projection } from '@pbds/core-policies/authoring';
import { BTreeEngine } from '../b-tree/engine.js';
import { KeyedNode } from '../shared/coded/node.js';
import type { TreeEngine } from '../shared/engine.js';

type Entry = [key: unknown, value: unknown];
type Part = KeyedNode<unknown> | Entry;

/** Goes through a tree in key order. In a B-tree it can pass a whole subtree without entering it. */
export class Walk {
  /** An empty engine that reads a B-tree's nodes. The tree's own would keep its entries alive. */
  private readonly reader: BTreeEngine<unknown, unknown, unknown> | undefined;
  /** What lies ahead, the nearest on top. */
  private readonly pending: Part[] = [];
  /** The source of entries, in a tree of another structure. */
  private readonly entries: Iterator<Entry> | undefined;

  constructor(tree: TreeEngine<unknown, unknown, unknown>) {
    if (tree instanceof BTreeEngine) {
      this.reader = tree.createEmpty();
      // A snapshot, since later writes would otherwise change the pending nodes.
      if (tree.size > 0) this.pending.push(tree.tree.clone().root);
    } else {
      this.entries = tree.iterate(tree.readRange(), Projection.entries);
    }
  }

  /** The next subtree or entry, or `undefined` at the end. */
  peek(): Part | undefined {
    if (this.pending.length === 0) {
      const entry = this.entries?.next().value;
      if (entry) this.pending.push(entry);
    }
    return this.pending.at(-1);
  }

  skip(): void {
    this.pending.pop();
  }

  /** Replaces the next subtree with its parts. */
  enter(): void {
    const { pending } = this;
    const tree = this.reader!;
    const node = pending.pop() as KeyedNode<unknown>;
    for (let index = node.width - 1; index >= 0; index--) {
      pending.push(
        node.height > 0 ? node.child(index) : [tree.keyIn(node, index), tree.valueIn(node, index)],
      );
    }
  }
}

/** The height of a subtree, or -1 for an entry or the end. */
export function heightOf(part: Part | undefined): number {
  return part instanceof KeyedNode ? part.height : -1;
}
