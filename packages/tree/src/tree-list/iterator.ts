import { AbstractIterator } from '@pbds/core-policies/authoring';
import type { CountedNode } from '../counted/node.js';
import type { ListTree } from './engine.js';

/** Goes by index, as an array's iterator does. It finds a leaf once, unless the list changes. */
export class TreeListIterator<T> extends AbstractIterator<T> {
  private leaf: CountedNode | null = null;
  /** The indexes `[index, edge)` of the leaf are still to come, while `epoch` is the tree's. */
  private index = 0;
  private edge = 0;
  private epoch = 0;

  constructor(
    private readonly tree: ListTree,
    /** The list's index of the leaf's first value. */
    private leafStart: number,
    /** 0 once the iterator has finished. */
    private end: number,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const done = !((this.index < this.edge && this.epoch === this.tree.epoch) || this.findLeaf());
    // One result object for both outcomes lets V8 do without it once this is inlined.
    const value = done ? undefined : this.leaf!.items![this.index++];
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** Tells whether there is another value. */
  private findLeaf(): boolean {
    const { tree } = this;
    const next = this.leafStart + this.index;
    if (next >= Math.min(this.end, tree.size)) {
      this.leaf = null;
      this.end = this.edge = 0;
      return false;
    }
    const { leaf, index } = tree.find(next);
    this.leaf = leaf;
    this.leafStart = next - index;
    this.index = index;
    this.edge = Math.min(leaf.width, this.end - this.leafStart);
    this.epoch = tree.epoch;
    return true;
  }
}
