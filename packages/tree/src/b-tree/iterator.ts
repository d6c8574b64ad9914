import { project, RangeIterator } from '@pbds/core-policies/authoring';
import type { BTreeEngine } from './engine.js';
import type { BTreeNode } from './node.js';

export class BTreeIterator<K> extends RangeIterator<K, BTreeEngine<K, unknown, unknown>> {
  private leaf: BTreeNode<K> = this.engine.root;
  private index = 0;

  next(): IteratorResult<unknown, undefined> {
    if (this.version !== this.engine.version) this.seek();
    // One result object for both outcomes lets V8 do without it once this is inlined.
    const done = this.remaining === 0;
    let value;
    if (done) {
      this.finish();
    } else {
      const { leaf, index } = this;
      const key = (this.lastKey = leaf.keys.at(index)!);
      value = project(this.projection, key, leaf.items.at(index));
      this.index = index + this.step;
      if (--this.remaining > 0 && this.index >>> 0 >= leaf.size) this.nextLeaf();
    }
    return { value, done } as IteratorResult<unknown, undefined>;
  }

  protected moveTo(rank: number): void {
    this.leaf = this.engine.leafAt(rank);
    this.index = this.leaf.slot;
  }

  private nextLeaf(): void {
    this.leaf = this.leaf.neighbour(this.step)!;
    this.index = this.step > 0 ? 0 : this.leaf.size - 1;
  }
}
